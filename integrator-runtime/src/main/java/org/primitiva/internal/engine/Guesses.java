package org.primitiva.internal.engine;

import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** Keeps the search of the general methods short, so that an integral with no closed form is declined quickly. */
public final class Guesses {
    /** An integrand of more leaves comes from a search that has lost its way. */
    private static final int MAX_SIZE = 400;

    private Guesses() {}

    /** Whether a general method should be tried on u at all. */
    @Builtin("MayGuessQ")
    public static boolean mayGuess(Context context, Term u) {
        return u.leafCount() <= MAX_SIZE && (!(context instanceof Integration integration) || integration.mayGuess());
    }

    /** Whether the integral at hand is wanted for itself, not as part of a guess. */
    @Builtin("LastResortQ")
    public static boolean lastResort(Context context, Term u) {
        return u.leafCount() <= MAX_SIZE && !(context instanceof Integration integration && integration.isGuessing());
    }

    /** Whether the integral at hand is the one that was asked for, not one that a rule has left. */
    @Builtin("AskedForQ")
    public static boolean askedFor(Context context, Term u) {
        return u.leafCount() <= 2 * MAX_SIZE
                && (!(context instanceof Integration integration) || integration.isOutermost());
    }

    /** Whether the result for u may be {@code OnBranch}. Not so inside another integral, nor for a definite one. */
    @Builtin("MayStateBranchQ")
    public static boolean mayStateBranch(Context context, Term u) {
        return !(context instanceof Integration integration) || integration.mayStateBranch(u);
    }

    /** {@code IntegrableQ}, for another spelling of the integral at hand: it is asked for if that one is. */
    @Builtin("IntegrableInsteadQ")
    public static boolean integrableInstead(Context context, Term u, Term x) {
        return context instanceof Integration integration
                ? integration.canIntegrateInItsPlace(u, x)
                : context.canIntegrate(u, x);
    }

    /** {@code IntegrableQ}, within the budget for guesses. */
    @Builtin("GuessWorksQ")
    public static boolean guessWorks(Context context, Term u, Term x) {
        return context instanceof Integration integration
                ? integration.canIntegrateOnBudget(u, x)
                : context.canIntegrate(u, x);
    }
}
