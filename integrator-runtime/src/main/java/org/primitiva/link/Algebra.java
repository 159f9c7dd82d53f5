package org.primitiva.link;

import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.PartialFractions;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Regularizer;
import org.primitiva.internal.algebra.field.Roots;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Builtin;

/** The rule language's functions that rewrite a term. Each result equals its argument on the principal branch. */
public final class Algebra {
    private Algebra() {}

    /** Multiplies out products and positive integer powers of sums. */
    @Builtin("Expand")
    public static Term expand(Term u) {
        return Expansion.all(u);
    }

    /** Multiplies out the sums that hold x. */
    @Builtin("Expand")
    public static Term expand(Term u, Term x) {
        return Expansion.in(u, x);
    }

    /** One cancelled quotient, with its denominator factored. */
    @Builtin("Together")
    public static Term together(Term u) {
        return Quotients.together(u);
    }

    /** Cancels common factors in each term of a sum. */
    @Builtin("Cancel")
    public static Term cancel(Term u) {
        return Quotients.cancel(u);
    }

    /** One quotient of factors that are irreducible over the rationals. */
    @Builtin("Factor")
    public static Term factor(Term u) {
        return Quotients.factor(u);
    }

    /** The partial fractions in x; or in x^k, if that is given and u is a power of x times a function of x^k. */
    @Builtin("Apart")
    public static Term apart(Term u, Term x) {
        return PartialFractions.apartInPower(u, x);
    }

    /** The product of the factors whose exponents have no minus sign. */
    @Builtin({"Numerator", "Numer"})
    public static Term numerator(Term u) {
        return Quotients.numerator(u);
    }

    /** The product of the reciprocals of the factors whose exponents have a minus sign. */
    @Builtin({"Denominator", "Denom"})
    public static Term denominator(Term u) {
        return Quotients.denominator(u);
    }

    /** The shortest of a few forms that are cheap to find, never larger than u. */
    @Builtin({"Simplify", "Simp"})
    public static Term simplify(Term u) {
        return Simplifier.simplify(u);
    }

    /** Like Simplify, but a polynomial in x comes out collected in x. */
    @Builtin("Simp")
    public static Term simplify(Term u, Term x) {
        return Simplifier.simplify(u, x);
    }

    /** Multiplies out the sums that hold x, and gathers the terms that differ only in a factor free of x. */
    @Builtin({"Collect", "ExpandToSum"})
    public static Term collect(Term u, Term x) {
        return Expansion.collect(u, x);
    }

    /** Multiplies each term of v, collected in x, by u. */
    @Builtin("ExpandToSum")
    public static Term expandToSum(Term u, Term v, Term x) {
        return Sums.distribute(u, collect(v, x));
    }

    /**
     * A sum of simpler terms: sums multiplied out, and the factors rational in x as partial fractions, whose polynomial
     * part is in powers of a linear term if a non-integer power of that is a factor.
     */
    @Builtin({"ExpandIntegrand", "ExpandExpression"})
    public static Term expandIntegrand(Term u, Term x) {
        return PartialFractions.expand(u, x);
    }

    /** Multiplies each term of the expansion of v by u. */
    @Builtin({"ExpandIntegrand", "ExpandExpression"})
    public static Term expandIntegrand(Term u, Term v, Term x) {
        return Sums.distribute(u, expandIntegrand(v, x));
    }

    /** Cancels what it can, and writes u as a product of powers of sums that are collected in x. */
    @Builtin({"SimplifyIntegrand", "Regularize"})
    public static Term simplifyIntegrand(Term u, Term x) {
        return Regularizer.regularize(u, x);
    }

    /** Some n-th root of u, the simplest in sight: Rt[4 a^2, 2] is 2 a. */
    @Builtin("Rt")
    public static Term root(Term u, Term n) {
        return Roots.simplest(u, n);
    }
}
