package org.primitiva.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.Rule;

/**
 * The run from which the launcher makes its class-data-sharing archive. It only has to load the classes that real runs
 * will need: the archive holds no object and no answer.
 */
public final class WarmUp {
    /** Examples are no longer tried after this time, so that a first start never hangs on them. */
    private static final long BUDGET_NANOS = 15_000_000_000L;

    private static final int EXAMPLES_PER_RUN = 20;

    /** No rule's example needs Rings in several variables, or cases of several parameters. */
    private static final List<String> FURTHER_EXAMPLES = List.of(
            "1/(x^9 + 3*x^7 + 2*x^6 + 2*x^5 + 7*x^4 + 4*x^2 + 2*x + 2)",
            "1/(x^6 + a*x^4 + 3*x^3 + a^2*x^3 + a^3*x + a*x + 2*a^2 + 2)",
            "1/(x^6 + a*x^4 + b*x^4 + a*b*x^2 + a^3*x^3 + b^3*x^3 + a^4*x + b^4*x + a^3*b^3)",
            "E^(x + E^x)*(1 + E^x)*(x^3 + Log[x])^3 + 3*E^(x + E^x)*(x^3 + Log[x])^2*(3*x^2 + 1/x)",
            "Int[1/(x^2 + a*x + b), {x, 0, Infinity}]",
            "Int[Abs[x - a]*Abs[x - b], {x, 0, 1}]");

    private WarmUp() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        long start = System.nanoTime();
        List<String> examples = new ArrayList<>(FURTHER_EXAMPLES);
        for (Rule rule : Engine.builtInRules().definiteRules()) {
            examples.addAll(rule.examples());
        }
        for (Rule rule : Engine.builtInRules().rules()) {
            for (String example : rule.examples()) {
                examples.add("Int[" + example + ", x]");
            }
        }
        run("", "--help");
        run("", "batch", "/dev/null");
        run("", "--steps", "--verify", "--format", "latex", "∫ x² sin 2x + e^x/2.5 dx");
        run("1/(x^2 - 1)\n1/(2 + Cos[x])\nSqrt[1 + Sin[x]]", "batch", "--real");
        run("sinn(x)\n(x", "batch", "--threads=2", "--format=infix");
        for (int i = 0; i < examples.size() && System.nanoTime() - start < BUDGET_NANOS; i += EXAMPLES_PER_RUN) {
            List<String> some = examples.subList(i, Math.min(i + EXAMPLES_PER_RUN, examples.size()));
            run(String.join("\n", some), "batch", "--timeout", "2");
        }
        loadOwnClasses();
        System.exit(Main.OK);
    }

    private static void run(String input, String... args) {
        Streams standard = Streams.standard();
        byte[] bytes = input.getBytes(StandardCharsets.UTF_8);
        Main.run(new Streams(new ByteArrayInputStream(bytes), standard.out(), standard.err()), args);
    }

    /** Also those that no example reaches. The rule compiler is left out: parts of it need Maven. */
    private static void loadOwnClasses() throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.startsWith("org/primitiva/") && !path.contains("/compiler/") && path.endsWith(".class")) {
                    String name = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
                    Class.forName(name, false, WarmUp.class.getClassLoader());
                }
            }
        }
    }
}
