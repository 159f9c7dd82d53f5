package org.primitiva.internal.function.doubles;

/** The Airy functions in doubles: by their series near zero, and else by Bessel functions of the orders 1/3 and 2/3. */
public final class Airys {
    private static final double AI_AT_ZERO = 0.3550280538878172;
    private static final double AI_PRIME_AT_ZERO = -0.2588194037928068;
    private static final double ROOT_3 = Math.sqrt(3);

    private Airys() {}

    /** Bi if it is growing, and else Ai; or the derivative. */
    public static Complex value(boolean growing, boolean prime, Complex z) {
        if (z.abs() < 1.5) {
            Complex cube = z.pow(3).multiply(1.0 / 9);
            Complex even =
                    Bessels.limit(Complex.of(prime ? 5.0 / 3 : 2.0 / 3), cube).multiply(AI_AT_ZERO);
            Complex odd =
                    Bessels.limit(Complex.of(prime ? 1.0 / 3 : 4.0 / 3), cube).multiply(AI_PRIME_AT_ZERO);
            even = prime ? even.multiply(z.pow(2)).multiply(0.5) : even;
            odd = prime ? odd : odd.multiply(z);
            return growing ? even.subtract(odd).multiply(ROOT_3) : even.add(odd);
        }
        Complex w = z.re() < 0 ? z.negate() : z;
        Complex zeta = w.multiply(w.sqrt()).multiply(2.0 / 3);
        Complex order = Complex.of(prime ? 2.0 / 3 : 1.0 / 3);
        Complex factor = (prime ? w : w.sqrt()).multiply(1 / ROOT_3);
        if (z.re() >= 0) {
            return factor.multiply(
                    growing
                            ? Bessels.i(order, zeta).add(Bessels.i(order.negate(), zeta))
                            : Bessels.k(order, zeta).multiply((prime ? -1 : 1) / Math.PI));
        }
        double lost = z.im() == 0 ? lostPhase(w.re(), zeta.re()) : 0;
        Complex plus = Bessels.j(order, zeta, lost);
        Complex minus = Bessels.j(order.negate(), zeta, lost);
        if (growing) {
            return factor.multiply(prime ? minus.add(plus) : minus.subtract(plus));
        }
        return factor.multiply(prime ? plus.subtract(minus) : plus.add(minus)).multiply(1 / ROOT_3);
    }

    /** 2/3 x^(3/2) less its rounded value. */
    private static double lostPhase(double x, double rounded) {
        double root = Math.sqrt(x);
        double high = x * root;
        double low = Bessels.productLess(x, root, high) + x * Bessels.productLess(-root, root, -x) / (2 * root);
        return (Bessels.productLess(-1.5, rounded, -high) + low) / 1.5;
    }
}
