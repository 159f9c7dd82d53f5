package org.primitiva.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemFileTest {
    @Test
    void readsEntriesBetweenNestedComments() {
        ProblemFile file = new ProblemFile("f", """
                (* a (* nested *)
                {x, x, 1, hidden} *)
                \u00a0{f[a, b], x, 1, (* inside *) g[{1, 2}], more},
                {x, t, If[$VersionNumber < 9, 1, 2],
                   If[$VersionNumber < 9, old, new]}; {1, x, 0, x + Unintegrable[f, x]}
                """);
        assertEquals(List.of(), file.faults());
        assertEquals(
                List.of(
                        new Problem("f:3", "f[a, b]", "x", "g[{1, 2}]"),
                        new Problem("f:4", "x", "t", "new"),
                        new Problem("f:4", "1", "x", "x + Unintegrable[f, x]")),
                file.problems());
        assertFalse(file.problems().get(2).hasClosedForm());
    }

    @Test
    void aBadLineCostsOnlyItself() {
        ProblemFile file = new ProblemFile("f", """
                {Sin[x, x, 1, y}
                {a, x, 1, y}
                {b, x}
                title
                (* never closed
                {c, x, 1, y}
                {d, x, 1,
                """);
        assertEquals(
                List.of("f:2", "f:6"),
                file.problems().stream().map(Problem::place).toList());
        assertEquals(
                List.of("f:1", "f:3", "f:4", "f:5", "f:7"),
                file.faults().stream()
                        .map(fault -> fault.substring(0, 3))
                        .sorted()
                        .toList());
    }
}
