package com.example.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A process that answers each line with a line of JSON. */
final class Batch implements AutoCloseable {
    private final Process process;
    private final PrintWriter questions;
    private final BufferedReader replies;

    Batch(List<String> command) throws IOException {
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        questions = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8));
        replies = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Our class path has Primitiva's libraries before Symja's. Reversed, it gives Symja its own versions. */
    static String symjaClassPath() {
        List<String> entries =
                new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        Collections.reverse(entries);
        return String.join(File.pathSeparator, entries);
    }

    /** The times that a new process reports for the problems. */
    static List<Timing> cold(List<String> command, List<String> problems) throws IOException {
        try (Batch batch = new Batch(command)) {
            return batch.ask(problems).stream().map(Timing::parse).toList();
        }
    }

    /** The times from the start of a process to its first answer, for several starts. */
    static List<Timing> starts(List<String> command, String problem, int count) throws IOException {
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            try (Batch batch = new Batch(command)) {
                String reply = batch.ask(List.of(problem)).get(0);
                double millis = (System.nanoTime() - start) / 1e6;
                timings.add(new Timing(Timing.parse(reply).solved(), millis));
            }
        }
        return timings;
    }

    /** Writes on a thread of its own, so that neither pipe can fill up and block the other. */
    List<String> ask(List<String> problems) throws IOException {
        new Thread(() -> {
                    problems.forEach(questions::println);
                    questions.flush();
                })
                .start();
        List<String> lines = new ArrayList<>();
        while (lines.size() < problems.size()) {
            String line = replies.readLine();
            if (line == null) {
                throw new IOException("a process ended after " + lines.size() + " of " + problems.size() + " answers");
            }
            lines.add(line);
        }
        return lines;
    }

    @Override
    public void close() {
        questions.close();
        process.onExit().join();
    }
}
