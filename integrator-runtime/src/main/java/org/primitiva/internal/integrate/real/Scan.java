package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Cuts the whole line, or one period, into cells on which terms keep their signs. It works from the inside out: a term
 * is continuous between the zeros of its denominators and radicands, so it is sampled in each such cell and near its
 * ends, and every change of sign and every dip between samples is followed up.
 */
final class Scan {
    static final int MAX_TURNS = 200;

    private static final int SAMPLES_PER_TURN = 64;
    private static final int SPARSE_POINTS = 16;
    private static final double[] APPROACH = {0.5, 0.2, 1e-1, 1e-2, 1e-4, 1e-7};
    private static final double[] LINE = line();
    private static final double SAME = 1e-9;

    /** Beyond this, a term that is lost in rounding only tends to 0, and it rises again by overflow. */
    private static final double FAR_OUT = 1e50;

    private static final long ZERO_AT_ZERO =
            Functions.bits(Kind.ABS, Kind.SINH, Kind.TANH, Kind.ARC_SIN, Kind.ARC_SINH, Kind.ARC_TANH);
    private static final long NEVER_ZERO = Functions.bits(Kind.SEC, Kind.CSC, Kind.COSH, Kind.COTH, Kind.CSCH);

    /** Infinite if the whole line is scanned. */
    final double period;

    final Term x;

    private final Curves curves;
    private final Map<Term, Double> parameters;
    private final double[] grid;
    private final Map<Term, List<Double>> zeros = new HashMap<>();

    Scan(Curves curves, Map<Term, Double> parameters, double period, double turns) {
        this.curves = curves;
        x = curves.x;
        this.parameters = parameters;
        this.period = period;
        grid = Double.isInfinite(period) ? LINE : new double[(int) (SAMPLES_PER_TURN * turns) + 3];
        for (int i = 0; grid != LINE && i < grid.length; i++) {
            grid[i] = (i - 1.137) * period / (grid.length - 3);
        }
    }

    /** Even steps near the origin, and then ever longer ones to the end of the doubles. */
    private static double[] line() {
        double[] points = new double[2 * 84];
        double place = 0;
        for (int i = 0; i < points.length / 2; i++) {
            place = i < 60 ? Math.sinh(0.0371 + 0.1 * i) / 2 : Math.pow(place, 1 + 0.0207 * (i - 58));
            points[2 * i] = Math.min(place, 1e300);
            points[2 * i + 1] = -0.9871 * points[2 * i];
        }
        Arrays.sort(points);
        return points;
    }

    double[] grid() {
        return grid;
    }

    /** A few points of the grid, from the middle outwards. */
    double[] sparseGrid() {
        double[] points = new double[SPARSE_POINTS];
        for (int i = 0; i < points.length; i++) {
            points[i] = grid[grid.length / 2 + (i % 2 == 0 ? i : -i) * (grid.length - 1) / (2 * SPARSE_POINTS)];
        }
        return points;
    }

    Curve curve(Term term) {
        return curves.of(term, parameters);
    }

    Curve[] curves(List<Term> terms) {
        return curves.of(terms, parameters);
    }

    Curve quickCurve(Term term) {
        return curves.quick(term, parameters);
    }

    /** The zeros of the terms and of all their denominators and radicands, in order. */
    double[] breaks(Collection<Term> terms) {
        List<Double> found = new ArrayList<>();
        for (Term term : terms) {
            found.addAll(zeros(term));
            addInnerBreaks(term, found);
        }
        return sorted(found);
    }

    private void addInnerBreaks(Term term, List<Double> found) {
        for (Term inner : curves.vanishing(term)) {
            if (!inner.equals(term)) {
                found.addAll(zeros(inner));
            }
        }
    }

    /** Points in each cell between the breaks, some of them close to its ends. */
    double[] around(double[] breaks) {
        double[] points = new double[2 * APPROACH.length * breaks.length];
        int count = 0;
        for (int i = 0; i < breaks.length; i++) {
            double far = Double.isInfinite(period) ? 1 + Math.abs(breaks[i]) : period / 8;
            double below = i == 0 ? far : breaks[i] - breaks[i - 1];
            double above = i == breaks.length - 1 ? far : breaks[i + 1] - breaks[i];
            for (double share : APPROACH) {
                points[count++] = breaks[i] - 0.97 * share * below;
                points[count++] = breaks[i] + 0.97 * share * above;
            }
        }
        return points;
    }

    /** The places where the term vanishes, and perhaps some of its poles. */
    List<Double> zeros(Term term) {
        List<Double> found = zeros.get(term);
        if (found == null) {
            Deadline.check();
            found = new ArrayList<>();
            if (term.isTimes() || term.isPower() || term.kind().in(ZERO_AT_ZERO)) {
                for (Term factor : term.isTimes() ? term.args() : new Term[] {term.arg(0)}) {
                    found.addAll(zeros(factor));
                }
            } else if (!term.freeOf(x) && !term.kind().in(NEVER_ZERO)) {
                List<Double> roots = term.kind().in(Kind.CIRCULAR) ? ofWave(term) : PolynomialRoots.of(term, this);
                found = roots != null ? roots : scanned(term);
            }
            zeros.put(term, found);
        }
        return found;
    }

