package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Brings a term to the form that patterns expect: a product of powers of sums that are collected in x. */
public final class Regularizer {
    private static final int BUDGET = 100_000;

    private Regularizer() {}

    public static Term regularize(Term term, Term x) {
        if (term.freeOf(x)) {
            return Simplifier.simplify(term);
        }
        Term inner = insides(term, x);
        if (!Simplifier.holdsSum(inner)) {
            return inner;
        }
        try {
            Term combined =
                    collected(Rendering.merged(new Field(inner).limit(BUDGET).of(inner)), x);
            return inner.isPlus() && combined.leafCount() > inner.leafCount() ? inner : combined;
        } catch (Undefined tooLarge) {
            return inner;
        }
    }

    /** Tidies radicands, exponents and the arguments of functions. */
    private static Term insides(Term term, Term x) {
        if (term.kindMask() == 0 || term.freeOf(x) || term.kind() == Kind.FUNCTION) {
            return term;
        }
        boolean rational = term.isPlus() || term.isTimes() || Trees.isIntegerPower(term);
        Term[] args = term.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = rational ? insides(args[i], x) : argument(args[i], x);
        }
        return Functions.withArgs(term, args);
    }

    private static Term argument(Term term, Term x) {
        if (term.freeOf(x) || !Simplifier.holdsSum(term)) {
            return Simplifier.simplify(term);
        }
        int degree = Degrees.of(term, x);
        if (degree == Degrees.NONE) {
            return Simplifier.shorter(insides(term, x), regularize(term, x));
        }
        return term.isPlus() ? Expansion.collect(term, x) : term;
    }

    private static Term collected(Term product, Term x) {
        Term[] factors = Parts.factors(product);
        for (int i = 0; i < factors.length; i++) {
            Term base = factors[i].base();
            if (base.isPlus()
                    && !base.freeOf(x)
                    && factors[i].exponent() instanceof Rat exponent
                    && exponent.isInteger()) {
                factors[i] = Terms.power(Expansion.collect(base, x), exponent);
            }
        }
        return Terms.times(factors);
    }
}
