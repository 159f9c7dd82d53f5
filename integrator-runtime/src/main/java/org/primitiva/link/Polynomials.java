package org.primitiva.link;

import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;

/** The rule language's functions that read a term as a polynomial. */
public final class Polynomials {
    private Polynomials() {}

    /** The coefficient of x in u. */
    @Builtin({"Coefficient", "Coeff"})
    public static Term coefficient(Term u, Term x) {
        return coefficient(u, x, Terms.ONE);
    }

    /** The coefficient of x^n in u multiplied out, where n may be any term and x a power. */
    @Builtin({"Coefficient", "Coeff"})
    public static Term coefficient(Term u, Term x, Term n) {
        return Coefficients.of(u, x, n);
    }

    /** The coefficients of a polynomial, from the constant term up. */
    @Builtin("CoefficientList")
    public static Term coefficientList(Term u, Term x) {
        return Coefficients.list(u, x);
    }

    /** The highest rational power of x in u multiplied out; 0 if u is free of x. */
    @Builtin(
            value = {"Exponent", "Expon"},
            meaning = Meaning.DEGREE)
    public static Term exponent(Term u, Term x) {
        return Coefficients.degree(u, x);
    }

    /** Whether u is a polynomial in x, which may be a power such as x^2 or x^n. */
    @Builtin(
            value = {"PolynomialQ", "PolyQ"},
            shapes = "CONSTANTS POLYNOMIALS",
            exact = true)
    public static boolean polynomialQ(Term u, Term x) {
        return Coefficients.isPolynomial(u, x);
    }

    /** Whether u is a polynomial in x of exactly this degree. */
    @Builtin(value = "PolyQ", shapes = "CONSTANTS POLYNOMIALS", meaning = Meaning.OF_DEGREE)
    public static boolean polynomialQ(Term u, Term x, Term degree) {
        return polynomialQ(u, x) && exponent(u, x).equals(degree);
    }

    /** Whether u, or each item of the list u, is a polynomial of degree 1 in x. */
    @Builtin(value = "LinearQ", shapes = "LINEAR", exact = true, eachItem = true)
    public static boolean linearQ(Term u, Term x) {
        return Coefficients.hasDegree(u, x, 1);
    }

    /** Whether u, or each item of the list u, is a polynomial of degree 2 in x. */
    @Builtin(value = "QuadraticQ", shapes = "QUADRATIC", exact = true, eachItem = true)
    public static boolean quadraticQ(Term u, Term x) {
        return Coefficients.hasDegree(u, x, 2);
    }

    /** Whether u is built from x and terms free of x by sums, products and integer powers. */
    @Builtin(value = "RationalFunctionQ", shapes = "CONSTANTS LINEAR..RATIONAL", exact = true)
    public static boolean rationalFunctionQ(Term u, Term x) {
        return UniPoly.isRational(u, x);
    }

    /** The quotient of two polynomials in x. */
    @Builtin("PolynomialQuotient")
    public static Term quotient(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return UniPoly.of(field, u, x).quotient(UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The remainder of two polynomials in x. */
    @Builtin("PolynomialRemainder")
    public static Term remainder(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return UniPoly.of(field, u, x).remainder(UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The greatest common divisor of two polynomials in all their variables, factored. */
    @Builtin("PolynomialGCD")
    public static Term gcd(Term u, Term v) {
        Field field = new Field(u, v);
        Fraction first = field.of(u).factored();
        return new UniPoly(field, first, field.of(v).factored()).content().toTerm();
    }

    /** A greatest common divisor of two polynomials in x, up to a factor free of x. */
    @Builtin("PolynomialGCD")
    public static Term gcd(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return Euclid.gcd(UniPoly.of(field, u, x), UniPoly.of(field, v, x)).toTerm(x);
    }

    /** The resultant of two polynomials in x. */
    @Builtin("Resultant")
    public static Term resultant(Term u, Term v, Term x) {
        Field field = new Field(u, v);
        return Euclid.resultant(UniPoly.of(field, u, x), UniPoly.of(field, v, x))
                .toShortTerm();
    }
}
