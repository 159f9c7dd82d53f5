package org.primitiva.cli.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Step;
import org.primitiva.cli.report.Row.Formula;
import org.primitiva.cli.report.Row.StepText;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.numeric.OnBranch;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Takes one problem through its stages: read, integrate, verify, record the steps. Each stage has the whole time limit.
 * Another thread may take the {@link #row} at any time, and gets what is known if the current stage never ends.
 */
final class Trial implements Runnable {
    private static final int MAX_STEP_CHARACTERS = 60_000;
    private static final Pattern RIGHT_OF_ZERO = Pattern.compile("Re\\[(.*)] > 0");

    private final int number;
    private final Problem problem;
    private final Integrator integrator;
    private final Options options;

    private volatile boolean started;
    private volatile long stageStart;
    private volatile @Nullable String fault;
    private volatile Grade grade = Grade.TIMEOUT;
    private volatile String remark = "out of time";
    private volatile Verdict verdict = Verdict.UNCHECKED;
    private volatile long nanos;
    private volatile int size;
    private volatile int integrandSize;
    private volatile @Nullable Measure optimalMeasure;
    private volatile String read = "";
    private volatile List<String> assumptions = List.of();
    private volatile String integralLatex = "";
    private volatile Formula answer = Formula.NONE;
    private volatile Formula optimal = Formula.NONE;
    private volatile List<String> rules = List.of();
    private volatile List<StepText> steps = List.of();
    private volatile int stepCount;
    private volatile @Nullable DefiniteProblem definite;

    Trial(int number, Problem problem, Integrator integrator, Duration timeout) {
        this.number = number;
        this.problem = problem;
        this.integrator = integrator;
        this.options = Options.defaults().withTimeout(timeout);
        this.nanos = timeout.toNanos();
    }

    /** The nanoseconds by which the current stage has overrun its limit; negative if it has not. */
    long overrun() {
        return started ? System.nanoTime() - stageStart - options.timeout().toNanos() : -1;
    }

    /** Why the problem cannot be read, with its place; null if it can. */
    @Nullable
    String fault() {
        return fault;
    }

    Row row() {
        boolean wrong = verdict == Verdict.FAILED;
        Measure best = optimalMeasure;
        Score score = new Score(
                number,
                problem.integral(),
                wrong ? Grade.F : grade,
                wrong,
                verdict == Verdict.VERIFIED,
                nanos / 1e9,
                size,
                best == null ? 0 : best.leaves(),
                problem.hasClosedForm());
        String why = !wrong
                ? remark
                : problem.isDefinite()
                        ? "wrong: the integral has another value, or none"
                        : "wrong: the answer's derivative differs from the integrand";
        return new Row(
                score, problem.place(), why, integrandSize, integralLatex, answer, optimal, rules, steps, stepCount);
    }

    @Override
    public void run() {
        stage(this::readOptimal);
        if (fault == null) {
            stage(this::integrate);
        }
        if (size > 0) {
            stage(this::verify);
        }
        if (!answer.text().isEmpty()) {
            stage(this::recordSteps);
        }
    }

    private void stage(Runnable work) {
        stageStart = System.nanoTime();
        started = true;
        Deadline deadline = Deadline.after(options.timeout().toNanos());
        try (deadline) {
            work.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            // Only a failure before there is a grade is the integrator's. A later one leaves the row without its part.
            if (grade == Grade.TIMEOUT && !(failure instanceof Deadline.Expired)) {
                grade = Grade.ERROR;
                remark = "the problem could not be run: " + failure.getClass().getSimpleName();
            }
        }
    }

    private void readOptimal() {
        try {
            definite = problem.isDefinite() ? new DefiniteProblem(problem) : null;
        } catch (SyntaxError | Undefined error) {
            fault = problem.place() + ": in the values of the parameters: " + error.getMessage();
            return;
        }
        String text = problem.optimal();
        if (text.equals("None") || problem.diverges() || text.matches("(Unintegrable|CannotIntegrate)\\[\\s*]")) {
            return;
        }
        Node node;
        try {
            node = Syntax.parse(text.replaceAll("\\b(Unintegrable|CannotIntegrate)\\[", "Int["));
            optimalMeasure = problem.hasOptimal() ? Measure.of(node) : null;
        } catch (SyntaxError | Undefined error) {
            fault = problem.place() + ": in the optimal answer: " + error.getMessage();
            return;
        }
        try {
            optimal = new Formula(text, LatexPrinter.print(Syntax.term(Syntax.withBuiltInHeads(node, Set.of()))));
        } catch (SyntaxError | Deadline.Expired noValue) {
            // It still has a size, and is shown as text.
            optimal = new Formula(text, "");
        }
    }

    private void integrate() {
        Result result;
        long start = System.nanoTime();
        try {
            result = integrator.integrate(problem.integral(), options);
        } catch (InputException refusal) {
            fault = problem.place() + ": " + refusal.getMessage();
            return;
        } finally {
            nanos = System.nanoTime() - start;
        }
        remark = result.message();
        assumptions = result.assumptions();
        result.integral().ifPresent(this::takeIntegral);
        result.answer().ifPresent(found -> answer = new Formula(found.toString(), found.toString(Format.LATEX)));
        DefiniteProblem values = definite;
        boolean decided = result.status() == Result.Status.SOLVED || result.status() == Result.Status.DIVERGENT;
        if (values != null && decided && values.isExcludedBy(result)) {
            grade = Grade.F;
            remark = "the answer's conditions exclude the problem's values of the parameters";
            return;
        }
        switch (result.status()) {
            case SOLVED -> judge(Measure.of(answer.text()));
            case DIVERGENT -> {
                grade = Grade.A;
                verdict = problem.diverges()
                        ? Verdict.VERIFIED
                        : problem.hasOptimal() ? Verdict.FAILED : Verdict.UNCHECKED;
            }
            case UNSOLVED -> {
                remark = problem.hasClosedForm() ? remark : "declined, and no closed form is known";
                grade = problem.hasClosedForm() ? Grade.F : Grade.A;
            }
            case TIMEOUT -> grade = Grade.TIMEOUT;
            default -> grade = Grade.ERROR;
        }
    }

    private void takeIntegral(Expr integral) {
        read = integral.toString();
        integralLatex = integral.toString(Format.LATEX);
        integrandSize = integral.args().get(0).leafCount();
    }

    private void judge(Measure found) {
        Measure best = optimalMeasure;
        size = found.leaves();
        grade = best == null
                ? Grade.A
                : problem.isDefinite()
                        ? Grade.ofValue(found, best, problem.optimal().contains("."))
                        : Grade.of(found, best);
        if (best == null || grade == Grade.A) {
            remark = problem.hasClosedForm() ? "" : "solved, though no closed form was known";
        } else if (grade == Grade.B) {
            remark = "more than twice the size of the optimal answer";
        } else {
            remark = !problem.isDefinite() && found.rank().compareTo(best.rank()) > 0
                    ? "the answer is " + name(found.rank()) + ", and the optimal one " + name(best.rank())
                    : "the answer has the imaginary unit, and the optimal one has not";
        }
    }

    private static String name(Measure.Rank rank) {
        return "of class " + rank.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** It is the printed answer that is checked, so a fault of the printer shows too. */
    private void verify() {
        Term integral = Syntax.term(read);
        DefiniteProblem values = definite;
        verdict = values != null
                ? values.check(integral, Syntax.term(answer.text()))
                : AnswerCheck.check(integral.arg(0), onItsBranch(Syntax.term(answer.text())), integral.arg(1));
    }

    private Term onItsBranch(Term antiderivative) {
        List<Term> rightOfZero = assumptions.stream()
                .map(RIGHT_OF_ZERO::matcher)
                .filter(Matcher::matches)
                .map(match -> Syntax.term(match.group(1)))
                .toList();
        return OnBranch.stated(antiderivative, Terms.list(rightOfZero));
    }

    /** A second run, so that recording is no part of the measured time. */
    private void recordSteps() {
        List<Step> all = integrator
                .integrate(problem.integral(), options.withSteps(true))
                .steps();
        rules = all.stream().map(Step::rule).distinct().toList();
        stepCount = all.size();
        List<StepText> shown = new ArrayList<>();
        int characters = 0;
        for (Step step : all) {
            String latex = step.integral().toString(Format.LATEX) + " = "
                    + step.result().toString(Format.LATEX);
            characters += latex.length();
            if (characters > MAX_STEP_CHARACTERS) {
                break;
            }
            shown.add(new StepText(step.rule(), step.description(), latex));
        }
        steps = shown;
    }
}
