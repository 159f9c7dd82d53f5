package org.primitiva.internal.integrate.real;

import java.util.function.DoubleUnaryOperator;

/** Closes in on a change of sign: by the Illinois method while that gains, and otherwise by bisection. */
final class Crossing {
    private static final int SECANT_STEPS = 16;

    private Crossing() {}

    /** A place where the function starts or ceases to be positive. It must be positive at one end only. */
    static double of(DoubleUnaryOperator function, double from, double to) {
        double left = from;
        double right = to;
        double atLeft = function.applyAsDouble(left);
        double atRight = function.applyAsDouble(right);
        boolean first = atLeft > 0;
        boolean movedLeft = false;
        int secants = 0;
        for (int i = 0; i < 200 && right - left > 1e-15 * Math.abs(left) + 1e-30; i++) {
            double share = atLeft / (atLeft - atRight);
            double middle = (left + right) / 2;
            if (left * right > 0 && Math.abs(left / right + right / left) > 10) {
                middle = Math.signum(left) * Math.sqrt(Math.abs(left)) * Math.sqrt(Math.abs(right));
            } else if (share >= 0 && share <= 1 && (secants++ < SECANT_STEPS || i % 4 == 0)) {
                double guess = left + share * (right - left);
                double margin = 4e-16 * Math.abs(guess) + 4e-31;
                middle = Math.max(left + margin, Math.min(right - margin, guess));
            }
            double value = function.applyAsDouble(middle);
            if ((value > 0) == first) {
                atRight /= movedLeft ? 2 : 1;
                left = middle;
                atLeft = value;
            } else {
                atLeft /= movedLeft || i == 0 ? 1 : 2;
                right = middle;
                atRight = value;
            }
            movedLeft = left == middle;
        }
        return (left + right) / 2;
    }
}
