package com.example.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.parser.client.ParserConfig;

/** Times Symja from text to text. As a program it answers lines of standard input, like {@code primitiva batch}. */
public final class Symja {
    private static final long STACK_BYTES = 256L << 20;
    private static final Pattern UNDONE = Pattern.compile("\\b(Int|Integrate|Unintegrable|CannotIntegrate|Subst)\\[");

    private final long limitMillis;

    /** Loads Symja's rules, so that no problem is charged for that. */
    Symja(int limitSeconds) throws InterruptedException {
        limitMillis = limitSeconds * 1000L;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
        F.await();
        timeHere("Int[x*Sin[x]^2, x]");
    }

    /** The one argument is the time limit for each problem, in seconds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        PrintStream replies = System.out;
        Symja symja = new Symja(Integer.parseInt(args[0]));
        BufferedReader problems = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String problem = problems.readLine(); problem != null; problem = problems.readLine()) {
            replies.println(symja.time(problem).json());
        }
        // Symja's pools would keep the process alive.
        Runtime.getRuntime().halt(0);
    }

    /** A problem that reaches the limit counts as unsolved, with the limit for its time. */
    Timing time(String problem) throws InterruptedException {
        FutureTask<Timing> task = new FutureTask<>(() -> timeHere(problem));
        Thread worker = new Thread(null, task, "symja", STACK_BYTES);
        worker.setDaemon(true);
        long start = System.nanoTime();
        worker.start();
        try {
            return task.get(limitMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException failure) {
            return new Timing(false, Math.min(limitMillis, (System.nanoTime() - start) / 1e6));
        } finally {
            quieten(worker);
        }
    }

    private static Timing timeHere(String problem) {
        EvalEngine engine = new EvalEngine(false);
        engine.setQuietMode(true);
        EvalEngine.set(engine);
        StringBuilder answer = new StringBuilder();
        long start = System.nanoTime();
        OutputFormFactory.get(false).convert(answer, engine.evaluate(problem.replace("Int[", "Integrate[")));
        double millis = (System.nanoTime() - start) / 1e6;
        return new Timing(!UNDONE.matcher(answer).find(), millis);
    }

    /** Work that Symja leaves running would slow its later problems. Only {@code stop} ends it, up to Java 19. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void quieten(Thread worker) throws InterruptedException {
        worker.interrupt();
        worker.join(500);
        while (worker.isAlive()) {
            worker.stop();
            worker.join(500);
        }
        for (Thread other : Thread.getAllStackTraces().keySet()) {
            if (other.getName().startsWith("pool-") && other.getState() == Thread.State.RUNNABLE) {
                other.stop();
            }
        }
    }
}
