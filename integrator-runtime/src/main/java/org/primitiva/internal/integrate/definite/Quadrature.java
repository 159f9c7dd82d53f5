package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.subtract;

import java.util.List;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;

/**
 * Numeric integration between break points, with a bounded number of evaluations. Each half of a piece is measured from
 * its outer end. It throws {@link Undefined} where it does not converge.
 */
final class Quadrature {
    static final String NOT_CONVERGING = "quadrature does not converge";
    static final double TOLERANCE = 2e-10;
    private static final int SMOOTH_DEPTH = 2;
    private static final double DYING = 0.8;
    private static final double LASTING = 0.93;
    private static final double LEAST_REACH = 16;
    private static final double FARTHEST_PEAK = 10_000;

    private final Term integrand;
    private final Term x;
    private final Witness witness;
    private Area total = Area.NONE;

    Quadrature(Term integrand, Term x, List<Point> points, Witness witness) {
        this.integrand = integrand;
        this.x = x;
        this.witness = witness;

        for (int i = 0; i + 1 < points.size(); i++) {
            piece(points.get(i), points.get(i + 1));
        }
    }

    void add(Quadrature other) {
        total = total.add(other.total);
    }

    Complex value() {
        return total.value();
    }

    boolean confirms(Term constant) {
        return !seemsDivergent() && gapTo(constant, tolerance()) <= tolerance();
    }

    /** How far the constant lies from the value. More digits than doubles give are sought only if it seems too far. */
    double gapTo(Term constant, double allowed) {
        double gap = witness.rough(constant, x, 0).subtract(value()).abs();
        return gap <= allowed
                ? gap
                : Numeric.precise(witness.valued(constant)).subtract(value()).abs();
    }

    boolean mayBeZero() {
        return value().abs() <= tolerance();
    }

    /** How far a right value may lie from this one. */
    double tolerance() {
        return 5 * (total.error() + TOLERANCE * total.mass());
    }

    /** Whether a tail was faded out that was not seen to die away, so that the integral may diverge. */
    boolean isDoubtful() {
        return total.persistence() > DYING;
    }

    /** Whether such a tail was seen not to die away. */
    boolean seemsDivergent() {
        return total.persistence() > LASTING;
    }

    private void piece(Point from, Point to) {
        if (from.isInfinite() && to.isInfinite()) {
            Point zero = Point.of(Rat.ZERO, witness);
            piece(from, zero);
            piece(zero, to);
        } else if (from.isInfinite() || to.isInfinite()) {
            Ray ray = to.isInfinite() ? ray(from, 1) : ray(to, -1);
            Area near = towardEnd(ray, 1);
            total = total.add(near).add(towardInfinity(ray, near.mass()));
        } else {
            double half = witness.value(subtract(to.term(), from.term())).re() / 2;
            total = total.add(towardEnd(ray(from, 1), half)).add(towardEnd(ray(to, -1), half));
        }
    }

    private Ray ray(Point end, int side) {
        return new Ray(integrand, x, end.term(), side, witness);
    }

    private Area towardEnd(Ray ray, double length) {
        // The inner part comes first and sets the scale for the errors near the end.
        double near = Math.min(length / 4, 1);
        GaussPanels panels = new GaussPanels(Path.straight(ray, 0));
        for (double from = near; from < length; from *= 4) {
            panels.cover(from, Math.min(4 * from, length), GaussPanels.MAX_DEPTH);
        }
        Area inner = panels.area();
        double scale = inner.mass();
        try {
            return inner.add(new GaussPanels(Path.straight(ray, scale))
                    .cover(0, near, SMOOTH_DEPTH)
                    .area());
        } catch (Undefined singular) {
            return inner.add(singularEnd(ray, near, -1, scale));
        }
    }

    private Area towardInfinity(Ray ray, double scale) {
        if (ray.mayOscillate()) {
            try {
                return AcceleratedTail.along(Path.straight(ray, scale), reach(ray, false));
            } catch (Undefined noWave) {
                return singularEnd(ray, 1, 1, scale);
            }
        }
        GaussPanels panels = new GaussPanels(Path.straight(ray, scale));
        double reach = reach(ray, true);
        double from = 1;
        for (; from < reach; from *= 2) {
            panels.cover(from, 2 * from, GaussPanels.MAX_DEPTH);
        }
        return panels.area().add(singularEnd(ray, from, 1, scale + panels.area().mass()));
    }

    /** A distance well past the last peak, or for a wave past the place where it first shows. */
    private double reach(Ray ray, boolean lastPeak) {
        if (integrand.contains(Kind.SPECIAL)) {
            return LEAST_REACH;
        }
        double reach = LEAST_REACH;
        double highest = 0;
        double before = 0;
        for (double distance = 1; distance < FARTHEST_PEAK && (lastPeak || highest == 0); distance *= 1.1) {
            double size = ray.roughSize(distance) * distance;
            highest = Math.max(highest, size);
            reach = size > before && size > 1e-12 * highest ? Math.max(reach, 2 * distance) : reach;
            before = size;
        }
        return reach;
    }

    /** A power yields to the first rule, a power of a logarithm to the second, and a wave to the third. */
    private static Area singularEnd(Ray ray, double start, int direction, double scale) {
        Path exponential = new Path(ray, start, direction, true, scale);
        try {
            return DoubleExponential.along(exponential);
        } catch (Undefined noPower) {
            if (direction < 0 && ray.mayOscillate()) {
                try {
                    return AcceleratedTail.along(new Path(ray, start, direction, false, scale), LEAST_REACH);
                } catch (Undefined noWave) {
                    return alongLogarithm(exponential);
                }
            }
            return alongLogarithm(exponential);
        }
    }

    private static Area alongLogarithm(Path path) {
        Area first = new GaussPanels(path).cover(0, 1, GaussPanels.MAX_DEPTH).area();
        return first.add(AcceleratedTail.along(path, LEAST_REACH));
    }

    static Undefined notConverging() {
        return new Undefined(NOT_CONVERGING);
    }
}
