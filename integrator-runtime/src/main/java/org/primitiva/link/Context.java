package org.primitiva.link;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.calculus.DeclaredDerivatives;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.support.Internal;

/** What a running rule can ask of the integration that it is part of. */
public abstract class Context implements DeclaredDerivatives, Analyses.Holder {
    private final Analyses analyses = new Analyses();

    /** For the engine. */
    @Internal
    protected Context() {}

    /** Does the integrals in an expression now. Those that fail stay in it. */
    public abstract Term integrate(Term expression);

    /** Whether the integrand can be integrated to the end. It stops at the first inner integral that fails. */
    public abstract boolean canIntegrate(Term integrand, Term variable);

    /** The integral, marked so that no rule is tried on it. */
    public abstract Term giveUp(Term integrand, Term variable);

    /** The derivative of a call of a declared function in the argument of this index; null if none is declared. */
    @Internal
    @Override
    public @Nullable Term partial(Term call, int index) {
        return null;
    }

    /** What the algorithms have found out in this integration. */
    @Internal
    @Override
    public final Analyses analyses() {
        return analyses;
    }

    /** Notes that a condition turned away one binding of the running rule. */
    public void reject(String condition) {}

    /** Notes that the search has reached a rule. */
    @Internal
    public void reach(Rule rule) {}

    /** Notes that the search has reached a rule for a definite integral. */
    @Internal
    public void reachDefinite() {}

    /** Whether what a rule made of a definite integral leads to a value. If not, the search goes on. */
    @Internal
    public boolean accepts(Rule rule, Term result) {
        return true;
    }
}
