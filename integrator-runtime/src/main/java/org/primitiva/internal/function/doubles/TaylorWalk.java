package org.primitiva.internal.function.doubles;

/** Carries a solution of a linear differential equation of the second order along straight lines, by Taylor series. */
final class TaylorWalk {
    private static final int MAX_STEPS = 3000;
    private static final int MAX_TERMS = 200;

    /** The equation p2 w'' + p1 w' + p0 w = right, where the p are polynomials of degree 2 at most. */
    interface Equation {
        /** The coefficients of p0, p1 and p2 in powers of the distance from z, three for each. */
        Complex[] at(Complex z);

        /** A step from z over which the series converges quickly and without cancelling. */
        double reach(Complex z);

        default Complex right() {
            return Complex.ZERO;
        }
    }

    private final Equation equation;
    private Complex position;
    private Complex value;
    private Complex slope;

    TaylorWalk(Equation equation, Complex position, Complex value, Complex slope) {
        this.equation = equation;
        this.position = position;
        this.value = value;
        this.slope = slope;
    }

    /** Walks on, and gives the value at the end; NaN if that takes too many steps. */
    Complex to(Complex end) {
        for (int steps = 0; !position.equals(end); steps++) {
            if (steps == MAX_STEPS || !value.isFinite()) {
                value = Complex.of(Double.NaN);
                break;
            }
            Complex way = end.subtract(position);
            double share = equation.reach(position) / way.abs();
            step(share >= 1 ? end : position.add(way.multiply(share)));
        }
        return value;
    }

    private void step(Complex next) {
        Complex h = next.subtract(position);
        Complex[] p = equation.at(position);
        // In units of the step and of p2, so that the terms neither overflow nor underflow.
        Complex first = h.divide(p[6]);
        Complex second = first.multiply(h);
        Complex third = second.multiply(h);
        Complex a0 = p[0].multiply(second);
        Complex a1 = p[1].multiply(third);
        Complex a2 = p[2].multiply(third).multiply(h);
        Complex b0 = p[3].multiply(first);
        Complex b1 = p[4].multiply(second);
        Complex c1 = p[7].multiply(first);
        Complex c2 = p[8].multiply(second);
        Complex older = Complex.ZERO;
        Complex old = Complex.ZERO;
        Complex term = value;
        Complex newer = slope.multiply(h);
        Complex sum = term.add(newer);
        Complex derived = newer;
        Complex right = equation.right().multiply(second);
        int small = 0;
        for (int k = 0; k < MAX_TERMS && small < 3; k++) {
            Complex known = newer.multiply(b0.add(c1.multiply(k)).multiply(k + 1))
                    .add(term.multiply(a0.add(b1.add(c2.multiply(k - 1)).multiply(k))))
                    .add(old.multiply(a1))
                    .add(older.multiply(a2));
            older = old;
            old = term;
            term = newer;
            newer = (k == 0 ? right : Complex.ZERO).subtract(known).multiply(1.0 / ((k + 1) * (k + 2)));
            sum = sum.add(newer);
            derived = derived.add(newer.multiply(k + 2));
            small = size(newer) * (k + 2) <= 1e-17 * (size(sum) + size(derived)) ? small + 1 : 0;
        }
        position = next;
        value = sum;
        slope = derived.divide(h);
    }

    private static double size(Complex z) {
        return Math.abs(z.re()) + Math.abs(z.im());
    }
}
