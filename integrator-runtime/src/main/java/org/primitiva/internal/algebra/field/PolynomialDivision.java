package org.primitiva.internal.algebra.field;

import org.primitiva.link.Term;

/** Division, common divisors and resultants of polynomials that are given as terms. */
public final class PolynomialDivision {
    private PolynomialDivision() {}

    /** The quotient of two polynomials in x. */
    public static Term quotient(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return UniPoly.of(field, u, x).quotient(UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The remainder of two polynomials in x. */
    public static Term remainder(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return UniPoly.of(field, u, x).remainder(UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The greatest common divisor of two polynomials in all their variables, factored. */
    public static Term gcd(Term u, Term v) {
        Field field = new Field(u, v);
        Fraction first = field.of(u).factored();
        return new UniPoly(field, first, field.of(v).factored()).content().toTerm();
    }

    /** A greatest common divisor of two polynomials in x, up to a factor free of x. */
    public static Term gcd(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return Euclid.gcd(UniPoly.of(field, u, x), UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The resultant of two polynomials in x. */
    public static Term resultant(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return Euclid.resultant(UniPoly.of(field, u, x), UniPoly.of(field, v, x))
                .toShortTerm();
    }
}
