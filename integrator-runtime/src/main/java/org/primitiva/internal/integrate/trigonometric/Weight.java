package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** The branch points of an integrand in a coordinate, with their exponents modulo 1. */
final class Weight {
    private final Conic conic;
    private final Term[] exponents;
    private int finite;
    private boolean atInfinity;
    /** The common denominator of the exponents; 0 if one is not rational. */
    private long index = 1;

    Weight(Conic conic, ConicElement differential) {
        this.conic = conic;
        exponents = new Term[conic.places.size()];
        Term total = Rat.ZERO;
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = fractionalPart(conic.order(differential, i));
            if (exponents[i] != Rat.ZERO) {
                int degree = conic.places.get(i).degree();
                finite += degree;
                total = plus(total, Sums.distribute(Rat.of(degree), exponents[i]));
                int denominator = exponents[i] instanceof Rat number
                                && number.denominator().bitLength() < 8
                        ? number.denominator().intValue()
                        : 0;
                index = index == 0 || denominator == 0 ? 0 : index / Rat.gcd(index, denominator) * denominator;
            }
        }
        atInfinity = fractionalPart(total) != Rat.ZERO;
    }

    /** Reads only the radicals of an integrand of pure parity. */
    static Weight of(Term integrand, TrigCoordinate coordinate, Parity parity) {
        Conic conic = new Conic(coordinate, integrand);
        ConicElement radicals = conic.one().copy();
        radicals.ys = (parity == Parity.ODD ? 1 : 0) + (coordinate.isTangent() ? 0 : 1);
        for (Term factor : Parts.factors(integrand)) {
            if (isRadical(factor, coordinate.x)) {
                radicals = radicals.times(conic.of(factor), 1);
            }
        }
        return new Weight(conic, radicals);
    }

    static boolean isRadical(Term factor, Term x) {
        return factor.isPower() && !Trees.isIntegerPower(factor) && !factor.freeOf(x);
    }

    private static Term fractionalPart(Term exponent) {
        return (exponent.isPlus() ? exponent.arg(0) : exponent) instanceof Rat number
                ? subtract(exponent, number.floor())
                : exponent;
    }

    Term exponent(int place) {
        return exponents[place];
    }

    int index() {
        return (int) Math.min(index, Integer.MAX_VALUE);
    }

    int finitePoints() {
        return finite;
    }

    /** The number of branch points, with the one at infinity. */
    int points() {
        return finite + (atInfinity ? 1 : 0);
    }

    /** The product of the powers, with x for t. The factors of y^2 are joined if their exponents are equal. */
    Term toTerm() {
        Term x = conic.coordinate.x;
        boolean joined = conic.lastOfSquare == 2 && exponents[1].equals(exponents[2]);
        List<Term> factors = new ArrayList<>();
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != Rat.ZERO && !(joined && i == 2)) {
                Term base = joined && i == 1
                        ? conic.squarePlaces().toTerm(x)
                        : conic.places.get(i).toTerm(x);
                factors.add(power(base, exponents[i]));
            }
        }
        return times(factors);
    }
}
