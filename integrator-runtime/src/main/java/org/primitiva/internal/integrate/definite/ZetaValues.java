package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Hurwitz's zeta function at rational points, in few constants. At the order 1 it stands for {@code -PolyGamma[0, a]}. */
final class ZetaValues {
    static final int MAX_ORDER = 24;

    private static final Term ANGLE = Sym.of("$angle");

    private ZetaValues() {}

    static Term riemann(int s) {
        if (s == 1) {
            return Sym.EULER_GAMMA;
        }
        if (s <= 0) {
            return ofPolynomialOrder(s, Rat.ONE);
        }
        return s % 2 == 1
                ? call(Kind.ZETA, Rat.of(s))
                : times(
                        bernoulliNumbers(s).get(s).abs(),
                        Rat.TWO.pow(s - 1L),
                        power(Sym.PI, Rat.of(s)),
                        factorial(s).reciprocal());
    }

    /** For an order of at most 0. */
    static Term ofPolynomialOrder(int s, Term a) {
        return divide(bernoulli(1 - s, a), Rat.of(s - 1L));
    }

    /** For an order of at least 1, and a point that is no pole. */
    static Term hurwitz(int s, Rat a) {
        Rat whole = a.negate().floor().negate().subtract(Rat.ONE);
        if (!whole.isZero()) {
            Rat base = a.subtract(whole);
            return plus(hurwitz(s, base), shift(s, base, whole.intValue()));
        }
        int q = a.denominator().intValue();
        if (q <= 2) {
            return q == 1 ? riemann(s) : subtract(sumOverParts(s, 2, Rat.ONE), riemann(s));
        }
        if (a.compareTo(Rat.HALF) > 0) {
            Rat mirror = Rat.ONE.subtract(a);
            return times(sign(s), subtract(overAllIntegers(s, mirror), hurwitz(s, mirror)));
        }
        if (q % 4 == 2 || (q % 4 == 0 && a.compareTo(Rat.of(1, 4)) > 0)) {
            return subtract(sumOverParts(s, 2, a.add(a)), hurwitz(s, a.add(Rat.HALF)));
        }
        if (s % 2 == 1 && q <= 4) {
            Term withMirror = q == 3 ? subtract(sumOverParts(s, 3, Rat.ONE), riemann(s)) : sumOverParts(s, 2, Rat.HALF);
            return times(Rat.HALF, plus(withMirror, overAllIntegers(s, a)));
        }
        if (s == 2 && q == 4) {
            return plus(power(Sym.PI, Rat.TWO), times(Rat.of(8), Sym.CATALAN));
        }
        return divide(call(Kind.POLY_GAMMA, Rat.of(s - 1L), a), polyGammaFactor(s));
    }

    /** {@code PolyGamma[s - 1, a]} over the zeta function of order s. */
    static Rat polyGammaFactor(int s) {
        return sign(s).multiply(factorial(s - 1));
    }

    /** What the function gains from a to a + steps. */
    static Term shift(int s, Term a, int steps) {
        Term sum = Rat.ZERO;
        for (int k = Math.min(0, steps); k < Math.max(0, steps); k++) {
            sum = plus(sum, power(Expansion.all(plus(a, Rat.of(k))), Rat.of(-s)));
        }
        return steps > 0 ? negate(sum) : sum;
    }

    /** The sum of {@code (k + a)^-s} over all integers k, which joins the points a and 1 - a. */
    static Term overAllIntegers(int s, Term a) {
        Term cotangent = call(Kind.COT, ANGLE);
        Term polynomial = ANGLE;
        for (int k = 1; k < s; k++) {
            polynomial = Expansion.all(
                    times(Derivative.of(polynomial, ANGLE), plus(Rat.ONE, times(ANGLE, ANGLE)), Rat.of(1, k)));
        }
        Term value = Trees.replace(cotangent, ANGLE, Expansion.all(times(Sym.PI, a)));
        return times(power(Sym.PI, Rat.of(s)), Trees.replace(polynomial, ANGLE, value));
    }

    /** The multiplication theorem: the sum of the values at (a + k)/m for k below m. */
    private static Term sumOverParts(int s, int m, Rat a) {
        Term sum = times(Rat.of(m).pow(s), hurwitz(s, a));
        return s == 1 ? plus(sum, times(Rat.of(m), call(Kind.LOG, Rat.of(m)))) : sum;
    }

    static Term bernoulli(int n, Term z) {
        List<Rat> numbers = bernoulliNumbers(n);
        Term sum = Rat.ZERO;
        for (int k = 0; k <= n; k++) {
            sum = plus(times(sum, z), binomial(n, k).multiply(numbers.get(k)));
        }
        return Expansion.all(sum);
    }

    private static List<Rat> bernoulliNumbers(int last) {
        List<Rat> numbers = new ArrayList<>(List.of(Rat.ONE));
        for (int n = 1; n <= last; n++) {
            Rat sum = Rat.ZERO;
            for (int k = 0; k < n; k++) {
                sum = sum.add(binomial(n + 1, k).multiply(numbers.get(k)));
            }
            numbers.add(sum.divide(Rat.of(-n - 1L)));
        }
        return numbers;
    }

    private static Rat binomial(int n, int k) {
        return factorial(n).divide(factorial(k).multiply(factorial(n - k)));
    }

    static Rat factorial(int n) {
        return n == 0 ? Rat.ONE : Rat.of(n).multiply(factorial(n - 1));
    }

    static Rat sign(int exponent) {
        return exponent % 2 == 0 ? Rat.ONE : Rat.MINUS_ONE;
    }
}
