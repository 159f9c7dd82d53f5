package org.primitiva.internal.numeric;

import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.calculus.DeclaredDerivatives;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Checks one step of an integration, whose result may hold integrals that are still to be done. The step must hold
 * whatever constants those come with, so any that survive differentiation count as free parameters.
 */
public final class StepCheck {
    private static final long UNDONE = Kind.INT.bit() | Kind.SUBST.bit();

    private StepCheck() {}

    /**
     * Whether the result has a value, and its derivative in x is the integrand.
     *
     * @param declared knows the derivatives of the functions that listings declare
     * @param thorough whether special functions may be computed to many digits, which is slow
     */
    public static Verdict check(Term integrand, Term result, Term x, DeclaredDerivatives declared, boolean thorough) {
        if (AnswerCheck.hasPole(result)) {
            return Verdict.FAILED;
        }
        Term step;
        Term derivative;
        try {
            step = withSubstitutionsMade(result);
            derivative = DifferentialRelations.apply(Derivative.of(step, x, declared), step);
        } catch (Undefined undefined) {
            return Verdict.UNCHECKED;
        }
        Map<Term, Term> parameters = new HashMap<>();
        for (Term integral : Trees.calls(Terms.list(step, derivative), UNDONE)) {
            parameters.put(integral, Sym.of("integral " + parameters.size()));
        }
        Term value = Trees.replace(step, parameters);
        Term slope = Trees.replace(derivative, parameters);
        Comparison comparison = new Comparison(slope, integrand, Terms.list(x, integrand, value, slope));
        Verdict verdict = thorough ? comparison.verdict() : comparison.verdict(false);
        return verdict == Verdict.VERIFIED && comparison.breaksDown(value) ? Verdict.UNCHECKED : verdict;
    }

    /** Moves each Subst down to the integrals, so that one integral has one form wherever it stands. */
    private static Term withSubstitutionsMade(Term term) {
        if (!term.contains(Kind.SUBST.bit())) {
            return term;
        }
        Term inner = Trees.mapArgs(term, StepCheck::withSubstitutionsMade);
        return inner.kind() == Kind.SUBST ? Derivative.substitute(inner.arg(0), inner.arg(1), inner.arg(2)) : inner;
    }
}
