package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Limit;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What a term does on the two sides of a point. At a pole, which no constant mends, both functions give 0. */
public final class OneSidedLimits {
    private OneSidedLimits() {}

    /** The limit from above less the limit from below. */
    @Builtin("JumpAt")
    public static Term jumpAt(Term u, Term point, Term x) {
        List<Term> sides = isSmoothAt(u, point, x) ? null : limitsAt(u, point, x);
        return sides == null ? Rat.ZERO : subtract(sides.get(1), sides.get(0));
    }

    /** The mean of the two limits. */
    @Builtin("MeanAt")
    public static Term meanAt(Term u, Term point, Term x) {
        if (isSmoothAt(u, point, x)) {
            return Trees.replace(u, x, point);
        }
        List<Term> sides = limitsAt(u, point, x);
        return sides == null ? Rat.ZERO : Values.shortest(times(Rat.HALF, plus(sides)));
    }

    private static boolean isSmoothAt(Term u, Term point, Term x) {
        try {
            for (Term term : new BranchCuts(x).add(u).vanishing) {
                if (Probe.isZero(Trees.replace(term, x, point))) {
                    return false;
                }
            }
            return true;
        } catch (Undefined singular) {
            return false;
        }
    }

    /** The limits from below and above; null at a pole. A value at the point, as ArcCot[0], may be neither. */
    private static @Nullable List<Term> limitsAt(Term u, Term point, Term x) {
        Map<Term, Term> samples = new LinkedHashMap<>();
        for (Term symbol : Trees.symbols(plus(u, point))) {
            if (!symbol.equals(x)) {
                samples.put(symbol, Rat.of(137 + 59L * samples.size(), 101));
            }
        }
        try {
            Term below = Limit.of(u, x, point, -1, new Witness(samples));
            Term above = Limit.of(u, x, point, 1, new Witness(samples));
            return below == null || above == null ? null : List.of(below, above);
        } catch (Undefined open) {
            // Series cannot pass Floor, but one that stands here has been joined already.
            Term value = Trees.replace(u, x, point);
            return List.of(value, value);
        }
    }
}
