package org.primitiva.internal.integrate.definite;

import java.util.function.Supplier;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/** Gives work whose length cannot be foreseen a part of the time that is left, so that other methods get theirs. */
public final class TimeShare {
    private TimeShare() {}

    /** Throws {@link Undefined} if the work takes more than the time left over the divisor. */
    public static <T> T of(int divisor, String name, Supplier<T> work) {
        Deadline share = Deadline.after(Deadline.remainingNanos() / divisor);
        try (share) {
            return work.get();
        } catch (Deadline.Expired slow) {
            Deadline.check();
            throw new Undefined(name + " ran out of its share of the time");
        }
    }
}
