package org.primitiva.internal.algebra.linear;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.support.Deadline;

/**
 * Gaussian elimination, over a {@link Field} or modulo a prime. Each row holds the coefficients of the unknowns and then
 * its right side, and is overwritten. An unknown whose column depends on earlier ones is zero in the solution.
 */
public final class LinearSystem {
    private static final int ZERO_ENTRY = Integer.MAX_VALUE;

    private LinearSystem() {}

    /** A solution, or null if there is none. */
    public static Fraction @Nullable [] solve(Field field, Fraction[][] rows, int unknowns) {
        int[] pivots = reduce(new FractionRows(), rows, unknowns);
        if (pivots == null) {
            return null;
        }
        Fraction[] solution = new Fraction[unknowns];
        Arrays.fill(solution, field.zero());
        for (int i = 0; i < pivots.length; i++) {
            solution[pivots[i]] = rows[i][unknowns];
        }
        return solution;
    }

    /** A solution, or null if there is none. All entries are at least 0 and less than the prime. */
    public static long @Nullable [] solveModulo(int prime, long[][] rows, int unknowns) {
        int[] pivots = reduce(new ResidueRows(prime), rows, unknowns);
        if (pivots == null) {
            return null;
        }
        long[] solution = new long[unknowns];
        for (int i = 0; i < pivots.length; i++) {
            solution[pivots[i]] = Modular.reduce(rows[i][unknowns], prime);
        }
        return solution;
    }

    /** Multipliers that combine the polynomials to the target, or null if there are none. */
    public static Fraction @Nullable [] combination(List<UniPoly> polys, UniPoly target) {
        int degree = target.degree();
        for (UniPoly poly : polys) {
            degree = Math.max(degree, poly.degree());
        }
        Fraction[][] rows = new Fraction[degree + 1][polys.size() + 1];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= polys.size(); j++) {
                rows[i][j] = (j < polys.size() ? polys.get(j) : target).coefficient(i);
            }
        }
        return solve(target.field(), rows, polys.size());
    }

    /** The unknown that each leading row now gives by its right side; null if the rows contradict each other. */
    private static <R> int @Nullable [] reduce(RowArithmetic<R> arithmetic, R[] rows, int unknowns) {
        int[] pivots = new int[unknowns];
        int rank = 0;
        for (int column = 0; column < unknowns; column++) {
            int best = cheapestRow(arithmetic, rows, rank, column);
            if (best >= 0) {
                R pivot = rows[best];
                rows[best] = rows[rank];
                rows[rank] = pivot;
                pivots[rank++] = column;
                arithmetic.divide(pivot, column);
                for (int i = rank; i < rows.length; i++) {
                    arithmetic.subtract(rows[i], pivot, column, column + 1);
                }
            }
        }
        if (cheapestRow(arithmetic, rows, rank, unknowns) >= 0) {
            return null;
        }
        for (int known = rank - 1; known > 0; known--) {
            for (int i = 0; i < known; i++) {
                arithmetic.subtract(rows[i], rows[known], pivots[known], unknowns);
            }
        }
        return Arrays.copyOf(pivots, rank);
    }

    /** -1 if the column is zero in all those rows. */
    private static <R> int cheapestRow(RowArithmetic<R> arithmetic, R[] rows, int from, int column) {
        Deadline.check();
        int best = -1;
        int least = ZERO_ENTRY;
        for (int i = from; i < rows.length && least > 0; i++) {
            int cost = arithmetic.cost(rows[i], column);
            if (cost < least) {
                best = i;
                least = cost;
            }
        }
        return best;
    }

    /** Works on whole rows, so that residues need no boxes. */
    private interface RowArithmetic<R> {
        /** How costly an entry is as a pivot, or {@code ZERO_ENTRY}. */
        int cost(R row, int column);

        /** Divides the entries after the column by the one in it. */
        void divide(R row, int column);

        /** Subtracts the pivot row times the row's entry in the column, from the entries that start at an index. */
        void subtract(R row, R pivot, int column, int from);
    }

    private static final class FractionRows implements RowArithmetic<Fraction[]> {
        @Override
        public int cost(Fraction[] row, int column) {
            return row[column].isZero() ? ZERO_ENTRY : row[column].weight();
        }

        @Override
        public void divide(Fraction[] row, int column) {
            Fraction inverse = row[column].reciprocal();
            for (int j = column + 1; j < row.length; j++) {
                row[j] = row[j].multiply(inverse);
            }
        }

        @Override
        public void subtract(Fraction[] row, Fraction[] pivot, int column, int from) {
            for (int j = from; j < row.length && !row[column].isZero(); j++) {
                if (!pivot[j].isZero()) {
                    Deadline.check();
                    row[j] = row[j].subtract(row[column].multiply(pivot[j]));
                }
            }
        }
    }

    /** An entry is reduced only when it is read as a pivot or a multiple. Until then it just stays below 2^62. */
    private static final class ResidueRows implements RowArithmetic<long[]> {
        private static final int ROOM_BITS = 62;

        private final int prime;

        /** The largest multiple of the prime within the room. */
        private final long excess;

        ResidueRows(int prime) {
            this.prime = prime;
            excess = (1L << ROOM_BITS) / prime * prime;
        }

        @Override
        public int cost(long[] row, int column) {
            return reduced(row, column) == 0 ? ZERO_ENTRY : 0;
        }

        @Override
        public void divide(long[] row, int column) {
            long inverse = Modular.power(row[column], -1, prime);
            for (int j = column + 1; j < row.length; j++) {
                row[j] = Modular.reduce(reduced(row, j) * inverse, prime);
            }
        }

        @Override
        public void subtract(long[] row, long[] pivot, int column, int from) {
            long multiple = prime - reduced(row, column);
            if (multiple == prime) {
                return;
            }

            // Back substitution changes the right sides of the pivot rows.
            reduced(pivot, pivot.length - 1);
            for (int j = from; j < row.length; j++) {
                long sum = row[j] + multiple * pivot[j];
                row[j] = sum - (excess & -(sum >> ROOM_BITS));
            }
        }

        private long reduced(long[] row, int column) {
            row[column] = Modular.reduce(row[column], prime);
            return row[column];
        }
    }
}
