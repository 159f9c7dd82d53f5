package org.primitiva.internal.support;

import org.jspecify.annotations.Nullable;

/**
 * The time by which the current thread's work must end. Every loop whose length the input decides calls {@link
 * #check}. It is held per thread so that constructors and algebra need no extra argument. It also notes the
 * first limit of size that the work meets, which can then be named however the refusal was caught.
 */
public final class Deadline implements AutoCloseable {
    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();
    private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;
    private static final int FEW = 64;

    private final long end;
    private final long interruptibleFrom;
    private final @Nullable Deadline outer;
    private @Nullable String firstLimit;

    private Deadline(long end, long interruptibleFrom, @Nullable Deadline outer) {
        this.interruptibleFrom = interruptibleFrom;
        this.end = end;
        this.outer = outer;
    }

    /** Starts a deadline that holds until it is closed. An enclosing one that ends sooner still holds. */
    public static Deadline after(long nanos) {
        return after(nanos, 0);
    }

    /** The same, for work that ignores an interrupt in its first nanoseconds, unless it is part of other work. */
    public static Deadline after(long nanos, long uninterruptibleNanos) {
        Deadline outer = CURRENT.get();
        long now = System.nanoTime();
        long end = now + Math.min(nanos, LONGEST_NANOS);
        Deadline deadline = outer == null
                ? new Deadline(end, now + uninterruptibleNanos, null)
                : new Deadline(outer.end - end < 0 ? outer.end : end, outer.interruptibleFrom, outer);
        CURRENT.set(deadline);
        return deadline;
    }

    /** The reason is a phrase for the user. */
    public static void noteLimit(String reason) {
        Deadline deadline = CURRENT.get();
        if (deadline != null && deadline.firstLimit == null) {
            deadline.firstLimit = reason;
        }
    }

    public @Nullable String firstLimit() {
        return firstLimit;
    }

    /** Whether this one was started inside another. */
    public boolean isNested() {
        return outer != null;
    }

    /** Throws {@link Expired} if time is up or the thread is interrupted. Without a deadline it does nothing. */
    public static void check() {
        Deadline deadline = CURRENT.get();
        if (deadline != null && deadline.isOver() && !isInitializingAClass()) {
            throw new Expired();
        }
    }

    private boolean isOver() {
        long now = System.nanoTime();
        return now - end > 0 || (Thread.currentThread().isInterrupted() && now - interruptibleFrom >= 0);
    }

    /** A {@link #check} before a step that handles this many items. Among few it would cost more than the step. */
    public static void checkAmong(int items) {
        if (items > FEW) {
            check();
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

    /** The time that is left to the current thread's work; very long if it has no deadline. */
    public static long remainingNanos() {
        Deadline deadline = CURRENT.get();
        return deadline == null ? LONGEST_NANOS : Math.max(0, deadline.end - System.nanoTime());
    }
}
