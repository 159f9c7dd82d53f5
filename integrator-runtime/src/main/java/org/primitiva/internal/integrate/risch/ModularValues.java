package org.primitiva.internal.integrate.risch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Values of rational functions modulo a prime, at points drawn from a fixed seed. Other constants are parameters. */
final class ModularValues {
    /** One more than a multiple of 4, so that -1 has a square root. */
    static final long PRIME = 2_147_483_629L;

    /** 2 is no square modulo a prime that is 5 modulo 8. */
    private static final long ROOT_OF_MINUS_ONE = power(2, (PRIME - 1) / 4);

    private final Random random = new Random(1);
    private final Map<Term, Long> values = new HashMap<>();

    /** Gives the variables new values, and keeps those of the parameters. */
    void move(List<Term> variables) {
        for (Term variable : variables) {
            values.remove(variable);
        }
    }

    long of(Term term) {
        if (term instanceof Rat number) {
            long top = number.bigNumerator().mod(BigInteger.valueOf(PRIME)).longValue();
            long bottom = number.bigDenominator().mod(BigInteger.valueOf(PRIME)).longValue();
            return bottom == 1 ? top : top * power(bottom, -1) % PRIME;
        }
        if (term instanceof Cx number) {
            return (of(number.re()) + ROOT_OF_MINUS_ONE * of(number.im())) % PRIME;
        }
        if (term.isPlus() || term.isTimes()) {
            long total = term.isPlus() ? 0 : 1;
            for (int i = 0; i < term.size(); i++) {
                total = (term.isPlus() ? total + of(term.arg(i)) : total * of(term.arg(i))) % PRIME;
            }
            return total;
        }
        if (Trees.isIntegerPower(term)) {
            return power(of(term.base()), ((Rat) term.exponent()).intValue());
        }
        Long value = values.get(term);
        if (value == null) {
            value = 1L + random.nextInt((int) PRIME - 1);
            values.put(term, value);
        }
        return value;
    }

    static long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = Math.floorMod(exponent, PRIME - 1); rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? result * square % PRIME : result;
            square = square * square % PRIME;
        }
        return result;
    }

    /**
     * The unknowns that are not zero in a solution that prefers the first ones; null if there is no solution. Each row
     * ends with its right side, and is overwritten.
     */
    static @Nullable List<Integer> support(long[][] rows, int unknowns) {
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column <= unknowns; column++) {
            Deadline.check();
            int rank = pivots.size();
            int found = rank;
            while (found < rows.length && rows[found][column] == 0) {
                found++;
            }
            if (found == rows.length) {
                continue;
            }
            if (column == unknowns) {
                return null;
            }
            long[] pivot = rows[found];
            rows[found] = rows[rank];
            rows[rank] = pivot;
            pivots.add(column);
            clearColumn(rows, pivot, column);
        }
        List<Integer> support = new ArrayList<>();
        for (int i = 0; i < pivots.size(); i++) {
            if (rows[i][unknowns] != 0) {
                support.add(pivots.get(i));
            }
        }
        return support;
    }

    private static void clearColumn(long[][] rows, long[] pivot, int column) {
        long inverse = PRIME - power(pivot[column], -1);
        for (long[] row : rows) {
            long factor = row == pivot ? 0 : row[column] * inverse % PRIME;
            for (int j = column; j < row.length && factor != 0; j++) {
                row[j] = (row[j] + factor * pivot[j]) % PRIME;
            }
        }
    }
}
