package org.primitiva.internal.integrate.piecewise;

import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What the rules for Abs, Sign and Floor ask about the form of a term. */
public final class StepFunctions {
    private static final long SWITCHES = Functions.bits(Kind.ABS, Kind.SIGN);

    private StepFunctions() {}

    @Builtin(
            value = "HoldsAbsOrSignQ",
            calls = {"Abs", "Sign"})
    public static boolean holdsAbsOrSign(Term u, Term x) {
        return u.contains(SWITCHES) && (Trees.kindsHolding(u, x) & SWITCHES) != 0;
    }

    /** Whether x is inside Abs, Sign or Floor. */
    @Builtin(value = "HoldsStepQ", calls = "step")
    public static boolean holdsStep(Term u, Term x) {
        return u.contains(Kind.STEPS) && (Trees.kindsHolding(u, x) & Kind.STEPS) != 0;
    }

    /** Whether u is plainly real for all real values of its symbols. */
    @Builtin("RealValuedQ")
    public static boolean isRealValued(Term u) {
        return RealValues.isRealValued(u);
    }

    @Builtin("NeverNegativeQ")
    public static boolean isNeverNegative(Term u) {
        return RealValues.isNeverNegative(u);
    }
}
