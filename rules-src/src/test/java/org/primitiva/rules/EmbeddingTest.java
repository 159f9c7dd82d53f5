package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.engine.Engine;

/** The library as a guest in someone else's process. */
class EmbeddingTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options AMPLE = Options.defaults().withTimeout(Duration.ofMinutes(10));

    /** Every so many of the rules' examples, but for those that convert answers, which no user can type. */
    static List<String> examples(int stride) {
        List<String> all = Engine.builtInRules().rules().stream()
                .filter(rule -> !rule.place().startsWith("0-answer-forms/"))
                .flatMap(rule -> rule.examples().stream())
                .toList();
        return IntStream.range(0, all.size() / stride)
                .mapToObj(i -> "Int[" + all.get(i * stride) + ", x]")
                .toList();
    }

    @Test
    void eightThreadsGiveTheAnswersOfOne() throws Exception {
        List<FutureTask<Map<String, String>>> tasks = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            List<String> shuffled = new ArrayList<>(examples(8));
            Collections.shuffle(shuffled, new Random(seed));
            tasks.add(new FutureTask<>(() -> answers(shuffled, AMPLE)));
        }
        tasks.forEach(task -> new Thread(task).start());
        Map<String, String> expected = answers(examples(8), AMPLE);
        for (FutureTask<Map<String, String>> task : tasks) {
            assertEquals(expected, task.get());
        }
    }

    @Test
    void itLeavesNoThreadAndPrintsNothing() {
        List<String> integrals = new ArrayList<>(examples(40));
        integrals.addAll(List.of("1/(x^2 + Zeta[3] - Erf[2])", "1/(x^8 + x^4 + 1)", "PolyLog[2, x]/x", "x^x"));
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        System.setErr(System.out);
        try {
            answers(integrals, AMPLE.withSteps(true).withVerification(true));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        assertEquals(Set.of(), started);
        assertEquals("", printed.toString());
    }

    @Test
    void anotherThreadCanCancelAnIntegral() throws Exception {
        FutureTask<Result> task = new FutureTask<>(() -> {
            Result result = INTEGRATOR.integrate("Sin[x]^100000*Cos[x]^100000", AMPLE);
            assertTrue(Thread.interrupted());
            return result;
        });
        Thread worker = new Thread(task);
        worker.start();
        worker.join(50);
        worker.interrupt();
        assertEquals("interrupted", task.get().message());
        assertEquals("Sin[x]", INTEGRATOR.integrate("Cos[x]").toString());
    }

    @Test
    void aCallWithHardlyAnyStackLeftIsRefusedAndHarmsNoOther() throws Exception {
        Expr integrand = Expr.parse("1/(x^8 + x^4 + 1)");
        Expr x = Expr.symbol("x");
        List<Result> results = new ArrayList<>();
        Runnable work = () -> results.add(INTEGRATOR.integrate(integrand, x));
        work.run();
        FutureTask<Integer> shallow = new FutureTask<>(() -> climbFromOverflow(200, work));
        new Thread(null, shallow, "shallow", 256 << 10).start();
        shallow.get();
        work.run();
        assertTrue(results.get(1).message().contains("stack"), results.get(1).message());
        assertEquals(results.get(0).answer(), results.get(2).answer());
    }

    /** Runs the work that many frames above the end of the stack, and returns the height of this frame. */
    private static int climbFromOverflow(int frames, Runnable work) {
        int height;
        try {
            height = climbFromOverflow(frames, work) + 1;
        } catch (StackOverflowError end) {
            return 0;
        }
        if (height == frames) {
            work.run();
        }
        return height;
    }

    @Test
    void aMatchAmongManyFactorsEndsAtTheDeadline() {
        String factors =
                IntStream.range(0, 1000).mapToObj(i -> "(x + " + i + ")^n").collect(Collectors.joining("*"));
        Result result = INTEGRATOR.integrate(factors, AMPLE.withTimeout(Duration.ofMillis(200)));
        assertTrue(Set.of(Result.Status.TIMEOUT, Result.Status.UNSOLVED).contains(result.status()));
    }

    private static Map<String, String> answers(List<String> integrals, Options options) {
        Map<String, String> answers = new TreeMap<>();
        for (String integral : integrals) {
            answers.put(integral, INTEGRATOR.integrate(integral, options).toString());
        }
        return answers;
    }
}
