package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.assume.SamplePoints;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.numeric.OnBranch;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** An indefinite integral under assumptions. Its answer need hold only where they do. */
public final class AssumedIntegration {
    private static final int POINTS = 4;

    private final Engine engine;
    private final Term x;
    private final Assumptions known;

    public AssumedIntegration(Engine engine, Assumptions assumptions, Term x) {
        this.engine = engine;
        this.x = x;
        this.known = leavesIntervals(assumptions, x) ? assumptions : assumptions.without(x);
    }

    /** Terms that agree only at single values of the variable do not have the same integral. */
    private static boolean leavesIntervals(Assumptions assumptions, Term x) {
        return assumptions.conditions().stream().allMatch(condition -> isOpenIn(condition, x));
    }

    private static boolean isOpenIn(Term condition, Term x) {
        if (Conditions.isAnd(condition) || Conditions.isOr(condition)) {
            return List.of(condition.args()).stream().allMatch(operand -> isOpenIn(operand, x));
        }
        return condition.freeOf(x)
                || (Relation.find(condition) != Relation.EQUAL
                        && !(Conditions.isElement(condition) && condition.arg(1).equals(Conditions.INTEGERS)));
    }

    public Outcome integrate(Term integrand, boolean decimal, boolean recordSteps) {
        Outcome outcome = under(known, known.refine(integrand), decimal, recordSteps);
        // A sign can send a symbolic exponent into a recurrence that is meant for numbers.
        if (!outcome.solved() || hasAssumedExponent(integrand)) {
            Outcome generic = under(Assumptions.NONE, Trees.replace(integrand, known.values()), decimal, recordSteps);
            boolean shorter = generic.result().leafCount() < outcome.result().leafCount();
            outcome = generic.solved() && (!outcome.solved() || shorter) ? generic : outcome;
        }
        return outcome;
    }

    private boolean hasAssumedExponent(Term integrand) {
        for (Term power : Trees.calls(integrand, Kind.POWER.bit())) {
            if (!power.base().freeOf(x)
                    && Trees.symbols(power.exponent()).stream().anyMatch(known::mentions)) {
                return true;
            }
        }
        return false;
    }

    private Outcome under(Assumptions assumptions, Term integrand, boolean decimal, boolean recordSteps) {
        Outcome undone = new Outcome(Functions.call(Kind.INT, integrand, x), List.of());
        Assumptions.Scope scope = assumptions.without(x).enter();
        try (scope) {
            Outcome outcome = decimal
                    ? GenericExponents.integrate(engine, integrand, x, recordSteps)
                    : engine.integrate(integrand, x, recordSteps);
            Term refined = known.refine(outcome.result());
            Term answer = refined.equals(outcome.result()) ? refined : known.refine(Shortener.shorten(refined, x));
            List<Term> needed = parsed(ExcludedValues.of(outcome.result(), integrand, x));
            boolean excluded = known.and(needed).isContradictory()
                    || outcome.rightOfZero().stream().anyMatch(known::isNonpositive);
            return excluded ? undone : new Outcome(answer, outcome.steps(), outcome.rightOfZero());
        } catch (Undefined noValueThere) {
            return undone;
        }
    }

    /** The conditions, in Wolfram syntax, that do not follow from the assumptions. */
    public static List<String> unsettled(List<String> conditions, Assumptions assumptions) {
        List<String> open = new ArrayList<>(conditions);
        open.removeIf(condition -> assumptions.proves(Syntax.term(condition)));
        return List.copyOf(open);
    }

    private static List<Term> parsed(List<String> conditions) {
        return conditions.stream().map(Syntax::term).collect(Portable.toList());
    }

    /** Checks an antiderivative at points that satisfy the assumptions. */
    public Verdict check(Term integrand, Term result) {
        Term answer = OnBranch.of(result).value();
        List<Term> needed = new ArrayList<>(parsed(ExcludedValues.of(answer, integrand, x)));
        needed.removeIf(condition -> !Trees.symbols(condition).stream().allMatch(known::mentions));
        Assumptions region = known.and(needed);
        Verdict verdict = Verdict.UNCHECKED;
        for (int seed = 1; seed <= POINTS && verdict != Verdict.FAILED; seed++) {
            Map<Term, Term> point = SamplePoints.find(region, seed);
            Verdict next = point == null ? Verdict.UNCHECKED : checkAt(point, integrand, result);
            verdict = next == Verdict.UNCHECKED ? verdict : next;
        }
        return verdict;
    }

    private Verdict checkAt(Map<Term, Term> point, Term integrand, Term result) {
        try {
            Term expected = Trees.replace(integrand, point);
            if (!point.containsKey(x)) {
                return engine.check(expected, Trees.replace(result, point), x);
            }
            OnBranch claim = OnBranch.of(result);
            Term slope = OnBranch.stated(Derivative.of(claim.value(), x), Terms.list(claim.rightOfZero()));
            return AnswerCheck.equal(Trees.replace(slope, point), expected);
        } catch (Undefined pole) {
            return Verdict.UNCHECKED;
        }
    }
}
