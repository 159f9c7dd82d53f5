package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Undefined;

/** PolyLog of any order. On the cut the value is that from below. */
public final class Polylogarithms {
    /** The sum of {@code Gamma[1 - s] (2 Pi I k - Log[z])^(s - 1)} over all whole k; #2 is Log[z]. */
    private static final String OVER_ALL_SHEETS = "Gamma[1 - #1]*((-#2)^(#1 - 1) + (2*Pi)^(#1 - 1)*("
            + "E^(I*Pi*(#1 - 1)/2)*Zeta[1 - #1, 1 - #2/(2*Pi*I)] + "
            + "E^(-I*Pi*(#1 - 1)/2)*Zeta[1 - #1, 1 + #2/(2*Pi*I)]))";

    private Polylogarithms() {}

    public static Scalar value(Scalar s, Scalar z) {
        if (z.isZero()) {
            return z;
        }
        if (z.plus(-1).isZero()) {
            if (s.re() <= 1) {
                throw new Undefined("PolyLog is infinite at this argument");
            }
            return Zetas.riemann(s);
        }
        // For a high order the terms fall below all rounding before they grow, and so does the singular part.
        if (z.abs() <= 0.6 || s.re() >= Math.max(3 * z.digits(), 6 * z.log().abs())) {
            return bySeries(s, z);
        }
        if (!s.isInteger()) {
            return s.in(OVER_ALL_SHEETS, z.log());
        }
        int order = (int) s.re();
        if (order == 0 || order == 1) {
            return z.in(order == 0 ? "#/(1 - #)" : "-Log[1 - #]");
        }
        if (order < 0) {
            return z.abs() < 2
                    ? s.in(OVER_ALL_SHEETS, z.log())
                    : bySeries(s, z.pow(-1)).times(order % 2 == 0 ? -1 : 1);
        }
        return byReflection(order - 1, z);
    }

    /** The reflection formula of the integrals of LogGamma, solved for its periodic part. */
    private static Scalar byReflection(int m, Scalar z) {
        Scalar w = z.negate().log().over(z.halfTurns(2)).plus(0.5);
        return PolyGammas.balanced(m, w)
                .plus(PolyGammas.balanced(m, w.from(1)).times(m % 2 == 0 ? 1 : -1))
                .plus(z.halfTurns(1).times(PolyGammas.balancedPolynomial(m, w)))
                .times(z.halfTurns(2).pow(m));
    }

    private static Scalar bySeries(Scalar s, Scalar z) {
        Scalar exponent = s.negate();
        Scalar total = z;
        Scalar power = z;
        for (int k = 2; ; k = Rounds.next(k)) {
            power = power.times(z);
            Scalar term = power.times(z.of(k).pow(exponent));
            total = total.plus(term);
            if (term.isNegligibleBeside(total)) {
                return total;
            }
        }
    }
}
