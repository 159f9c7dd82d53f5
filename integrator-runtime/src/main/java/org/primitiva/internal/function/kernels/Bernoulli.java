package org.primitiva.internal.function.kernels;

import java.math.BigInteger;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;

/** The weights of the Euler-Maclaurin formula, from the tangent numbers. */
final class Bernoulli {
    private static final double[] ROUNDED = new double[40];

    /** Replaced whole when it grows. */
    private static volatile Rat[] exact = weights(ROUNDED.length, false);

    static {
        for (int k = 1; k < ROUNDED.length; k++) {
            ROUNDED[k] = exact[k].doubleValue();
        }
    }

    private Bernoulli() {}

    /** {@code BernoulliB[2 k]/(2 k)!}, as a number like the given one. */
    static Scalar weight(int k, Scalar like) {
        if (like.inDoubles() && k < ROUNDED.length) {
            return like.ofRounded(ROUNDED[k]);
        }
        Rat[] known = exact;
        if (k >= known.length) {
            known = weights(3 * k / 2, true);
            exact = known;
        }
        return like.of(known[k]);
    }

    /** A deadline must not end a class's initialisation, which is never tried again. */
    private static Rat[] weights(int count, boolean clocked) {
        BigInteger[] tangent = new BigInteger[count];
        tangent[1] = BigInteger.ONE;
        for (int k = 2; k < count; k++) {
            tangent[k] = tangent[k - 1].multiply(BigInteger.valueOf(k - 1L));
        }
        Rat[] weights = new Rat[count];
        BigInteger factorial = BigInteger.ONE;
        for (int k = 1; k < count; k++) {
            if (clocked) {
                Deadline.check();
            }
            for (int j = k; k > 1 && j < count; j++) {
                tangent[j] = tangent[j - 1]
                        .multiply(BigInteger.valueOf(j - k))
                        .add(tangent[j].multiply(BigInteger.valueOf(j - k + 2L)));
            }
            BigInteger power = BigInteger.ONE.shiftLeft(2 * k);
            weights[k] = Rat.of(k % 2 == 0 ? tangent[k].negate() : tangent[k])
                    .divide(Rat.of(factorial.multiply(power).multiply(power.subtract(BigInteger.ONE))));
            factorial = factorial.multiply(BigInteger.valueOf(2L * k * (2 * k + 1)));
        }
        return weights;
    }
}
