package com.example.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * A peer's seconds and ours for the problems that it answers, each in one new process and less an empty run.
 *
 * @param solved how many of them we solve
 */
record Race(double theirs, double ours, long solved) {
    static final int LIMIT_SECONDS = 10;

    private static final int ROUNDS = 3;

    /** Maxima asks about signs, and without a reply it asks for ever. */
    private static final int MAX_REPLY_BYTES = 4 << 20;

    private record Run(String output, double seconds) {}

    /** Each problem gets a process of its own. */
    static List<String> answered(Peer peer, List<String> problems) throws IOException {
        List<String> answered = new ArrayList<>();
        for (String problem : problems) {
            Run run = run(peer.command, peer.settings + peer.question(problem), 1);
            if (run.seconds() < LIMIT_SECONDS && Peer.answers(run.output())) {
                answered.add(problem);
            }
        }
        return answered;
    }

    /** The sides take turns, and the best time of each counts. */
    static Race of(Peer peer, List<String> batch, List<String> problems) throws IOException {
        int count = problems.size();
        String questions = problems.stream().map(peer::question).collect(Collectors.joining());
        Race best = new Race(Double.MAX_VALUE, Double.MAX_VALUE, 0);
        for (int round = 0; round < ROUNDS; round++) {
            Run theirs = lessEmptyRun(peer.command, peer.settings, questions, count);
            int replies = theirs.output().replaceAll("\\s", "").split(Peer.MARK, -1).length - 1;
            if (replies < count) {
                System.err.println(peer.title + " gave only " + replies + " of its " + count + " answers in one run.");
            }
            Run ours = lessEmptyRun(batch, "", String.join("\n", problems) + "\n", count);
            long solved = ours.output()
                    .lines()
                    .map(Timing::parse)
                    .filter(Timing::solved)
                    .count();
            best = new Race(Math.min(best.theirs, theirs.seconds()), Math.min(best.ours, ours.seconds()), solved);
        }
        return best;
    }

    private static Run lessEmptyRun(List<String> command, String settings, String questions, int count)
            throws IOException {
        Run whole = run(command, settings + questions, count);
        double empty = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            empty = Math.min(empty, run(command, settings, 1).seconds());
        }
        return new Run(whole.output(), whole.seconds() - empty);
    }

    /** The process is ended once it passes the time or the output that so many problems may take. */
    private static Run run(List<String> command, String input, int count) throws IOException {
        Path file = Files.writeString(Files.createTempFile("benchmark", ".txt"), input);
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectInput(file.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.onExit()
                    .completeOnTimeout(process, (long) LIMIT_SECONDS * count, TimeUnit.SECONDS)
                    .thenAccept(Race::end);
            byte[] output = process.getInputStream().readNBytes(MAX_REPLY_BYTES * Math.min(count, 64));
            double seconds = (System.nanoTime() - start) / 1e9;
            end(process);
            process.onExit().join();
            return new Run(new String(output, StandardCharsets.UTF_8), seconds);
        } finally {
            Files.delete(file);
        }
    }

    /** By its handle, which leaves its output open for the reader. */
    private static void end(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
        }
    }
}
