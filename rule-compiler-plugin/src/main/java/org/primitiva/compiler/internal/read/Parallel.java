package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Shares the work of a pass among the processors. What comes back is what a loop would give, in its order. */
public final class Parallel {
    private record Reported<R>(R result, List<Diagnostic> diagnostics) {}

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>(items.size());
        if (!items.isEmpty()) {
            // The first runs alone, so that the others do not queue for the classes that it initializes.
            results.add(work.apply(items.get(0)));
            results.addAll(
                    items.subList(1, items.size()).parallelStream().map(work).toList());
        }
        return results;
    }

    /** Each item reports to a list of its own, and those are added to the diagnostics. */
    public static <T, R> List<R> map(
            List<T> items, List<Diagnostic> diagnostics, BiFunction<T, List<Diagnostic>, R> work) {
        List<R> results = new ArrayList<>(items.size());
        for (Reported<R> one : map(items, item -> {
            List<Diagnostic> own = new ArrayList<>();
            return new Reported<>(work.apply(item, own), own);
        })) {
            results.add(one.result());
            diagnostics.addAll(one.diagnostics());
        }
        return results;
    }
}
