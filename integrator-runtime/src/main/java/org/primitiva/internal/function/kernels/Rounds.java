package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/** The bound on every loop of a kernel. A loop that reaches it has no value, never the last one it had. */
final class Rounds {
    private static final int MAX = 30_000;

    private Rounds() {}

    static int next(int round) {
        if (round >= MAX) {
            throw new Undefined("an argument is too large to evaluate");
        }
        if (round % 16 == 15) {
            Deadline.check();
        }
        return round + 1;
    }
}
