package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A term as a quotient: over one denominator, cancelled or factored, and its two sides. */
public final class Quotients {
    private Quotients() {}

    /** One cancelled quotient, with its denominator factored. */
    public static Term together(Term u) {
        return Simplifier.holdsSum(u) ? new Field(u).of(u).toTerm() : u;
    }

    /** Cancels common factors in each term of a sum. */
    public static Term cancel(Term u) {
        Term[] terms = Parts.terms(u);
        for (int i = 0; i < terms.length; i++) {
            terms[i] = together(terms[i]);
        }
        return Terms.plus(terms);
    }

    /** One quotient of factors that are irreducible over the rationals. */
    public static Term factor(Term u) {
        return Simplifier.holdsSum(u) ? new Field(u).of(u).factored().toTerm() : u;
    }

    /** The product of the factors whose exponents have no minus sign. */
    public static Term numerator(Term u) {
        return side(u, false);
    }

    /** The product of the reciprocals of the factors whose exponents have a minus sign. */
    public static Term denominator(Term u) {
        return side(u, true);
    }

    private static Term side(Term u, boolean below) {
        Term[] factors = Parts.factors(u);
        for (int i = 0; i < factors.length; i++) {
            Term factor = factors[i];
            if (factor instanceof Num number) {
                Rat bottom = number.re().gcd(number.im()).denominator();
                factors[i] = below ? bottom : number.multiply(bottom);
            } else if (Parts.coefficient(factor.exponent()).looksNegative()) {
                factors[i] = below ? Terms.reciprocal(factor) : Terms.ONE;
            } else if (below) {
                factors[i] = Terms.ONE;
            }
        }
        return Terms.times(factors);
    }
}
