package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;
import org.primitiva.Result;

/** The live heap over many integrals: the rules' examples, each time with new names and a new factor. */
class MemoryBenchmark {
    private static final int INTEGRALS = 200_000;
    private static final int WARM_UP = 20_000;
    private static final long ALLOWED_GROWTH = 1 << 20;

    @Test
    void memoryStaysFlat() {
        Integrator integrator = Integrator.create();
        List<String> examples = EmbeddingTest.examples(1);
        long warm = 0;
        for (int i = 1; i <= INTEGRALS; i++) {
            String integral = examples.get(i % examples.size())
                    .replaceAll("\\b([abx])\\b", "$1" + i)
                    .replaceFirst("Int\\[", "Int[" + i + "*");
            assertNotEquals(Result.Status.ERROR, integrator.integrate(integral).status(), integral);
            if (i % WARM_UP == 0) {
                System.gc();
                long live =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                warm = warm == 0 ? live : warm;
                System.out.println(i + " integrals: " + live / 1000 + " kB");
                assertTrue(live - warm < ALLOWED_GROWTH);
            }
        }
    }
}
