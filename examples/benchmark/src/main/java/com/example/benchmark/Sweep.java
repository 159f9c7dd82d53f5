package com.example.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one call of a function, at seeded arguments from 0.1 to 10 in turn. Each function has a JVM of its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public abstract class Sweep {
    private static final int POINTS = 1024;

    private final double[] points = new Random(1).doubles(POINTS, 0.1, 10).toArray();
    private int index;

    final double next() {
        return points[index++ & (POINTS - 1)];
    }

    final void requireAgreement(DoubleUnaryOperator one, DoubleUnaryOperator other) {
        for (double point : points) {
            double value = one.applyAsDouble(point);
            if (!(Math.abs(value - other.applyAsDouble(point)) <= 1e-8 * (1 + Math.abs(value)))) {
                throw new IllegalStateException("the functions differ at " + point);
            }
        }
    }

    /** The nanoseconds of each benchmark, by its method's name and its one parameter. */
    static Map<String, Double> nanos(Class<? extends Sweep> type) throws RunnerException {
        Map<String, Double> nanos = new HashMap<>();
        OptionsBuilder options = new OptionsBuilder();
        options.include(type.getName()).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            nanos.put(
                    result.getPrimaryResult().getLabel() + " "
                            + result.getParams().getParam("sample"),
                    result.getPrimaryResult().getScore());
        }
        return nanos;
    }
}
