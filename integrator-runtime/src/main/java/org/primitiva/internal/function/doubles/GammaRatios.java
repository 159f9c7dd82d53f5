package org.primitiva.internal.function.doubles;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;

/** Quotients of Gamma functions in doubles. They stay finite where poles cancel, and where each Gamma would overflow. */
public final class GammaRatios {
    private static final int MAX_FACTORS = 200;
    private static final double LARGE = 20;

    /** Stirling's series for LogGamma, in odd powers of 1/z. From LARGE on, these terms reach all the digits. */
    private static final double[] STIRLING = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};

    private GammaRatios() {}

    static Complex overGamma(Complex z) {
        return isPole(z) ? Complex.ZERO : Gammas.gamma(z).reciprocal();
    }

    /** Gamma[z + d]/Gamma[z]. */
    public static Complex pochhammer(Complex z, Complex d) {
        if (d.isInteger() && Math.abs(d.re()) <= MAX_FACTORS) {
            Complex product = Complex.ONE;
            for (int k = (int) Math.min(d.re(), 0); k < Math.max(d.re(), 0); k++) {
                product = product.multiply(z.add(k));
            }
            return d.re() < 0 ? product.reciprocal() : product;
        }
        Complex end = z.add(d);
        boolean offAxis = Math.min(z.im(), end.im()) > LARGE || Math.max(z.im(), end.im()) < -LARGE;
        if (!offAxis && Math.max(z.re(), end.re()) < -LARGE) {
            Complex near = z.add(-2 * Math.rint(z.re() / 2));
            Complex sines =
                    d.isInteger() ? Confluent.turn(d) : Confluent.sinPi(near).divide(Confluent.sinPi(near.add(d)));
            return sines.divide(pochhammer(z.negate().add(1), d.negate()));
        }
        if (!offAxis && !(isLarge(z) && isLarge(end))) {
            return Gammas.gamma(end).multiply(overGamma(z));
        }
        Complex growth = Elementary.value(Kind.ARC_TANH, d.divide(z.add(end))).multiply(2);
        Complex log = z.add(-0.5).multiply(growth).subtract(d).add(tail(end)).subtract(tail(z));
        return end.pow(d).multiply(log.exp());
    }

    public static Complex beta(Complex a, Complex b) {
        return a.abs() < b.abs() ? beta(b, a) : Gammas.gamma(b).divide(pochhammer(a, b));
    }

    /** The incomplete Beta function by its continued fraction, from the nearer end; null where that is slow. */
    public static @Nullable Complex incompleteBeta(Complex z, Complex a, Complex b) {
        if (z.im() == 0 && z.re() > 1) {
            return null;
        }
        boolean upper =
                z.add(-1).abs() < 1 && a.re() > 0 && b.re() > 0.01 && z.re() * (a.re() + b.re() + 2) > a.re() + 1;
        if (!upper) {
            return betaFraction(z, a, b);
        }
        Complex rest = betaFraction(z.negate().add(1), b, a);
        return rest == null ? null : beta(a, b).subtract(rest);
    }

    private static @Nullable Complex betaFraction(Complex z, Complex a, Complex b) {
        Complex numerators = Complex.ONE;
        Complex denominators = Complex.ZERO;
        Complex fraction = Complex.ONE;
        boolean settled = false;
        for (int k = 1; k <= MAX_FACTORS * 2; k++) {
            int m = k / 2;
            Complex above = k % 2 == 0
                    ? b.add(-m).multiply(m)
                    : a.add(m).multiply(a.add(b).add(m)).negate();
            Complex coefficient = above.multiply(z).divide(a.add(k - 1).multiply(a.add(k)));
            denominators = coefficient.multiply(denominators).add(1).reciprocal();
            numerators = coefficient.divide(numerators).add(1);
            Complex ratio = numerators.multiply(denominators);
            fraction = fraction.multiply(ratio);
            boolean still = ratio.add(-1).abs() < 5e-16;
            if (coefficient.isZero() || (still && settled)) {
                return z.pow(a).multiply(z.negate().add(1).pow(b)).divide(a.multiply(fraction));
            }
            settled = still;
        }
        return null;
    }

    public static Complex binomial(Complex n, Complex k) {
        if (k.isInteger() && k.re() >= 0 && k.re() <= LARGE) {
            return pochhammer(n.negate(), k).multiply(Confluent.turn(k)).divide(pochhammer(Complex.ONE, k));
        }
        Complex rest = n.subtract(k);
        if (isPole(k.add(1)) || isPole(rest.add(1))) {
            boolean cancels = isPole(n.add(1)) && Math.max(k.re(), rest.re()) >= 0;
            Complex count = k.re() >= 0 ? k : rest;
            return cancels
                    ? pochhammer(n.subtract(count).add(1), count).multiply(overGamma(count.add(1)))
                    : Complex.ZERO;
        }
        if (k.abs() > 2 * n.abs() + LARGE) {
            // By reflection, since Gamma of k and of n - k leave the range of doubles on opposite sides.
            Complex wave = Confluent.sinPi(k.add(-2 * Math.rint(k.re() / 2)).subtract(k.re() > 0 ? n : Complex.ZERO));
            Complex start = k.re() > 0 ? k.subtract(n) : k.negate();
            return beta(start, n.add(1)).multiply(wave).multiply((k.re() > 0 ? 1 : -1) / Math.PI);
        }
        return k.abs() <= rest.abs()
                ? pochhammer(n.add(1), k.negate()).reciprocal().multiply(overGamma(k.add(1)))
                : pochhammer(k.add(1), rest).multiply(overGamma(rest.add(1)));
    }

    private static boolean isPole(Complex z) {
        return z.isInteger() && z.re() <= 0;
    }

    private static boolean isLarge(Complex z) {
        return z.re() > 0 && z.abs() > LARGE;
    }

    private static Complex tail(Complex z) {
        Complex sum = Complex.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = sum.multiply(z.pow(-2)).add(STIRLING[k]);
        }
        return sum.divide(z);
    }
}
