package org.primitiva.cli.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines that end a run at the terminal: the grades, and what changed against each other run. */
final class Summary {
    private static final int LISTED = 20;

    private final Map<Grade, Integer> grades = new EnumMap<>(Grade.class);
    private final List<Changes> changes = new ArrayList<>();
    private int count;
    private int wrong;
    private int unverified;

    private static final class Changes {
        final String name;
        final List<String> better = new ArrayList<>();
        final List<String> worse = new ArrayList<>();
        int shared;

        Changes(String name) {
            this.name = name;
        }
    }

    Summary(List<OtherRun> others) {
        others.forEach(other -> changes.add(new Changes(other.name())));
    }

    int count() {
        return count;
    }

    void add(Row row, List<@Nullable Score> theirs) {
        Score ours = row.score();
        count++;
        grades.merge(ours.grade(), 1, Integer::sum);
        wrong += ours.wrong() ? 1 : 0;
        unverified += ours.size() > 0 && !ours.wrong() && !ours.verified() ? 1 : 0;
        for (int i = 0; i < theirs.size(); i++) {
            Score other = theirs.get(i);
            Changes against = changes.get(i);
            against.shared += other == null ? 0 : 1;
            if (other != null && other.standing() != ours.standing()) {
                (ours.standing() < other.standing() ? against.better : against.worse)
                        .add(other.label() + " -> " + ours.label() + "  " + row.place() + "  " + ours.input());
            }
        }
    }

    List<String> lines() {
        List<String> counts = new ArrayList<>();
        for (Grade grade : Grade.values()) {
            counts.add(grade.label() + " " + grades.getOrDefault(grade, 0));
        }
        List<String> lines = new ArrayList<>();
        lines.add(count + (count == 1 ? " problem: " : " problems: ") + String.join(", ", counts) + "; " + wrong
                + " wrong, " + unverified + " not verified");
        for (Changes against : changes) {
            lines.add("against " + against.name + ": " + against.shared + " in common, " + against.better.size()
                    + " better, " + against.worse.size() + " worse");
            list("worse", against.worse, lines);
            list("better", against.better, lines);
        }
        return lines;
    }

    private static void list(String direction, List<String> items, List<String> lines) {
        items.stream().limit(LISTED).forEach(item -> lines.add("  " + direction + ": " + item));
        if (items.size() > LISTED) {
            lines.add("  " + direction + ": " + (items.size() - LISTED) + " more are listed on the page");
        }
    }
}
