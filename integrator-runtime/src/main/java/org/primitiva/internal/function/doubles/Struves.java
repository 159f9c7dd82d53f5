package org.primitiva.internal.function.doubles;

/** Struve's functions in doubles. Both are a power times one even entire function, which is 1 at zero. */
public final class Struves {
    private Struves() {}

    /** L if it is modified, and else H. */
    public static Complex value(boolean modified, Complex n, Complex z) {
        Complex half = n.add(0.5);
        if (half.isInteger() && half.re() <= 0) {
            return modified
                    ? Bessels.i(n.negate(), z)
                    : Bessels.j(n.negate(), z).multiply(Confluent.turn(half));
        }
        Complex w = modified ? z.timesI() : z;
        Complex value = entire(n, w.re() < 0 ? w.negate() : w).multiply(leading(n, z));
        return Bessels.realIf(n.im() == 0 && z.im() == 0 && (z.re() > 0 || n.isInteger()), value);
    }

    private static Complex leading(Complex n, Complex z) {
        return z.multiply(0.5)
                .pow(n.add(1))
                .multiply(GammaRatios.overGamma(n.add(1.5)))
                .multiply(2 / Math.sqrt(Math.PI));
    }

    private static Complex entire(Complex n, Complex z) {
        if (z.abs() > 42 + 2 * n.abs()) {
            return Bessels.y(n, z).divide(leading(n, z)).add(excess(n, z));
        }
        Complex sum = series(n.add(1.5), z, 1, 1.5);
        if (sum.isFinite()) {
            return sum;
        }
        Complex start = z.multiply(1.5 / z.abs());
        Complex slope = series(n.add(2.5), start, 2, 2.5)
                .multiply(start)
                .divide(n.add(1.5))
                .multiply(-1.0 / 3);
        return new TaylorWalk(new Entire(n), start, series(n.add(1.5), start, 1, 1.5), slope).to(z);
    }

    /** 1F2 with the upper parameter a and the lower ones b and c, at -z^2/4. */
    private static Complex series(Complex b, Complex z, double a, double c) {
        Complex sum =
                Confluent.series(Complex.of(a), b, Complex.of(c), z.multiply(z).multiply(-0.25));
        return sum == null ? Complex.of(Double.NaN) : sum;
    }

    /** The asymptotic series of H - Y, over the leading term. */
    private static Complex excess(Complex n, Complex z) {
        Complex ratio = z.pow(-2);
        Complex term = n.multiply(2).add(1).multiply(ratio);
        Complex sum = term;
        for (int k = 0; k < Math.min(z.abs() / 2, 500) && term.abs() > 1e-17 * sum.abs(); k++) {
            term = term.multiply(n.multiply(2).add(-1 - 2 * k)).multiply(ratio).multiply(2 * k + 1);
            sum = sum.add(term);
        }
        return sum;
    }

    /** z^2 w'' + (2 n + 3) z w' + (z^2 + 2 n + 1) w = 2 n + 1. */
    private record Entire(Complex n) implements TaylorWalk.Equation {
        @Override
        public Complex[] at(Complex z) {
            Complex square = z.multiply(z);
            Complex twice = z.multiply(2);
            Complex slope = right().add(2);
            return new Complex[] {
                square.add(right()),
                twice,
                Complex.ONE,
                slope.multiply(z),
                slope,
                Complex.ZERO,
                square,
                twice,
                Complex.ONE
            };
        }

        @Override
        public double reach(Complex z) {
            return Math.min(3, z.abs() / (2.5 + n.abs()));
        }

        @Override
        public Complex right() {
            return n.multiply(2).add(1);
        }
    }
}
