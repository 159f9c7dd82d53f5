package org.primitiva;

import java.time.Duration;

/**
 * How one integral is to be done. Each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().withTimeout(Duration.ofSeconds(2)).withSteps(true);
 * }</pre>
 */
public final class Options {
    private static final Options DEFAULTS = new Options(Duration.ofSeconds(30), false, false, false);

    private final Duration timeout;
    private final boolean steps;
    private final boolean verification;
    private final boolean numeric;

    private Options(Duration timeout, boolean steps, boolean verification, boolean numeric) {
        this.numeric = numeric;
        this.timeout = timeout;
        this.steps = steps;
        this.verification = verification;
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
        return new Options(timeout, steps, verification, numeric);
    }

    /**
     * {@return these options with the recording of steps on or off}
     *
     * @param steps whether to fill {@link Result#steps}
     */
    public Options withSteps(boolean steps) {
        return new Options(timeout, steps, verification, numeric);
    }

    /**
     * {@return these options with verification on or off}
     *
     * @param verification whether to differentiate the answer and compare it numerically with the integrand
     * @see Result#verification
     */
    public Options withVerification(boolean verification) {
        return new Options(timeout, steps, verification, numeric);
    }

    /**
     * {@return these options with numeric answers on or off}
     *
     * @param numeric whether answers print with decimals, and quadrature may give a definite integral its value
     * @see Result#isByQuadrature
     */
    public Options withNumeric(boolean numeric) {
        return new Options(timeout, steps, verification, numeric);
    }

    /** {@return whether answers are numeric} */
    public boolean numeric() {
        return numeric;
    }

    /** {@return the time limit for one integral} */
    public Duration timeout() {
        return timeout;
    }

    /** {@return whether steps are recorded} */
    public boolean steps() {
        return steps;
    }

    /** {@return whether answers are verified} */
    public boolean verification() {
        return verification;
    }

    long timeoutNanos() {
        return timeout.getSeconds() < Integer.MAX_VALUE ? timeout.toNanos() : Long.MAX_VALUE;
    }
}
