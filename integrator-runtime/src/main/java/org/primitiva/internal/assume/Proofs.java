package org.primitiva.internal.assume;

import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What rule text can ask of the assumptions in force. */
public final class Proofs {
    private Proofs() {}

    /** Whether the condition follows from the assumptions. */
    @Builtin(value = "ProvablyQ", condition = 0)
    public static boolean isProvable(Term condition) {
        return Assumptions.current().proves(condition);
    }

    /** Whether the condition could not be shown to contradict the assumptions. */
    @Builtin(value = "PossiblyQ", condition = 0)
    public static boolean isPossible(Term condition) {
        return !Assumptions.current().and(condition).isContradictory();
    }

    /** The condition as a term, undecided. */
    @Builtin(value = "ConditionOf", condition = 0)
    public static Term conditionOf(Term condition) {
        return Conditions.normal(condition);
    }

    /** A term or a condition, simplified under the assumptions. */
    @Builtin("Refine")
    public static Term refine(Term u) {
        return Assumptions.current().refine(u);
    }

    /** The value. Generated code evaluates it, and does its integrals, with the condition among the assumptions. */
    @Builtin(value = "Assuming", condition = 0)
    public static Term assuming(Term condition, Term value) {
        return value;
    }
}
