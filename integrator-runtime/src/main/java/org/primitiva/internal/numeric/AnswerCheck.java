package org.primitiva.internal.numeric;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.calculus.DeclaredDerivatives;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Checks answers numerically. The points lie a little off the real axis, on both sides of zero and with parameters of
 * both signs; they are real where Abs, Sign or Floor occurs. A result that is stated {@link OnBranch} is checked there only. The thread's deadline applies, and throws when it ends.
 */
public final class AnswerCheck {
    private AnswerCheck() {}

    /** What a check found. */
    public enum Verdict {
        VERIFIED,
        FAILED,
        /** Too few points could be evaluated. */
        UNCHECKED
    }

    /** Whether the answer has a value, and its derivative in x is the integrand. */
    public static Verdict check(Term integrand, Term result, Term x) {
        OnBranch claim = OnBranch.of(result);
        Term answer = claim.value();
        Set<Term> symbols = Trees.symbols(Terms.list(x, integrand));
        if (hasPole(answer)
                || (!answer.contains(Kind.SUBST.bit() | Kind.FUNCTION.bit())
                        && !symbols.containsAll(Trees.symbols(answer)))) {
            return Verdict.FAILED;
        }
        Term derivative;
        try {
            derivative = DifferentialRelations.apply(Derivative.of(answer, x), answer);
        } catch (Undefined undefined) {
            return Verdict.UNCHECKED;
        }
        Comparison comparison =
                new Comparison(derivative, integrand, Terms.list(x, integrand, answer), claim.rightOfZero());
        return comparison.breaksDown(answer) ? Verdict.FAILED : comparison.verdict();
    }

    /**
     * The same for one step, whose result may hold integrals that are still to be done. The step must hold whatever
     * constants those come with, so any that survive differentiation count as free parameters.
     *
     * @param declared knows the derivatives of the functions that listings declare
     * @param thorough whether special functions may be computed to many digits, which is slow
     */
    public static Verdict checkStep(
            Term integrand, Term result, Term x, DeclaredDerivatives declared, boolean thorough) {
        if (hasPole(result)) {
            return Verdict.FAILED;
        }
        Step step = Step.of(integrand, result, x, declared);
        if (step == null) {
            return Verdict.UNCHECKED;
        }
        Verdict verdict = thorough ? step.comparison.verdict() : step.comparison.verdict(false);
        return verdict == Verdict.VERIFIED && step.comparison.breaksDown(step.value) ? Verdict.UNCHECKED : verdict;
    }

    /** Whether an elementary step is seen to fail where x is far from the real axis, as Sqrt[x^4] = x^2 does. */
    public static boolean failsFarFromAxis(Term integrand, Term result, Term x, DeclaredDerivatives declared) {
        Step step = Step.of(integrand, result, x, declared);
        return step != null && step.comparison.differsFarFromAxis();
    }

    /** The result of a step with symbols for its integrals, and its derivative beside the integrand. */
    private record Step(Term value, Comparison comparison) {
        /** Null if there is no derivative. */
        static @Nullable Step of(Term integrand, Term result, Term x, DeclaredDerivatives declared) {
            OnBranch claim = OnBranch.of(result);
            Term step;
            Term derivative;
            try {
                step = withSubstitutionsMade(claim.value());
                derivative = DifferentialRelations.apply(Derivative.of(step, x, declared), step);
            } catch (Undefined undefined) {
                return null;
            }
            Map<Term, Term> parameters = new HashMap<>();
            for (Term integral : Trees.calls(Terms.list(step, derivative), Kind.INT.bit() | Kind.SUBST.bit())) {
                parameters.put(integral, Sym.of("integral " + parameters.size()));
            }
            Term value = Trees.replace(step, parameters);
            Term slope = Trees.replace(derivative, parameters);
            Term context = Terms.list(x, integrand, value, slope);
            return new Step(value, new Comparison(slope, integrand, context, claim.rightOfZero()));
        }
    }

    /** Moves each Subst down to the integrals, so that one integral has one form wherever it stands. */
    private static Term withSubstitutionsMade(Term term) {
        if (!term.contains(Kind.SUBST.bit())) {
            return term;
        }
        Term inner = Trees.mapArgs(term, AnswerCheck::withSubstitutionsMade);
        return inner.kind() == Kind.SUBST ? Derivative.substitute(inner.arg(0), inner.arg(1), inner.arg(2)) : inner;
    }

    /** Whether two terms have the same value. Unknown functions count as arbitrary ones. */
    public static Verdict equal(Term left, Term right) {
        if (left.equals(right)) {
            return Verdict.VERIFIED;
        }
        OnBranch claim = OnBranch.of(left);
        return new Comparison(claim.value(), right, Terms.list(right, left), claim.rightOfZero()).verdict();
    }

    /** A series with a zero denominator satisfies its differential relation all the same, so it needs its own test. */
    private static boolean hasPole(Term answer) {
        for (Term call : Trees.calls(answer, Kind.HYPERGEOMETRIC_2F1.bit() | Kind.APPELL_F1.bit())) {
            boolean gauss = call.kind() == Kind.HYPERGEOMETRIC_2F1;
            long pole = end(call.arg(gauss ? 2 : 3));
            long second = gauss ? end(call.arg(1)) : end(call.arg(1)) + end(call.arg(2));
            if (pole < Integer.MAX_VALUE && Math.min(end(call.arg(0)), second) > pole) {
                return true;
            }
        }
        return false;
    }

    /** The last index at which the rising factorial of a parameter is not zero. */
    private static long end(Term parameter) {
        return parameter instanceof Rat n && n.isInt() && n.signum() <= 0 ? -(long) n.intValue() : Integer.MAX_VALUE;
    }
}
