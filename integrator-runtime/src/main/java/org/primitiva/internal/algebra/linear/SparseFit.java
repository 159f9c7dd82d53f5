package org.primitiva.internal.algebra.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;

/**
 * Writes a complex vector as a combination of a few among very many columns, by orthogonal least squares: each step
 * takes the column that leaves the least residual. A vector alternates real and imaginary parts. The result is
 * approximate, so it serves only as a guess.
 */
public final class SparseFit {
    /** Squares of lengths, relative to those at the start. */
    private static final double FITTED = 1e-19;

    private static final double DEPENDENT = 1e-15;
    private static final double NEGLIGIBLE_SHARE = 1e-8;
    /** A later column must be better by more than rounding. */
    private static final double CLEARLY = 1 + 1e-7;

    /** The columns and then the target, each without its parts along the chosen columns. */
    private final double[][] rests;

    private final double[] lengths;
    private final int[] costs;
    private final int target;
    private final List<Integer> chosen = new ArrayList<>();
    /** For each step, the part of every vector along that step's direction. */
    private final List<double[]> parts = new ArrayList<>();

    private SparseFit(List<double[]> columns, int[] costs, double[] goal) {
        this.costs = costs;
        target = columns.size();
        rests = new double[target + 1][];
        lengths = new double[target + 1];
        for (int j = 0; j <= target; j++) {
            double[] vector = j < target ? columns.get(j) : goal;
            lengths[j] = Math.sqrt(square(vector));
            rests[j] = scaled(vector, 1 / lengths[j]);
        }
    }

    /**
     * The multipliers by the indexes of their columns, or null if so many steps find none. No vector may be zero.
     * Earlier columns win ties, and a combination of less total cost is preferred.
     */
    public static @Nullable Map<Integer, Complex> of(List<double[]> columns, int[] costs, double[] target, int steps) {
        SparseFit fit = new SparseFit(columns, costs, target);
        while (square(fit.rests[fit.target]) > FITTED) {
            int best = fit.chosen.size() < steps ? fit.bestColumn() : -1;
            if (best < 0) {
                return null;
            }
            fit.choose(best);
        }
        Map<Integer, Complex> multipliers = fit.cheapened(fit.coordinates(fit.target));
        multipliers.replaceAll((j, share) -> share.multiply(Complex.of(fit.lengths[fit.target] / fit.lengths[j])));
        return multipliers;
    }

    private int bestColumn() {
        Deadline.check();
        double[] residual = rests[target];
        int best = -1;
        double most = 0;
        for (int j = 0; j < target; j++) {
            double[] rest = rests[j];
            double re = 0;
            double im = 0;
            double square = 0;
            for (int i = 0; i < rest.length; i += 2) {
                re += rest[i] * residual[i] + rest[i + 1] * residual[i + 1];
                im += rest[i] * residual[i + 1] - rest[i + 1] * residual[i];
                square += rest[i] * rest[i] + rest[i + 1] * rest[i + 1];
            }
            if (square > DEPENDENT && re * re + im * im > CLEARLY * most * square) {
                most = (re * re + im * im) / square;
                best = j;
            }
        }
        return best;
    }

    private void choose(int column) {
        double[] unit = scaled(rests[column], 1 / Math.sqrt(square(rests[column])));
        double[] along = new double[2 * rests.length];
        for (int j = 0; j < rests.length; j++) {
            double[] rest = rests[j];
            double re = 0;
            double im = 0;
            for (int i = 0; i < rest.length; i += 2) {
                re += unit[i] * rest[i] + unit[i + 1] * rest[i + 1];
                im += unit[i] * rest[i + 1] - unit[i + 1] * rest[i];
            }
            for (int i = 0; i < rest.length; i += 2) {
                rest[i] -= re * unit[i] - im * unit[i + 1];
                rest[i + 1] -= re * unit[i + 1] + im * unit[i];
            }
            along[2 * j] = re;
            along[2 * j + 1] = im;
        }
        chosen.add(column);
        parts.add(along);
    }

    /** A vector in the span of the chosen columns as their combination, by back substitution. */
    private Map<Integer, Complex> coordinates(int vector) {
        Map<Integer, Complex> shares = new TreeMap<>();
        for (int step = chosen.size() - 1; step >= 0; step--) {
            Complex rest = part(step, vector);
            for (Map.Entry<Integer, Complex> later : shares.entrySet()) {
                rest = rest.subtract(later.getValue().multiply(part(step, later.getKey())));
            }
            shares.put(chosen.get(step), rest.divide(part(step, chosen.get(step))));
        }
        shares.values().removeIf(share -> share.abs() < NEGLIGIBLE_SHARE);
        return shares;
    }

    private Complex part(int step, int vector) {
        return Complex.of(parts.get(step)[2 * vector], parts.get(step)[2 * vector + 1]);
    }

    /** Each other column in the span gives a relation, which is added wherever that lowers the cost. */
    private Map<Integer, Complex> cheapened(Map<Integer, Complex> start) {
        Map<Integer, Complex> best = start;
        for (int j = 0; j < target; j++) {
            if (square(rests[j]) > FITTED || chosen.contains(j)) {
                continue;
            }
            Deadline.check();
            Map<Integer, Complex> relation = coordinates(j);
            relation.put(j, Complex.of(-1));
            Map<Integer, Complex> before = best;
            for (Map.Entry<Integer, Complex> leaving : relation.entrySet()) {
                Complex share = before.get(leaving.getKey());
                if (share != null) {
                    Complex multiple = share.divide(leaving.getValue()).negate();
                    Map<Integer, Complex> other = new TreeMap<>(before);
                    relation.forEach((k, value) -> other.merge(k, value.multiply(multiple), Complex::add));
                    other.values().removeIf(value -> value.abs() < NEGLIGIBLE_SHARE);
                    best = cost(other) < cost(best) ? other : best;
                }
            }
        }
        return best;
    }

    private int cost(Map<Integer, Complex> combination) {
        int total = 0;
        for (int column : combination.keySet()) {
            total += costs[column];
        }
        return total;
    }

    /** The square of a vector's length. */
    public static double square(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry * entry;
        }
        return sum;
    }

    private static double[] scaled(double[] vector, double factor) {
        double[] scaled = new double[vector.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * vector[i];
        }
        return scaled;
    }
}
