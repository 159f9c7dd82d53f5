package org.primitiva.internal.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.support.Deadline;

/** Gaussian elimination over a {@link Field}. */
public final class LinearSystem {
    private LinearSystem() {}

    /**
     * A solution, with zero for each free unknown, or null if there is none. Each row holds the coefficients of the
     * unknowns and then its right side. The rows are overwritten.
     */
    public static Fraction @Nullable [] solve(Field field, Fraction[][] rows, int unknowns) {
        int[] pivots = new int[rows.length];
        int rank = 0;
        for (int column = 0; column < unknowns; column++) {
            int best = simplestRow(rows, rank, column);
            if (best >= 0) {
                Fraction[] pivot = rows[best];
                rows[best] = rows[rank];
                rows[rank] = pivot;
                pivots[rank++] = column;
                eliminate(rows, rank, pivot, column);
            }
        }
        for (int i = rank; i < rows.length; i++) {
            if (!rows[i][unknowns].isZero()) {
                return null;
            }
        }
        Fraction[] solution = new Fraction[unknowns];
        Arrays.fill(solution, field.zero());
        for (int i = rank - 1; i >= 0; i--) {
            List<Fraction> terms = new ArrayList<>();
            terms.add(rows[i][unknowns]);
            for (int j = pivots[i] + 1; j < unknowns; j++) {
                terms.add(rows[i][j].multiply(solution[j]).negate());
            }
            solution[pivots[i]] = field.sum(terms).divide(rows[i][pivots[i]]);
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

    private static int simplestRow(Fraction[][] rows, int from, int column) {
        int best = -1;
        for (int i = from; i < rows.length; i++) {
            if (!rows[i][column].isZero() && (best < 0 || rows[i][column].weight() < rows[best][column].weight())) {
                best = i;
            }
        }
        return best;
    }

    private static void eliminate(Fraction[][] rows, int from, Fraction[] pivot, int column) {
        for (int i = from; i < rows.length; i++) {
            if (!rows[i][column].isZero()) {
                Deadline.check();
                Fraction multiple = rows[i][column].divide(pivot[column]);
                for (int j = column + 1; j < pivot.length; j++) {
                    rows[i][j] = rows[i][j].subtract(multiple.multiply(pivot[j]));
                }
            }
        }
    }
}
