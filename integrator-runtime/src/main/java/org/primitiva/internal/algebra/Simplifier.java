package org.primitiva.internal.algebra;

import org.primitiva.internal.Deadline;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** Finds a short form of a term among a few that are cheap to compute. */
public final class Simplifier {
    private static final int BASE_BUDGET = 2000;
    private static final int BUDGET_PER_LEAF = 100;

    private Simplifier() {}

    /** An equal term that is no larger. */
    public static Term simplify(Term term) {
        if (!holdsSum(term) || term.kind() == Kind.FUNCTION) {
            return term;
        }
        Deadline.check();
        Term[] args = term.args();
        boolean changed = false;
        boolean nested = false;
        for (int i = 0; i < args.length; i++) {
            nested |= holdsSum(args[i]);
            args[i] = simplify(args[i]);
            changed |= args[i] != term.arg(i);
        }
        Term best = changed ? shorter(term, Functions.withArgs(term, args)) : term;
        if (!best.isPlus() && !best.isTimes()) {
            return best;
        }
        if (best.isPlus() && best.contains(~Kind.POWER.bit()) && ZeroTest.isZero(best)) {
            return Rat.ZERO;
        }
        return !nested && best.leafCount() <= 5 ? best : shorter(best, combined(best));
    }

    /** The second term if it is smaller, else the first. */
    public static Term shorter(Term first, Term second) {
        return second.leafCount() < first.leafCount() ? second : first;
    }

    private static Term combined(Term term) {
        try {
            Field field = new Field(term).limit(BASE_BUDGET + (long) BUDGET_PER_LEAF * term.leafCount());
            Term combined = field.of(term).toShortTerm();
            boolean scaledSum = combined.isTimes()
                    && combined.size() == 2
                    && combined.arg(1).isPlus();
            return scaledSum ? shorter(combined, Sums.distribute(combined.arg(0), combined.arg(1))) : combined;
        } catch (Undefined tooLarge) {
            return term;
        }
    }

    /** Whether a sum occurs anywhere in the term. Without one, canonical form leaves nothing to simplify. */
    public static boolean holdsSum(Term term) {
        for (int i = 0; i < term.size(); i++) {
            if (term.isPlus() || holdsSum(term.arg(i))) {
                return true;
            }
        }
        return false;
    }
}
