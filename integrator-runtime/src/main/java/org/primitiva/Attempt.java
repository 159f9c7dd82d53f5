package org.primitiva;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primitiva.Result.Status;
import org.primitiva.Result.Verification;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.calculus.GeneralizedZeta;
import org.primitiva.internal.engine.AssumedIntegration;
import org.primitiva.internal.engine.DefiniteIntegrals;
import org.primitiva.internal.engine.DefiniteOutcome;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.GenericExponents;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.engine.RealAnswer;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.risch.NonElementary;
import org.primitiva.internal.lesson.DefiniteLesson;
import org.primitiva.internal.lesson.Lesson;
import org.primitiva.internal.lesson.Teacher;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** One integral on its way from text to result, under a deadline. However the work ends, it gives a status. */
final class Attempt {
    private static final String IS_REAL = " is real";
    private static final String BROKEN_CLASS =
            "a class is missing from the class path, or ran out of stack or heap when it was first used";

    @Nullable
    Expr integral;

    @Nullable
    Expr answer;

    @Nullable
    Verification verification;

    @Nullable
    Throwable cause;

    List<String> notes = List.of();
    List<String> assumptions = List.of();
    List<String> conditions = List.of();
    List<Step> steps = List.of();
    boolean byQuadrature;
    boolean nonElementary;

    private final Engine engine;
    private final Options options;
    private Assumptions known = Assumptions.NONE;

    Attempt(Engine engine, Options options) {
        this.engine = engine;
        this.options = options;
    }

    Result run(String text) {
        return run(text, null);
    }

    Result run(Integral problem) {
        return run("", problem);
    }

    private Result run(String text, @Nullable Integral problem) {
        Deadline deadline = Deadline.after(options.timeoutNanos());
        try (deadline) {
            Integral given = problem == null ? read(text) : problem;
            Term whole = whole(given);
            integral = new Expr(whole);
            notes = given.notes();
            StackRoom.requireOnce();
            known = options.assumptionsWith(given.assumptions());
            Assumptions.Scope scope = known.enter();
            try (scope) {
                Result result =
                        given.bounds().isEmpty() ? solve(given, whole, deadline) : solveDefinite(given, deadline);
                listAssumptions();
                return result;
            }
        } catch (SyntaxError error) {
            throw new InputException(text, error);
        } catch (Deadline.Expired expired) {
            return new Result(Status.TIMEOUT, whyStopped(), this);
        } catch (Undefined undefined) {
            return givenUp(text, String.valueOf(undefined.getMessage()));
        } catch (StackOverflowError overflow) {
            return givenUp(text, Guard.OUT_OF_STACK);
        } catch (OutOfMemoryError full) {
            return givenUp(text, Guard.OUT_OF_MEMORY);
        } catch (NoClassDefFoundError broken) {
            cause = broken;
            return new Result(Status.ERROR, BROKEN_CLASS, this);
        } catch (RuntimeException | AssertionError | LinkageError fault) {
            cause = fault;
            return new Result(Status.ERROR, "the integrator has a fault that this input brings out", this);
        }
    }

    /** The user's assumptions come first, and replace the lines that they settle. */
    private void listAssumptions() {
        if (known.isEmpty()) {
            return;
        }
        Set<String> lines = new LinkedHashSet<>();
        known.conditions().forEach(condition -> lines.add(condition.toString()));
        for (String line : assumptions) {
            if (!line.endsWith(IS_REAL) || !known.isReal(Terms.symbol(line.replace(IS_REAL, "")))) {
                lines.add(line);
            }
        }
        assumptions = List.copyOf(lines);
        conditions = AssumedIntegration.unsettled(conditions, known);
    }

    private Integral read(String text) {
        StackRoom.requireOnce();
        return Reader.integral(text, engine.declaredFunctions());
    }

    private static Term whole(Integral problem) {
        Term sum = single(problem);
        for (Integral addend : problem.addends()) {
            sum = Terms.plus(sum, single(addend));
        }
        return sum;
    }

    private static Term single(Integral problem) {
        List<Term> bounds = problem.bounds();
        Term x = problem.variable();
        Term range = bounds.isEmpty() ? x : Terms.list(x, bounds.get(0), bounds.get(1));
        return Functions.call(Kind.INT, problem.integrand(), range);
    }

