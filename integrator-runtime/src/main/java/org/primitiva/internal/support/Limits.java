package org.primitiva.internal.support;

import org.jspecify.annotations.Nullable;

/**
 * The first limit of size that the current thread's work ran into. A method that meets one is passed over, wherever
 * that is caught, so the limit is noted where it is met and can be named if nothing else succeeds.
 */
public final class Limits implements AutoCloseable {
    private static final ThreadLocal<@Nullable Limits> CURRENT = new ThreadLocal<>();

    private final @Nullable Limits outer = CURRENT.get();
    private @Nullable String first;

    private Limits() {}

    /** Notes limits until it is closed. */
    public static Limits watch() {
        Limits limits = new Limits();
        CURRENT.set(limits);
        return limits;
    }

    /** The reason is a phrase for the user. */
    public static void reached(String reason) {
        Limits limits = CURRENT.get();
        if (limits != null && limits.first == null) {
            limits.first = reason;
        }
    }

    public @Nullable String first() {
        return first;
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }
}
