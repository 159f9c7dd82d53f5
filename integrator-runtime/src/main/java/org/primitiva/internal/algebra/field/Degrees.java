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
        Leading leading = leading(term, x);
        if (!ZeroTest.isZero(leading.coefficient)) {
            return leading.degree.intValue();
        }
        int degree = 0;
        for (Term power : Expansion.coefficients(term, x).keySet()) {
            degree = Math.max(degree, leading(power, x).degree.intValue());
        }
        return degree;
    }

    /** The highest power that the form allows, with its coefficient, which may be zero. */
    private record Leading(Rat degree, Term coefficient) {}

    private static Leading leading(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? new Leading(Rat.ONE, Rat.ONE) : new Leading(Rat.ZERO, term);
        }
        Leading whole = leading(term.arg(0), x);
        if (term.isPower()) {
            Rat exponent = (Rat) term.exponent();
            return new Leading(whole.degree.multiply(exponent), Terms.power(whole.coefficient, exponent));
        }
        for (int i = 1; i < term.size(); i++) {
            Leading part = leading(term.arg(i), x);
            if (term.isTimes()) {
                whole = new Leading(whole.degree.add(part.degree), Terms.times(whole.coefficient, part.coefficient));
            } else if (part.degree.equals(whole.degree)) {
                whole = new Leading(whole.degree, Terms.plus(whole.coefficient, part.coefficient));
            } else if (part.degree.compareTo(whole.degree) > 0) {
                whole = part;
            }
        }
        return whole;
    }
}
