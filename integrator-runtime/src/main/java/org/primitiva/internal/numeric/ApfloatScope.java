package org.primitiva.internal.numeric;

import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;

/**
 * While it is open, apfloat works on this thread alone, in memory, and within the deadline. The settings that an
 * application has for its own use of apfloat are neither read nor changed.
 */
final class ApfloatScope implements AutoCloseable {
    private static final ApfloatContext CONFINED = ApfloatLoader.load();

    private final @Nullable ApfloatContext outer = ApfloatContext.getThreadContext();

    ApfloatScope() {
        ApfloatContext.setThreadContext(CONFINED);
    }

    /** Ends the work if that is why apfloat failed. It clears the flag of an interrupted thread, so this sets it again. */
    static void checkStopped(RuntimeException failure) {
        if (failure instanceof ApfloatInterruptedException) {
            Thread.currentThread().interrupt();
            Deadline.endNow();
        }
        Deadline.check();
    }

    @Override
    public void close() {
        if (outer == null) {
            ApfloatContext.removeThreadContext();
        } else {
            ApfloatContext.setThreadContext(outer);
        }
    }
}