    /** The zeros in one period of a circular function of a linear angle; null for any other scan or angle. */
    private @Nullable List<Double> ofWave(Term call) {
        double[] angle = Double.isFinite(period) ? PolynomialRoots.line(call.arg(0), this) : null;
        if (angle == null) {
            return null;
        }
        double phase = call.kind() == Kind.COS || call.kind() == Kind.COT ? Math.PI / 2 : 0;
        double step = Math.PI / Math.abs(angle[1]);
        List<Double> found = new ArrayList<>();
        for (int i = 0; i < Math.rint(period / step); i++) {
            found.add(inFirstPeriod((phase - angle[0]) / angle[1] + i * step));
        }
        found.sort(null);
        return found;
    }

    private double inFirstPeriod(double place) {
        return Double.isFinite(period) ? place - period * Math.floor(place / period + 1e-4) : place;
    }

    private List<Double> scanned(Term term) {
        List<Double> inner = new ArrayList<>();
        addInnerBreaks(term, inner);
        double[] breaks = sorted(inner);
        double[] near = around(breaks);
        double[] places = Arrays.copyOf(grid, grid.length + near.length);
        System.arraycopy(near, 0, places, grid.length, near.length);
        Arrays.sort(places);
        Curve curve = curve(term);
        List<Double> found = new ArrayList<>();
        double[] values = new double[places.length];
        int count = 0;
        for (double place : places) {
            double value = curve.at(place);
            if (!(Math.abs(value) <= 4 * curve.error()) || Double.isInfinite(value)) {
                places[count] = place;
                values[count++] = value;
            }
        }
        for (int i = 1; i < count; i++) {
            if (values[i - 1] < 0 ? values[i] > 0 : values[i - 1] > 0 && values[i] < 0) {
                addCrossing(curve, places[i - 1], places[i], breaks, found);
            } else if (i + 1 < count && isDip(values[i] / values[i - 1], values[i] / values[i + 1])) {
                addDip(curve, places[i - 1], places[i + 1], found);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            found.set(i, inFirstPeriod(found.get(i)));
        }
        return found;
    }

    private static boolean isDip(double toLeft, double toRight) {
        return toLeft > 0 && toRight > 0 && toLeft < 1 && toRight <= 1 && Math.min(toLeft, toRight) < 0.9;
    }

    private static void addCrossing(Curve curve, double from, double to, double[] breaks, List<Double> found) {
        for (double known : breaks) {
            if (from < known && known < to && to - from < 2e-7 * (1 + Math.abs(known))) {
                found.add(known);
                return;
            }
        }
        double place = Crossing.of(curve, from, to);
        // Where one term of a sum overflows, the sum may seem to change its sign.
        double margin = SAME * Math.abs(place);
        if (!Double.isInfinite(curve.at(place - margin)) && !Double.isInfinite(curve.at(place + margin))) {
            found.add(place);
        }
    }

    /** A least size between two samples is a double zero, a pair of zeros, or neither. */
    private static void addDip(Curve curve, double from, double to, List<Double> found) {
        double edge = Math.min(Math.abs(curve.at(from)), Math.abs(curve.at(to)));
        double sign = Math.signum(curve.at(from));
        double left = from;
        double right = to;
        double best = (from + to) / 2;
        double least = sign * curve.at(best);
        for (int i = 0; i < 60 && least > 0; i++) {
            double next = best + 0.382 * (right - best > best - left ? right - best : left - best);
            double value = sign * curve.at(next);
            double dropped = value < least ? best : next;
            best = value < least ? next : best;
            least = value < least ? value : least;
            left = dropped < best ? dropped : left;
            right = dropped > best ? dropped : right;
        }
        double noise = Math.abs(curve.at(best)) > 4 * curve.error() ? 0 : curve.error();
        if (noise == 0 && least < 0) {
            found.add(Crossing.of(curve, from, best));
            found.add(Crossing.of(curve, best, to));
        } else if (noise > 0 ? Math.abs(best) < FAR_OUT : least < 1e-7 * edge) {
            // Rounding flattens the bottom, so the zero is sought midway between two points on the walls.
            double level = Math.min(edge / 2, 1e3 * Math.max(noise, least));
            DoubleUnaryOperator above = place -> Math.sqrt(Math.max(0, sign * curve.at(place))) - Math.sqrt(level);
            found.add((Crossing.of(above, from, best) + Crossing.of(above, best, to)) / 2);
        }
    }

    private static double[] sorted(List<Double> places) {
        places.sort(null);
        double[] distinct = new double[places.size()];
        int count = 0;
        for (double place : places) {
            if (count == 0 || !isSame(distinct[count - 1], place)) {
                distinct[count++] = place;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * (1e-2 + Math.abs(one));
    }
}
