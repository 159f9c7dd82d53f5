package org.primitiva.internal.expr;

import java.math.BigInteger;
import org.primitiva.internal.support.Deadline;

/** {@link BigInteger#gcd} takes seconds on our largest numbers. This one is faster there, and looks at the clock. */
final class BigGcd {
    /** Up to this size the JDK's own method, which gains a bit or two in each pass, is as quick. */
    private static final int QUICK_BITS = 1 << 9;

    private static final int LEADING_BITS = 61;

    private BigGcd() {}

    /** Lehmer's algorithm: the leading bits foretell many of Euclid's quotients, which are then applied at once. */
    static BigInteger of(BigInteger first, BigInteger second) {
        if (first.bitLength() <= QUICK_BITS || second.bitLength() <= QUICK_BITS) {
            return first.gcd(second);
        }
        BigInteger u = first.abs().max(second.abs());
        BigInteger v = first.abs().min(second.abs());
        while (v.bitLength() > QUICK_BITS) {
            Deadline.checkAmong(v.bitLength() / Long.SIZE);
            int shift = u.bitLength() - LEADING_BITS;
            long[] matrix = cofactors(
                    u.shiftRight(shift).longValue(), v.shiftRight(shift).longValue());
            BigInteger next = matrix[1] == 0 ? u.mod(v) : combination(matrix[2], u, matrix[3], v);
            u = matrix[1] == 0 ? v : combination(matrix[0], u, matrix[1], v);
            v = next;
        }
        return u.gcd(v);
    }

    /** The product of those of Euclid's steps that are the same whatever bits follow these leading ones. */
    private static long[] cofactors(long leadingU, long leadingV) {
        long u = leadingU;
        long v = leadingV;
        long[] m = {1, 0, 0, 1};
        while (v + m[2] != 0 && v + m[3] != 0) {
            long quotient = (u + m[0]) / (v + m[2]);
            if (quotient != (u + m[1]) / (v + m[3])) {
                break;
            }
            m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
            long remainder = u - quotient * v;
            u = v;
            v = remainder;
        }
        return m;
    }

    private static BigInteger combination(long a, BigInteger u, long b, BigInteger v) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }
}
