package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Compares what is claimed of a definite integral with quadrature, at values of its parameters. */
public final class ValueCheck {
    /** The most steps that the check of an answer may take, and the share of the time left that it may take. */
    private static final long MOST_STEPS = 300_000;

    private static final int SHARE = 3;
    private static final int POINTS = 4;

    /** A claim is called wrong only well outside quadrature's own estimate of its error. */
    private static final double SLACK = 200;

    public enum Finding {
        AGREES,
        OTHER_VALUE,
        DIVERGES,
        CONVERGES,
        UNCHECKED;

        public boolean isFault() {
            return this != AGREES && this != UNCHECKED;
        }
    }

    private double innerError;

    private ValueCheck() {}

    /** Checks an answer at a few points inside the condition. It gives up long before the deadline. */
    public static Finding within(Term integral, Term claim, Term condition) {
        Finding best = Finding.UNCHECKED;
        Deadline share = Deadline.after(Deadline.remainingNanos() / SHARE);
        Deadline steps = Deadline.afterSteps(MOST_STEPS);
        try (share;
                steps) {
            List<Map<Term, Term>> points =
                    new SamplePoints(Results.parameters(list(integral, condition)), condition, 1).all();
            for (Map<Term, Term> point : points.subList(0, Math.min(POINTS, points.size()))) {
                Finding finding = at(integral, claim, point);
                if (finding.isFault()) {
                    return finding;
                }
                best = finding == Finding.AGREES ? finding : best;
            }
        } catch (Deadline.Expired slow) {
            Deadline.check();
        }
        return best;
    }

    /** The claim is {@code Divergent[]}, or a value in which definite integrals may be left. */
    public static Finding at(Term integral, Term claim, Map<Term, Term> point) {
        try {
            return new ValueCheck().compare(valued(integral, point), valued(claim, point));
        } catch (Undefined undefined) {
            return Finding.UNCHECKED;
        }
    }

    /** A parameter of the whole may be the variable of an integral inside it. */
    public static Term valued(Term term, Map<Term, Term> point) {
        if (!term.contains(Kind.INT.bit())) {
            return Trees.replace(term, point);
        }
        if (term.kind() == Kind.SUBST) {
            Map<Term, Term> inner = new HashMap<>(point);
            inner.put(term.arg(1), Trees.replace(term.arg(2), point));
            return valued(term.arg(0), inner);
        }
        if (!Results.isIntegral(term)) {
            return Trees.mapArgs(term, arg -> valued(arg, point));
        }
        Term range = term.arg(1);
        Map<Term, Term> free = new HashMap<>(point);
        free.remove(range.arg(0));
        return Results.integral(
                valued(term.arg(0), free),
                list(range.arg(0), valued(range.arg(1), point), valued(range.arg(2), point)));
    }

    private Finding compare(Term integral, Term claim) {
        if (Results.isDivergent(claim)) {
            Quadrature quadrature = attempt(pieces(integral));
            return quadrature == null || quadrature.seemsDivergent()
                    ? Finding.AGREES
                    : quadrature.isDoubtful() ? Finding.UNCHECKED : Finding.CONVERGES;
        }
        Pieces pieces = pieces(integral);
        Term number = times(Rat.of(pieces.orientation()), summed(claim));
        if (pieces.pole() != null) {
            return Finding.DIVERGES;
        }
        Quadrature quadrature = pieces.quadrature();
        if (quadrature.seemsDivergent()) {
            return Finding.DIVERGES;
        }
        double allowed =
                quadrature.tolerance() + innerError * (1 + quadrature.value().abs());
        double gap = quadrature.gapTo(number, allowed);
        return gap <= 5 * allowed ? Finding.AGREES : gap > SLACK * allowed ? Finding.OTHER_VALUE : Finding.UNCHECKED;
    }

    private static @Nullable Quadrature attempt(Pieces pieces) {
        try {
            return pieces.quadrature();
        } catch (Undefined notConverging) {
            return null;
        }
    }

    /** The term with its integrals done by quadrature. Throws {@link Undefined} unless each converges. */
    private Term summed(Term term) {
        if (Results.isConditional(term) && SamplePoints.margin(term.arg(1), Map.of()) <= 0) {
            throw new Undefined("the point is outside a condition");
        }
        if (Results.isConditional(term) || Results.isApproximate(term)) {
            return summed(term.arg(0));
        }
        if (!Results.isIntegral(term)) {
            return term.size() == 0 ? term : Trees.mapArgs(term, this::summed);
        }
        Measurement measured = Measurement.of(term);
        innerError += 10
                * measured.tolerance()
                / Math.max(1e-3, Math.min(1, measured.value().abs()));
        return Decimals.exact(measured.value());
    }

    private static Pieces pieces(Term integral) {
        return Pieces.of(integral, new Witness(Map.of()));
    }
}
