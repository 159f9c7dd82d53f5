package org.primitiva.internal.integrate.definite;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.doubles.Complex;

/**
 * Takahasi and Mori's rule along an exponential path, on which a power of the distance decays exponentially: the
 * trapezoidal rule in t, with s = Exp[t - Exp[-t]].
 */
final class DoubleExponential {
    private static final double FIRST = -3.5;
    private static final int LEVELS = 6;
    private static final double NEGLIGIBLE = 1e-14;

    /** From here on an integrand that has become a pure power is continued as one, since it may cancel or overflow. */
    private static final double FAR = 36;

    private final Path path;
    private double mass;
    private boolean fitted;
    private Complex atFar = Complex.ZERO;
    private @Nullable Complex rate;

    private DoubleExponential(Path path) {
        this.path = path;
    }

    /** The integral over all positive s. */
    static Area along(Path path) {
        return new DoubleExponential(path).area();
    }

    private Area area() {
        double step = 0.5;
        Complex sum = Complex.ZERO;
        double last = FIRST;
        boolean ended = false;
        for (int small = 0; small < 2 && !ended; last += step) {
            Complex term = term(last);
            sum = sum.add(term);
            small = last > 0 && term.abs() <= NEGLIGIBLE * (mass + path.scale()) ? small + 1 : 0;
            // What falls faster than any power would be costly to follow.
            ended = small > 0 && term.abs() <= NEGLIGIBLE * NEGLIGIBLE * mass && mass > 0;
        }
        last += ended ? step : 0;
        for (int level = 1; level <= LEVELS; level++) {
            Complex before = sum.multiply(step);
            for (double t = FIRST + step / 2; t < last - 1; t += step) {
                sum = sum.add(term(t));
            }
            step /= 2;
            double gap = sum.multiply(step).subtract(before).abs();
            if (level > 1 && gap <= Quadrature.TOLERANCE * (mass * step + path.scale())) {
                return new Area(sum.multiply(step), mass * step, gap, 0);
            }
        }
        throw Quadrature.notConverging();
    }

    private Complex term(double t) {
        double s = Math.exp(t - Math.exp(-t));
        Complex term = value(s).multiply(s * (1 + Math.exp(-t)));
        if (!term.isFinite()) {
            throw Quadrature.notConverging();
        }
        mass += term.abs();
        return term;
    }

    private Complex value(double s) {
        if (s > FAR && !fitted) {
            fit();
        }
        if (s > FAR && rate != null) {
            return atFar.multiply(rate.multiply(s - FAR).exp());
        }
        return path.at(Math.min(s, path.limit())).multiply(s <= path.limit() ? 1 : beyondDoubles());
    }

    private double beyondDoubles() {
        if (path.at(path.limit()).abs() > NEGLIGIBLE * (mass + path.scale())) {
            throw Quadrature.notConverging();
        }
        return 0;
    }

    private void fit() {
        fitted = true;
        atFar = path.at(FAR);
        if (atFar.abs() <= NEGLIGIBLE * (mass + path.scale()) / FAR) {
            rate = Complex.of(-1);
            return;
        }
        Complex middle = path.at(FAR - 1);
        Complex near = atFar.divide(middle).log();
        double drift = near.subtract(middle.divide(path.at(FAR - 2)).log()).abs();
        if (near.re() < -1e-3
                && drift * atFar.abs() <= Quadrature.TOLERANCE * path.scale() * Math.pow(-near.re(), 3) / 10) {
            rate = near;
        } else if (drift < 1e-9 && near.re() > -1e-9) {
            throw Quadrature.notConverging();
        }
    }
}
