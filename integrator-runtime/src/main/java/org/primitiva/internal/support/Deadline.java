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

    private static final int TICKS_PER_CHECK = 8;

    /**
     * A short cut to {@link #CURRENT}, whose look-up is a native call until the optimising compiler has run. Threads may
     * overwrite each other's places, but each reads either its own last write or a deadline that it does not own.
     */
    private static final @Nullable Deadline[] BY_THREAD = new Deadline[64];

    private final Thread owner = Thread.currentThread();
    private final long end;
    private final long interruptibleFrom;
    private final @Nullable Deadline outer;
    private final long stepsAtStart;
    private long stepsLeft;
    private @Nullable String firstLimit;
    private int ticks;

    private Deadline(long end, long interruptibleFrom, long steps, @Nullable Deadline outer) {
        this.stepsAtStart = outer == null ? steps : Math.min(steps, outer.stepsLeft);
        this.stepsLeft = stepsAtStart;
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
        return start(nanos, uninterruptibleNanos, Long.MAX_VALUE);
    }

    /** Starts one that comes after so many calls of {@link #check} and {@link #tick}, and so at the same place on any machine. */
    public static Deadline afterSteps(long steps) {
        return start(LONGEST_NANOS, 0, steps);
    }

    private static Deadline start(long nanos, long uninterruptibleNanos, long steps) {
        Deadline outer = current();
        long now = System.nanoTime();
        long end = now + Math.min(nanos, LONGEST_NANOS);
        Deadline deadline = outer == null
                ? new Deadline(end, now + uninterruptibleNanos, steps, null)
                : new Deadline(outer.end - end < 0 ? outer.end : end, outer.interruptibleFrom, steps, outer);
        CURRENT.set(deadline);
        BY_THREAD[place(deadline.owner)] = deadline;
        return deadline;
    }

    private static @Nullable Deadline current() {
        Thread thread = Thread.currentThread();
        Deadline deadline = BY_THREAD[place(thread)];
        return deadline != null && deadline.owner == thread ? deadline : CURRENT.get();
    }

    @SuppressWarnings("deprecation") // Its successor, threadId, needs Java 19.
    private static int place(Thread thread) {
        return (int) thread.getId() & (BY_THREAD.length - 1);
    }

    /** The reason is a phrase for the user. */
    public static void noteLimit(String reason) {
        Deadline deadline = current();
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
        Deadline deadline = current();
        if (deadline == null) {
            return;
        }
        // In one method, which is too long for the quick compiler to copy into its hundreds of callers.
        long now = System.nanoTime();
        boolean over = --deadline.stepsLeft < 0
                || now - deadline.end > 0
                || (deadline.owner.isInterrupted() && now - deadline.interruptibleFrom >= 0);
        if (over && !isInitializingAClass()) {
            throw new Expired();
        }
    }

    /** A {@link #check} for steps so frequent and so small that only one in a few need look at the clock. */
    public static void tick() {
        Deadline deadline = current();
        if (deadline != null && (deadline.ticks++ & (TICKS_PER_CHECK - 1)) == 0) {
            deadline.stepsLeft -= TICKS_PER_CHECK - 1;
            check();
        }
    }

    /** Ends work that cannot go on after an interrupt, even in the time in which it would ignore one. */
    public static void endNow() {
        if (current() != null && !isInitializingAClass()) {
            throw new Expired();
        }
    }

    /** A {@link #check} before a step that handles this many items. Among few it would cost more than the step. */
    public static void checkAmong(int items) {
        if (items > FEW) {
            check();
        }
    }

    /** The same, where a budget of steps must bound the time too: it counts as one step for every few items. */
    public static void checkWeighted(int items) {
        Deadline deadline = items > FEW ? current() : null;
        if (deadline != null) {
            deadline.stepsLeft -= items / FEW - 1;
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
        BY_THREAD[place(owner)] = outer;
        if (outer == null) {
            CURRENT.remove();
        } else {
            outer.stepsLeft -= stepsAtStart - stepsLeft;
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

    /** The steps that are left to the current thread's work; very many if they are not counted. */
    public static long remainingSteps() {
        Deadline deadline = current();
        return deadline == null ? Long.MAX_VALUE : deadline.stepsLeft;
    }

    /** The time that is left to the current thread's work; very long if it has no deadline. */
    public static long remainingNanos() {
        Deadline deadline = current();
        return deadline == null ? LONGEST_NANOS : Math.max(0, deadline.end - System.nanoTime());
    }
}
