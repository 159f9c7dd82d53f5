package org.primitiva.internal.algebra.field;

import java.util.Map;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads a term as a polynomial in a variable, which may be a power such as x^2 or x^n. */
public final class Coefficients {
    private Coefficients() {}

    /** The coefficient of x^n in u multiplied out, where n may be any term and x a power. */
    public static Term of(Term u, Term x, Term n) {
        return Expansion.coefficients(u, variable(x)).getOrDefault(Terms.power(x, n), Terms.ZERO);
    }

    /** The coefficients of a polynomial, from the constant term up. */
    public static Term list(Term u, Term x) {
        if (!isPolynomial(u, x)) {
            throw new Undefined("not a polynomial");
        }
        Map<Term, Term> coefficients = Expansion.coefficients(u, variable(x));
        int degree = coefficients.isEmpty() ? -1 : ((Rat) degree(u, x)).intValue();
        if (degree > UniPoly.MAX_DEGREE) {
            throw Undefined.pastLimit("a polynomial has too many coefficients to list");
        }
        Term[] list = new Term[degree + 1];
        for (int i = 0; i <= degree; i++) {
            list[i] = coefficients.getOrDefault(Terms.power(x, Rat.of(i)), Terms.ZERO);
        }
        return Terms.list(list);
    }

    /** The highest rational power of x in u multiplied out; 0 if u is free of x. */
    public static Term degree(Term u, Term x) {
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

    /** Whether u is a polynomial in x, which may be a power such as x^2 or x^n. */
    public static boolean isPolynomial(Term u, Term x) {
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

    private static Term variable(Term x) {
        return x.exponent().freeOf(x.base()) && x.base() instanceof Sym symbol && !symbol.isConstant() ? symbol : x;
    }

    private static Term powerOf(Term power, Term x) {
        return Simplifier.simplify(Terms.divide(power.exponent(), x.exponent()));
    }

    /** Whether u, or each item of the list u, is a polynomial of this degree. */
    public static boolean hasDegree(Term u, Term x, int degree) {
        for (Term item : Arguments.items(u)) {
            if (Degrees.of(item, x) != degree) {
                return false;
            }
        }
        return true;
    }
}
