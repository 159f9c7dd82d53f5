package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What the rules for Abs, Sign and Floor ask about a term: its form, and its signs along an interval. */
public final class StepFunctions {
    private static final long SWITCHES = Functions.bits(Kind.ABS, Kind.SIGN);

    private StepFunctions() {}

    @Builtin(
            value = "HoldsAbsOrSignQ",
            calls = {"Abs", "Sign"})
    public static boolean holdsAbsOrSign(Term u, Term x) {
        return u.contains(SWITCHES) && (Trees.kindsHolding(u, x) & SWITCHES) != 0;
    }

    /** Whether u has no pole, cut or step in x. */
    @Builtin("SmoothEverywhereQ")
    public static boolean isSmoothEverywhere(Term u, Term x) {
        return new BranchCuts(x).add(u).vanishing.isEmpty();
    }

    /** Whether x is inside any function that is made of pieces. */
    @Builtin(value = "HoldsStepQ", calls = "step")
    public static boolean holdsStep(Term u, Term x) {
        return u.contains(Kind.STEPS) && (Trees.kindsHolding(u, x) & Kind.STEPS) != 0;
    }

    /**
     * {first, {{z, rise}, ...}, touches}: the sign that v starts with, each point where it changes, in order, with half
     * the change, and whether v has a zero or pole with no change. False if v has parameters, or if a change has no
     * closed form.
     */
    @Builtin("SignChanges")
    public static Term signChanges(Term v, Term from, Term to, Term x) {
        if (Trees.symbols(v).size() > 1) {
            return Terms.FALSE;
        }
        Witness witness = new Witness(Map.of());
        List<Point> points = Intervals.allBreaks(new BranchCuts(x).add(call(Kind.SIGN, v)), from, to, x, witness);
        long[] signs = new long[points.size() - 1];
        List<Term> changes = new ArrayList<>();
        for (int i = 0; i < signs.length; i++) {
            Point point = points.get(i);
            signs[i] = (long) Math.signum(
                    witness.value(v, x, point.before(points.get(i + 1))).re());
            if (i > 0 && signs[i] != signs[i - 1]) {
                if (!point.exact()) {
                    return Terms.FALSE;
                }
                changes.add(Terms.list(point.term(), Rat.of(signs[i] - signs[i - 1], 2)));
            }
        }
        return Terms.list(Rat.of(signs[0]), Terms.list(changes), Terms.truth(changes.size() < signs.length - 1));
    }
}
