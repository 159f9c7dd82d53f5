package com.example.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.primitiva.Expr;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Result;

/**
 * One pass over the sample in a JVM that was warmed on other problems. It is a single shot, because a second pass would
 * meet problems that it has seen. JMH times the whole pass; the time of each problem is kept too, for the median.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 1, timeUnit = TimeUnit.DAYS)
@Fork(
        value = 1,
        jvmArgs = {
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:+UseSerialGC",
            "-Djmh.shutdownTimeout=1",
            "-Djmh.shutdownTimeout.step=1"
        })
public class WarmPass {
    /** {@code primitiva}, {@code symja}, or {@code reading} for our reading and printing alone. */
    @Param("primitiva")
    public String side = "";

    /** Holds the files {@code sample} and {@code others}, and gets {@code timings}. */
    @Param(".")
    public String folder = "";

    @Param("60")
    public int warmUpSeconds;

    @Param("10")
    public int limitSeconds;

    private final List<Timing> timings = new ArrayList<>();
    private List<String> sample = List.of();
    private Timer timer = WarmPass::timePrimitiva;

    private interface Timer {
        Timing time(String problem) throws InterruptedException;
    }

    private static final class Shared {
        static final Integrator INTEGRATOR = Integrator.create();
    }

    static List<Timing> run(String side, List<String> sample, List<String> others, int warmUpSeconds, int limitSeconds)
            throws IOException, RunnerException {
        Path folder = Files.createTempDirectory("benchmark");
        String classPath = System.getProperty("java.class.path");
        try {
            // JMH starts its JVM with the class path that this property names.
            System.setProperty("java.class.path", side.equals("symja") ? Batch.symjaClassPath() : classPath);
            Files.write(folder.resolve("sample"), sample);
            Files.write(folder.resolve("others"), others);
            new Runner(new OptionsBuilder()
                            .include(WarmPass.class.getName())
                            .param("side", side)
                            .param("folder", folder.toString())
                            .param("warmUpSeconds", String.valueOf(warmUpSeconds))
                            .param("limitSeconds", String.valueOf(limitSeconds))
                            .jvmArgsAppend(side.equals("symja") ? "-Xmx2g" : "-Xmn8m")
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .run();
            return Timing.read(folder.resolve("timings"));
        } finally {
            System.setProperty("java.class.path", classPath);
            for (String name : List.of("sample", "others", "timings", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    @Setup
    public void warmUp() throws IOException, InterruptedException {
        if (side.equals("symja")) {
            timer = new Symja(limitSeconds)::time;
        } else if (side.equals("reading")) {
            timer = WarmPass::timeReadingAndPrinting;
        }
        sample = Files.readAllLines(Path.of(folder, "sample"));
        List<String> others = Files.readAllLines(Path.of(folder, "others"));
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < warmUpSeconds * 1e9; i++) {
            timer.time(others.get(i % others.size()));
        }
    }

    @Benchmark
    public void pass() throws InterruptedException {
        for (String problem : sample) {
            timings.add(timer.time(problem));
        }
    }

    @TearDown
    public void save() throws IOException {
        Timing.write(timings, Path.of(folder, "timings"));
    }

    /** The integral is done off the clock. Its answer keeps its text, so a copy is printed. */
    private static Timing timeReadingAndPrinting(String problem) {
        String integrand = Problems.items(problem).get(0);
        long start = System.nanoTime();
        long reading = 0;
        try {
            boolean read = Expr.parse(integrand).leafCount() > 0;
            reading = System.nanoTime() - start;
            Result result = Shared.INTEGRATOR.integrate(problem);
            Optional<Expr> copy = result.answer().map(answer -> Expr.parseWolfram(answer.toString()));
            start = System.nanoTime();
            boolean printed = copy.map(Expr::toString).isPresent();
            return new Timing(read && printed && result.isSolved(), (reading + System.nanoTime() - start) / 1e6);
        } catch (InputException refused) {
            return new Timing(false, reading / 1e6);
        }
    }

    private static Timing timePrimitiva(String problem) {
        long start = System.nanoTime();
        boolean solved;
        try {
            Result result = Shared.INTEGRATOR.integrate(problem);
            solved = !result.toString().isEmpty() && result.isSolved();
        } catch (InputException refused) {
            solved = false;
        }
        return new Timing(solved, (System.nanoTime() - start) / 1e6);
    }
}
