package com.example.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of docs/manual/performance.md. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Time Primitiva and its peers on problem files.")
public final class Main implements Callable<Integer> {
    private static final String FIRST_PROBLEM = "Int[x*Sin[x], x]";
    private static final int STARTS = 5;
    private static final int THREAD_PROBLEMS = 5000;
    private static final int THREAD_PAIRS = 9;
    private static final int ROUNDS = 15;
    private static final int BATCH_ROUNDS = 3;

    private enum Row {
        COLD,
        WARM,
        READING,
        START,
        MAXIMA,
        GIAC,
        FRICAS,
        BATCH,
        EARLIER_START,
        TREE,
        THREADS,
        SUM,
        FUNCTIONS,
        FORMULAS,
        TO_FUNCTION
    }

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Problem files, or folders of them.")
    private List<Path> paths = List.of();

    @Option(names = "--rows", split = ",", description = "Which rows to measure.")
    private List<Row> rows = List.of(Row.values());

    @Option(names = "--sample", description = "How many problems to draw.")
    private int sampleSize = 300;

    @Option(names = "--seed", description = "The seed of the draw.")
    private long seed = 1;

    @Option(names = "--warm-up", description = "Seconds for which each side is warmed.")
    private int warmUpSeconds = 60;

    @Option(names = "--symja-limit", description = "Symja's seconds for each problem.")
    private int limitSeconds = 10;

    @Option(
            names = "--saved",
            description = "A folder that keeps Symja's times, and which problems a peer answered, for reuse.")
    private @Nullable Path saved;

    @Option(names = "--no-symja", description = "Leave Symja out.")
    private boolean alone;

    @Option(names = "--launcher", description = "Primitiva's launcher.")
    private String launcher = System.getProperty("launcher", "./primitiva");

    @Option(
            names = "--earlier",
            paramLabel = "PATH",
            description = "The launcher of another checkout, to compare with.")
    private @Nullable String earlier;

    private List<String> all = List.of();
    private List<String> sample = List.of();
    private List<String> others = List.of();

    private interface Measure<T> {
        List<T> take() throws IOException, RunnerException;
    }

    private interface Trial<T> {
        T run(List<String> batch) throws IOException;
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        all = Problems.shuffled(paths, seed, false);
        if (sampleSize < 1 || all.isEmpty()) {
            System.err.println("There is no problem to measure.");
            return 2;
        }
        if (all.size() <= sampleSize && !Collections.disjoint(rows, List.of(Row.WARM, Row.READING, Row.THREADS))) {
            System.err.println("The sample must leave some of the " + all.size() + " problems for the warm-up.");
            return 2;
        }
        sample = drawn(all);
        others = all.subList(sample.size(), all.size());
        System.out.println("| measure | Primitiva | compared with | ratio |\n|---|---|---|---|");
        for (Row row : rows) {
            switch (row) {
                case COLD -> cold();
                case WARM -> warm();
                case READING -> reading();
                case START -> start();
                case MAXIMA, GIAC, FRICAS -> race(Peer.valueOf(row.name()));
                case BATCH -> wholeBatch();
                case EARLIER_START -> earlierStart();
                case TREE -> tree();
                case THREADS -> threads();
                case SUM -> sum();
                case FUNCTIONS -> FunctionValues.print();
                case FORMULAS -> CompiledIntegrals.print();
                case TO_FUNCTION -> AnswersAsFunctions.print();
            }
        }
        return 0;
    }

    private List<String> drawn(List<String> shuffled) {
        return shuffled.subList(0, Math.min(sampleSize, shuffled.size()));
    }

    private void cold() throws IOException, RunnerException {
        List<Timing> ours = Batch.cold(builtBatch(launcher), sample);
        compare("Cold process", ours, symja("cold", sample, () -> Batch.cold(symjaBatch(), sample)));
    }

    private void warm() throws IOException, RunnerException {
        List<Timing> ours = WarmPass.run("primitiva", sample, others, warmUpSeconds, limitSeconds);
        Measure<Timing> theirs = () -> WarmPass.run("symja", sample, others, warmUpSeconds, limitSeconds);
        compare("Warm JVM", ours, symja("warm-" + warmUpSeconds + "s", sample, theirs));
    }

