package org.primitiva.internal.numeric;

import java.util.Arrays;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;

/**
 * A hypergeometric function with one more upper than lower parameter, beyond the reach of its series. In s = Log[z] it
 * obeys {@code P(D) F = z Q(D) F}, which is integrated by Taylor steps. No parameters are degenerate for this method.
 */
final class Continuation {
    private static final int TERMS = 36;
    private static final int MAX_STEPS = 3000;

    /** How far from the real axis the path passes the branch point at s = 0. */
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
        longestStep = 3 / largest;
    }

    /** The error is estimated from a second run along another path. On the cut the value is that from below. */
    Estimate value(Complex z) {
        Complex value = along(z.log(), -1.2, 0.3);
        Complex other = along(z.log(), -1.5, 0.27);
        return new Estimate(value, value.abs(), 8 * value.subtract(other).abs() + 1e-14 * value.abs());
    }

    /** The coefficients of the product of (D + shift), lowest first. */
    private static Complex[] withShifts(Complex[] shifts) {
        Complex[] product = new Complex[shifts.length + 1];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Complex shift : shifts) {
            for (int k = shifts.length; k >= 0; k--) {
                product[k] = product[k].multiply(shift).add(k > 0 ? product[k - 1] : Complex.ZERO);
            }
        }
        return product;
    }

    private Complex along(Complex target, double start, double reach) {
        double height = Math.max(Math.abs(target.im()), CLEARANCE) * (target.im() > 0 ? 1 : -1);
        Complex at = Complex.of(start, height);
        Complex[] state = bySeries(at.exp());
        int steps = 0;
        for (Complex corner : new Complex[] {Complex.of(target.re(), height), target}) {
            while (!corner.subtract(at).isZero()) {
                Deadline.check();
                if (++steps > MAX_STEPS || target.isZero()) {
                    throw new Undefined("the hypergeometric function cannot be evaluated there");
                }
                Complex left = corner.subtract(at);
                double share = Math.min(reach * at.abs(), longestStep) / left.abs();
                Complex next = share >= 1 ? corner : at.add(left.multiply(share));
                state = stepped(state, at.exp(), next.subtract(at));
                at = next;
            }
        }
        return state[0];
    }

    /** The function and its first derivatives in s. */
    private Complex[] bySeries(Complex z) {
        Complex[] state = new Complex[upper.length];
        Arrays.fill(state, Complex.ZERO);
        Complex term = Complex.ONE;
        for (int k = 0; k < MAX_STEPS && (k < 2 * TERMS || term.abs() > 1e-25); k++) {
            for (int j = 0; j < state.length; j++) {
                state[j] = state[j].add(term.multiply(Math.pow(k, j)));
            }
            for (int j = 0; j < upper.length; j++) {
                term = term.multiply(upper[j].add(k)).divide(j < lower.length ? lower[j].add(k) : Complex.of(k + 1));
            }
            term = term.multiply(z);
        }
        return state;
    }

    private Complex[] stepped(Complex[] state, Complex z, Complex step) {
        int order = state.length;
        // Derivatives are scaled by powers of the step, lest they overflow near the branch point.
        Complex[] derivatives = new Complex[TERMS + order];
        Complex[] powers = new Complex[TERMS + order];
        for (int k = 0; k < powers.length; k++) {
            powers[k] = k == 0 ? Complex.ONE : powers[k - 1].multiply(step);
            derivatives[k] = k < order ? state[k].multiply(powers[k]) : Complex.ZERO;
        }
        Complex[] applied = new Complex[TERMS];
        Complex leading = Complex.ONE.subtract(z).reciprocal();
        for (int k = 0; k < TERMS; k++) {
            Complex left = Complex.ZERO;
            applied[k] = Complex.ZERO;
            for (int j = 0; j < order; j++) {
                Complex derivative = derivatives[k + j].multiply(powers[order - j]);
                left = left.add(p[j].multiply(derivative));
                applied[k] = applied[k].add(q[j].multiply(derivative));
            }
            Complex right = Complex.ZERO;
            double binomial = 1;
            for (int i = 0; i <= k; i++) {
                right = right.add(applied[i].multiply(powers[k - i]).multiply(binomial));
                binomial = binomial * (k - i) / (i + 1);
            }
            derivatives[k + order] = z.multiply(right).subtract(left).multiply(leading);
            applied[k] = applied[k].add(derivatives[k + order]);
        }
        Complex[] next = new Complex[order];
        for (int j = 0; j < order; j++) {
            Complex sum = Complex.ZERO;
            for (int k = TERMS; k >= 0; k--) {
                sum = derivatives[j + k].add(sum.multiply(1.0 / (k + 1)));
            }
            next[j] = sum.divide(powers[j]);
        }
        return next;
    }
}
