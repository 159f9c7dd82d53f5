package org.primitiva.internal.numeric;

import org.primitiva.internal.function.doubles.Complex;

/** A value in doubles, with a first-order bound on the rounding error that it has gathered. */
public record Estimate(Complex value, double size, double error) {
    /** How far a value must stand above its error bound to be believed. */
    static final double MARGIN = 64;

    boolean isSurelyNonzero() {
        return size > MARGIN * error;
    }

    /** The value without a part that is only rounding noise, which would pick a side of a branch cut at random. */
    Complex denoised() {
        if (size <= error && error < 1e-12) {
            return Complex.ZERO;
        }
        double noise = Math.min(error, 1e-11 * size);
        if (Math.abs(value.im()) <= noise) {
            return Complex.of(value.re());
        }
        return Math.abs(value.re()) <= noise ? Complex.of(0, value.im()) : value;
    }
}
