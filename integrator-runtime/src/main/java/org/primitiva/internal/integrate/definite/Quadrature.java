package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.link.Term;

/**
 * Adaptive Gauss-Legendre quadrature between break points. Each half of a piece is measured from its outer end, so that
 * a singularity there is approached without rounding. It throws {@link Undefined} where it does not converge.
 */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final double TOLERANCE = 2e-10;
    private static final double EXTRAPOLATED_TOLERANCE = 2e-8;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double SAMPLE_ERROR = 2e-11;
    private static final int MAX_EXPANDED_DEGREE = 12;
    private static final int UNIT_PANELS = 32;
    private static final int SMOOTH_DEPTH = 6;
    private static final int MAX_DEPTH = 36;
    private static final int EVALUATIONS = 40_000;
    private static final double WINDOW_STEEPNESS = 5.5;

    /** How the variable of the rule gives the distance from the end. */
    private enum Path {
        STRAIGHT,
        EXPONENTIAL,
        WINDOWED
    }

    private final Term integrand;
    private final Term x;
    private final Witness witness;

    private Complex total = Complex.ZERO;
    private double error;
    private double mass;
    private boolean windowed;

    private Term shifted;
    private double width;
    private Path path = Path.STRAIGHT;
    private double window;
    private double typical;
    private double panelMass;
    private int budget;

    /** Whether the tail has died away, so that plain doubles do to look for more, and an overflow counts as 0. */
    private boolean faded;

    Quadrature(Term integrand, Term x, List<Point> points, Witness witness) {
        this.integrand = integrand;
        this.shifted = integrand;
        this.x = x;
        this.witness = witness;
        for (int i = 0; i + 1 < points.size(); i++) {
            piece(points.get(i), points.get(i + 1));
        }
    }

    Complex value() {
        return total;
    }

    boolean confirms(Complex value) {
        return value.subtract(total).abs() <= tolerance();
    }

    /** How far a right value may lie from this one. */
    double tolerance() {
        return 5 * (error + TOLERANCE * mass);
    }

    /** Whether an oscillating tail was faded out, which also gives a value to some divergent integrals. */
    boolean isWindowed() {
        return windowed;
    }

    private void piece(Point from, Point to) {
        if (from.isInfinite() && to.isInfinite()) {
            Point zero = Point.of(Rat.ZERO, witness);
            piece(from, zero);
            piece(zero, to);
        } else if (from.isInfinite() || to.isInfinite()) {
            Point end = to.isInfinite() ? from : to;
            int side = to.isInfinite() ? 1 : -1;
            half(end, side, 1);
            width = Double.POSITIVE_INFINITY;
            total = total.add(tail());
        } else {
            double length = witness.value(subtract(to.term(), from.term())).re();
            half(from, 1, length / 2);
            half(to, -1, length / 2);
        }
    }

    private void half(Point end, int side, double length) {
        shifted = cancelled(Trees.replace(integrand, x, plus(end.term(), times(Rat.of(side), x))));
        width = length;
        typical = 0;
        for (double share = 0.53; share < 1; share += 0.1) {
            double size = witness.rough(shifted, x, share * length).abs();
            typical += size > 0 ? size / 5 : 0;
        }
        path = Path.STRAIGHT;
        budget = EVALUATIONS;
        double before = mass;
        try {
            // The inner part comes first and sets the scale for the errors near the end.
            Complex inner = adaptive(length / 2, length, MAX_DEPTH);
            total = total.add(inner.add(adaptive(0, length / 2, SMOOTH_DEPTH)));
        } catch (Undefined singular) {
            mass = before;
            total = total.add(tail());
        }
    }

    /** Multiplies out the polynomials that vanish at the end, where they would cancel in doubles. */
    private Term cancelled(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return term;
        }
        if (term.isPlus() && Coefficients.isPolynomial(term, x)) {
            boolean vanishes = witness.rough(term, x, 0).abs() < 1e-9
                    && Coefficients.degree(term, x) instanceof Rat degree
                    && degree.doubleValue() <= MAX_EXPANDED_DEGREE;
            Term expanded = vanishes ? Expansion.all(term) : term;
            return vanishes && witness.isZero(Parts.constantTerms(expanded, x))
                    ? Parts.variableTerms(expanded, x)
                    : expanded;
        }
        return Trees.mapArgs(term, this::cancelled);
    }

    /** The integral over s from 1 to infinity, where the distance from the end is s, or the width over s. */
    private Complex tail() {
        double before = mass;
        try {
            return exponentialTail();
        } catch (Undefined oscillating) {
            mass = before;
            faded = false;
            return windowedTail();
        } finally {
            faded = false;
        }
    }

    private Complex exponentialTail() {
        path = Path.EXPONENTIAL;
        budget = EVALUATIONS;
        List<Complex> sums = new ArrayList<>();
        List<Complex> partials = new ArrayList<>();
        Complex sum = Complex.ZERO;
        double previous = 0;
        for (int from = 0; from < 512; ) {
            int to = from + (from < UNIT_PANELS ? 1 : Integer.highestOneBit(from) / 4);
            double before = mass;
            sum = sum.add(adaptive(from, to, MAX_DEPTH));
            double added = mass - before;
            faded = mass > 0 && added <= NEGLIGIBLE * mass;
            if ((faded && to >= 8) || (mass == 0 && to >= UNIT_PANELS)) {
                return sum;
            }
            partials.add(sum);
            Complex limit = to >= 8 && to <= UNIT_PANELS && added < 0.999 * previous ? accelerated(partials) : null;
            if (limit != null) {
                return limit;
            }
            previous = added;
            if (Integer.bitCount(to) == 1) {
                sums.add(sum);
            }
            from = to;
        }
        Complex limit = extrapolated(sums, 6);
        if (limit == null) {
            throw notConverging();
        }
        return limit;
    }

    /** Wynn's limit of partial sums whose terms are nearly geometric, as at a power or a logarithm; else null. */
    private @Nullable Complex accelerated(List<Complex> sums) {
        List<Complex> column = sums.subList(Math.max(0, sums.size() - 11), sums.size());
        List<Complex> older = Collections.nCopies(column.size(), Complex.ZERO);
        for (int k = 1; column.size() > 3; k++) {
            List<Complex> next = new ArrayList<>();
            for (int i = 0; i + 1 < column.size(); i++) {
                next.add(older.get(i + 1)
                        .add(column.get(i + 1).subtract(column.get(i)).reciprocal()));
            }
            older = column;
            column = next;
            Complex last = next.get(next.size() - 1);
            double gap = last.subtract(next.get(next.size() - 2)).abs()
                    + last.subtract(next.get(next.size() - 3)).abs();
            if (k % 2 == 0 && gap <= SAMPLE_ERROR * mass) {
                error += gap;
                return last;
            }
        }
        return null;
    }

    /** A smooth cutoff removes what oscillates. What does not leaves powers of the cutoff's place. */
    private Complex windowedTail() {
        path = Path.WINDOWED;
        budget = 5 * EVALUATIONS;
        windowed = true;
        List<Complex> sums = new ArrayList<>();
        double before = mass;
        for (window = 16; window <= 8192; window *= 2) {
            mass = before;
            Complex sum = Complex.ZERO;
            for (double from = 1; from < 2 * window; from *= 2) {
                sum = sum.add(adaptive(from, 2 * from, MAX_DEPTH));
            }
            mass = Math.min(mass, before + 10 * sum.abs());
            sums.add(sum);
            for (int order = 1; order < Math.min(sums.size(), 5); order++) {
                Complex limit = extrapolated(sums, order);
                if (limit != null) {
                    return limit;
                }
            }
        }
        throw notConverging();
    }

    /** Richardson's limit of sums whose error is a series in a step that halves; null if it has not settled. */
    private @Nullable Complex extrapolated(List<Complex> sums, int order) {
        List<Complex> row = new ArrayList<>(sums.subList(sums.size() - order - 1, sums.size()));
        for (int k = 1; k < order; k++) {
            for (int i = 0; i + k <= order; i++) {
                Complex finer = row.get(i + 1);
                row.set(i, finer.add(finer.subtract(row.get(i)).multiply(1.0 / ((1 << k) - 1))));
            }
        }
        double gap = row.get(0).subtract(row.get(1)).abs();
        if (!(gap <= EXTRAPOLATED_TOLERANCE * mass)) {
            return null;
        }
        error += gap;
        return row.get(1);
    }

    private Complex adaptive(double from, double to, int depth) {
        Complex whole = panel(from, to);
        return refined(from, to, whole, panelMass, depth);
    }

    private Complex refined(double from, double to, Complex whole, double scale, int depth) {
        double middle = (from + to) / 2;
        Complex left = panel(from, middle);
        double leftMass = panelMass;
        Complex right = panel(middle, to);
        double both = leftMass + panelMass;
        Complex sum = left.add(right);
        if (sum.subtract(whole).abs() <= TOLERANCE * Math.max(both, 0.01 * Math.max(scale, mass))) {
            mass += both;
            return sum;
        }
        if (depth == 0) {
            throw notConverging();
        }
        return refined(from, middle, left, scale, depth - 1).add(refined(middle, to, right, scale, depth - 1));
    }

    private Complex panel(double from, double to) {
        budget -= RULE.getNumberOfPoints();
        if (budget < 0) {
            throw notConverging();
        }
        double radius = (to - from) / 2;
        Complex sum = Complex.ZERO;
        panelMass = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            Complex part = sample(from + radius * (1 + RULE.getPoint(i))).multiply(radius * RULE.getWeight(i));
            sum = sum.add(part);
            panelMass += part.abs();
        }
        if (!sum.isFinite()) {
            throw notConverging();
        }
        return sum;
    }

    private Complex sample(double at) {
        if (path == Path.STRAIGHT) {
            return witness.value(shifted, x, at, SAMPLE_ERROR * Math.max(typical, mass / width));
        }
        double s = path == Path.EXPONENTIAL ? Math.exp(at) : at;
        double distance = Double.isInfinite(width) ? s : width / s;
        double weight = path == Path.EXPONENTIAL ? 1 : Erf.erfc(WINDOW_STEEPNESS * (s / window - 1)) / (2 * s);
        double scale = Double.isInfinite(width) ? mass : Math.max(mass, typical * width);
        Complex value = faded
                ? witness.rough(shifted, x, distance)
                : witness.value(shifted, x, distance, SAMPLE_ERROR * scale / (distance * weight));
        return value.isFinite() ? value.multiply(distance * weight) : Complex.ZERO;
    }

    private static Undefined notConverging() {
        return new Undefined("quadrature does not converge");
    }
}
