package org.primitiva.internal.integrate.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

class AllowanceTest {
    @Test
    void endsAtTheSameStepWhateverTimeIsLeft() {
        assertEquals(800_000, stepsTaken(60));
        assertEquals(800_000, stepsTaken(6000));
    }

    @Test
    void leavesTheEndOfTheTimeToItsOwner() {
        assertThrows(Deadline.Expired.class, () -> {
            try (Deadline over = Deadline.after(-1)) {
                Allowance.CONVERGENCE.spend(() -> {
                    Deadline.check();
                    return over;
                });
            }
        });
    }

    private static long stepsTaken(int seconds) {
        AtomicLong steps = new AtomicLong();
        Deadline deadline = Deadline.after(TimeUnit.SECONDS.toNanos(seconds));
        try (deadline) {
            assertThrows(
                    Undefined.class,
                    () -> Allowance.CONVERGENCE.spend(() -> {
                        while (true) {
                            Deadline.check();
                            steps.incrementAndGet();
                        }
                    }));
        }
        return steps.get();
    }
}