    private void reading() throws IOException, RunnerException {
        double whole = Timing.median(WarmPass.run("primitiva", sample, others, warmUpSeconds, limitSeconds));
        double text = Timing.median(WarmPass.run("reading", sample, others, warmUpSeconds, limitSeconds));
        print("Warm JVM, median | %.4f ms | only reading and printing: %.4f ms | %.1f", whole, text, whole / text);
    }

    private void start() throws IOException, RunnerException {
        List<Timing> ours = Batch.starts(builtBatch(launcher), FIRST_PROBLEM, STARTS);
        Measure<Timing> theirs = () -> Batch.starts(symjaBatch(), FIRST_PROBLEM, STARTS);
        compare("Start to first answer", ours, symja("start", List.of(FIRST_PROBLEM), theirs));
    }

    private void race(Peer peer) throws IOException, RunnerException {
        if (!peer.isInstalled()) {
            System.err.println(peer.title + " is not installed, so its row is left out.");
            return;
        }
        List<String> asked = drawn(Problems.shuffled(paths, seed, true));
        List<String> answered = kept(peer.command.get(0), asked, ".txt", () -> Race.answered(peer, asked));
        if (answered.isEmpty()) {
            System.err.println(peer.title + " answered no problem, so its row is left out.");
            return;
        }
        Race race = Race.of(peer, builtBatch(launcher), answered);
        print(
                "The %d of %d that %s answers | %.2f s, %d solved | %3$s: %.2f s | %.1f",
                answered.size(),
                asked.size(),
                peer.title,
                race.ours(),
                race.solved(),
                race.theirs(),
                race.theirs() / race.ours());
    }

    private void wholeBatch() throws IOException {
        List<List<List<Timing>>> sides = inTurn(BATCH_ROUNDS, batch -> Batch.cold(batch, all));
        if (sides.isEmpty()) {
            return;
        }
        List<Timing> ours = Collections.min(sides.get(0), Comparator.comparing(Timing::mean));
        List<Timing> theirs = Collections.min(sides.get(1), Comparator.comparing(Timing::mean));
        print(
                "All %d in `batch`, mean and 99th percentile | %.3f and %.2f ms, %.1f%% solved"
                        + " | earlier: %.3f and %.2f ms, %.1f%% solved | %.2f and %.2f of those",
                all.size(),
                Timing.mean(ours),
                Timing.percentile99(ours),
                Timing.percentSolved(ours),
                Timing.mean(theirs),
                Timing.percentile99(theirs),
                Timing.percentSolved(theirs),
                Timing.mean(ours) / Timing.mean(theirs),
                Timing.percentile99(ours) / Timing.percentile99(theirs));
    }

    private void earlierStart() throws IOException {
        List<List<Timing>> sides =
                inTurn(ROUNDS, batch -> Batch.starts(batch, FIRST_PROBLEM, 1).get(0));
        if (!sides.isEmpty()) {
            double ours = Timing.median(sides.get(0));
            double theirs = Timing.median(sides.get(1));
            print(
                    "Start to first answer, median | %.0f ms | earlier: %.0f ms | %.2f of that",
                    ours, theirs, ours / theirs);
        }
    }

