package org.primitiva.internal.support;

/** Copies of arrays. Until the optimising compiler has run, {@code clone} is a call into the virtual machine. */
public final class Copies {
    private Copies() {}

    public static int[] of(int[] values) {
        int[] copy = new int[values.length];
        System.arraycopy(values, 0, copy, 0, copy.length);
        return copy;
    }
}
