package org.primitiva.internal.function.doubles;

import org.primitiva.internal.expr.Kind;

/** The Gamma function in doubles. */
public final class Gammas {
    private static final double STIRLING_FROM = 12;
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360_360, 1.0 / 156
    };

    private Gammas() {}

    /** By Stirling's series, after reflection and shifting. It is not finite at a pole. */
    public static Complex gamma(Complex z) {
        if (z.re() < 0.5) {
            double whole = Math.rint(z.re());
            Complex sine = Elementary.value(Kind.SIN, z.add(-whole).multiply(whole % 2 == 0 ? Math.PI : -Math.PI));
            return sine.multiply(gamma(z.negate().add(1))).reciprocal().multiply(Math.PI);
        }
        Complex shifted = z;
        Complex product = Complex.ONE;
        for (; shifted.re() < STIRLING_FROM; shifted = shifted.add(1)) {
            product = product.multiply(shifted);
        }
        Complex tail = Complex.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            tail = tail.multiply(shifted.pow(-2)).add(STIRLING[k]);
        }
        Complex log =
                shifted.add(-0.5).multiply(shifted.log()).subtract(shifted).add(tail.divide(shifted));
        return log.exp().multiply(Math.sqrt(2 * Math.PI)).divide(product);
    }
}
