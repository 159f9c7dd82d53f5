package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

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

    /** Like Simplify, but a polynomial in x comes out collected in x. */
    public static Term simplify(Term u, Term x) {
        if (u.isPlus() && !u.freeOf(x) && UniPoly.isPolynomial(u, x)) {
            Term collected = UniPoly.of(new Field(u), u, x).toTerm(x);
            return collected.leafCount() <= u.leafCount() ? collected : u;
        }
        return simplify(u);
    }

    /** Whether adding v to u makes it smaller to write. */
    public static boolean isSimplerWith(Term u, Term v) {
        Term sum = Terms.plus(u, v);
        Term before = u.isPlus() ? u.arg(0) : u;
        Term after = sum.isPlus() ? sum.arg(0) : sum;
        return before instanceof Rat old && after instanceof Rat now && v instanceof Rat
                ? now.abs().compareTo(old.abs()) < 0
                : sum.leafCount() < u.leafCount();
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
