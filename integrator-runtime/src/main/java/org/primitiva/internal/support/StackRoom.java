package org.primitiva.internal.support;

import org.jspecify.annotations.Nullable;

/**
 * Lets a stack that is nearly full overflow here, where that does no harm. An overflow inside a static initializer
 * leaves its class unusable for good, on every thread. A probe takes a few microseconds.
 */
public final class StackRoom {
    /** Enough to load and initialize one of our classes in the course of an ordinary integral. */
    private static final int ORDINARY_BYTES = 32 << 10;

    /** The initializers of ANTLR, apfloat and Rings lead into many others. */
    private static final int LIBRARY_BYTES = 64 << 10;

    /** A frame of {@link #descend} is at least this large, whether it is interpreted or compiled. */
    private static final int FRAME_BYTES = 80;

    private static final ThreadLocal<@Nullable Boolean> PROBED = new ThreadLocal<>();

    private StackRoom() {}

    /** Throws {@link StackOverflowError} unless there is room for ordinary work. */
    public static void require() {
        probe(ORDINARY_BYTES);
    }

    /** The same, until it has once succeeded on this thread. */
    public static void requireOnce() {
        if (PROBED.get() == null) {
            require();
            PROBED.set(Boolean.TRUE);
        }
    }

    /** Throws {@link StackOverflowError} unless there is room for the first use of a library. */
    public static void requireForLibrary() {
        probe(LIBRARY_BYTES);
    }

    private static void probe(int bytes) {
        descend(bytes / FRAME_BYTES, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    /** Every argument is used after the call, so a compiler must keep it on the stack. */
    private static long descend(int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
        if (frames == 0) {
            return a;
        }
        long below = descend(frames - 1, a + b, b + c, c + d, d + e, e + f, f + g, g + h, h + a);
        return ((((below ^ a) + b ^ c) + d ^ e) + f ^ g) + h;
    }
}
