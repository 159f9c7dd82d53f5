package org.primitiva.internal.function.doubles;

import static org.primitiva.internal.function.doubles.Gammas.gamma;

import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/**
 * AppellF1 by Euler's integral of {@code t^(a-1) (1-t)^(c-a-1) (1-x t)^-b1 (1-y t)^-b2} from 0 to 1. The integral is
 * summed from power series along the path, which at its two ends also continues it to the parameters where it diverges.
 */
public final class Appell {
    private static final int TERMS = 36;
    private static final int MAX_STEPS = 2000;

    /** The share of the distance to the nearest singularity that one series covers. */
    private static final double REACH = 0.3;

    /** The integrand is the product of {@code (offsets[i] + slopes[i] t)^exponents[i]}. */
    private final Complex[] offsets = {Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ONE};

    private final Complex[] slopes;
    private final Complex[] exponents;
    private final double reach;

    private Appell(Complex a, Complex b1, Complex b2, Complex c, Complex x, Complex y) {
        slopes = new Complex[] {Complex.ONE, Complex.of(-1), x.negate(), y.negate()};
        exponents = new Complex[] {a.add(-1), c.subtract(a).add(-1), b1.negate(), b2.negate()};
        reach = Math.min(REACH, 3 / (a.abs() + b1.abs() + b2.abs() + exponents[1].abs()));
    }

    public static Complex f1(Complex a, Complex b1, Complex b2, Complex c, Complex x, Complex y) {
        if (isPole(a)) {
            return polynomial(a, b1, b2, c, x, y);
        }
        Complex rest = c.subtract(a);
        if (isPole(rest)) {
            Complex factor = x.negate()
                    .add(1)
                    .pow(b1.negate())
                    .multiply(y.negate().add(1).pow(b2.negate()));
            return factor.multiply(polynomial(rest, b1, b2, c, x.divide(x.add(-1)), y.divide(y.add(-1))));
        }
        Complex normaliser = rest.subtract(Complex.ONE).abs() < 1e-15
                ? a
                : gamma(c).divide(gamma(a)).divide(gamma(rest));
        Appell integrand = new Appell(a, b1, b2, c, x, y);
        Complex middle = Complex.of(0.5, -detour(x, y));
        return normaliser.multiply(integrand.fromEnd(0, middle).subtract(integrand.fromEnd(1, middle)));
    }

    private static boolean isPole(Complex z) {
        return z.re() < 0.5 && z.add(-Math.rint(z.re())).abs() < 1e-14;
    }

    /** On the cut the function is continuous from below: the path dips under the singularity, and round no other. */
    private static double detour(Complex x, Complex y) {
        double depth = 0;
        if ((x.im() == 0 && x.re() > 1) || (y.im() == 0 && y.re() > 1)) {
            depth = 0.25;
            for (Complex z : new Complex[] {x, y}) {
                depth = z.im() > 0 ? Math.min(depth, z.arg() / 4) : depth;
            }
        }
        return depth;
    }

    /** The double series, which ends because a is a whole number that is not positive. */
    private static Complex polynomial(Complex a, Complex b1, Complex b2, Complex c, Complex x, Complex y) {
        if (a.re() < -MAX_STEPS) {
            throw new Undefined("a parameter of AppellF1 is too large to evaluate");
        }
        int count = 1 - (int) Math.rint(a.re());
        Complex[] series = productOfBinomials(
                count, new Complex[] {x.negate(), y.negate()}, new Complex[] {b1.negate(), b2.negate()});
        Complex total = Complex.ZERO;
        Complex weight = Complex.ONE;
        for (int k = 0; k < count; k++) {
            total = total.add(weight.multiply(series[k]));
            weight = weight.multiply(a.add(k)).divide(c.add(k));
        }
        return total;
    }

    /** The integral along the straight line from 0 or 1 to the target. */
    private Complex fromEnd(int end, Complex target) {
        Complex total = Complex.ZERO;
        Complex at = Complex.of(end);
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            Deadline.check();
            Complex left = target.subtract(at);
            // Away from the end a series is taken about the middle of its step, and covers both halves.
            double share = (steps == 0 ? reach : 2 * reach / (1 + reach)) * radius(at) / left.abs();
            Complex step = share >= 1 ? left : left.multiply(share);
            Complex half = step.multiply(0.5);
            total = total.add(steps == 0 ? piece(at, step, 1) : piece(at.add(half), half, 2));
            if (share >= 1) {
                return total;
            }
            at = at.add(step);
        }
        throw new Undefined("AppellF1 has no finite value there");
    }

    private double radius(Complex at) {
        double radius = 1;
        for (int i = 0; i < slopes.length; i++) {
            double distance = base(i, at).abs();
            radius = distance == 0 ? radius : Math.min(radius, distance / slopes[i].abs());
        }
        return radius;
    }

    private Complex base(int factor, Complex t) {
        return offsets[factor].add(slopes[factor].multiply(t));
    }

    /** The integral over one step from a point, or over a step to each side of it. */
    private Complex piece(Complex from, Complex step, int sides) {
        Complex[] ratios = new Complex[slopes.length];
        Complex scale = step;
        Complex order = Complex.ONE;
        for (int i = 0; i < slopes.length; i++) {
            Complex base = base(i, from);
            Complex change = slopes[i].multiply(step);
            ratios[i] = base.isZero() ? base : change.divide(base);
            if (base.isZero()) {
                scale = scale.multiply(change.pow(exponents[i]));
                order = order.add(exponents[i]);
            } else if (!exponents[i].isZero()) {
                scale = scale.multiply(base.pow(exponents[i]));
            }
        }
        Complex[] series = productOfBinomials(TERMS, ratios, exponents);
        Complex total = Complex.ZERO;
        for (int k = TERMS - sides; k >= 0; k -= sides) {
            total = total.add(series[k].divide(order.add(k)));
        }
        return scale.multiply(total).multiply(sides);
    }

    /**
     * The series of the product of {@code (1 + ratios[i] s)^powers[i]} follows from its
     * logarithmic derivative.
     */
    private static Complex[] productOfBinomials(int length, Complex[] ratios, Complex[] powers) {
        Complex[] series = new Complex[length];
        double[] re = new double[ratios.length];
        double[] im = new double[ratios.length];
        series[0] = Complex.ONE;
        for (int k = 1; k < length; k++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < ratios.length; i++) {
                Complex quotient =
                        series[k - 1].subtract(Complex.of(re[i], im[i])).multiply(ratios[i]);
                re[i] = quotient.re();
                im[i] = quotient.im();
                sumRe += powers[i].re() * re[i] - powers[i].im() * im[i];
                sumIm += powers[i].re() * im[i] + powers[i].im() * re[i];
            }
            series[k] = Complex.of(sumRe / k, sumIm / k);
        }
        return series;
    }
}
