package org.primitiva.internal.integrate.definite;

import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.link.Term;

/** The last pass over the value of a definite integral. */
public final class ShortValues {
    private ShortValues() {}

    /** A short form that is equal wherever the condition and the assumptions in force hold. */
    public static Term of(Term value, Term condition) {
        return Values.shortest(Assumptions.current().and(condition).refine(value));
    }

    public static boolean hasI(Term term) {
        if (term.size() == 0) {
            return term instanceof Cx;
        }
        for (Term arg : term.args()) {
            if (hasI(arg)) {
                return true;
            }
        }
        return false;
    }
}
