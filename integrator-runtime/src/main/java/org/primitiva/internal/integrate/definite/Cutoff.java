package org.primitiva.internal.integrate.definite;

/** The weight Erfc[z]/2 that fades a tail out. Each node of a tail needs it many times, so it is kept as Taylor series. */
final class Cutoff {
    /** Past this the weight is 0 or 1 to fourteen digits. */
    static final double REACH = 5.5;

    private static final int PLACES_PER_UNIT = 16;
    private static final int TERMS = 12;

    /** The series of Erf[z]/2 at each place from 0 to the reach. */
    private static final double[][] SERIES = new double[(int) (REACH * PLACES_PER_UNIT) + 1][TERMS];

    static {
        for (int i = 0; i < SERIES.length; i++) {
            double z = (double) i / PLACES_PER_UNIT;
            double[] series = SERIES[i];
            series[0] = i == 0 ? 0 : sum(SERIES[i - 1], 1.0 / PLACES_PER_UNIT);
            series[1] = Math.exp(-z * z) / Math.sqrt(Math.PI);
            // By the equation y'' = -2 z y'.
            for (int k = 2; k < TERMS; k++) {
                series[k] = -2 * (z * (k - 1) * series[k - 1] + (k - 2) * series[k - 2]) / (k * (k - 1));
            }
        }
    }

    private Cutoff() {}

    static double weight(double z) {
        double size = Math.min(Math.abs(z), REACH);
        int place = (int) (size * PLACES_PER_UNIT + 0.5);
        double half = sum(SERIES[place], size - (double) place / PLACES_PER_UNIT);
        return z < 0 ? 0.5 + half : 0.5 - half;
    }

    private static double sum(double[] series, double offset) {
        double sum = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            sum = sum * offset + series[k];
        }
        return sum;
    }
}
