package org.primitiva.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class DeadlineTest {
    private static final long PAST = -1;

    @Test
    void aWalkOverSharedPartsEnds() {
        Term tower = Terms.symbol("x");
        for (int i = 0; i < 100; i++) {
            tower = Terms.call(Terms.symbol("f"), tower, tower);
        }
        Term shared = tower;
        assertExpires(() -> Trees.symbols(shared));
    }

    @Test
    void reducingAHugeFractionEnds() {
        BigInteger numerator = BigInteger.valueOf(3).pow(300_000);
        BigInteger denominator = BigInteger.valueOf(7).pow(180_000);
        assertExpires(() -> Rat.of(numerator, denominator));
    }

    @Test
    void aClassThatIsFirstUsedAfterTheDeadlineStillWorks() {
        Deadline deadline = Deadline.after(PAST);
        try (deadline) {
            assertEquals(1, Late.VALUE);
            assertThrows(Deadline.Expired.class, Deadline::check);
        }
    }

    private static void assertExpires(Executable endless) {
        Deadline deadline = Deadline.after(5_000_000);
        try (deadline) {
            assertThrows(Deadline.Expired.class, endless);
        }
    }

    private static final class Late {
        static final int VALUE;

        static {
            Deadline.check();
            VALUE = 1;
        }

        private Late() {}
    }
}
