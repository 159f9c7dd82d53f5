package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;

/** Times the compiler on 1,000 and 10,000 distinct rules. It runs only when named: see docs/manual/plugin.md. */
class ScaleBenchmark {
    private static final List<String> HEADS = List.of(
            "Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh Coth Log ArcSin ArcCos ArcTan ArcSinh ArcCosh ArcTanh Erf Erfi Gamma"
                    .split(" "));
    private static final String RULE = """
            (* rule-%1$d: Step number %1$d.
               Example: %5$s *)
            Int[(d_. + e_.*x_)^m_.*%2$s[a_. + b_.*x_]^%4$d*%3$s[c_.*x_], x_Symbol] :=
              (d + e*x)^(m + 1)*%2$s[a + b*x]^%4$d/(e*(m + 1)) -
                %1$d*b/(e*(m + 1))*Int[(d + e*x)^(m + 1)*%3$s[c*x], x] /;
              FreeQ[{a, b, c, d, e, m}, x] && NeQ[m, -1] && NeQ[b*d - a*e, 0]

            """;

    @Test
    void measure() {
        System.out.printf("heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        timed("10,000 rules, cold", 10_000);
        timed("1,000 rules, warm", 1_000);
        RuleSet rules = Javac.load(timed("10,000 rules, warm", 10_000).javaFiles(), "many.Rules");
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            int number = random.nextInt(10_000);
            Search search = new Search(Syntax.term(example(number)), Syntax.term("x"), new Integration(List.of(rules)));
            rules.find(search);
            assertEquals("rule-" + number, search.rule().name());
        }
        System.out.printf(
                "%d rules compiled and loaded; 500 examples reached their rules%n",
                rules.rules().size());
    }

    private static Compilation timed(String label, int count) {
        List<Source> sources = new ArrayList<>();
        for (int first = 0; first < count; first += 100) {
            StringBuilder text = new StringBuilder();
            for (int i = first; i < first + 100; i++) {
                text.append(RULE.formatted(i, HEADS.get(i / 500), HEADS.get(i / 25 % 20), 2 + i % 25, example(i)));
            }
            sources.add(new Source(Path.of(first + ".m"), first + ".m", text.toString()));
        }
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long wall = System.nanoTime();
        Compilation compilation = Compilation.of(sources, "many.Rules");
        System.out.printf(
                "%s: %.2f s of CPU, %.2f s with the JIT and the collector, %.2f s elapsed%n",
                label,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own) / 1e9,
                (system.getProcessCpuTime() - cpu) / 1e9,
                (System.nanoTime() - wall) / 1e9);
        assertEquals(List.of(), compilation.diagnostics());
        return compilation;
    }

    private static String example(int i) {
        return "x^2*%s[1 + x]^%d*%s[3*x]".formatted(HEADS.get(i / 500), 2 + i % 25, HEADS.get(i / 25 % 20));
    }
}
