package org.primitiva;

import java.util.List;
import java.util.Optional;

/** What became of one integral. */
public final class Result {
    /** How an integration ended. Later releases may add more, so give a switch a default. */
    public enum Status {
        /** The answer is an antiderivative, or the value of a definite integral. */
        SOLVED,
        /** No rule does the integral, or a part of it, or a limit was reached. The answer holds what was done. */
        UNSOLVED,
        /** The time limit was reached, or the thread was interrupted. There is no answer. */
        TIMEOUT,
        /** The integrator or a rule has a fault; see {@link Result#cause}. There is no answer. */
        ERROR,
        /** The definite integral does not converge. There is no answer. */
        DIVERGENT
    }

    /** What the numeric comparison of the answer's derivative with the integrand showed. */
    public enum Verification {
        /** They agree at every point that was tried. */
        VERIFIED,
        /** They differ: the answer is wrong. */
        FAILED,
        /** They could not be evaluated, or not in time. */
        UNCHECKED
    }

    private final Status status;
    private final String message;

    /** It has ended, and changes no more. */
    private final Attempt attempt;

    Result(Status status, String message, Attempt attempt) {
        this.status = status;
        this.message = message;
        this.attempt = attempt;
    }

    /** {@return how the integration ended} */
    public Status status() {
        return status;
    }

    /** {@return whether the status is {@link Status#SOLVED}} */
    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    /**
     * {@return the antiderivative, without a constant of integration, or the value of a definite integral} If the status is {@link Status#UNSOLVED} it has
     * {@code Int[f, x]} for each part that was not done. After a timeout or an error, and for a divergent integral, it is
     * empty. If the input had decimals it prints with decimals, but it computes with their exact values.
     */
    public Optional<Expr> answer() {
        return Optional.ofNullable(attempt.answer);
    }

    /** {@return the integral as it was read, as {@code Int[f, x]}} It is empty if reading did not end. */
    public Optional<Expr> integral() {
        return Optional.ofNullable(attempt.integral);
    }

    /** {@return one line for people that says why the integral is not solved} It is empty for a solved one. */
    public String message() {
        return message;
    }

    /** {@return one line for people on each reading of the text that was a guess, such as {@code 1/2x}} */
    public List<String> notes() {
        return attempt.notes;
    }

    /** {@return one line for each thing that was taken for granted, such as {@code a > 0} or {@code x is real}} */
    public List<String> assumptions() {
        return attempt.assumptions;
    }

    /**
     * {@return the parameter values that the answer excludes, as inequations in Wolfram syntax} For {@code x^n} it is
     * {@code n != -1}. Values at which the integrand itself divides by zero are not listed.
     */
    public List<String> conditions() {
        return attempt.conditions;
    }

    /** {@return whether the value comes from quadrature alone} Only {@link Options#withNumeric} allows that. */
    public boolean isByQuadrature() {
        return attempt.byQuadrature;
    }

    /**
     * {@return whether the integrand was proved to have no elementary antiderivative, for generic values of its
     * parameters} That may go with an answer in special functions or with {@link Status#UNSOLVED}. False says nothing.
     */
    public boolean isProvedNonElementary() {
        return attempt.nonElementary;
    }

    /**
     * {@return the rules used, each before those for its inner integrals} It is empty unless {@link Options#withSteps}
     * asked for them. The answer is the last step's outcome, shortened.
     */
    public List<Step> steps() {
        return attempt.steps;
    }

    /**
     * {@return the steps with their prose, as text or as one LaTeX {@code aligned} block} It is empty unless {@link
     * Options#withTeaching} asked for them and there are any.
     *
     * @param format the notation of the formulas
     */
    public String workedSolution(Format format) {
        return Step.workedSolution(attempt.steps, format);
    }

    /** {@return the verdict on a solved integral, if {@link Options#withVerification} asked for one} */
    public Optional<Verification> verification() {
        return Optional.ofNullable(attempt.verification);
    }

    /** {@return the exception behind the status {@link Status#ERROR}, for a bug report} */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(attempt.cause);
    }

    /** {@return the answer in Wolfram syntax, or the message if there is no answer} */
    @Override
    public String toString() {
        return attempt.answer == null ? message : attempt.answer.toString();
    }
}
