package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Undefined;

/** ExpIntegralE of any order, of which the incomplete Gamma function and all its special cases are multiples. */
public final class IncompleteGammas {
    private IncompleteGammas() {}

    public static Scalar gamma(Scalar a, Scalar z) {
        if (z.isZero() && a.re() > 0) {
            return a.in("Gamma[#]");
        }
        if (a.re() > z.abs()) {
            return a.in("Gamma[#]").minus(z.pow(a).times(lowerPart(a, z)));
        }
        return z.pow(a).times(expIntegral(a.from(1), z));
    }

    public static Scalar ei(Scalar z) {
        double im = z.near().im();
        double halfTurns = im != 0 ? Math.signum(im) : z.re() > 0 ? -1 : 0;
        return z.halfTurns(halfTurns).minus(expIntegral(z.of(1), z.negate()));
    }

    public static Scalar expIntegral(Scalar n, Scalar z) {
        if (z.isZero()) {
            if (n.re() <= 1) {
                throw new Undefined("ExpIntegralE is infinite at this argument");
            }
            return n.plus(-1).pow(-1);
        }
        double size = z.abs();
        if (size > 2.6 * z.digits() + 4 * n.abs()) {
            return asymptotic(n, z);
        }
        // The series loses as many digits as E^(size + re) has.
        boolean cancels = size + z.re() > z.digits() / 5.0 && size > -n.re() && (z.re() >= 0 || n.re() >= 0);
        if (cancels || n.re() > 3 * z.digits() + 6 * size) {
            return byFraction(n, z);
        }
        if (!n.from(1).isPoleOfGamma()) {
            Scalar a = n.from(1);
            return a.in("Gamma[#]").times(z.pow(a.negate())).minus(lowerPart(a, z));
        }
        Scalar singular = n.in("(-#2)^(# - 1)*(PolyGamma[0, #] - Log[#2])/Gamma[#]", z);
        return singular.minus(termByTerm(n.from(1), z));
    }

    /** The integral of {@code t^(a - 1) E^(-z t)} over (0, 1), by the series whose terms do not alternate. */
    private static Scalar lowerPart(Scalar a, Scalar z) {
        if (z.re() < 0 && z.abs() > a.re() / 2) {
            return termByTerm(a, z);
        }
        Scalar term = a.pow(-1);
        Scalar total = term;
        for (int k = 1; !term.isNegligibleBeside(total) || k + a.re() < z.abs(); k = Rounds.next(k)) {
            term = term.times(z).over(a.plus(k));
            total = total.plus(term);
        }
        return total.times(z.negate().exp());
    }

    /** The same integral, without a term that is infinite. */
    private static Scalar termByTerm(Scalar a, Scalar z) {
        Scalar total = z.of(0);
        Scalar power = z.of(1);
        for (int k = 0; k <= z.abs() - a.re() || !power.isNegligibleBeside(total); k = Rounds.next(k)) {
            Scalar divisor = a.plus(k);
            total = divisor.isZero() ? total : total.plus(power.over(divisor));
            power = power.times(z).over(-k - 1);
        }
        return total;
    }

    private static Scalar asymptotic(Scalar n, Scalar z) {
        Scalar ratio = z.pow(-1).negate();
        Scalar term = ratio.negate();
        Scalar total = term;
        for (int k = 0; k < z.abs() && !term.isNegligibleBeside(total); k = Rounds.next(k)) {
            term = term.times(n.plus(k)).times(ratio);
            total = total.plus(term);
        }
        return total.times(z.negate().exp());
    }

    /** Legendre's continued fraction, summed as the differences of its convergents. */
    private static Scalar byFraction(Scalar n, Scalar z) {
        Scalar start = z.plus(n);
        Scalar ratio = start.pow(-1);
        Scalar term = ratio;
        Scalar total = term;
        for (int k = 1; !term.isNegligibleBeside(total); k = Rounds.next(k)) {
            Scalar carried = n.plus(k - 1).times(k).times(ratio);
            ratio = start.plus(2 * k).minus(carried).pow(-1);
            term = term.times(carried).times(ratio);
            total = total.plus(term);
        }
        return total.times(z.negate().exp());
    }
}
