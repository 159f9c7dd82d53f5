package org.primitiva.internal.function.doubles;

import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The Bessel functions in doubles, for any complex order and argument. All come from I and K in the right half plane: K
 * from Tricomi's function and the recurrence upward, and I from its series or from the Wronskian.
 */
public final class Bessels {
    private static final double MAX_RECURRENCE = 2e5;
    private static final double NEAR_ZERO = 0.5;
    private static final Complex NONE = Complex.of(Double.NaN);

    private Bessels() {}

    public static Complex j(Complex n, Complex z) {
        double side = side(z);
        Complex value = i(n, z.overI().multiply(side)).multiply(Confluent.turn(n.multiply(side / 2)));
        return realIf(n.im() == 0 && z.im() == 0 && (z.re() > 0 || n.isInteger()), value);
    }

    public static Complex y(Complex n, Complex z) {
        if (n.re() < 0) {
            return weighted(Confluent.sinPi(n.add(0.5)), y(n.negate(), z))
                    .subtract(weighted(Confluent.sinPi(n), j(n.negate(), z)));
        }
        double side = side(z);
        Complex hankel = k(n, z.overI().multiply(side)).multiply(Confluent.turn(n.multiply(-side / 2)));
        Complex value = hankel.multiply(-2 / Math.PI);
        return n.im() == 0 && z.im() == 0 && z.re() > 0
                ? Complex.of(value.re())
                : value.add(j(n, z).timesI().multiply(side));
    }

    public static Complex i(Complex n, Complex z) {
        if (z.re() < 0) {
            return i(n, z.negate()).multiply(Confluent.turn(n.multiply(side(z))));
        }
        if (n.re() < 0) {
            Complex mirrored = i(n.negate(), z);
            return n.isInteger()
                    ? mirrored
                    : mirrored.subtract(Confluent.sinPi(n).multiply(k(n, z)).multiply(2 / Math.PI));
        }
        if (z.isZero()) {
            return n.isZero() ? Complex.ONE : Complex.ZERO;
        }
        double size = z.abs();
        boolean small = size * size < 8 * (n.re() + 2) || (z.im() == 0 && size < 40);
        Complex sum = small && n.abs() < 150 ? bySeries(n, z) : null;
        if (sum != null) {
            return sum;
        }
        return realIf(n.im() == 0 && z.im() == 0, size > 25 + n.abs() * n.abs() / 2 ? farI(n, z) : byWronskian(n, z));
    }

    private static @Nullable Complex bySeries(Complex n, Complex z) {
        Complex sum = Confluent.series(null, n.add(1), null, z.multiply(z).multiply(0.25));
        return sum == null ? null : sum.multiply(z.multiply(0.5).pow(n)).multiply(GammaRatios.overGamma(n.add(1)));
    }

    public static Complex k(Complex n, Complex z) {
        if (z.re() < 0) {
            double side = side(z);
            return k(n, z.negate())
                    .multiply(Confluent.turn(n.multiply(-side)))
                    .add(i(n, z.negate()).overI().multiply(side * Math.PI));
        }
        if (z.isZero()) {
            return NONE;
        }
        // Away from whole orders the two series do not cancel.
        if (z.abs() < NEAR_ZERO
                && n.im() == 0
                && Math.abs(n.re()) < 10
                && Math.abs(n.re() - Math.rint(n.re())) > 0.03) {
            Complex singular = bySeries(n.negate(), z);
            Complex regular = bySeries(n, z);
            if (singular != null && regular != null) {
                return singular.subtract(regular)
                        .multiply(Math.PI / 2 / Confluent.sinPi(n).re());
            }
        }
        return scaledK(n.re() < 0 ? n.negate() : n, z, false)[0].multiply(
                z.negate().exp());
    }

    /** The hypergeometric function 0F1. */
    public static Complex limit(Complex b, Complex z) {
        Complex sum = Confluent.series(null, b, null, z);
        if (sum != null) {
            return sum;
        }
        Complex n = b.add(-1);
        Complex root = z.re() < 0 ? z.negate().sqrt() : z.sqrt();
        double lost = z.im() == 0 && z.re() < 0 ? productLess(-root.re(), root.re(), z.re()) / root.re() : 0;
        Complex value = z.re() < 0 ? j(n, root.multiply(2), lost) : i(n, root.multiply(2));
        return value.multiply(root.pow(n.negate())).multiply(Gammas.gamma(b));
    }

