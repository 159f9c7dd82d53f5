package org.primitiva.internal.simplify;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * Rules out most trial divisions at once. If one primitive polynomial divides another, so do their values at any point
 * with integer coordinates.
 */
final class DivisibilityFilter {
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** Products of two residues must fit a long. */
    private static final long LIMIT = 1L << 31;

    private static final int MAX_BLIND_PRODUCTS = 150;
    private static final int COORDINATES = 29;

    /** The values of the sums that have been met, where they are small enough to be known exactly. */
    private final Map<Term, Long> values = new HashMap<>();

    /** Whether dividing by the primitive sum is worth trying. Where values tell nothing, only small divisions are. */
    boolean mayDivide(Term divisor, Term dividend) {
        long modulus = divisor.contains(Kind.POWER.bit()) ? UNKNOWN : exactValue(divisor);
        long residue = UNKNOWN;
        if (modulus != UNKNOWN && modulus != 0) {
            long exact = exactValue(dividend);
            residue = exact != UNKNOWN ? (int) exact % (int) modulus : value(dividend, Math.abs(modulus));
        }
        return residue == UNKNOWN ? (long) divisor.size() * dividend.size() <= MAX_BLIND_PRODUCTS : residue == 0;
    }

    private long exactValue(Term sum) {
        Long known = values.get(sum);
        if (known == null) {
            known = value(sum, 0);
            values.put(sum, known);
        }
        return known;
    }

    /** The value at the point, modulo a positive number; or exactly, for a modulus of 0. */
    private static long value(Term sum, long modulus) {
        long total = 0;
        for (int i = 0; i < sum.size(); i++) {
            long product = 1;
            for (int k = 0; k < Parts.factorCount(sum.arg(i)); k++) {
                Term factor = Parts.factor(sum.arg(i), k);
                product = multiply(product, factorValue(factor, modulus), modulus);
            }
            if (product == UNKNOWN) {
                return UNKNOWN;
            }
            total += product;
        }
        return modulus > 0 ? total % modulus : multiply(total, 1, modulus);
    }

    private static long multiply(long a, long b, long modulus) {
        if (a == UNKNOWN || b == UNKNOWN) {
            return UNKNOWN;
        }
        return Math.abs(a * b) < LIMIT ? a * b : modulus > 0 ? a * b % modulus : UNKNOWN;
    }

    private static long factorValue(Term factor, long modulus) {
        if (factor instanceof Rat number && number.isInteger()) {
            return number.isInt()
                    ? number.intValue()
                    : modulus == 0
                            ? UNKNOWN
                            : number.bigNumerator()
                                    .mod(BigInteger.valueOf(modulus))
                                    .longValue();
        }
        int count = factor instanceof Num ? 0 : Shapes.integerExponent(factor);
        if (count <= 1) {
            return count == 1 ? coordinate(factor.base()) : UNKNOWN;
        }

        long result = 1;
        for (long square = coordinate(factor.base()); count > 0; count >>= 1) {
            result = (count & 1) == 1 ? multiply(result, square, modulus) : result;
            square = count > 1 ? multiply(square, square, modulus) : square;
        }
        return result;
    }

    private static long coordinate(Term atom) {
        return 2 + (atom.hashCode() * 0x9E3779B1 >>> 8) % COORDINATES;
    }
}
