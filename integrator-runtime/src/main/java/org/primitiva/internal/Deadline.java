package org.primitiva.internal;

import org.jspecify.annotations.Nullable;

/**
 * The time by which the current thread's work must end. Every loop whose length the input decides calls {@link
 * #check}. It is held per thread so that constructors and algebra need no extra argument.
 */
public final class Deadline implements AutoCloseable {
    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();
    private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;

    private final long end;
    private final @Nullable Deadline outer;

    private Deadline(long end, @Nullable Deadline outer) {
        this.end = end;
        this.outer = outer;
    }

    /** Starts a deadline that holds until it is closed. An enclosing one that ends sooner still holds. */
    public static Deadline after(long nanos) {
        Deadline outer = CURRENT.get();
        long end = System.nanoTime() + Math.min(nanos, LONGEST_NANOS);
        Deadline deadline = new Deadline(outer != null && outer.end - end < 0 ? outer.end : end, outer);
        CURRENT.set(deadline);
        return deadline;
    }

    /** Throws {@link Expired} if time is up or the thread is interrupted. Without a deadline it does nothing. */
    public static void check() {
        Deadline deadline = CURRENT.get();
        if (deadline != null
                && (System.nanoTime() - deadline.end > 0
                        || Thread.currentThread().isInterrupted())
                && !isInitializingAClass()) {
            throw new Expired();
        }
    }

    /**
     * Whether our work has led into a static initializer. One that throws leaves its class unusable for good, so it is
     * let finish. An application's own initializer that calls us has none of our frames below it, and does not count.
     */
    private static boolean isInitializingAClass() {
        boolean initializing = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (initializing && frame.getClassName().startsWith("org.primitiva.")) {
                return true;
            }
            initializing |= frame.getMethodName().equals("<clinit>");
        }
        return false;
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }

    /** Unwinds the work that ran out of time. */
    public static final class Expired extends RuntimeException {
        private static final long serialVersionUID = 1;

        Expired() {
            super("out of time", null, false, false);
        }
    }
}
