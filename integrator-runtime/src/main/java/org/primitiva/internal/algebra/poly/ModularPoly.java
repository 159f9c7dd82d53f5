package org.primitiva.internal.algebra.poly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/** An immutable polynomial in one variable modulo a prime of at most 31 bits. Zero has degree -1. */
public final class ModularPoly {
    /** A sum below this has room for one more product, so with a small prime it is never reduced on the way. */
    private static final long ROOM = 1L << 62;

    private final int prime;
    private final long[] coefficients;

    /** Takes over the coefficients, which come by rising power and need not be reduced. */
    public ModularPoly(int prime, long... coefficients) {
        this.prime = prime;
        int length = 0;
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] < 0 || coefficients[i] >= prime) {
                coefficients[i] = Modular.reduce(coefficients[i], prime);
            }
            length = coefficients[i] == 0 ? length : i + 1;
        }
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    /** Zero outside the range. */
    public long coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : 0;
    }

    public long leading() {
        return coefficient(degree());
    }

    public long at(long point) {
        long value = 0;
        for (int i = degree(); i >= 0; i--) {
            value = (value * point + coefficients[i]) % prime;
        }
        return value;
    }

    /** This plus a multiple of the other. */
    public ModularPoly add(long multiple, ModularPoly other) {
        long[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
        for (int i = 0; i < other.coefficients.length; i++) {
            sum[i] += multiple * other.coefficients[i];
        }
        return new ModularPoly(prime, sum);
    }

    public ModularPoly multiply(ModularPoly other) {
        Deadline.checkAmong(coefficients.length);
        long[] product = new long[Math.max(0, coefficients.length + other.coefficients.length - 1)];
        for (int i = 0; i < coefficients.length; i++) {
            long factor = coefficients[i];
            for (int j = 0; j < other.coefficients.length && factor != 0; j++) {
                product[i + j] = withRoom(product[i + j] + factor * other.coefficients[j]);
            }
        }
        return new ModularPoly(prime, product);
    }

    private long withRoom(long sum) {
        return sum < ROOM ? sum : sum % prime;
    }

    public ModularPoly pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? new ModularPoly(prime, 1) : this;
        }
        ModularPoly half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** The power by the prime, which only spreads the coefficients. */
    public ModularPoly frobenius() {
        long[] spread = new long[degree() * prime + 1];
        for (int i = 0; i < coefficients.length; i++) {
            spread[i * prime] = coefficients[i];
        }
        return new ModularPoly(prime, spread);
    }

    /** This times a power of the variable. */
    public ModularPoly shift(int power) {
        long[] shifted = new long[coefficients.length + power];
        System.arraycopy(coefficients, 0, shifted, power, coefficients.length);
        return new ModularPoly(prime, shifted);
    }

    public ModularPoly derivative() {
        long[] derivative = new long[Math.max(0, degree())];
        for (int i = 0; i < derivative.length; i++) {
            derivative[i] = (i + 1) * coefficients[i + 1];
        }
        return new ModularPoly(prime, derivative);
    }

    /** The numerator of the derivative of this over the other. */
    public ModularPoly wronskian(ModularPoly other) {
        return derivative().multiply(other).add(-1, multiply(other.derivative()));
    }

    public ModularPoly monic() {
        return leading() == 1 ? this : quotient(new ModularPoly(prime, leading()));
    }

    /** Whether this is a constant multiple of the other, and neither is zero. */
    public boolean isProportionalTo(ModularPoly other) {
        boolean proportional = degree() == other.degree() && !isZero();
        for (int i = 0; i < degree() && proportional; i++) {
            proportional = (coefficients[i] * other.leading() - other.coefficients[i] * leading()) % prime == 0;
        }
        return proportional;
    }

    /** Null if this is zero, or if there is a remainder. */
    public @Nullable ModularPoly exactQuotient(ModularPoly divisor) {
        if (degree() < divisor.degree()) {
            return null;
        }
        long[] both = divide(divisor);
        return new ModularPoly(prime, Arrays.copyOf(both, divisor.degree())).isZero()
                ? new ModularPoly(prime, Arrays.copyOfRange(both, divisor.degree(), both.length))
                : null;
    }

    public ModularPoly quotient(ModularPoly divisor) {
        long[] both = divide(divisor);
        return new ModularPoly(prime, Arrays.copyOfRange(both, Math.min(both.length, divisor.degree()), both.length));
    }

    public ModularPoly remainder(ModularPoly divisor) {
        return degree() < divisor.degree()
                ? this
                : new ModularPoly(prime, Arrays.copyOf(divide(divisor), divisor.degree()));
    }

    /** The coefficients of the remainder, and then those of the quotient. */
    private long[] divide(ModularPoly divisor) {
        int degree = divisor.degree();
        long inverse = Modular.inverse(divisor.leading(), prime);
        long[] rest = coefficients.clone();
        for (int i = rest.length - 1; i >= degree; i--) {
            long multiple = Modular.reduce(Modular.reduce(rest[i], prime) * inverse, prime);
            rest[i] = multiple;
            for (int j = 0; j < degree && multiple != 0; j++) {
                int k = i - degree + j;
                rest[k] = withRoom(rest[k] + (prime - multiple) * divisor.coefficients[j]);
            }
        }
        return rest;
    }

    /** A greatest common divisor, with any leading coefficient. */
    public ModularPoly gcd(ModularPoly other) {
        return other.isZero() ? this : other.degree() == 0 ? other : other.gcd(remainder(other));
    }

    /** The product of the distinct irreducible factors. No multiplicity may reach the prime. */
    public ModularPoly squareFreePart() {
        return degree() < 2 ? this : quotient(gcd(derivative()));
    }

    /** Throws {@link Undefined} if the two share a factor. */
    public ModularPoly inverse(ModularPoly modulus) {
        ModularPoly a = modulus;
        ModularPoly b = remainder(modulus);
        ModularPoly previous = new ModularPoly(prime);
        ModularPoly current = new ModularPoly(prime, 1);
        while (b.degree() > 0) {
            ModularPoly next = previous.add(-1, a.quotient(b).multiply(current));
            ModularPoly rest = a.remainder(b);
            previous = current;
            current = next;
            a = b;
            b = rest;
        }
        return current.quotient(b);
    }
}
