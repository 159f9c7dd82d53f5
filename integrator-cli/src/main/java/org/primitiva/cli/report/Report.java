package org.primitiva.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.primitiva.Integrator;
import org.primitiva.cli.Streams;

/** One run over a list of problems, from the first row to the written page. */
final class Report {
    private final Streams streams;
    private final List<Problem> problems;
    private final List<OtherRun> others;
    private final List<String> faults;
    private final Page page;
    private final Summary summary;
    private final ProgressBar bar;

    /** The faults are those found in reading the files. */
    Report(Streams streams, List<Problem> problems, List<OtherRun> others, List<String> faults) {
        this.streams = streams;
        this.problems = problems;
        this.others = others;
        this.faults = new ArrayList<>(faults);
        page = new Page(others);
        summary = new Summary(others);
        bar = new ProgressBar(streams.err(), streams.atTerminal(), problems.size());
    }

    /** Gives the number of problems that were graded. */
    int write(Path folder, String title, Integrator integrator, Duration timeout, Schedule schedule)
            throws IOException {
        Path csvFile = Files.createDirectories(folder).resolve("report.csv");
        Path pageFile = folder.resolve("index.html");
        // A run that is killed must not leave its rows beside the page of an earlier one.
        Files.deleteIfExists(pageFile);
        Iterator<Trial> trials = IntStream.range(0, problems.size())
                .mapToObj(i -> new Trial(i + 1, problems.get(i), integrator, timeout))
                .iterator();
        boolean complete;
        try (CsvOutput csv = new CsvOutput(csvFile)) {
            complete = schedule.run(trials, trial -> take(trial, csv));
        } finally {
            bar.clear();
        }
        List<String> notices = new ArrayList<>();
        if (!complete) {
            notices.add("interrupted after " + summary.count() + " of " + problems.size() + " problems");
        }
        for (OtherRun other : others) {
            if (other.matchesByNumber()) {
                notices.add(other.name() + " is not in Wolfram syntax, so its rows are matched by problem number");
            }
        }
        page.write(pageFile, title, notices, faults);
        notices.forEach(streams::complain);
        summary.lines().forEach(streams::print);
        streams.print("wrote " + pageFile + " and " + csvFile);
        return summary.count();
    }

    private void take(Trial trial, CsvOutput csv) throws IOException {
        String fault = trial.fault();
        if (fault == null) {
            Row row = trial.row();
            List<@Nullable Score> theirs = new ArrayList<>();
            others.forEach(other -> theirs.add(other.on(row.score())));
            csv.write(row);
            page.add(row, theirs);
            summary.add(row, theirs);
        } else {
            bar.clear();
            streams.complain(fault);
            faults.add(fault);
        }
        bar.advance();
    }
}