    /** J at z plus what rounding took from it. That shifts the phase, and Y is J a quarter period later. */
    static Complex j(Complex n, Complex z, double lost) {
        return Math.abs(lost) < 1e-14
                ? j(n, z)
                : j(n, z).multiply(Math.cos(lost)).subtract(y(n, z).multiply(Math.sin(lost)));
    }

    /** E^z times K at the order n, and at n + 1 if that is asked for. */
    private static Complex[] scaledK(Complex n, Complex z, boolean withNext) {
        double rungs = z.abs() > 25 + n.abs() * n.abs() / 2 ? 0 : Math.floor(n.re());
        if (rungs > MAX_RECURRENCE) {
            return new Complex[] {NONE, NONE};
        }
        Complex factor = z.sqrt().reciprocal().multiply(Math.sqrt(Math.PI / 2));
        Complex foot = n.add(-rungs);
        Complex lower = hankelSum(foot, z).multiply(factor);
        Complex upper =
                rungs == 0 && !withNext ? NONE : hankelSum(foot.add(1), z).multiply(factor);
        Complex ratio = z.reciprocal().multiply(2);
        for (int rung = 1; rung <= rungs; rung++) {
            Complex next = lower.add(upper.multiply(foot.add(rung)).multiply(ratio));
            lower = upper;
            upper = next;
        }
        return new Complex[] {lower, upper};
    }

    private static Complex hankelSum(Complex n, Complex z) {
        if (n.im() == 0 && Math.abs(n.re()) <= 2 && z.re() >= 0 && z.abs() >= NEAR_ZERO && z.abs() < 25) {
            return hankelSumDownward(n.re(), z.multiply(2));
        }
        return Confluent.scaledTricomi(n.add(0.5), n.multiply(2).add(1), z.multiply(2));
    }

    /**
     * Temme's way to the same: the quotients of U[n + k + 1/2, 2 n + 1, w] come from their recurrence downward in k, and a
     * weighted sum of them all is a power of w. Its terms fall like E^(-2 Re[Sqrt[k w]]).
     */
    private static Complex hankelSumDownward(double n, Complex w) {
        double ratioRe = 0;
        double ratioIm = 0;
        double sumRe = 1;
        double sumIm = 0;
        for (int k = 20 + (int) (900 / (w.abs() + w.re())); k > 0; k--) {
            double above = (k + 0.5) * (k + 0.5) - n * n;
            double re = 2 * k + w.re() - above * ratioRe;
            double im = w.im() - above * ratioIm;
            double norm = re * re + im * im;
            ratioRe = re / norm;
            ratioIm = -im / norm;
            double weight = (k - 0.5 - n) * (k - 0.5 + n) / k;
            double nextRe = 1 + weight * (ratioRe * sumRe - ratioIm * sumIm);
            sumIm = weight * (ratioRe * sumIm + ratioIm * sumRe);
            sumRe = nextRe;
        }
        return Complex.of(sumRe, sumIm).reciprocal();
    }

    private static Complex farI(Complex n, Complex z) {
        Complex falling = hankelSum(n, z)
                .multiply(z.negate().exp())
                .multiply(Confluent.turn(n.add(0.5).multiply(side(z))));
        Complex rising = hankelSum(n, z.negate()).multiply(z.exp());
        return rising.add(falling).divide(z.multiply(2 * Math.PI).sqrt());
    }

    /** The quotient of neighbouring orders of I comes from the recurrence downward, which forgets its start. */
    private static Complex byWronskian(Complex n, Complex z) {
        double depth = z.abs() + 12 * Math.cbrt(z.abs()) + 15;
        if (depth > MAX_RECURRENCE) {
            return NONE;
        }
        Complex step = z.reciprocal().multiply(2);
        Complex quotient = Complex.ZERO;
        for (int rung = (int) depth; rung > 0; rung--) {
            quotient = n.add(rung).multiply(step).add(quotient).reciprocal();
        }
        Complex[] k = scaledK(n, z, true);
        return z.exp().divide(z.multiply(k[1].add(quotient.multiply(k[0]))));
    }

    private static Complex weighted(Complex weight, Complex value) {
        return weight.isZero() ? weight : weight.multiply(value);
    }

    private static double side(Complex z) {
        return z.im() < 0 ? -1 : 1;
    }

    /** Drops an imaginary part that is known to be rounding noise. */
    static Complex realIf(boolean real, Complex value) {
        return real ? Complex.of(value.re()) : value;
    }

    /** a*b - c, without rounding the product first. Android's API level 26 has no {@code Math.fma}. */
    static double productLess(double a, double b, double c) {
        return MathArrays.linearCombination(a, b, -1, c);
    }
}
