package org.primitiva.internal.function.doubles;

import org.jspecify.annotations.Nullable;

/** The classical orthogonal functions in doubles. A whole degree goes by the recurrence, which is stable upward. */
public final class Orthogonals {
    private static final int MAX_DEGREE = 1_000_000;

    private Orthogonals() {}

    /** The polynomial of degree k + 1 from those of the degrees k and k - 1. */
    private interface Recurrence {
        Complex next(double k, Complex current, Complex previous);
    }

    private static boolean isDegree(Complex n) {
        return n.isInteger() && n.re() >= 0 && n.re() <= MAX_DEGREE;
    }

    private static Complex climbed(Complex n, Recurrence recurrence) {
        Complex previous = Complex.ZERO;
        Complex current = Complex.ONE;
        for (int k = 0; k < n.re(); k++) {
            Complex next = recurrence.next(k, current, previous);
            previous = current;
            current = next;
        }
        return current;
    }

    public static Complex legendre(Complex n, Complex z) {
        if (n.re() < -0.5) {
            return legendre(n.negate().add(-1), z);
        }
        if (isDegree(n)) {
            return climbed(
                    n,
                    (k, p, q) -> p.multiply(z)
                            .multiply(2 * k + 1)
                            .subtract(q.multiply(k))
                            .multiply(1 / (k + 1)));
        }
        Complex level = n.multiply(n.add(1));
        double near = 0.5 / (1 + level.abs());
        boolean close = z.add(-1).abs() <= near;
        boolean around = z.re() < 0 && (z.im() != 0 || z.re() < -1);
        Complex corner = around ? Complex.of(0, z.im() < 0 ? -1 : 1) : z;
        Complex start =
                close ? z : corner.add(-1).multiply(near / corner.add(-1).abs()).add(1);
        Complex t = start.add(-1).multiply(0.5);
        Complex term = Complex.ONE;
        Complex value = term;
        Complex slope = Complex.ZERO;
        for (int k = 0; k < 30; k++) {
            Complex derived = term.multiply(level.add(-k * (k + 1.0))).multiply(1.0 / (k + 1));
            slope = slope.add(derived.multiply(0.5));
            term = derived.multiply(t).multiply(1.0 / (k + 1));
            value = value.add(term);
        }
        TaylorWalk walk = new TaylorWalk(new Legendre(level), start, value, slope);
        if (around) {
            walk.to(corner);
        }
        return Bessels.realIf(n.im() == 0 && z.im() == 0 && z.re() > -1, walk.to(z));
    }

    /** Null unless the degree is whole: the definition then serves, with a bound on its error. */
    public static @Nullable Complex chebyshevT(Complex n, Complex z) {
        Complex degree = n.re() < 0 ? n.negate() : n;
        if (isDegree(degree)) {
            return climbed(
                    degree, (k, p, q) -> p.multiply(z).multiply(k == 0 ? 1 : 2).subtract(q));
        }
        return null;
    }

    public static @Nullable Complex chebyshevU(Complex n, Complex z) {
        Complex degree = n.re() < -1 ? n.negate().add(-2) : n;
        if (isDegree(degree)) {
            return climbed(degree, (k, p, q) -> p.multiply(z).multiply(2).subtract(q))
                    .multiply(n.re() < -1 ? -1 : 1);
        }
        return z.equals(Complex.ONE) || n.add(1).isZero() ? n.add(1) : null;
    }

    public static Complex hermite(Complex n, Complex z) {
        if (isDegree(n)) {
            return climbed(n, (k, p, q) -> p.multiply(z).subtract(q.multiply(k)).multiply(2));
        }
        Complex a = n.multiply(-0.5);
        Complex square = z.multiply(z);
        Complex scale = Complex.of(2).pow(n);
        if (z.re() > 0 && z.abs() > 0.5) {
            return Confluent.tricomi(a, Complex.of(0.5), square).multiply(scale);
        }
        Complex even = Confluent.kummer(a, Complex.of(0.5), square).multiply(GammaRatios.overGamma(a.add(0.5)));
        Complex odd = Confluent.kummer(a.add(0.5), Complex.of(1.5), square).multiply(GammaRatios.overGamma(a));
        Complex value =
                even.subtract(odd.multiply(z).multiply(2)).multiply(scale).multiply(Math.sqrt(Math.PI));
        return Bessels.realIf(n.im() == 0 && z.im() == 0, value);
    }

    public static Complex laguerre(Complex n, Complex a, Complex z) {
        if (a.isInteger() && a.re() < 0 && !(isDegree(n) && n.re() < -a.re())) {
            // The series starts at the power -a.
            Complex weight = z.negate().pow(a.negate()).multiply(GammaRatios.pochhammer(n.add(1), a));
            return laguerre(n.add(a), a.negate(), z).multiply(weight);
        }
        if (isDegree(n)) {
            return climbed(
                    n,
                    (k, p, q) -> p.multiply(a.subtract(z).add(2 * k + 1))
                            .subtract(q.multiply(a.add(k)))
                            .multiply(1 / (k + 1)));
        }
        Complex weight = GammaRatios.pochhammer(n.add(1), a).multiply(GammaRatios.overGamma(a.add(1)));
        Complex value = Confluent.kummer(n.negate(), a.add(1), z).multiply(weight);
        return Bessels.realIf(n.im() == 0 && a.im() == 0 && z.im() == 0, value);
    }

    /** Legendre's equation, whose level is n (n + 1). */
    private record Legendre(Complex level) implements TaylorWalk.Equation {
        @Override
        public Complex[] at(Complex z) {
            Complex zero = Complex.ZERO;
            Complex slope = z.multiply(-2);
            Complex lead = z.add(1).multiply(z.negate().add(1));
            return new Complex[] {level, zero, zero, slope, Complex.of(-2), zero, lead, slope, Complex.of(-1)};
        }

        @Override
        public double reach(Complex z) {
            double left = z.add(1).abs();
            double right = z.add(-1).abs();
            return Math.min(0.4 * Math.min(left, right), 2 * Math.sqrt(left * right / (1 + level.abs())));
        }
    }
}
