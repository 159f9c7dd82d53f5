package com.example.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.StringJoiner;
import org.primitiva.Integrator;
import org.primitiva.Result;

/** What it costs to read, integrate and print a sum of many different terms. */
record LongSum(double millis, double megabytes) {
    private static final int RUNS = 15;
    private static final List<String> SHAPES = List.of("#*x^#", "Sin[#*x]", "E^(#*x)", "1/(# + x)");

    /** The least time of several runs, and the least memory that one allocated. */
    static LongSum measure(int terms) {
        StringJoiner text = new StringJoiner(" + ", "Int[", ", x]");
        for (int i = 1; i <= terms; i++) {
            text.add(SHAPES.get(i % SHAPES.size()).replace("#", String.valueOf(i)));
        }
        String problem = text.toString();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Integrator integrator = Integrator.create();
        long nanos = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long allocated = thread.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            Result result = integrator.integrate(problem);
            if (result.toString().isEmpty() || !result.isSolved()) {
                throw new IllegalStateException("a sum of " + terms + " terms: " + result.message());
            }
            nanos = Math.min(nanos, System.nanoTime() - start);
            bytes = Math.min(bytes, thread.getCurrentThreadAllocatedBytes() - allocated);
        }
        return new LongSum(nanos / 1e6, bytes / 1e6);
    }
}
