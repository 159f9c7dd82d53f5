package org.primitiva.internal.integrate.definite;

import org.primitiva.internal.function.doubles.Complex;

/**
 * A part of a ray in a new variable s, with the factor that the change brings.
 *
 * @param start the distance at s = 1 on a path of powers, and at s = 0 on an exponential one
 * @param direction 1 if the distance grows with s, and -1 if it shrinks
 * @param scale the size of the integral so far, beside which errors are judged
 */
record Path(Ray ray, double start, int direction, boolean exponential, double scale) {
    private static final double SAMPLE_ERROR = 2e-12;

    /** The distance itself. */
    static Path straight(Ray ray, double scale) {
        return new Path(ray, 1, 1, false, scale);
    }

    /** The largest s that is worth reaching. An exponential path would leave the range of doubles beyond it. */
    double limit() {
        return exponential ? 640 : 40_000;
    }

    Complex at(double s) {
        double factor = exponential ? Math.exp(s) : s;
        double distance = direction > 0 ? start * factor : start / factor;
        double slope = exponential ? distance : distance / s;
        return ray.at(distance, SAMPLE_ERROR * scale / distance).multiply(slope);
    }
}
