package org.primitiva.internal.integrate.substitution;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.linear.SparseFit;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Samples;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Finds the few candidates whose derivatives combine to an integrand, by their values at sample points. Values do not
 * depend on spelling, so every relation between functions is respected without being known.
 */
final class SampledDerivatives {
    private static final int POINTS_PER_TERM = 2;
    private static final int LEAST_POINTS = 12;
    /** Relative to the integrand, a derivative outside this range cannot show in doubles. */
    private static final double MAX_SQUARE = 1e60;

    private static final double[] NO_COLUMN = {};
    private static final Complex[] NO_VALUES = {};

    private final Term u;
    private final Term x;
    private final Samples samples;
    private final int points;
    private final int maxTerms;
    /** Each point's equation is divided by the integrand, so that all points weigh alike. */
    private final double[] weights;

    private final Map<Term, Complex[]> slopes = new HashMap<>();
    /** For a factor, at each point its value and its logarithmic derivative: four doubles. */
    private final Map<Term, double[]> jets = new HashMap<>();

    private final Map<Term, double[]> columns = new HashMap<>();

    private SampledDerivatives(Term u, Term x, Samples samples, Complex[] values, int maxTerms) {
        this.u = u;
        this.x = x;
        this.samples = samples;
        this.maxTerms = maxTerms;
        points = values.length;
        weights = new double[2 * points];
        for (int i = 0; i < points; i++) {
            Complex weight = Complex.ONE.divide(values[i]);
            weights[2 * i] = weight.re();
            weights[2 * i + 1] = weight.im();
        }
    }

    /** Null if u cannot be sampled. */
    static @Nullable SampledDerivatives of(Term u, Term x, int maxTerms) {
        Samples samples = Samples.of(u, x, Math.max(LEAST_POINTS, POINTS_PER_TERM * maxTerms));
        Complex[] values = samples == null ? null : samples.values(u);
        return samples == null || values == null ? null : new SampledDerivatives(u, x, samples, values, maxTerms);
    }

    /** A combination of the candidates that has been checked by differentiation, or null. */
    @Nullable
    Term antiderivative(Collection<Term> candidates) {
        List<Term> usable = new ArrayList<>(candidates);
        usable.removeIf(candidate -> columns.computeIfAbsent(candidate, this::column) == NO_COLUMN);
        usable.sort(Comparator.comparingInt(Term::leafCount));
        List<double[]> vectors = new ArrayList<>();
        int[] costs = new int[usable.size()];
        for (Term candidate : usable) {
            costs[vectors.size()] = candidate.leafCount() + 2;
            vectors.add(columns.get(candidate));
        }
        double[] ones = new double[2 * points];
        for (int i = 0; i < points; i++) {
            ones[2 * i] = 1;
        }
        Map<Integer, Complex> fit = SparseFit.of(vectors, costs, ones, maxTerms);
        if (fit == null) {
            return null;
        }
        ExactConstants constants = new ExactConstants(u, x, samples);
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Integer, Complex> entry : fit.entrySet()) {
            Term multiplier = constants.of(entry.getValue());
            if (multiplier == null) {
                return null;
            }
            terms.add(times(multiplier, usable.get(entry.getKey())));
        }
        Term answer = plus(terms);
        return samples.vanishes(subtract(Derivative.of(answer, x), u), x) ? answer : null;
    }

    /** The derivative of a product is the product times the sum of its factors' logarithmic derivatives. */
    private double[] column(Term product) {
        Deadline.check();
        double[] column = weights.clone();
        double[] sum = new double[2 * points];
        for (Term factor : Parts.factors(product)) {
            double[] jet = jets.computeIfAbsent(factor, this::jet);
            if (jet == NO_COLUMN) {
                return NO_COLUMN;
            }
            for (int i = 0; i < column.length; i += 2) {
                multiply(column, i, jet[2 * i], jet[2 * i + 1]);
                sum[i] += jet[2 * i + 2];
                sum[i + 1] += jet[2 * i + 3];
            }
        }
        for (int i = 0; i < column.length; i += 2) {
            multiply(column, i, sum[i], sum[i + 1]);
        }
        double square = SparseFit.square(column);
        boolean constant = SparseFit.square(sum) < 1e-20;
        return !constant && square < MAX_SQUARE && square > 1 / MAX_SQUARE ? column : NO_COLUMN;
    }

    private static void multiply(double[] vector, int index, double re, double im) {
        double real = vector[index] * re - vector[index + 1] * im;
        vector[index + 1] = vector[index] * im + vector[index + 1] * re;
        vector[index] = real;
    }

    private double[] jet(Term factor) {
        boolean whole = Trees.isIntegerPower(factor);
        Complex[] values = samples.values(factor);
        Complex[] slope = slopes.computeIfAbsent(whole ? factor.base() : factor, this::logarithmicDerivative);
        if (values == null || slope == NO_VALUES) {
            return NO_COLUMN;
        }
        double exponent = whole ? ((Rat) factor.exponent()).doubleValue() : 1;
        double[] jet = new double[4 * points];
        for (int i = 0; i < points; i++) {
            jet[4 * i] = values[i].re();
            jet[4 * i + 1] = values[i].im();
            jet[4 * i + 2] = exponent * slope[i].re();
            jet[4 * i + 3] = exponent * slope[i].im();
        }
        return jet;
    }

    private Complex[] logarithmicDerivative(Term base) {
        Complex[] values = samples.values(base);
        Complex[] slope = samples.values(Derivative.of(base, x));
        if (values == null || slope == null) {
            return NO_VALUES;
        }
        for (int i = 0; i < points; i++) {
            if (values[i].isZero()) {
                return NO_VALUES;
            }
            slope[i] = slope[i].divide(values[i]);
        }
        return slope;
    }
}
