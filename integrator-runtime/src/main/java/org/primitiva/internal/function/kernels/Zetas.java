package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Undefined;

/** The zeta functions, by the Euler-Maclaurin formula. */
public final class Zetas {
    private static final double MAX_SHIFT = 1e4;

    private Zetas() {}

    public static Scalar riemann(Scalar s) {
        if (s.re() >= -0.5) {
            return rightOfZero(s, s.of(1));
        }
        return s.times(0.5).isInteger() ? s.of(0) : s.in("(2*Pi)^#*Sin[Pi*#/2]*Gamma[1 - #]*Zeta[1 - #]/Pi");
    }

    /** Wolfram's Zeta[s, a]: the sum of {@code ((k + a)^2)^(-s/2)}, without a term whose base is zero. */
    public static Scalar generalized(Scalar s, Scalar a) {
        if (a.re() > 0) {
            return rightOfZero(s, a);
        }
        Scalar nearest = a.plus(-Math.rint(a.re()));
        Scalar total = nearest.isZero() ? s.of(0) : nearest.times(nearest).pow(s.times(-0.5));
        return total.plus(rightOfZero(s, nearest.plus(1))).plus(mirroredTerms(s, a, nearest));
    }

    /** Hurwitz's function: the sum of {@code (k + a)^-s}. */
    public static Scalar hurwitz(Scalar s, Scalar a) {
        if (a.re() > -0.5 || (s.isPoleOfGamma() && !a.isZero())) {
            return rightOfZero(s, a);
        }
        Scalar nearest = a.plus(-Math.rint(a.re()));
        Scalar turn = s.isInteger()
                ? s.of(s.re() % 2 == 0 ? 1 : -1)
                : s.times(s.halfTurns(a.near().im() < 0 ? 1 : -1)).exp();
        return rightOfZero(s, nearest).plus(turn.times(mirroredTerms(s, a, nearest)));
    }

    /** The sum of {@code (-t)^-s} for t = a, a + 1, ..., end - 1. */
    private static Scalar mirroredTerms(Scalar s, Scalar a, Scalar end) {
        return Math.rint(a.re()) == 0 ? s.of(0) : rightOfZero(s, end.from(1)).minus(rightOfZero(s, a.from(1)));
    }

    /** Hurwitz's function where a is not far left of zero, or where it is a polynomial in a. */
    private static Scalar rightOfZero(Scalar s, Scalar a) {
        boolean polynomial = s.isPoleOfGamma();
        double far = polynomial ? 0 : 0.42 * s.digits() + s.abs() / 3;
        if (far > MAX_SHIFT && s.re() < s.digits() && a.abs() < far) {
            throw new Undefined("an argument of Zeta is too large to evaluate");
        }
        Scalar exponent = s.negate();
        Scalar total = s.of(0);
        Scalar x = a;
        for (int k = 0; x.abs() < far || x.isZero(); k = Rounds.next(k), x = a.plus(k)) {
            Scalar term = s.isZero() ? s.of(1) : x.pow(exponent);
            total = total.plus(term);
            if (s.re() > 2 + x.abs() && x.re() > 0 && (term.isZero() || term.isNegligibleBeside(total))) {
                return total;
            }
        }
        Scalar power = x.pow(exponent);
        Scalar inverseSquare = x.pow(-2);
        Scalar tail = x.over(s.plus(-1)).plus(0.5);
        Scalar factor = s.over(x);
        for (int k = 1; !factor.isZero(); k = Rounds.next(k)) {
            Scalar term = factor.times(Bernoulli.weight(k, s));
            tail = tail.plus(term);
            if (!polynomial && (term.isNegligibleBeside(tail) || 2 * k > 2 * Math.PI * x.abs() - s.re())) {
                break;
            }
            factor = factor.times(s.plus(2 * k - 1)).times(s.plus(2 * k)).times(inverseSquare);
        }
        return total.plus(power.times(tail));
    }
}
