package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Times the compiler on a {@link SyntheticListing}. It runs only when named: see docs/manual/plugin.md. */
class ScaleBenchmark {
    private static final int RULES = Integer.getInteger("rules", 8_000);

    /** Only the first step is in a cold JVM. */
    private static final String STEPS = System.getProperty("steps", "check,generate,tenth,damaged");

    @Test
    void measure() {
        SyntheticListing listing = new SyntheticListing(RULES, 0, 1);
        for (String step : STEPS.split(",")) {
            switch (step) {
                case "check" -> check(listing);
                case "generate" -> generate(listing);
                case "tenth" -> {
                    SyntheticListing tenth = new SyntheticListing(RULES / 10, 0, 1);
                    check(tenth);
                    generate(tenth);
                }
                case "damaged" -> {
                    SyntheticListing damaged = new SyntheticListing(RULES, 0.05, 1);
                    Compilation rest = timed(
                            "generate, 5% damaged", damaged, () -> Compilation.of(damaged.sources, "many.Rules", true));
                    KeepGoingTest.assertTheRestRuns(damaged, rest);
                    System.out.println(rest.plan().ruleCount() + " rules compiled, and reached by their probes; "
                            + rest.omissions());
                }
                default -> throw new IllegalArgumentException("there is no step " + step);
            }
        }
    }

    private static void check(SyntheticListing listing) {
        Compilation checked = timed("check", listing, () -> Compilation.checked(listing.sources, false));
        assertEquals(List.of(), checked.diagnostics());
    }

    private static void generate(SyntheticListing listing) {
        Compilation generated = timed("generate", listing, () -> Compilation.of(listing.sources, "many.Rules"));
        assertEquals(List.of(), generated.diagnostics());
    }

    private static Compilation timed(String label, SyntheticListing listing, Supplier<Compilation> work) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long wall = System.nanoTime();
        Compilation compilation = work.get();
        System.out.printf(
                "%s, %d rules: %.2f s of CPU, %.2f s with the JIT and the collector, %.2f s elapsed%n",
                label,
                listing.probes.size(),
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own) / 1e9,
                (system.getProcessCpuTime() - cpu) / 1e9,
                (System.nanoTime() - wall) / 1e9);
        return compilation;
    }
}
