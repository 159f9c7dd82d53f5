package org.primitiva;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Application;
import org.primitiva.internal.lesson.Layout;
import org.primitiva.internal.lesson.TaughtStep;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.WolframPrinter;
import org.primitiva.link.Term;

/** One use of a rule: it rewrites one integral into an expression that may hold simpler ones. */
public final class Step {
    private final String rule;
    private final String description;
    private final Term integral;
    private final Term result;
    private final @Nullable Term soFar;
    private final @Nullable TaughtStep taught;

    /** A sentence of a worked solution, and the equation that is displayed under it. */
    public static final class Line {
        private final List<String> prose;
        private final List<String> sides;

        Line(List<String> prose, List<String> sides) {
            this.prose = prose;
            this.sides = sides;
        }

        /** {@return plain words and formulas by turns, with words first and last} Joined, they are the sentence. */
        public List<String> prose() {
            return prose;
        }

        /** {@return two or more formulas that the equation says to be equal} */
        public List<String> sides() {
            return sides;
        }
    }

    Step(Application application, @Nullable Term soFar) {
        rule = application.rule().name();
        description = application.rule().description();
        integral = application.integral();
        result = application.result();
        this.soFar = soFar;
        taught = null;
    }

    Step(TaughtStep taught) {
        rule = taught.rule();
        description = layout(Format.WOLFRAM).sentences(taught.lines().subList(0, taught.ownLines()));
        integral = taught.integral();
        result = taught.result();
        soFar = null;
        this.taught = taught;
    }

    static List<Step> of(List<TaughtStep> taught) {
        return taught.stream().map(Step::new).collect(Portable.toList());
    }

    static String workedSolution(List<Step> steps, Format format) {
        List<TaughtStep> taught =
                steps.stream().map(step -> step.taught).filter(Objects::nonNull).collect(Portable.toList());
        return taught.isEmpty() ? "" : layout(format).print(taught);
    }

    /** Java has no notation for an integral, so Wolfram's stands in. */
    private static Layout layout(Format format) {
        return new Layout(
                term -> format == Format.WOLFRAM || format == Format.JAVA
                        ? Guard.run(() -> WolframPrinter.printForPeople(term))
                        : new Expr(term).toString(format),
                format == Format.LATEX);
    }

    /** {@return the name of the rule} The built-in rules, and so their names, may change between releases. */
    public String rule() {
        return rule;
    }

    /**
     * {@return one line of prose that says what the rule does} It is empty if the rule's listing gives none. In a worked
     * solution it names the step's own formulas, in Wolfram syntax.
     */
    public String description() {
        return description;
    }

    /**
     * {@return the method, if this is a step of a worked solution} It is {@code table}, {@code linearity}, {@code rewrite},
     * {@code substitution}, {@code parts}, {@code partial-fractions}, {@code trig-substitution}, {@code reduction},
     * {@code evaluation} or {@code general}. Later releases may add more.
     *
     * @see Options#withTeaching
     */
    public Optional<String> method() {
        return taught == null ? Optional.empty() : Optional.of(taught.method());
    }

    /**
     * {@return what a worked solution writes from this step until the next} That is the step's own lines, and then those
     * that close earlier steps, such as the way back from a substitution. It is empty for any other step.
     *
     * @param format the notation of the formulas
     */
    public List<Line> lines(Format format) {
        if (taught == null) {
            return List.of();
        }
        Layout layout = layout(format);
        return taught.lines().stream()
                .map(line -> new Line(layout.prose(line), layout.sides(line)))
                .collect(Portable.toList());
    }

    /** {@return the integral that the rule was applied to, as {@code Int[f, x]}} */
    public Expr integral() {
        return new Expr(integral);
    }

    /**
     * {@return what the rule made of the integral} In it {@code Int[f, x]} is an integral for a later step, and {@code
     * Subst[u, x, v]} is u with v put for x.
     */
    public Expr result() {
        return new Expr(result);
    }

    /**
     * {@return the original integral as it stands after this step} It is empty from the first step at which that has
     * more than 2,000 leaves, and in a worked solution.
     */
    public Optional<Expr> soFar() {
        return soFar == null ? Optional.empty() : Optional.of(new Expr(soFar));
    }

    /** {@return the rule's name and the rewriting on one line, for people} */
    @Override
    public String toString() {
        return rule() + ": " + integral() + " = " + result();
    }
}
