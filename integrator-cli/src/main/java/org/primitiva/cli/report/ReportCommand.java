package org.primitiva.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.primitiva.Integrator;
import org.primitiva.cli.Main;
import org.primitiva.cli.OptionValues;
import org.primitiva.cli.Streams;
import org.primitiva.internal.support.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code primitiva report}. */
@Command(
        name = "report",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Run problem files, grade the answers, and write a page and a CSV.",
        footer = {
            "",
            "A problem is a line {integrand, variable, steps, optimal}. A bad line is",
            "reported and skipped. Ctrl-C writes the report for what has finished."
        })
public final class ReportCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 256;
    private static final int MAX_NAMES_IN_TITLE = 3;
    private static final int SECONDS_TO_SAVE = 60;

    private final Streams streams;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Problem files, or folders of .m files.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where index.html and report.csv go.")
    private Path folder = Path.of("");

    @Option(names = "--compare", arity = "1..*", paramLabel = "CSV", description = "Other runs to set beside this one.")
    private List<Path> comparisons = new ArrayList<>();

    private Duration timeout = Duration.ofSeconds(10);
    private int threads = 1;

    public ReportCommand(Streams streams) {
        this.streams = streams;
    }

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each integral (default: 10).")
    void timeout(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("--timeout takes a positive number of seconds");
        }
        timeout = OptionValues.duration(seconds);
    }

    @Option(names = "--threads", paramLabel = "N", description = "How many problems to run at once (default: 1).")
    void threads(int count) {
        threads = OptionValues.inRange("--threads", count, 1, MAX_THREADS);
    }

    @Override
    public Integer call() {
        List<Problem> problems = new ArrayList<>();
        List<OtherRun> others = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Path current = folder;
        try {
            for (Path input : inputs) {
                current = input;
                for (Path file : filesOf(input)) {
                    current = file;
                    ProblemFile read = new ProblemFile(file.toString(), TextFiles.read(file));
                    problems.addAll(read.problems());
                    faults.addAll(read.faults());
                }
            }
            // These are read before anything is written: one of them may be the file that this run replaces.
            for (Path file : comparisons) {
                current = file;
                OtherRun other = new OtherRun(file);
                others.add(other);
                faults.addAll(other.faults());
            }
        } catch (IOException failure) {
            streams.complain(TextFiles.whyUnreadable(current, failure));
            return Main.BAD_INPUT;
        }
        faults.forEach(streams::complain);
        if (problems.isEmpty()) {
            streams.complain("found no problems in " + title());
            return Main.BAD_INPUT;
        }
        return write(new Report(streams, problems, others, faults));
    }

    private static List<Path> filesOf(Path input) throws IOException {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        try (Stream<Path> all = Files.walk(input)) {
            return all.filter(file -> file.toString().endsWith(".m") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private String title() {
        List<String> names = inputs.stream()
                .limit(MAX_NAMES_IN_TITLE)
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .toList();
        int more = inputs.size() - names.size();
        return String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
    }

    /** On Ctrl-C the JVM ends when its hooks do, so the hook waits for the page. */
    private int write(Report report) {
        Schedule schedule = new Schedule(threads);
        CompletableFuture<Boolean> saved = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            schedule.stop();
            saved.completeOnTimeout(false, SECONDS_TO_SAVE, TimeUnit.SECONDS).join();
        }));
        try {
            int graded = report.write(folder, title(), Integrator.create(), timeout, schedule);
            return graded > 0 ? Main.OK : Main.BAD_INPUT;
        } catch (IOException failure) {
            String reason = failure instanceof FileAlreadyExistsException
                    ? "it is not a folder"
                    : failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
            streams.complain("cannot write to " + folder + ": " + reason);
            return Main.BAD_INPUT;
        } finally {
            saved.complete(true);
        }
    }
}
