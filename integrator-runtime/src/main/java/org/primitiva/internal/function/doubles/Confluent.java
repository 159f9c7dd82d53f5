package org.primitiva.internal.function.doubles;

import org.jspecify.annotations.Nullable;

/** The solutions of Kummer's equation in doubles. They are NaN where the parameters are too large for these methods. */
public final class Confluent {
    private static final int MAX_TERMS = 1000;

    /** From here on the asymptotic series reaches all the digits, if the parameters are small. */
    private static final double FAR = 42;

    private Confluent() {}

    /** Tricomi's U. */
    public static Complex tricomi(Complex a, Complex b, Complex z) {
        if (z.isZero()) {
            return b.re() < 1 ? GammaRatios.pochhammer(a.subtract(b).add(1), a.negate()) : Complex.of(Double.NaN);
        }
        return scaledTricomi(a, b, z).multiply(z.pow(a.negate()));
    }

    /** z^a U, which tends to 1. U is the solution that e^z outgrows, so the walk must never go to the right. */
    static Complex scaledTricomi(Complex a, Complex b, Complex z) {
        Complex c = a.subtract(b).add(1);
        double far = FAR + a.abs() + c.abs() + a.abs() * c.abs() / 2;
        double size = z.abs();
        if (size >= far || endsSeries(a) || endsSeries(c)) {
            return asymptotic(a, c, z);
        }
        double side = z.im() < 0 ? -1 : 1;
        // The other solution may also gain a power of z on the way in, which only the real axis makes up for.
        boolean detour = 2 * a.re() - b.re() < -0.5 && z.re() < size / 2;
        Complex start = detour ? Complex.of(far) : z.re() < 0 ? Complex.of(0, side * far) : z.multiply(far / size);
        Complex inverse = start.reciprocal();
        Complex slope =
                asymptotic(a.add(1), c, start).multiply(a).multiply(inverse).negate();
        TaylorWalk walk = new TaylorWalk(new Kummer(a, b), start, asymptotic(a, c, start), slope);
        if (detour) {
            walk.to(Complex.of(size));
        }
        if (z.re() < 0) {
            walk.to(Complex.of(0, side * size));
        }
        return walk.to(z).multiply(z.multiply(inverse).pow(a));
    }

    private static boolean endsSeries(Complex parameter) {
        return parameter.isInteger() && parameter.re() <= 0;
    }

    private static Complex asymptotic(Complex a, Complex c, Complex z) {
        Complex ratio = z.reciprocal().negate();
        boolean ends = endsSeries(a) || endsSeries(c);
        Complex term = Complex.ONE;
        Complex sum = term;
        for (int k = 0; k < MAX_TERMS; k++) {
            term = term.multiply(a.add(k)).multiply(c.add(k)).multiply(ratio).multiply(1.0 / (k + 1));
            sum = sum.add(term);
            if (term.isZero() || (!ends && term.abs() < 5e-17 * sum.abs())) {
                return sum;
            }
        }
        return Complex.of(Double.NaN);
    }

    /** Kummer's M. */
    static Complex kummer(Complex a, Complex b, Complex z) {
        Complex sum = series(a, b, null, z);
        if (sum != null) {
            return sum;
        }
        double side = z.im() > 0 || (z.im() == 0 && z.re() < 0) ? -1 : 1;
        Complex rest = b.subtract(a);
        Complex algebraic = tricomi(a, b, z).multiply(turn(a.multiply(-side))).multiply(GammaRatios.overGamma(rest));
        Complex exponential =
                tricomi(rest, b, z.negate()).multiply(turn(rest.multiply(side))).multiply(GammaRatios.overGamma(a));
        return algebraic
                .add(exponential.isZero() ? exponential : exponential.multiply(z.exp()))
                .multiply(Gammas.gamma(b));
    }

    /** The hypergeometric series with at most one upper and two lower parameters; null where it is long or cancels. */
    static @Nullable Complex series(@Nullable Complex a, Complex b, @Nullable Complex c, Complex z) {
        Complex term = Complex.ONE;
        Complex sum = term;
        double largest = 1;
        double settled = Math.max(-b.re(), c == null ? 0 : -c.re());
        for (int k = 0; k < MAX_TERMS / 4 && largest < 1e100; k++) {
            Complex below = (c == null ? b.add(k) : b.add(k).multiply(c.add(k))).multiply(k + 1);
            Complex ratio = (a == null ? z : z.multiply(a.add(k))).divide(below);
            term = term.multiply(ratio);
            sum = sum.add(term);
            double size = term.abs();
            largest = Math.max(largest, size);
            if (size <= 1e-17 * largest && k > settled && ratio.abs() < 1) {
                return largest < 30 * sum.abs() || largest < 3 ? sum : null;
            }
        }
        return null;
    }

    /** E^(I*Pi*t), exactly where 2 t is whole. */
    static Complex turn(Complex t) {
        double quarters = Math.rint(2 * t.re());
        Complex rest = Complex.polar(Math.exp(-Math.PI * t.im()), Math.PI * (t.re() - quarters / 2));
        return rest.multiply(Complex.I.pow((int) Math.floorMod((long) quarters, 4L)));
    }

    static Complex sinPi(Complex t) {
        return turn(t).subtract(turn(t.negate())).overI().multiply(0.5);
    }

    private record Kummer(Complex a, Complex b) implements TaylorWalk.Equation {
        @Override
        public Complex[] at(Complex z) {
            Complex zero = Complex.ZERO;
            return new Complex[] {a.negate(), zero, zero, b.subtract(z), Complex.of(-1), zero, z, Complex.ONE, zero};
        }

        @Override
        public double reach(Complex z) {
            return Math.min(Math.min(4, 2 * Math.sqrt(z.abs() / (1 + a.abs()))), z.abs() / (2.5 + b.abs() / 3));
        }
    }
}
