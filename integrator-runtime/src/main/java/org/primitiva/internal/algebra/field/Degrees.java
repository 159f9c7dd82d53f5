package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The degree of a polynomial, found without multiplying out unless leading terms might cancel. */
public final class Degrees {
    /** What {@link #of} gives for a term that is no polynomial. */
    public static final int NONE = -1;

    private Degrees() {}

    /** The degree in x, which is 0 for any term free of x. */
    public static int of(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? 1 : 0;
        }
        if (!UniPoly.isPolynomial(term, x)) {
            return NONE;
        }
        Rat bound = bound(term, x);
        if (!ZeroTest.isZero(leading(term, x))) {
            return bound.intValue();
        }
        int degree = 0;
        for (Term power : Expansion.coefficients(term, x).keySet()) {
            degree = Math.max(degree, bound(power, x).intValue());
        }
        return degree;
    }

    private static Rat bound(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? Rat.ONE : Rat.ZERO;
        }
        if (term.isPower()) {
            return bound(term.base(), x).multiply((Rat) term.exponent());
        }
        Rat bound = Rat.ZERO;
        for (int i = 0; i < term.size(); i++) {
            Rat part = bound(term.arg(i), x);
            bound = term.isTimes() ? bound.add(part) : part.compareTo(bound) > 0 ? part : bound;
        }
        return bound;
    }

    /** The coefficient of the power that {@link #bound} gives. */
    private static Term leading(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? Rat.ONE : term;
        }
        if (term.isPower()) {
            return Terms.power(leading(term.base(), x), term.exponent());
        }
        Rat bound = bound(term, x);
        Term leading = term.isPlus() ? Rat.ZERO : Rat.ONE;
        for (int i = 0; i < term.size(); i++) {
            if (term.isTimes()) {
                leading = Terms.times(leading, leading(term.arg(i), x));
            } else if (bound(term.arg(i), x).equals(bound)) {
                leading = Terms.plus(leading, leading(term.arg(i), x));
            }
        }
        return leading;
    }
}
