package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Fixed complex points at which a function is well conditioned in doubles. Only the variable differs between them. */
public final class Samples {
    private static final int DRAWS_PER_POINT = 12;
    private static final double GOOD_ERROR = 3e-12;
    private static final double WORST_ERROR = 1e-9;
    private static final double VISIBLE_SCALE = 1e-5;
    /** Some points lie close to the real axis, the only place where a wave of high frequency stays bounded. */
    private static final double[] HEIGHTS = {1.2, 0.6, 1.2, 0.2, 4, 0.6, 0.001};

    private static final int PLAIN_BITS = 24;
    private static final int CHECKED_DRAWS = 6;
    private static final int FAR_POINTS = 8;

    private record Draw(Map<Term, Complex> point, DoubleEvaluator evaluator, double error) {}

    private final List<Draw> draws;

    private Samples(List<Draw> draws) {
        this.draws = draws;
    }

    /** That many points for u, at none of which it is zero; null if too few are found. */
    public static @Nullable Samples of(Term u, Term x, int count) {
        Set<Term> symbols = Trees.symbols(u);
        List<Draw> good = new ArrayList<>();
        List<Draw> poor = new ArrayList<>();
        for (int i = 0; i < DRAWS_PER_POINT * count && good.size() < count; i++) {
            Deadline.check();
            Map<Term, Complex> point = point(symbols, x, i);
            if (i > 3 * count && i % 2 == 0 && !(good.isEmpty() && poor.isEmpty())) {
                // The function is tame in a small region only, so look near the points that have been found.
                List<Draw> found = good.isEmpty() ? poor : good;
                Complex step = Points.generic(i).multiply(Complex.of(0.3 * Points.fraction(-i)));
                point.putAll(found.get(i % found.size()).point());
                point.merge(x, step, Complex::add);
            }
            DoubleEvaluator evaluator = new DoubleEvaluator(point, 0);
            Estimate value = evaluator.valueIfAny(u);
            if (value != null && value.size() > Double.MIN_NORMAL && value.error() < WORST_ERROR * value.size()) {
                double error = value.error() / value.size();
                boolean visible = evaluator.finestScale() > VISIBLE_SCALE;
                (visible && error < GOOD_ERROR ? good : poor)
                        .add(new Draw(point, evaluator, visible ? error : 100 * error));
            }
        }
        poor.sort(Comparator.comparingDouble(Draw::error));
        good.addAll(poor);
        return good.size() < count ? null : new Samples(good.subList(0, count));
    }

    private static Map<Term, Complex> point(Set<Term> symbols, Term x, int index) {
        Map<Term, Complex> point = new HashMap<>();
        for (Term symbol : symbols) {
            point.put(symbol, Complex.of(0.5 + Points.fraction(symbol.hashCode())));
        }
        double re = (index % 5 == 0 ? 3.5 : 1.4) * (2 * Points.fraction(2L * index) - 1);
        double im = HEIGHTS[index % HEIGHTS.length] * (2 * Points.fraction(2L * index + 1) - 1);
        point.put(x, Complex.of(re, im));
        return point;
    }

    /** The value at each point; null if it lacks one somewhere. */
    public Complex @Nullable [] values(Term term) {
        Complex[] values = new Complex[draws.size()];
        for (int i = 0; i < values.length; i++) {
            Estimate value = draws.get(i).evaluator().valueIfAny(term);
            if (value == null) {
                return null;
            }
            values[i] = value.value();
        }
        return values;
    }

    /**
     * Whether a term in the same symbols vanishes on every branch. Unlike {@link Probe#isZero}, this asks for many digits
     * only at a sample point: elsewhere a nested function may be too large to compute.
     */
    public boolean vanishes(Term term, Term x) {
        Set<Term> symbols = Trees.symbols(Terms.list(x, term));
        List<Map<Term, Complex>> points = new ArrayList<>();
        for (Draw draw : draws.subList(0, Math.min(CHECKED_DRAWS, draws.size()))) {
            points.add(draw.point());
        }
        for (int i = 0; i < Points.SCATTERED; i++) {
            points.add(Points.scattered(symbols, i));
        }
        for (int i = 0; i < Points.REGIONS; i++) {
            points.add(Points.nearAxis(symbols, i, 0, false));
        }
        for (int i = 0; i < FAR_POINTS; i++) {
            // Off the real axis by a little, or in any direction, and ever farther out.
            Map<Term, Complex> point = Points.scattered(symbols, i);
            point.put(x, Complex.polar(3.7 * Math.pow(2.3, i / 2), i % 2 * Math.PI + 0.01));
            points.add(point);
            point = Points.scattered(symbols, i);
            point.put(x, Complex.polar(2.9 * Math.pow(2.1, i / 2), 0.9 + 1.7 * i));
            points.add(point);
        }
        boolean allSeen = false;
        for (Map<Term, Complex> point : points) {
            Deadline.check();
            DoubleEvaluator evaluator = new DoubleEvaluator(point, 0);
            Estimate value = evaluator.valueIfAny(term);
            if (value != null && value.isSurelyNonzero()) {
                return false;
            }
            allSeen |= value != null && evaluator.finestScale() > 10 * VISIBLE_SCALE;
        }
        return (allSeen && Probe.height(term) <= PLAIN_BITS)
                || Refinement.signs(term, points.get(0), 0).isZero();
    }

    /** The value of a term that is free of the variable; null if it has none. */
    public @Nullable Complex constant(Term term) {
        Estimate value = draws.get(0).evaluator().valueIfAny(term);
        return value == null ? null : value.value();
    }
}