    /** Our results and the earlier checkout's, so that a change in the machine's speed meets both; none without it. */
    private <T> List<List<T>> inTurn(int rounds, Trial<T> trial) throws IOException {
        if (earlier == null) {
            System.err.println("No --earlier launcher is given, so a row is left out.");
            return List.of();
        }
        List<String> ourBatch = builtBatch(launcher);
        List<String> theirBatch = builtBatch(earlier);
        List<T> ours = new ArrayList<>();
        List<T> theirs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            ours.add(trial.run(ourBatch));
            theirs.add(trial.run(theirBatch));
        }
        return List.of(ours, theirs);
    }

    private void tree() {
        RuleFinding finding = new RuleFinding(sample);
        List<RuleFinding.Cost> byTree = new ArrayList<>();
        List<RuleFinding.Cost> inOrder = new ArrayList<>();
        for (int round = 0; round < 4 * ROUNDS; round++) {
            byTree.add(finding.measure(true));
            inOrder.add(finding.measure(false));
        }
        RuleFinding.Cost tree = Collections.min(byTree, Comparator.comparing(RuleFinding.Cost::micros));
        RuleFinding.Cost list = Collections.min(inOrder, Comparator.comparing(RuleFinding.Cost::micros));
        print(
                "Finding the rule | %.2f microseconds, %.1f rules tried | in order: %.2f microseconds, %.1f rules tried"
                        + " | time %.1f, rules %.1f",
                tree.micros(),
                tree.rulesTried(),
                list.micros(),
                list.rulesTried(),
                list.micros() / tree.micros(),
                list.rulesTried() / tree.rulesTried());
    }

    /** One pair of runs takes only seconds, and varies too much to stand alone. */
    private void threads() throws IOException {
        record Pair(double one, double two) {
            double ratio() {
                return one / two;
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < THREAD_PAIRS; i++) {
            pairs.add(new Pair(warmBatchSeconds(1), warmBatchSeconds(2)));
        }
        pairs.sort(Comparator.comparing(Pair::ratio));
        Pair median = pairs.get(THREAD_PAIRS / 2);
        print(
                "Two threads | %.2f s | one thread: %.2f s | %.2f, from %.2f to %.2f",
                median.two(),
                median.one(),
                median.ratio(),
                pairs.get(0).ratio(),
                pairs.get(THREAD_PAIRS - 1).ratio());
    }

    private double warmBatchSeconds(int threads) throws IOException {
        int count = Math.min(THREAD_PROBLEMS, (others.size() + 1) / 2);
        try (Batch batch = new Batch(List.of(launcher, "batch", "--threads", String.valueOf(threads)))) {
            batch.ask(others.subList(count, Math.min(3 * count, others.size())));
            long start = System.nanoTime();
            batch.ask(others.subList(0, count));
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private void sum() {
        // The long one comes first, and so warms the JVM for both.
        LongSum.measure(10_000);
        LongSum small = LongSum.measure(1_000);
        LongSum large = LongSum.measure(10_000);
        print(
                "A sum of 10,000 terms | %.1f ms, %.1f MB | 1,000 terms: %.1f ms, %.1f MB | time %.1f, memory %.1f",
                large.millis(),
                large.megabytes(),
                small.millis(),
                small.megabytes(),
                large.millis() / small.millis(),
                large.megabytes() / small.megabytes());
    }

    /** The launcher builds on its first start, which must not be timed. */
    private static List<String> builtBatch(String launcher) throws IOException {
        List<String> command = List.of(launcher, "batch", "--timeout", String.valueOf(Race.LIMIT_SECONDS));
        Batch.cold(command, List.of(FIRST_PROBLEM));
        return command;
    }

    private List<String> symjaBatch() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(java, "-cp", Batch.symjaClassPath(), Symja.class.getName(), String.valueOf(limitSeconds));
    }

    private List<Timing> symja(String row, List<String> problems, Measure<Timing> measure)
            throws IOException, RunnerException {
        if (alone) {
            return List.of();
        }
        Measure<String> lines = () -> measure.take().stream().map(Timing::json).toList();
        return kept("symja-" + row + "-limit-" + limitSeconds + "s", problems, ".jsonl", lines).stream()
                .map(Timing::parse)
                .toList();
    }

    /** A saved file is named after all that decides its lines, so that it is never reused for another run. */
    private List<String> kept(String name, List<String> problems, String suffix, Measure<String> measure)
            throws IOException, RunnerException {
        if (saved == null) {
            return measure.take();
        }
        Path file =
                Files.createDirectories(saved).resolve(name + "-" + Integer.toHexString(problems.hashCode()) + suffix);
        if (!Files.exists(file)) {
            Files.write(file, measure.take());
        }
        return Files.readAllLines(file);
    }

    private static void compare(String measure, List<Timing> ours, List<Timing> theirs) {
        if (theirs.isEmpty()) {
            print("%s | %s | | ", measure, summary(ours));
            return;
        }
        print(
                "%s | %s | Symja: %s | median %.0f, mean %.0f",
                measure,
                summary(ours),
                summary(theirs),
                Timing.median(theirs) / Timing.median(ours),
                Timing.mean(theirs) / Timing.mean(ours));
    }

    private static String summary(List<Timing> timings) {
        return String.format(
                Locale.ROOT,
                "median %.3f ms, mean %.3f ms, %.1f%% solved",
                Timing.median(timings),
                Timing.mean(timings),
                Timing.percentSolved(timings));
    }

    private static void print(String cells, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
    }
}
