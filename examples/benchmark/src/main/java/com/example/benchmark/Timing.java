package com.example.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one problem went. It is written and read as a line of the JSON that {@code primitiva batch} prints. */
record Timing(boolean solved, double millis) {
    private static final Pattern SOLVED = Pattern.compile("\"status\": ?\"solved\"");
    private static final Pattern MILLIS = Pattern.compile("\"millis\": ?([0-9.E-]+)");

    static Timing parse(String line) {
        Matcher millis = MILLIS.matcher(line);
        if (!millis.find()) {
            throw new IllegalArgumentException("a reply has no time: " + line);
        }
        return new Timing(SOLVED.matcher(line).find(), Double.parseDouble(millis.group(1)));
    }

    static List<Timing> read(Path file) throws IOException {
        return Files.readAllLines(file).stream().map(Timing::parse).toList();
    }

    static void write(List<Timing> timings, Path file) throws IOException {
        Files.write(file, timings.stream().map(Timing::json).toList());
    }

    static double median(List<Timing> timings) {
        double[] sorted = sorted(timings);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The least time within which 99 in 100 were answered. */
    static double percentile99(List<Timing> timings) {
        return sorted(timings)[(99 * timings.size() + 99) / 100 - 1];
    }

    private static double[] sorted(List<Timing> timings) {
        return timings.stream().mapToDouble(Timing::millis).sorted().toArray();
    }

    static double mean(List<Timing> timings) {
        return timings.stream().mapToDouble(Timing::millis).average().orElseThrow();
    }

    static double percentSolved(List<Timing> timings) {
        return 100.0 * timings.stream().filter(Timing::solved).count() / timings.size();
    }

    String json() {
        return "{\"status\":\"" + (solved ? "solved" : "unsolved") + "\",\"millis\":" + millis + "}";
    }
}
