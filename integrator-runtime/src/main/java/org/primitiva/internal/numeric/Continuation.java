package org.primitiva.internal.numeric;

import java.util.Arrays;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;

/**
 * A hypergeometric function with one more upper than lower parameter, beyond the reach of its series. With D = z d/dz it
 * obeys {@code P(D) F = z Q(D) F}, which is integrated by Taylor steps along a path in Log[z]. No parameters are degenerate for this method.
 */
final class Continuation {
    private static final int TERMS = 64;
    private static final int MAX_STEPS = 3000;

    /** How far from the real axis the path passes the branch point at Log[z] = 0. */
    private static final double CLEARANCE = 0.9;

    private final Complex[] upper;
    private final Complex[] lower;
    private final Complex[] p;
    private final Complex[] q;
    private final double longestStep;

    Continuation(Complex[] upper, Complex[] lower) {
        this.upper = upper;
        this.lower = lower;
        Complex[] shifts = new Complex[upper.length];
        double largest = 1;
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = i < lower.length ? lower[i].add(-1) : Complex.ZERO;
            largest = Math.max(largest, Math.max(shifts[i].abs(), upper[i].abs()));
        }
        p = withShifts(shifts);
        q = withShifts(upper);
        longestStep = Math.min(0.36, 3 / largest);
    }

    /** The error is estimated from a second run along another path. On the cut the value is that from below. */
    Estimate value(Complex z) {
        Complex value = along(z, -0.9, 0.4);
        Complex other = along(z, -1.0, 0.37);
        return new Estimate(value, value.abs(), 8 * value.subtract(other).abs() + 1e-14 * value.abs());
    }

    /** The product of (D + shift), as the coefficients of {@code z^k (d/dz)^k}. */
    private static Complex[] withShifts(Complex[] shifts) {
        Complex[] product = new Complex[shifts.length + 1];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Complex shift : shifts) {
            for (int k = shifts.length; k >= 0; k--) {
                product[k] = product[k].multiply(shift.add(k)).add(k > 0 ? product[k - 1] : Complex.ZERO);
            }
        }
        return product;
    }

    private Complex along(Complex z, double start, double reach) {
        Complex target = z.log();
        double clearance = target.re() < 0 ? 0 : CLEARANCE;
        double height = Math.max(Math.abs(target.im()), clearance) * (target.im() > 0 ? 1 : -1);
        Complex at = Complex.of(start, height);
        Complex point = at.exp();
        Complex[] state = bySeries(point);
        int steps = 0;
        for (Complex corner : new Complex[] {Complex.of(target.re(), height), target}) {
            while (!corner.subtract(at).isZero()) {
                Deadline.check();
                if (++steps > MAX_STEPS || target.isZero()) {
                    throw new Undefined("the hypergeometric function cannot be evaluated there");
                }
                Complex left = corner.subtract(at);
                double share = Math.min(reach * at.abs(), longestStep * reach / 0.4) / left.abs();
                at = share >= 1 ? corner : at.add(left.multiply(share));
                Complex next = at.equals(target) ? z : at.exp();
                state = next.equals(point) ? state : stepped(state, point, next);
                point = next;
            }
        }
        return state[0];
    }

    /** The state is {@code z^j (d/dz)^j F} for each j below the order. */
    private Complex[] bySeries(Complex z) {
        Complex[] state = new Complex[upper.length];
        Arrays.fill(state, Complex.ZERO);
        Complex term = Complex.ONE;
        double settled = 30;
        for (Complex parameter : lower) {
            settled = Math.max(settled, -parameter.re());
        }
        for (int k = 0; k <= settled || term.abs() * k * k > 1e-17 * state[0].abs(); k++) {
            if (k > MAX_STEPS) {
                throw new Undefined("a parameter of the hypergeometric function is too large");
            }
            double falling = 1;
            Complex divisor = Complex.of(k + 1);
            for (int j = 0; j < state.length; j++) {
                state[j] = state[j].add(term.multiply(falling));
                falling *= k - j;
            }
            for (int j = 0; j < upper.length; j++) {
                term = term.multiply(upper[j].add(k));
                divisor = j < lower.length ? divisor.multiply(lower[j].add(k)) : divisor;
            }
            term = term.multiply(z).divide(divisor);
        }
        return state;
    }

    /** By the Taylor series in t of the function at {@code z (1 + step t)}, whose terms obey a short recurrence. */
    private Complex[] stepped(Complex[] state, Complex z, Complex to) {
        int order = state.length;
        Complex step = to.subtract(z).divide(z);
        Complex[] powers = new Complex[order + 2];
        for (int k = 0; k < powers.length; k++) {
            powers[k] = k == 0 ? Complex.ONE : powers[k - 1].multiply(step);
        }
        // weights[lag][j] belongs to the j-th derivative of the term that lies so far behind the new one.
        Complex[][] weights = new Complex[order + 2][order + 1];
        Complex leading = z.add(-1).reciprocal();
        for (int j = 0; j <= order; j++) {
            double lowerBinomial = 1;
            double upperBinomial = 1;
            for (int i = 0; i <= j + 1; i++) {
                Complex weight =
                        p[j].multiply(lowerBinomial).subtract(z.multiply(q[j]).multiply(upperBinomial));
                weights[order - j + i][j] =
                        weight.multiply(powers[order - j + i]).multiply(leading);
                lowerBinomial *= (j - i) / (i + 1.0);
                upperBinomial *= (j + 1 - i) / (i + 1.0);
            }
        }
        double[] re = new double[TERMS];
        double[] im = new double[TERMS];
        double size = 0;
        int count = 0;
        for (int small = 0; count < TERMS && small < order; count++) {
            if (count < order) {
                Complex term = state[count].multiply(powers[count]).multiply(1 / falling(count, count));
                re[count] = term.re();
                im[count] = term.im();
            }
            for (int lag = 1; count >= order && lag <= Math.min(order + 1, count); lag++) {
                int k = count - lag;
                for (int j = Math.max(0, order - lag); j <= order; j++) {
                    Complex weight = weights[lag][j];
                    double factor = falling(k, j) / falling(count, order);
                    re[count] += factor * (weight.re() * re[k] - weight.im() * im[k]);
                    im[count] += factor * (weight.re() * im[k] + weight.im() * re[k]);
                }
            }
            // The highest derivative is the last to settle.
            double share = (Math.abs(re[count]) + Math.abs(im[count])) * falling(count, order - 1);
            size += share;
            small = count >= order && share <= 1e-17 * size ? small + 1 : 0;
        }
        Complex[] next = new Complex[order];
        for (int j = 0; j < order; j++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int k = count - 1; k >= j; k--) {
                sumRe += falling(k, j) * re[k];
                sumIm += falling(k, j) * im[k];
            }
            next[j] = Complex.of(sumRe, sumIm).multiply(step.add(1).divide(step).pow(j));
        }
        return next;
    }

    private static double falling(int from, int factors) {
        double product = 1;
        for (int i = 0; i < factors; i++) {
            product *= from - i;
        }
        return product;
    }
}
