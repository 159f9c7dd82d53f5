package org.primitiva.internal.integrate.curve;

import java.util.Arrays;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/** An immutable polynomial modulo a prime below 2^16, so that sums of products need no reduction on the way. */
final class ResiduePoly {
    final int prime;
    private final long[] coefficients;

    /** Takes over the coefficients, which come by rising power and need not be reduced. */
    ResiduePoly(int prime, long... coefficients) {
        this.prime = prime;
        int length = 0;
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = Math.floorMod(coefficients[i], (long) prime);
            length = coefficients[i] == 0 ? length : i + 1;
        }
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    int degree() {
        return coefficients.length - 1;
    }

    boolean isZero() {
        return coefficients.length == 0;
    }

    /** Zero outside the range. */
    long coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : 0;
    }

    long at(long point) {
        long value = 0;
        for (int i = degree(); i >= 0; i--) {
            value = (value * point + coefficients[i]) % prime;
        }
        return value;
    }

    /** This plus a multiple of the other. */
    ResiduePoly add(long multiple, ResiduePoly other) {
        long[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
        for (int i = 0; i < other.coefficients.length; i++) {
            sum[i] += multiple * other.coefficients[i];
        }
        return new ResiduePoly(prime, sum);
    }

    ResiduePoly multiply(ResiduePoly other) {
        Deadline.checkAmong(coefficients.length);
        long[] product = new long[coefficients.length + other.coefficients.length];
        for (int i = 0; i < coefficients.length; i++) {
            long factor = coefficients[i];
            for (int j = 0; j < other.coefficients.length && factor != 0; j++) {
                product[i + j] += factor * other.coefficients[j];
            }
        }
        return new ResiduePoly(prime, product);
    }

    ResiduePoly pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? new ResiduePoly(prime, 1) : this;
        }
        ResiduePoly half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** The power by the prime, which only spreads the coefficients. */
    ResiduePoly frobenius() {
        long[] spread = new long[degree() * prime + 1];
        for (int i = 0; i < coefficients.length; i++) {
            spread[i * prime] = coefficients[i];
        }
        return new ResiduePoly(prime, spread);
    }

    /** This times a power of the variable. */
    ResiduePoly shift(int power) {
        long[] shifted = new long[coefficients.length + power];
        System.arraycopy(coefficients, 0, shifted, power, coefficients.length);
        return new ResiduePoly(prime, shifted);
    }

    ResiduePoly derivative() {
        long[] derivative = new long[Math.max(0, degree())];
        for (int i = 0; i < derivative.length; i++) {
            derivative[i] = (i + 1) * coefficients[i + 1];
        }
        return new ResiduePoly(prime, derivative);
    }

    ResiduePoly quotient(ResiduePoly divisor) {
        long[] both = divide(divisor);
        return new ResiduePoly(prime, Arrays.copyOfRange(both, Math.min(both.length, divisor.degree()), both.length));
    }

    ResiduePoly remainder(ResiduePoly divisor) {
        return degree() < divisor.degree()
                ? this
                : new ResiduePoly(prime, Arrays.copyOf(divide(divisor), divisor.degree()));
    }

    /** The coefficients of the remainder, and then those of the quotient. */
    private long[] divide(ResiduePoly divisor) {
        int degree = divisor.degree();
        long inverse = Modular.power(divisor.coefficient(degree), -1, prime);
        long[] rest = coefficients.clone();
        for (int i = rest.length - 1; i >= degree; i--) {
            long multiple = rest[i] % prime * inverse % prime;
            rest[i] = multiple;
            for (int j = 0; j < degree && multiple != 0; j++) {
                rest[i - degree + j] += (prime - multiple) * divisor.coefficients[j];
            }
        }
        return rest;
    }

    /** A greatest common divisor, with any leading coefficient. */
    ResiduePoly gcd(ResiduePoly other) {
        return other.isZero() ? this : other.degree() == 0 ? other : other.gcd(remainder(other));
    }

    /** The product of the distinct irreducible factors. No multiplicity may reach the prime. */
    ResiduePoly squareFreePart() {
        return degree() < 2 ? this : quotient(gcd(derivative()));
    }

    /** Throws {@link Undefined} if the two share a factor. */
    ResiduePoly inverse(ResiduePoly modulus) {
        ResiduePoly a = modulus;
        ResiduePoly b = remainder(modulus);
        ResiduePoly previous = new ResiduePoly(prime);
        ResiduePoly current = new ResiduePoly(prime, 1);
        while (b.degree() > 0) {
            ResiduePoly next = previous.add(-1, a.quotient(b).multiply(current));
            ResiduePoly rest = a.remainder(b);
            previous = current;
            current = next;
            a = b;
            b = rest;
        }
        return current.quotient(b);
    }
}
