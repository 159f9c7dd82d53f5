package org.primitiva.internal.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.doubles.Complex;

/**
 * A hypergeometric function with one more upper than lower parameter, as a series in w, where {@code z = -4 w/(1 - w)^2}.
 * That maps the unit disc to the plane without the cut. With D = z d/dz the function obeys {@code P(D) F = z Q(D) F}, and
 * {@code (1 + w) D = (1 - w) w d/dw}, which give the terms of all the {@code D^j F} from those before.
 */
final class ConformalSeries {
    /** Nearer to the unit circle, a walk is shorter. */
    private static final double MAX_RADIUS = 0.9;

    private static final int MAX_TERMS = 1000;
    private static final double MAX_PARAMETER = 30;
    private static final double ACCEPTED_ERROR = 3e-13;

    /** Any factor that changes every rounding. */
    private static final double OTHER_SCALE = 0.7390851332151607;

    /** The constants of the linear factors of P and of Q. */
    private final Complex[] shifts;

    private final Complex[] upper;

    /** The terms can grow again until the index has passed each parameter. */
    private final double settled;

    ConformalSeries(Complex[] upper, Complex[] lower) {
        this.upper = upper;
        shifts = new Complex[upper.length];
        double largest = 0;
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = i < lower.length ? lower[i].add(-1) : Complex.ZERO;
            largest = Math.max(largest, Math.max(shifts[i].abs(), upper[i].abs()));
        }
        settled = largest;
    }

    /** The error is estimated from a second run. Null where the series is slow or cancels. */
    @Nullable
    Estimate value(Complex z) {
        Complex w = z.negate().divide(z.negate().add(1).sqrt().add(1).pow(2));
        if (!(w.abs() < MAX_RADIUS) || settled > MAX_PARAMETER) {
            return null;
        }
        Estimate first = sum(w, 1);
        Complex second = sum(w, OTHER_SCALE).value().multiply(1 / OTHER_SCALE);
        double error = first.error() + 16 * first.value().subtract(second).abs();
        return error < ACCEPTED_ERROR * first.size() ? new Estimate(first.value(), first.size(), error) : null;
    }

    private Estimate sum(Complex w, double scale) {
        Chain left = new Chain(shifts, scale);
        Chain right = new Chain(upper, scale);
        Complex older = Complex.ZERO;
        Complex power = Complex.ONE;
        Complex total = Complex.of(scale);
        double weighted = scale;
        for (int k = 1, small = 0; k < MAX_TERMS; k++) {
            Complex wanted = left.last()
                    .multiply(2)
                    .subtract(older)
                    .subtract(right.last().multiply(4));
            older = left.last();
            Complex coefficient = left.solve(k, wanted);
            left.advance(k, coefficient);
            right.advance(k, coefficient);
            power = power.multiply(w);
            Complex term = coefficient.multiply(power);
            total = total.add(term);
            weighted += term.abs() * (k + 1);
            small = term.abs() < 1e-17 * total.abs() && k > 2 * settled ? small + 1 : 0;
            if (small > 2) {
                return new Estimate(total, total.abs(), 1e-15 * weighted + 1e-14 * total.abs());
            }
        }
        return new Estimate(total, total.abs(), Double.POSITIVE_INFINITY);
    }

    /** The latest coefficient of F, and of what each further factor {@code D + shift} makes of it. */
    private static final class Chain {
        private final Complex[] shifts;
        private final Complex[] latest;

        Chain(Complex[] shifts, double start) {
            this.shifts = shifts;
            latest = new Complex[shifts.length + 1];
            Arrays.fill(latest, Complex.of(start));
            for (int j = 0; j < shifts.length; j++) {
                latest[j + 1] = latest[j].multiply(shifts[j]);
            }
        }

        Complex last() {
            return latest[shifts.length];
        }

        /** The k-th coefficient of F that gives the last series the wanted one. */
        Complex solve(int k, Complex wanted) {
            Complex coefficient = wanted;
            for (int j = shifts.length - 1; j >= 0; j--) {
                coefficient = coefficient.subtract(carried(j, k)).divide(shifts[j].add(k));
            }
            return coefficient;
        }

        void advance(int k, Complex first) {
            Complex coefficient = first;
            for (int j = 0; j < shifts.length; j++) {
                Complex next = coefficient.multiply(shifts[j].add(k)).add(carried(j, k));
                latest[j] = coefficient;
                coefficient = next;
            }
            latest[shifts.length] = coefficient;
        }

        private Complex carried(int j, int k) {
            return latest[j].multiply(shifts[j].add(1 - k)).subtract(latest[j + 1]);
        }
    }
}
