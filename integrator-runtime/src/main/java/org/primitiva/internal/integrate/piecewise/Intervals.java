package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Cuts the real line at finitely many breaks that are numbers. */
public final class Intervals {
    private Intervals() {}

    /**
     * {pieces, breaks}: the breaks in order, and what u is before, between and after them. Steps with parameters or
     * with breaks that repeat stay in the pieces. False if no others are left than Abs and Sign, or if a break has no
     * closed form.
     */
    @Builtin(value = "PiecesAndBreaks", calls = "step")
    public static Term piecesAndBreaks(Term u, Term x) {
        Set<Term> steps = new HashSet<>();
        BranchCuts cuts = new BranchCuts(x);
        boolean named = false;
        for (Term call : Trees.calls(u, Kind.STEPS)) {
            List<Term> switches = switches(call);
            if (!switches.isEmpty() && !list(switches).freeOf(x) && areFinite(list(switches), x)) {
                steps.add(call);
                named |= call.kind() == Kind.PIECES;
                switches.forEach(v -> cuts.add(Functions.call(Kind.SIGN, v)));
            }
        }
        if (!named) {
            return Terms.FALSE;
        }
        Witness witness = new Witness(Map.of());
        List<Point> points = allBreaks(cuts, negate(Sym.INFINITY), Sym.INFINITY, x, witness);
        List<Term> pieces = new ArrayList<>();
        List<Term> breaks = new ArrayList<>();
        for (int i = 0; i + 1 < points.size(); i++) {
            Point point = points.get(i);
            Term piece = new Stretch(x, point.before(points.get(i + 1)), witness).without(steps::contains, u);
            if (i == 0 || !piece.equals(pieces.get(pieces.size() - 1))) {
                if (!point.exact()) {
                    return Terms.FALSE;
                }
                pieces.add(piece);
                breaks.add(point.term());
            }
        }
        return list(list(pieces), list(breaks.subList(1, breaks.size())));
    }

    /** The breaks with both ends. Throws {@link Undefined} if there are too many to list. */
    static List<Point> allBreaks(BranchCuts cuts, Term from, Term to, Term x, Witness witness) {
        Point lower = Point.of(from, witness);
        Point upper = Point.of(to, witness);
        List<Point> points = Breaks.of(cuts, x, lower, upper, witness);
        if (points.size() > Breaks.limit(lower, upper)) {
            throw Undefined.pastLimit("there are too many zeros");
        }
        return points;
    }

    private static List<Term> switches(Term call) {
        return StepSigns.goesBySign(call) ? List.of(call.arg(0)) : Branches.breaks(call);
    }

    private static boolean areFinite(Term switches, Term x) {
        for (Term call : Trees.calls(switches, Kind.STEPS)) {
            if (!call.freeOf(x) && switches(call).isEmpty() && !StepSigns.isRoot(call)) {
                return false;
            }
        }
        Set<Term> symbols = Trees.symbols(switches);
        return symbols.size() == 1 && (Trees.kindsHolding(switches, x) & (Kind.CIRCULAR | Kind.SPECIAL)) == 0;
    }
}
