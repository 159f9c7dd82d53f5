package org.primitiva.internal.algebra.poly;

import java.math.BigInteger;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;

/** Arithmetic modulo a prime of at most 31 bits. */
public final class Modular {
    /** It leaves 5 modulo 8, so 2 is no square, and a power of 2 is a square root of -1. */
    public static final int PRIME = 2_147_483_629;

    private static final long IMAGINARY_UNIT = power(2, (PRIME - 1) / 4, PRIME);

    private static final int WORD_BITS = 31;
    private static final long WORD_RESIDUE = (1L << WORD_BITS) - PRIME;

    private Modular() {}

    /** The image of a real or complex number modulo {@link #PRIME}. */
    public static long residue(Num number) {
        long real = residue(number.re(), PRIME);
        return number instanceof Rat ? real : (real + IMAGINARY_UNIT * residue(number.im(), PRIME)) % PRIME;
    }

    /** Throws {@link Undefined} if the prime divides the denominator. */
    public static long residue(Rat number, int prime) {
        if (number.isInt()) {
            return Math.floorMod(number.intValue(), prime);
        }
        return number.isInteger()
                ? number.bigNumerator().mod(BigInteger.valueOf(prime)).longValue()
                : residue(number.numerator(), prime) * inverse(residue(number.denominator(), prime), prime) % prime;
    }

    /** The residue of a value, from 0 up. The quick compiler calls a routine to divide longs, which this mostly avoids. */
    public static long reduce(long value, int prime) {
        if (prime == PRIME && value >= 0) {
            long once = (value >> WORD_BITS) * WORD_RESIDUE + (value & Integer.MAX_VALUE);
            long twice = (once >> WORD_BITS) * WORD_RESIDUE + (once & Integer.MAX_VALUE);
            return twice < PRIME ? twice : twice - PRIME;
        }
        return value >> WORD_BITS == 0 ? (int) value % prime : Math.floorMod(value, (long) prime);
    }

    public static long power(long base, long exponent, int prime) {
        long result = 1;
        long square = exponent < 0 ? inverse(base, prime) : base;
        for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? reduce(result * square, prime) : result;
            square = rest > 1 ? reduce(square * square, prime) : square;
        }
        return result;
    }

    /** The inverses of all the values, for the cost of one. */
    public static long[] inverses(long[] values, int prime) {
        long[] inverses = new long[values.length];
        long product = 1;
        for (int i = 0; i < values.length; i++) {
            inverses[i] = product;
            product = reduce(product * values[i], prime);
        }

        long inverse = inverse(product, prime);
        for (int i = values.length - 1; i >= 0; i--) {
            inverses[i] = reduce(inverses[i] * inverse, prime);
            inverse = reduce(inverse * values[i], prime);
        }
        return inverses;
    }

    static long inverse(long value, int prime) {
        if (value == 0) {
            throw new Undefined("division by zero");
        }
        long previous = 0;
        long current = 1;
        int a = prime;
        int b = (int) value;
        while (b > 1) {
            long next = previous - a / b * current;
            int remainder = a % b;
            previous = current;
            current = next;
            a = b;
            b = remainder;
        }
        return current < 0 ? current + prime : current;
    }
}
