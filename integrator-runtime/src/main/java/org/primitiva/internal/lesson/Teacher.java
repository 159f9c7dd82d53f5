package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.engine.RealAnswer;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Makes lessons for antiderivatives. None is given out before its answer has been checked on the real line. */
public final class Teacher {
    private static final String RULES = "org.primitiva.rules.internal.teaching.TeachingRules";

    /** The rest of the time is kept for the main rules. */
    private static final int SHARE_OF_TIME = 2;

    /** Each is a scale, in sixteenths, and a shift. */
    private static final int[][] VIEWS = {
        {16, 0}, {1, 0}, {64, 0}, {5, 2}, {5, -2}, {5, 4}, {5, -4}, {7, 8}, {7, -8}, {800, 0}
    };

    private final Engine engine;
    private final Term x;

    /** The engine finishes what school methods cannot. */
    public Teacher(Engine engine, Term x) {
        this.engine = engine;
        this.x = x;
    }

    /** The lesson; null if school methods do not even begin one. */
    public @Nullable Lesson lesson(Term f) {
        Script script = new Script(f, x);
        RealAnswer answer = write(f, script);
        if (answer == null) {
            return null;
        }
        script.addConstant();
        List<String> assumptions = new ArrayList<>(answer.assumptions());
        script.assumptions.forEach(condition -> assumptions.add(condition.toString()));
        return new Lesson(answer.result(), script.steps, assumptions, answer.notes());
    }

    /** The one step for an integral that the main rules did, or did in part; none if they did nothing. */
    public List<TaughtStep> generalStep(Term integral, Term result) {
        if (result.equals(integral)) {
            return List.of();
        }
        Script script = new Script(integral, x);
        Move move = Move.general(result, List.of());
        Line line = Line.of(
                script.letters().prose(move.page().prose), List.of(Formula.of(integral), Formula.whole(result)));
        script.steps.add(TaughtStep.of(move.rule(), Move.GENERAL, integral, result, List.of(line)));
        if (integral.arg(1).equals(x) && !result.contains(Kind.INT.bit())) {
            script.addConstant();
        }
        return script.steps;
    }

    /** Writes the steps to an antiderivative and gives it. After null the script is spoilt. */
    @Nullable
    RealAnswer write(Term f, Script script) {
        if (f.contains(Kind.STEPS & ~Kind.ABS.bit()) || RealLine.domain(f, x) == null) {
            return null;
        }
        Deadline share = Deadline.after(Deadline.remainingNanos() / SHARE_OF_TIME);
        try (share) {
            Tutor tutor = new Tutor(Engine.rulesNamed(RULES).rules(), f, x);
            // A substitution reuses the name, so what is assumed of the variable must not reach the rules.
            Assumptions.Scope scope = Assumptions.current().without(x).enter();
            Term answer;
            try (scope) {
                Solution solution = tutor.solution(f);
                solution = solution == null ? tutor.partSolution(f, this::byMainRules) : solution;
                if (solution == null) {
                    return null;
                }
                script.write(solution, tutor.answers());
                answer = tutor.answers().of(solution);
            }
            return checked(f, answer, script);
        } catch (Undefined noLesson) {
            return null;
        } catch (Deadline.Expired tooSlow) {
            Deadline.check();
            return null;
        }
    }

    private @Nullable Solution byMainRules(Term f) {
        Outcome outcome = engine.onRealLine().integrate(f, x, false);
        if (!outcome.solved()) {
            return null;
        }
        RealAnswer real = engine.realForm(outcome.result(), f, x);
        return Solution.of(f, Move.general(real.result(), positive(real.positive())), Map.of(), List.of());
    }

    private static List<Term> positive(List<Term> constants) {
        return constants.stream().map(c -> Relation.GREATER.of(c, Rat.ZERO)).collect(Portable.toList());
    }

    private @Nullable RealAnswer checked(Term f, Term answer, Script script) {
        Assumptions known = Assumptions.current().and(new ArrayList<>(script.assumptions));
        if (check(f, answer, known) != AnswerCheck.Verdict.VERIFIED) {
            return null;
        }
        boolean unbroken = true;
        for (Map<Term, Term> values : Instances.of(f, x, known.conditions())) {
            Assumptions.Scope none = Assumptions.NONE.enter();
            try (none) {
                Term region = RealLine.domain(Trees.replace(f, values), x);
                Term antiderivative = Trees.replace(answer, values);
                Analyses analyses = new Analyses();
                unbroken &= region == null
                        || (RealLine.isReal(analyses, antiderivative, region, x)
                                && RealLine.isUnbroken(analyses, antiderivative, region, x));
            }
        }
        return unbroken
                ? new RealAnswer(answer, List.of(), RealAnswer.Verdict.REAL_AND_CONTINUOUS)
                : mended(f, answer, known, script);
    }

    /** Checks an antiderivative on the real line, at values of the parameters for which the assumptions hold. */
    public AnswerCheck.Verdict check(Term f, Term answer, Assumptions known) {
        AnswerCheck.Verdict all = AnswerCheck.Verdict.UNCHECKED;
        for (Map<Term, Term> values : Instances.of(f, x, known.conditions())) {
            Assumptions.Scope none = Assumptions.NONE.enter();
            try (none) {
                AnswerCheck.Verdict verdict = check(Trees.replace(f, values), Trees.replace(answer, values));
                if (verdict == AnswerCheck.Verdict.FAILED) {
                    return verdict;
                }
                all = verdict == AnswerCheck.Verdict.VERIFIED ? verdict : all;
            }
        }
        return all;
    }

    /** The points of a check lie near zero, so the line is stretched and moved until some are in the domain. */
    private AnswerCheck.Verdict check(Term integrand, Term antiderivative) {
        AnswerCheck.Verdict verdict = AnswerCheck.Verdict.UNCHECKED;
        for (int i = 0; i < VIEWS.length && verdict == AnswerCheck.Verdict.UNCHECKED; i++) {
            Term scale = Rat.of(VIEWS[i][0], 16);
            Term place = Terms.plus(Terms.times(scale, x), Rat.of(VIEWS[i][1]));
            verdict = engine.checkOnRealLine(
                    Terms.times(scale, Trees.replace(integrand, x, place)), Trees.replace(antiderivative, x, place), x);
        }
        return verdict;
    }

    /** A substitution such as u = Tan[x] leaves jumps where the integrand has none. */
    private @Nullable RealAnswer mended(Term f, Term answer, Assumptions known, Script script) {
        Assumptions.Scope scope = known.enter();
        try (scope) {
            RealAnswer real = engine.realForm(answer, f, x);
            if (real.verdict() == RealAnswer.Verdict.COMPLEX) {
                return null;
            }
            if (!real.result().equals(answer)) {
                script.add(Line.of(
                        List.of(
                                "This jumps at points where the integrand is continuous. A constant on each interval makes"
                                        + " the pieces meet:"),
                        List.of(Formula.of(Functions.call(Kind.INT, f, x)), Formula.of(real.result()))));
            }
            return real;
        }
    }
}
