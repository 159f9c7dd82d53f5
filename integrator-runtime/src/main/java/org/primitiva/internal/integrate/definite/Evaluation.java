package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Breaks;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.integrate.piecewise.Stretch;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Limit;
import org.primitiva.link.Term;

/** The difference of antiderivatives over the pieces of a range, less their jumps. */
final class Evaluation {
    private final Antiderivatives antiderivatives;
    private final Pieces pieces;
    private final Term x;
    private final Witness witness;
    private final boolean principal;

    /** Whether a break point without a closed form has entered the value. */
    private boolean approximate;

    /** For a principal value, each inner point is approached from both sides at one pace. */
    Evaluation(Antiderivatives antiderivatives, Pieces pieces, boolean principal) {
        this.principal = principal;
        this.antiderivatives = antiderivatives;
        this.pieces = pieces;
        this.x = pieces.x();
        this.witness = pieces.witness();
    }

    /**
     * The value upward, marked if it is approximate; null if an antiderivative has no finite limit. Throws {@link
     * Undefined} if it is not found.
     */
    @Nullable
    Term value() {
        Term integrand = pieces.integrand();
        List<Point> points = pieces.allPoints();
        if (points.size() == 1) {
            return Rat.ZERO;
        }
        List<Term> parts = new ArrayList<>();
        int start = 0;
        Term current = smooth(integrand, points.get(0).before(points.get(1)));
        for (int end = 1; end < points.size(); end++) {
            boolean last = end == points.size() - 1;
            Term next = last ? current : smooth(integrand, points.get(end).before(points.get(end + 1)));
            if (last || !next.equals(current)) {
                Term part = piece(current, points.get(start), points.get(end));
                if (part == null) {
                    return null;
                }
                parts.add(part);
                start = end;
                current = next;
            }
        }
        return approximate ? Results.approximately(plus(parts)) : plus(parts);
    }

    /** The term without its steps, as it is between the break points around a place. */
    private Term smooth(Term term, double place) {
        return new Stretch(x, place, witness).smooth(term);
    }

    private @Nullable Term piece(Term smooth, Point from, Point to) {
        Term antiderivative = antiderivatives.of(smooth);
        BranchCuts own = new BranchCuts(x).add(antiderivative);
        for (Term root : Trees.calls(own.branching.isEmpty() ? Rat.ONE : antiderivative, Kind.POWER.bit())) {
            if (root.freeOf(x) && !root.contains(Kind.SLOT.bit()) && witness.hasParameters(root.base())) {
                witness.sign(root.base());
            }
        }
        Term end = limit(antiderivative, own, to, -1);
        Term start = limit(antiderivative, own, from, 1);
        if (start == null || end == null) {
            return null;
        }
        List<Term> parts = new ArrayList<>(List.of(end, negate(start)));
        List<Point> inner = Breaks.of(own, x, from, to, witness);
        for (Point point : inner.subList(1, inner.size() - 1)) {
            Term jump = point.exact() ? exactJump(antiderivative, own, point) : measuredJump(antiderivative, point);
            if (jump == null) {
                return null;
            }
            parts.add(negate(jump));
        }
        return plus(parts);
    }

    private @Nullable Term exactJump(Term antiderivative, BranchCuts own, Point point) {
        try {
            Term above = limit(antiderivative, own, point, 1);
            Term below = limit(antiderivative, own, point, -1);
            if (above == null || below == null) {
                Term across = subtract(
                        Trees.replace(antiderivative, x, plus(point.term(), x)),
                        Trees.replace(antiderivative, x, subtract(point.term(), x)));
                return principal ? Limit.of(across, x, Rat.ZERO, 1, witness) : null;
            }
            Term jump = subtract(above, below);
            return witness.isZero(jump) ? Rat.ZERO : jump;
        } catch (Undefined noLimit) {
            return measuredJump(antiderivative, point);
        }
    }

    /** Most jumps are a term's constant factor times a multiple of Pi or I Pi, wherever exactly they lie. */
    private Term measuredJump(Term antiderivative, Point point) {
        double step = (point.certain() ? 1e-12 : 1e-9) * (1 + Math.abs(point.value()));
        Complex above = witness.value(antiderivative, x, point.value() + step);
        Complex jump = above.subtract(witness.value(antiderivative, x, point.value() - step));
        Complex wider = witness.value(antiderivative, x, point.value() + 100 * step)
                .subtract(witness.value(antiderivative, x, point.value() - 100 * step));
        if (jump.abs() <= 0.5 * wider.abs() || jump.abs() < 1e-10 * above.abs()) {
            return Rat.ZERO;
        }
        for (Term term : Parts.terms(antiderivative)) {
            Term unit = times(Sym.PI, Parts.constantFactors(term, x));
            Complex ratio = jump.divide(witness.value(unit));
            Complex whole = Complex.of(Math.rint(ratio.re()), Math.rint(ratio.im()));
            if (!whole.isZero() && whole.abs() <= 4 && ratio.subtract(whole).abs() < 1e-7) {
                return times(Decimals.exact(whole), unit);
            }
        }
        approximate = true;
        return Decimals.exact(jump.add(jump.subtract(wider).multiply(1.0 / 99)));
    }

    private @Nullable Term limit(Term antiderivative, BranchCuts own, Point point, int side) {
        approximate |= !point.exact();
        if (!point.exact() || pieces.isRegular(own, point, side)) {
            return Trees.replace(antiderivative, x, point.term());
        }
        return Limit.of(antiderivative, x, point.term(), side, witness);
    }
}
