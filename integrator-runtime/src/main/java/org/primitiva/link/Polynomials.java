package org.primitiva.link;

import java.util.Map;
import org.primitiva.internal.Builtin;
import org.primitiva.internal.algebra.Degrees;
import org.primitiva.internal.algebra.Euclid;
import org.primitiva.internal.algebra.Expansion;
import org.primitiva.internal.algebra.Field;
import org.primitiva.internal.algebra.Fraction;
import org.primitiva.internal.algebra.Simplifier;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;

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
        return Expansion.coefficients(u, variable(x)).getOrDefault(Terms.power(x, n), Terms.ZERO);
    }

    private static Term variable(Term x) {
        return x.exponent().freeOf(x.base()) && x.base() instanceof Sym symbol && !symbol.isConstant() ? symbol : x;
    }

    /** The coefficients of a polynomial, from the constant term up. */
    @Builtin("CoefficientList")
    public static Term coefficientList(Term u, Term x) {
        if (!polynomialQ(u, x)) {
            throw new Undefined("not a polynomial");
        }
        Map<Term, Term> coefficients = Expansion.coefficients(u, variable(x));
        int degree = coefficients.isEmpty() ? -1 : ((Rat) exponent(u, x)).intValue();
        if (degree > UniPoly.MAX_DEGREE) {
            throw new Undefined("a polynomial has too many coefficients to list");
        }
        Term[] list = new Term[degree + 1];
        for (int i = 0; i <= degree; i++) {
            list[i] = coefficients.getOrDefault(Terms.power(x, Rat.of(i)), Terms.ZERO);
        }
        return Terms.list(list);
    }

    /** The highest rational power of x in u multiplied out; 0 if u is free of x. */
    @Builtin({"Exponent", "Expon"})
    public static Term exponent(Term u, Term x) {
        Term variable = variable(x);
        int degree = variable.equals(x) ? Degrees.of(u, x) : Degrees.NONE;
        if (degree != Degrees.NONE) {
            return Rat.of(degree);
        }
        Rat highest = null;
        for (Term product : Expansion.coefficients(u, variable).keySet()) {
            Rat power = Rat.ZERO;
            for (Term factor : Parts.factors(product)) {
                if (factor.base().equals(x.base()) && powerOf(factor, x) instanceof Rat ratio) {
                    power = ratio;
                }
            }
            highest = highest == null || power.compareTo(highest) > 0 ? power : highest;
        }
        return highest == null ? Terms.ZERO : highest;
    }

    private static Term powerOf(Term power, Term x) {
        return Simplifier.simplify(Terms.divide(power.exponent(), x.exponent()));
    }

    /** Whether u is a polynomial in x, which may be a power such as x^2 or x^n. */
    @Builtin({"PolynomialQ", "PolyQ"})
    public static boolean polynomialQ(Term u, Term x) {
        Term variable = variable(x);
        if (variable.equals(x)
                || (Trees.isIntegerPower(x)
                        && !Parts.looksNegative(x.exponent())
                        && !UniPoly.isPolynomial(u, variable))) {
            return UniPoly.isPolynomial(u, variable);
        }
        for (Term product : Expansion.coefficients(u, variable).keySet()) {
            if (product != Terms.ONE
                    && !(product.base().equals(variable)
                            && powerOf(product, x) instanceof Rat power
                            && power.isInteger()
                            && power.signum() > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether u is a polynomial in x of exactly this degree. */
    @Builtin("PolyQ")
    public static boolean polynomialQ(Term u, Term x, Term degree) {
        return polynomialQ(u, x) && exponent(u, x).equals(degree);
    }

    /** Whether u, or each item of the list u, is a polynomial of degree 1 in x. */
    @Builtin("LinearQ")
    public static boolean linearQ(Term u, Term x) {
        return hasDegree(u, x, 1);
    }

    /** Whether u, or each item of the list u, is a polynomial of degree 2 in x. */
    @Builtin("QuadraticQ")
    public static boolean quadraticQ(Term u, Term x) {
        return hasDegree(u, x, 2);
    }

    private static boolean hasDegree(Term u, Term x, int degree) {
        for (Term item : u.kind() == Kind.LIST ? u.args() : new Term[] {u}) {
            if (Degrees.of(item, x) != degree) {
                return false;
            }
        }
        return true;
    }

    /** Whether u is built from x and terms free of x by sums, products and integer powers. */
    @Builtin("RationalFunctionQ")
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