    private Result solve(Integral problem, Term whole, Deadline deadline) {
        List<Term> zetaArguments = GeneralizedZeta.arguments(problem.integrand(), problem.variable());
        for (Term z : zetaArguments) {
            if (known.isNonpositive(z)) {
                return givenUp("", DefiniteIntegrals.ZETA_LIMIT);
            }
        }
        Lesson lesson = options.teaching() ? new Teacher(engine, problem.variable()).lesson(problem.integrand()) : null;
        Outcome outcome = lesson == null ? antiderivative(problem) : new Outcome(lesson.answer(), List.of());
        if ((Trees.kindsHolding(problem.integrand(), problem.variable()) & Kind.STEPS) != 0) {
            assumptions = realSymbols(problem.integrand());
        }
        for (Term z : joined(zetaArguments, outcome.rightOfZero())) {
            if (!known.isPositive(z)) {
                assumptions = joined(assumptions, List.of("Re[" + z + "] > 0"));
            }
        }
        if (lesson == null && options.real() && outcome.solved()) {
            outcome = realForm(problem, outcome);
        }
        Expr printed = printed(outcome.result(), problem.decimal());
        printed = lesson == null ? printed : printed.respelt(Lesson::withItsSigns);
        if (lesson != null) {
            take(lesson);
        } else if (options.teaching()) {
            steps = Step.of(new Teacher(engine, problem.variable()).generalStep(whole, outcome.result()));
        } else if (options.steps()) {
            steps = Derivation.steps(whole, outcome.steps());
        }
        answer = printed;
        // An assumption may single out the values of a parameter for which the integral is elementary.
        nonElementary = known.isEmpty()
                && NonElementary.isInQuestion(outcome.result())
                && NonElementary.isProved(problem.integrand(), problem.variable());
        if (!outcome.solved()) {
            boolean partly = !outcome.result().equals(whole);
            String reason = "found no antiderivative" + (partly ? " for what is left" : "");
            return new Result(Status.UNSOLVED, withLimit(reason, deadline), this);
        }
        conditions = ExcludedValues.of(outcome.result(), problem.integrand(), problem.variable());
        if (!conditions.isEmpty() && (options.real() || lesson != null)) {
            conditions = AssumedIntegration.unsettled(conditions, withSignsTaken());
        }
        if (options.verification()) {
            verification = verify(problem, outcome);
        }
        return new Result(Status.SOLVED, "", this);
    }

    private void take(Lesson lesson) {
        steps = Stream.concat(steps.stream(), Step.of(lesson.steps()).stream()).collect(Portable.toList());
        assumptions = joined(assumptions, lesson.assumptions());
        notes = joined(notes, lesson.notes());
    }

    private Outcome realForm(Integral problem, Outcome complex) {
        RealAnswer real = engine.realForm(complex.result(), problem.integrand(), problem.variable());
        assumptions = joined(assumptions, real.assumptions());
        notes = joined(notes, real.notes());
        return real.after(complex);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }

    private Outcome antiderivative(Integral problem) {
        Engine engine = (options.real() ? this.engine.onRealLine() : this.engine).statingBranches();
        if (!known.isEmpty()) {
            return new AssumedIntegration(engine, known, problem.variable())
                    .integrate(problem.integrand(), problem.decimal(), options.steps());
        }
        return problem.decimal()
                ? GenericExponents.integrate(engine, problem.integrand(), problem.variable(), options.steps())
                : engine.integrate(problem.integrand(), problem.variable(), options.steps());
    }

