package org.primitiva;

import java.time.Duration;
import java.util.List;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/**
 * How one integral is to be done. Each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().withTimeout(Duration.ofSeconds(2)).withSteps(true);
 * }</pre>
 */
public final class Options {
    private static final long STEPS_FOR_CONTRADICTION = 5_000;
    private static final Options DEFAULTS = new Options(new Values());

    private final Values values;

    /** Set only between a copy and the constructor, whose final field publishes them safely. */
    private static final class Values {
        Duration timeout = Duration.ofSeconds(30);
        boolean steps;
        boolean verification;
        boolean numeric;
        boolean real;
        boolean teaching;
        boolean principalValue;
        Assumptions assumptions = Assumptions.NONE;

        Values copy() {
            Values copy = new Values();
            copy.timeout = timeout;
            copy.steps = steps;
            copy.verification = verification;
            copy.numeric = numeric;
            copy.real = real;
            copy.teaching = teaching;
            copy.principalValue = principalValue;
            copy.assumptions = assumptions;
            return copy;
        }
    }

    private Options(Values values) {
        this.values = values;
    }

    /** {@return a timeout of 30 seconds, no steps, no verification and exact answers} */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * {@return these options with another time limit} It covers reading, integrating, printing and verifying.
     *
     * @param timeout the time for one integral
     * @throws IllegalArgumentException if it is not positive
     */
    public Options withTimeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("the timeout must be positive, but is " + timeout);
        }
        Values changed = values.copy();
        changed.timeout = timeout;
        return new Options(changed);
    }

    /**
     * {@return these options with the recording of steps on or off}
     *
     * @param steps whether to fill {@link Result#steps}
     */
    public Options withSteps(boolean steps) {
        Values changed = values.copy();
        changed.steps = steps;
        return new Options(changed);
    }

    /**
     * {@return these options with verification on or off}
     *
     * @param verification whether to differentiate the answer and compare it numerically with the integrand
     * @see Result#verification
     */
    public Options withVerification(boolean verification) {
        Values changed = values.copy();
        changed.verification = verification;
        return new Options(changed);
    }

    /**
     * {@return these options with numeric answers on or off}
     *
     * @param numeric whether answers print with decimals, and quadrature may give a definite integral its value
     * @see Result#isByQuadrature
     */
    public Options withNumeric(boolean numeric) {
        Values changed = values.copy();
        changed.numeric = numeric;
        return new Options(changed);
    }

    /**
     * {@return these options with other assumptions} An answer then need hold only where they do.
     *
     * @param conditions with commas between them, as in {@code a > 0, n in Integers}; blank for none
     * @throws InputException if they cannot be read, or contradict one another. A contradiction that takes long to
     *     find is reported by {@link Integrator#integrate} instead
     */
    public Options withAssumptions(String conditions) {
        Values changed = values.copy();
        try {
            changed.assumptions = Portable.strip(conditions).isEmpty()
                    ? Assumptions.NONE
                    : Guard.run(() -> notPlainlyContradictory(Assumptions.NONE.and(Reader.condition(conditions))));
        } catch (SyntaxError error) {
            throw new InputException(conditions, error);
        } catch (ArithmeticException limit) {
            throw new InputException(conditions, new SyntaxError(String.valueOf(limit.getMessage()), 0));
        }
        return new Options(changed);
    }

    /** {@return the assumptions, each in Wolfram syntax} */
    public List<String> assumptions() {
        return values.assumptions.conditions().stream().map(Object::toString).collect(Portable.toList());
    }

    /** These assumptions with those of one integral. Throws {@link SyntaxError} if they contradict one another. */
    Assumptions assumptionsWith(List<Term> more) {
        Assumptions all = more.isEmpty() ? values.assumptions : values.assumptions.and(more);
        return all.isEmpty() ? all : consistent(all);
    }

    /** No time limit of the user's holds here, so a long search for a contradiction is left to the integral. */
    private static Assumptions notPlainlyContradictory(Assumptions assumptions) {
        Deadline budget = Deadline.afterSteps(STEPS_FOR_CONTRADICTION);
        try (budget) {
            return consistent(assumptions);
        } catch (Deadline.Expired unsettled) {
            Deadline.check();
            return assumptions;
        }
    }

    private static Assumptions consistent(Assumptions assumptions) {
        if (assumptions.isContradictory()) {
            throw new SyntaxError(assumptions.whyContradictory(), 0);
        }
        return assumptions;
    }

    /**
     * {@return these options with real answers on or off} The variable and the parameters are then real, and an
     * antiderivative is real and continuous on each interval where the integrand is, unless a note says otherwise.
     *
     * @param real whether antiderivatives are for the real line
     * @see Result#notes
     */
    public Options withReal(boolean real) {
        Values changed = values.copy();
        changed.real = real;
        return new Options(changed);
    }

    /** {@return whether antiderivatives are for the real line} */
    public boolean real() {
        return values.real || values.teaching;
    }

    /**
     * {@return these options with worked solutions on or off} The steps are then those of a calculus course. While it is
     * on, so are {@link #real} and {@link #steps}.
     *
     * @param teaching whether to integrate as a teacher would
     * @see Result#workedSolution
     */
    public Options withTeaching(boolean teaching) {
        Values changed = values.copy();
        changed.teaching = teaching;
        return new Options(changed);
    }

    /** {@return whether the steps are a worked solution} */
    public boolean teaching() {
        return values.teaching;
    }

    /**
     * {@return these options with principal values on or off}
     *
     * @param principalValue whether a definite integral across a pole, or over the whole line, is Cauchy's principal value
     */
    public Options withPrincipalValue(boolean principalValue) {
        Values changed = values.copy();
        changed.principalValue = principalValue;
        return new Options(changed);
    }

    /** {@return whether definite integrals are principal values} */
    public boolean principalValue() {
        return values.principalValue;
    }

    /** {@return whether answers are numeric} */
    public boolean numeric() {
        return values.numeric;
    }

    /** {@return the time limit for one integral} */
    public Duration timeout() {
        return values.timeout;
    }

    /** {@return whether steps are recorded} */
    public boolean steps() {
        return values.steps || values.teaching;
    }

    /** {@return whether answers are verified} */
    public boolean verification() {
        return values.verification;
    }

    long timeoutNanos() {
        return timeout().getSeconds() < Integer.MAX_VALUE ? timeout().toNanos() : Long.MAX_VALUE;
    }
}
