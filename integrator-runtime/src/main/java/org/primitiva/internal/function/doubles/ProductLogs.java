package org.primitiva.internal.function.doubles;

import org.primitiva.internal.expr.Undefined;

/** The principal branch of ProductLog in doubles. That of apfloat 1.14 is wrong just left of the branch point. */
public final class ProductLogs {
    private static final int MAX_ROUNDS = 50;

    private ProductLogs() {}

    /** By Halley's iteration. */
    public static Complex value(Complex z) {
        Complex w = start(z);
        if (w.add(1).abs() < 1e-5) {
            return w;
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Complex residual = w.subtract(z.multiply(w.negate().exp()));
            Complex change = residual.divide(w.add(1)
                    .subtract(w.add(2).multiply(residual).divide(w.add(1).multiply(2))));
            w = w.subtract(change);
            if (change.abs() <= 1e-9 * w.abs()) {
                return w;
            }
        }
        throw new Undefined("ProductLog has no finite value there");
    }

    /** From the expansion at the branch point, at zero, or at infinity. */
    private static Complex start(Complex z) {
        if (z.abs() < 0.25 || (z.re() > 0 && z.abs() < 3)) {
            return z.add(1).log();
        }
        if (z.abs() < 3) {
            Complex p = z.multiply(2 * Math.E).add(2).sqrt();
            return p.divide(p.multiply(1.0 / 3).add(1)).add(-1);
        }
        return z.log().subtract(z.log().log());
    }
}
