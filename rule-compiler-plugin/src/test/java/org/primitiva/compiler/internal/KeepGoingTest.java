package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;

/** Listings with faults of their own, and with more than a class can hold. */
class KeepGoingTest {
    /** In the listing, a comment at the end of a line gives a part of the one message for that line. */
    @Test
    void eachFaultIsReportedOnceAtItsLine() throws IOException {
        Source source = Source.read(Path.of("src/test/resources/published/faulty.m"), "faulty.m");
        Compilation compilation = Compilation.checked(List.of(source), true);
        List<String> lines = source.text().lines().toList();
        assertEquals(
                IntStream.rangeClosed(1, lines.size())
                        .filter(line -> lines.get(line - 1).contains("(* ! "))
                        .mapToObj(line -> line + ": " + lines.get(line - 1).replaceAll(".*\\(\\* ! | \\*\\)", ""))
                        .collect(Collectors.joining("\n")),
                compilation.diagnostics().stream()
                        .map(fault -> {
                            String expected = lines.get(fault.line() - 1).replaceAll(".*\\(\\* ! | \\*\\)", "");
                            return fault.line() + ": "
                                    + (fault.message().contains(expected) ? expected : fault.message());
                        })
                        .collect(Collectors.joining("\n")));
        assertTrue(compilation.diagnostics().stream().noneMatch(Diagnostic::isError));
        assertEquals(
                IntStream.rangeClosed(1, lines.size())
                        .filter(line -> lines.get(line - 1).endsWith("(* kept *)"))
                        .mapToObj(line -> "faulty.m:" + line)
                        .toList(),
                compilation.plan().rules().stream().map(Definition::place).toList());
        assertEquals(new Compilation.Omissions(22, 10, 1), compilation.omissions());
    }

    @Test
    void theRestOfADamagedListingRuns() {
        SyntheticListing listing = new SyntheticListing(40, 0.25, 3);
        assertTheRestRuns(listing, Compilation.of(listing.sources, "many.Rules", true));
    }

    static void assertTheRestRuns(SyntheticListing listing, Compilation rest) {
        assertTrue(listing.damaged > 0 && rest.plan().ruleCount() > 0);
        assertEquals(
                listing.probes.stream().filter(SyntheticListing.Probe::sound).count(),
                rest.plan().ruleCount());
        RuleSet rules = Javac.load(rest.javaFiles(), "many.Rules");
        for (SyntheticListing.Probe probe : listing.probes) {
            Search search = new Search(Syntax.term(probe.integrand()), Syntax.term("x"), new Integration(List.of()));
            assertEquals(
                    probe.sound() ? probe.place() : null,
                    rules.find(search) ? search.rule().place() : null,
                    probe.integrand());
        }
    }

    @Test
    void aLongHelperIsCutIntoClassesAndAHugeRuleIsRefused() {
        String cases = IntStream.range(0, 30)
                .mapToObj(i -> "Pick[" + i + ", u_] := {" + (i + "*u, ").repeat(30) + "u}\n")
                .collect(Collectors.joining());
        String huge = "Int[Cos[x_], x_Symbol] := {" + "x, ".repeat(12_000) + "x}\n";
        String text = cases + huge + "Int[Sin[x_], x_Symbol] := First[Pick[29, x]]";
        Compilation compilation = Compilation.of(List.of(new Source(Path.of("a.m"), "a.m", text)), "p.Rules", true);
        assertEquals(
                List.of(31),
                compilation.diagnostics().stream().map(Diagnostic::line).toList());
        assertTrue(compilation.diagnostics().get(0).message().contains("too large"));
        assertTrue(compilation.javaFiles().get("p/PickFunction.java").contains("class Cases2"));
        assertFalse(compilation.javaFiles().containsKey("p/AM31Rule.java"));
        Integration integration = new Integration(List.of(Javac.load(compilation.javaFiles(), "p.Rules")));
        assertEquals(Syntax.term("29*x"), integration.integrate(Syntax.term("Int[Sin[x], x]")));
    }
}
