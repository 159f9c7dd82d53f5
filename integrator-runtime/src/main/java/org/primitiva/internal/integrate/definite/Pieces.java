package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Breaks;
import org.primitiva.internal.integrate.piecewise.Impulses;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Integrability;
import org.primitiva.link.Term;

/**
 * The range of an integral for one case of its parameters, cut at the integrand's break points.
 *
 * @param points rising, with both ends; a single one if the range is empty
 * @param orientation -1 if the integral runs downward, and otherwise 1
 */
record Pieces(Term integrand, Term x, BranchCuts cuts, List<Point> points, int orientation, Witness witness) {
    static Pieces of(Term integral, Witness witness) {
        Term range = integral.arg(1);
        Term x = range.arg(0);
        if (Impulses.holdsImpulse(integral.arg(0), x)) {
            throw new Undefined("an impulse has no values");
        }
        Point from = Point.of(range.arg(1), witness);
        Point to = Point.of(range.arg(2), witness);
        int order = from.isInfinite() || to.isInfinite()
                ? to.compareTo(from)
                : witness.sign(subtract(to.term(), from.term()));
        BranchCuts cuts = new BranchCuts(x).add(integral.arg(0));
        List<Point> points =
                order == 0 ? List.of(from) : Breaks.of(cuts, x, order > 0 ? from : to, order > 0 ? to : from, witness);
        return new Pieces(integral.arg(0), x, cuts, points, order < 0 ? -1 : 1, witness);
    }

    boolean isUnbounded() {
        return points.get(0).isInfinite() || points.get(points.size() - 1).isInfinite();
    }

    /** The points, if the search for them has found all. */
    List<Point> allPoints() {
        if (points.size() > Breaks.limit(points.get(0), points.get(points.size() - 1))) {
            throw Undefined.pastLimit("the integrand has too many break points");
        }
        return points;
    }

    /** From the lowest point to the highest. */
    Quadrature quadrature() {
        return new Quadrature(integrand, x, allPoints(), witness);
    }

    /** A point at which the integrand is shown not to be integrable, or null. */
    @Nullable
    Point pole() {
        for (int i = 0; i + 1 < points.size(); i++) {
            for (int end = i; end <= i + 1; end++) {
                if (isIntegrable(points.get(end), end == i ? 1 : -1) == Truth.NO) {
                    return points.get(end);
                }
            }
        }
        return null;
    }

    /** The same for the two ends alone. */
    @Nullable
    Point poleAtAnEnd() {
        Point last = points.get(points.size() - 1);
        return points.size() == 1
                ? null
                : isIntegrable(points.get(0), 1) == Truth.NO
                        ? points.get(0)
                        : isIntegrable(last, -1) == Truth.NO ? last : null;
    }

    /** An inner point at which the two sides together are not integrable, or null. */
    @Nullable
    Point poleThatFoldingKeeps() {
        for (Point point : points.subList(1, points.size() - 1)) {
            if (point.exact() && Integrability.at(folded(point), x, Rat.ZERO, 1, witness) == Truth.NO) {
                return point;
            }
        }
        return null;
    }

    private Term folded(Point point) {
        return plus(
                Trees.replace(integrand, x, plus(point.term(), x)),
                Trees.replace(integrand, x, subtract(point.term(), x)));
    }

    /** The principal value: near each inner point the two sides are summed first. */
    Quadrature foldedQuadrature() {
        Quadrature all = new Quadrature(integrand, x, List.of(), witness);
        Point from = allPoints().get(0);
        for (int i = 1; i + 1 < points.size(); i++) {
            Point point = points.get(i);
            double gap = Math.min(
                    point.value() - points.get(i - 1).value(), points.get(i + 1).value() - point.value());
            Term radius = Decimals.exact(Math.scalb(1.0, Math.getExponent(Math.min(1, gap / 3))));
            all.add(new Quadrature(
                    integrand, x, List.of(from, Point.of(subtract(point.term(), radius), witness)), witness));
            all.add(new Quadrature(
                    folded(point), x, List.of(Point.of(Rat.ZERO, witness), Point.of(radius, witness)), witness));
            from = Point.of(plus(point.term(), radius), witness);
        }
        all.add(new Quadrature(integrand, x, List.of(from, points.get(points.size() - 1)), witness));
        return all;
    }

    /** Whether the integral converges at every point. */
    Truth converges() {
        Truth all = Truth.YES;
        for (int i = 0; i + 1 < allPoints().size() && all != Truth.NO; i++) {
            all = all.and(isIntegrable(points.get(i), 1)).and(isIntegrable(points.get(i + 1), -1));
        }
        return all;
    }

    private Truth isIntegrable(Point point, int side) {
        if (point.exact()) {
            return isRegular(cuts, point, side)
                    ? Truth.YES
                    : Integrability.at(integrand, x, point.term(), side, witness);
        }
        // At a simple zero without a closed form the order of the pole is measured.
        double step = 1e-8 * (1 + Math.abs(point.value()));
        double far = witness.rough(integrand, x, point.value() + side * step).abs();
        double near =
                witness.rough(integrand, x, point.value() + side * step / 100).abs();
        return point.certain() && near > 99.9 * far ? Truth.NO : near < 2 * far ? Truth.YES : Truth.UNKNOWN;
    }

    /** Whether nothing that is watched vanishes at the point, or lies on a cut that it leaves to this side. */
    boolean isRegular(BranchCuts watched, Point point, int side) {
        if (point.isInfinite()) {
            return false;
        }
        for (Term term : watched.vanishing) {
            if (!(witness.rough(term, x, point.value()).abs() > 1e-7)) {
                return false;
            }
        }
        for (Term term : watched.branching) {
            Complex value = witness.rough(term, x, point.value());
            if (value.re() < 0
                    && Math.abs(value.im()) < 1e-9 * value.abs()
                    && witness.rough(term, x, point.value() + side * 1e-4).im() != 0) {
                return false;
            }
        }
        return true;
    }
}
