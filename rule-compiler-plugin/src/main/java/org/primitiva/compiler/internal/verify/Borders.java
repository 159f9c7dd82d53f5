package org.primitiva.compiler.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.SamplePoints;
import org.primitiva.internal.integrate.definite.ValueCheck;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Looks at both sides of each inequality in a definite rule's condition. Points inside cannot show a slip that leaves the
 * rule true, but its border then fences nothing off: it lies away from the region, or all is the same beyond it.
 */
final class Borders {
    private static final int STARTS = 12;
    private static final int CROSSINGS = 2;
    private static final int BISECTIONS = 16;
    private static final int FARTHEST = 32;
    private static final double TOUCHING = 0.05;
    private static final int PLACES = 64;

    /** The distance from a border at which its two sides are compared, and the grid that those points lie on. */
    private static final double GAP = 0.27;

    private static final int DENOMINATOR = 47;

    private record Crossing(Map<Term, Term> inside, Map<Term, Term> outside) {}

    private final Term integral;
    private final Term claim;
    private final Term condition;
    private final List<Map<Term, Term>> starts;

    /** The points lie inside the condition. */
    Borders(Term integral, Term claim, Term condition, List<Map<Term, Term>> points) {
        this.integral = integral;
        this.claim = claim;
        this.condition = condition;
        this.starts = points.subList(0, Math.min(STARTS, points.size()));
    }

    /** An inequality that fences nothing off, or null. */
    @Nullable
    Term idle() {
        Term reported =
                Regions.assuming(Regions.real(Results.parameters(integral)), () -> Regions.simplified(condition));
        Assumptions known = Assumptions.of(List.of(reported));
        for (Term border : Conditions.conjuncts(reported)) {
            Relation relation = Relation.find(border);
            // A degree has its lowest value by definition, whatever the formula gives below it.
            boolean real = border.freeOf(Sym.INFINITY)
                    && Results.parameters(border).stream().noneMatch(known::isInteger);
            if (relation != null && relation.isOrder() && real && isIdle(border, reported)) {
                return border;
            }
        }
        return null;
    }

    private boolean isIdle(Term border, Term reported) {
        List<Term> others = new ArrayList<>(Conditions.conjuncts(reported));
        others.remove(border);
        boolean touched = false;
        int alike = 0;
        for (Map<Term, Term> start : starts) {
            for (Term parameter : Results.parameters(border)) {
                for (int direction : new int[] {-1, 1}) {
                    Crossing crossing = crossing(border, start, parameter, direction);
                    touched |= crossing != null;
                    if (crossing == null || !holds(Conditions.and(others), crossing.outside())) {
                        continue;
                    }
                    if (differs(crossing)) {
                        return false;
                    }
                    if (++alike == CROSSINGS) {
                        return true;
                    }
                }
            }
        }
        if (touched) {
            return false;
        }
        // It may choose between parts that do not touch, as a > 0 does beside a*c > 1.
        others.add(Conditions.not(border));
        List<Map<Term, Term>> beyond = new SamplePoints(starts.get(0).keySet(), Conditions.and(others), 1).telling();
        return beyond.isEmpty() || !differs(new Crossing(starts.get(0), beyond.get(0)));
    }

    /** Where the region ends as one parameter moves; null if it does not, or not at this border. */
    private @Nullable Crossing crossing(Term border, Map<Term, Term> start, Term parameter, int direction) {
        if (!(start.get(parameter) instanceof Rat origin)) {
            return null;
        }
        double in = origin.doubleValue();
        double out = in + direction;
        while (holds(condition, with(start, parameter, Decimals.exact(out)))) {
            if (Math.abs(out) > FARTHEST) {
                return null;
            }
            in = out;
            out += direction;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (in + out) / 2;
            boolean within = holds(condition, with(start, parameter, Decimals.exact(middle)));
            in = within ? middle : in;
            out = within ? out : middle;
        }
        return SamplePoints.margin(border, with(start, parameter, Decimals.exact(in))) > TOUCHING
                ? null
                : new Crossing(
                        with(start, parameter, onGrid(in - direction * GAP)),
                        with(start, parameter, onGrid(out + direction * GAP)));
    }

    /** Whether the range turns round, the integrand stops being real, or the value is not seen to hold any more. */
    private boolean differs(Crossing crossing) {
        try {
            Term inside = Trees.replace(integral, crossing.inside());
            Term outside = Trees.replace(integral, crossing.outside());
            return rises(inside) != rises(outside)
                    || (isReal(inside) && !isReal(outside))
                    || ValueCheck.at(integral, claim, crossing.outside()) != ValueCheck.Finding.AGREES;
        } catch (Undefined noIntegral) {
            return true;
        }
    }

    private static boolean rises(Term integral) {
        return bound(integral, 1) < bound(integral, 2);
    }

    private static boolean isReal(Term integral) {
        double from = Math.atan(bound(integral, 1));
        double to = Math.atan(bound(integral, 2));
        for (int i = 0; i < PLACES; i++) {
            Complex place = Complex.of(Math.tan(from + (to - from) * (i + 0.5) / PLACES));
            Complex value =
                    Numeric.rough(integral.arg(0), Map.of(integral.arg(1).arg(0), place));
            if (Math.abs(value.im()) > 1e-9 * value.abs()) {
                return false;
            }
        }
        return true;
    }

    private static double bound(Term integral, int index) {
        Term bound = integral.arg(1).arg(index);
        return Numeric.rough(Trees.replace(bound, Sym.INFINITY, Terms.power(Rat.TWO, Rat.of(40))), Map.of())
                .re();
    }

    private static boolean holds(Term condition, Map<Term, Term> point) {
        return SamplePoints.margin(condition, point) > 0;
    }

    private static Term onGrid(double value) {
        return Rat.of(Math.round(value * DENOMINATOR), DENOMINATOR);
    }

    private static Map<Term, Term> with(Map<Term, Term> point, Term parameter, Term value) {
        Map<Term, Term> moved = new HashMap<>(point);
        moved.put(parameter, value);
        return moved;
    }
}
