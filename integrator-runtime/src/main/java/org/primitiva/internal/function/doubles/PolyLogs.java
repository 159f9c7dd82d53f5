package org.primitiva.internal.function.doubles;

/** PolyLog of a whole order from 2, in doubles. On the cut the value is that from below. */
public final class PolyLogs {
    public static final int MAX_ORDER = 60;

    private static final int TERMS = 64;

    /** Zeta at 0 to TERMS, but for the pole. */
    private static final double[] ZETA = new double[TERMS + 1];

    static {
        ZETA[0] = -0.5;
        int n = 100;
        for (int s = 2; s < ZETA.length; s++) {
            // The tail is by the Euler-Maclaurin formula.
            double correction =
                    s / 12.0 / n * (1 - (s + 1.0) * (s + 2) / 60 / n / n * (1 - (s + 3.0) * (s + 4) / 42 / n / n));
            ZETA[s] = Math.pow(n, -s) * (n / (s - 1.0) + 0.5 + correction);
            for (int k = n - 1; k >= 1; k--) {
                ZETA[s] += Math.pow(k, -s);
            }
        }
    }

    private PolyLogs() {}

    public static Complex value(int order, Complex z) {
        Complex value = z.abs() <= 0.5 ? bySeries(order, z) : z.abs() < 2 ? nearCircle(order, z) : inverted(order, z);
        return z.im() == 0 && z.re() <= 1 ? Complex.of(value.re()) : value;
    }

    private static Complex bySeries(int order, Complex z) {
        Complex sum = Complex.ZERO;
        for (int k = TERMS; k >= 1; k--) {
            sum = sum.add(Math.pow(k, -order)).multiply(z);
        }
        return sum;
    }

    /** The series in powers of Log[z]. */
    private static Complex nearCircle(int order, Complex z) {
        Complex log = z.log();
        if (log.isZero()) {
            return Complex.of(ZETA[order]);
        }
        Complex sum = Complex.ZERO;
        Complex power = Complex.ONE;
        double harmonic = 0;
        for (int k = 0; k < TERMS; k++) {
            Complex coefficient =
                    k == order - 1 ? log.negate().log().negate().add(harmonic) : Complex.of(zeta(order - k));
            sum = sum.add(power.multiply(coefficient));
            power = power.multiply(log).multiply(1.0 / (k + 1));
            harmonic += 1.0 / (k + 1);
        }
        return sum;
    }

    private static double zeta(int s) {
        if (s >= 0 || s % 2 == 0) {
            return s >= 0 ? ZETA[s] : 0;
        }
        double value = (s % 4 == -1 ? -1 : 1) * ZETA[1 - s] / Math.PI;
        for (int k = 1; k <= -s; k++) {
            value *= k / (2 * Math.PI);
        }
        return value;
    }

    private static Complex inverted(int order, Complex z) {
        Complex log = z.negate().log();
        Complex sum = bySeries(order, z.reciprocal()).multiply(order % 2 == 0 ? -1 : 1);
        Complex power = Complex.ONE;
        for (int k = 0; k <= order; k++) {
            int rest = order - k;
            if (rest % 2 == 0) {
                sum = sum.add(power.multiply(2 * (Math.pow(2, 1 - rest) - 1) * ZETA[rest]));
            }
            power = power.multiply(log).multiply(1.0 / (k + 1));
        }
        return sum;
    }
}
