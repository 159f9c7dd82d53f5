package org.primitiva.internal.integrate.definite;

import java.util.function.Supplier;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/** Bounds work whose length cannot be foreseen, so that other methods get their turn. It counts steps, not time. */
public enum Allowance {
    ANTIDERIVATIVE("the antiderivative", 1_600_000),
    CONVERGENCE("the test of convergence", 800_000);

    private final String subject;
    private final long steps;

    Allowance(String subject, long steps) {
        this.subject = subject;
        this.steps = steps;
    }

    /** Throws {@link Undefined} if the work takes more steps than it may. */
    public <T> T spend(Supplier<T> work) {
        Deadline allowance = Deadline.afterSteps(steps);
        try (allowance) {
            return work.get();
        } catch (Deadline.Expired spent) {
            Deadline.check();
            throw Undefined.pastLimit(subject + " takes more than " + steps + " steps");
        }
    }
}