    /** A sum has a value only if each of its integrals has one. */
    private Result solveDefinite(Integral problem, Deadline deadline) {
        List<Integral> parts = new ArrayList<>(problem.addends());
        parts.add(0, problem);
        Term value = Rat.ZERO;
        boolean decimal = problem.decimal();
        boolean checked = true;
        Set<String> unsettled = new LinkedHashSet<>();
        for (Integral part : parts) {
            Term whole = single(part);
            DefiniteOutcome outcome = options.principalValue()
                    ? DefiniteIntegrals.principalValue(engine, whole, options.numeric())
                    : DefiniteIntegrals.integrate(engine, whole, options.numeric());
            Verdict verdict = outcome.verdict();
            if (options.teaching()) {
                take(DefiniteLesson.of(engine, whole, verdict));
            } else if (options.steps()) {
                steps = Stream.concat(steps.stream(), Derivation.steps(whole, outcome.steps()).stream())
                        .collect(Portable.toList());
            }
            Stream<String> needed =
                    Conditions.conjuncts(verdict.condition()).stream().map(Term::toString);
            assumptions = Stream.concat(assumptions.stream(), needed).distinct().collect(Portable.toList());
            if (verdict.finding() == Finding.DIVERGENT) {
                return new Result(Status.DIVERGENT, verdict.remark(), this);
            }
            if (verdict.finding() == Finding.OPEN) {
                return givenUp("", withLimit(verdict.remark(), deadline));
            }
            if (!verdict.remark().isEmpty()) {
                notes = Stream.concat(notes.stream(), Stream.of(verdict.remark()))
                        .collect(Portable.toList());
            }
            value = parts.size() == 1 ? verdict.value() : Terms.plus(value, verdict.value());
            decimal |= verdict.finding() != Finding.EXACT;
            checked &= outcome.checked();
            byQuadrature |= verdict.finding() == Finding.QUADRATURE;
            unsettled.addAll(DefiniteIntegrals.excludedValues(whole, verdict));
        }
        answer = printed(value, decimal);
        conditions = List.copyOf(unsettled);
        if (options.verification()) {
            verification = checked ? Verification.VERIFIED : Verification.UNCHECKED;
        }
        return new Result(Status.SOLVED, "", this);
    }

    private Expr printed(Term term, boolean decimal) {
        if (term.leafCount() > Guard.MAX_LEAVES) {
            throw new Undefined("the answer is past the limit of " + Guard.MAX_LEAVES + " leaves");
        }
        return decimal || options.numeric() ? Expr.printedWithDecimals(term) : Expr.printed(term);
    }

    private static List<String> realSymbols(Term integrand) {
        Set<String> lines = new LinkedHashSet<>();
        for (Term call : Trees.calls(integrand, Kind.STEPS)) {
            for (Term symbol : Trees.symbols(call)) {
                lines.add(symbol + IS_REAL);
            }
        }
        return List.copyOf(lines);
    }

    private Verification verify(Integral problem, Outcome outcome) {
        try {
            Term x = problem.variable();
            AnswerCheck.Verdict verdict = options.real()
                    ? checkOnRealLine(problem.integrand(), outcome.result(), x)
                    : known.isEmpty()
                            ? engine.check(problem.integrand(), outcome.claim(), x)
                            : new AssumedIntegration(engine, known, x).check(problem.integrand(), outcome.claim());
            return switch (verdict) {
                case VERIFIED -> Verification.VERIFIED;
                case FAILED -> Verification.FAILED;
                case UNCHECKED -> Verification.UNCHECKED;
            };
        } catch (Deadline.Expired | Undefined | StackOverflowError | OutOfMemoryError unfinished) {
            return Verification.UNCHECKED;
        }
    }

    /** What the user assumes, and the signs that a real answer or a lesson takes for granted. */
    private Assumptions withSignsTaken() {
        Assumptions all = known;
        for (String line : assumptions) {
            all = line.endsWith(IS_REAL) || line.startsWith("Re[") ? all : all.and(Reader.condition(line));
        }
        return all;
    }

    /** A real answer need hold only where the signs that it assumes do. */
    private AnswerCheck.Verdict checkOnRealLine(Term integrand, Term antiderivative, Term x) {
        Assumptions all = withSignsTaken();
        return all.equals(known)
                ? engine.checkOnRealLine(integrand, antiderivative, x)
                : new Teacher(engine, x).check(integrand, antiderivative, all);
    }

    private Result givenUp(String text, String reason) {
        if (integral == null) {
            throw new InputException(text, new SyntaxError(reason, 0));
        }
        answer = integral;
        return new Result(Status.UNSOLVED, reason, this);
    }

    private static String withLimit(String reason, Deadline deadline) {
        String limit = deadline.firstLimit();
        return limit == null || reason.contains(limit) ? reason : reason + "; a method gave up because " + limit;
    }

    private String whyStopped() {
        BigDecimal seconds = BigDecimal.valueOf(options.timeoutNanos(), 9).stripTrailingZeros();
        return Thread.currentThread().isInterrupted()
                ? "interrupted"
                : "out of time after " + seconds.toPlainString() + " s";
    }
}
