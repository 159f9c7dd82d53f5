package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.compiler.internal.check.Shorthands;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;

class DocumentationTest {
    private static final Path LANGUAGE = Path.of("../docs/manual/rule-language.md");
    private static final Path TUTORIAL = Path.of("../docs/manual/tutorial.md");

    @Test
    void everyPublicFunctionIsDocumented() throws IOException {
        String page = Files.readString(LANGUAGE);
        Stream<String> builtins = Builtins.names().stream()
                .filter(name -> !Builtins.named(name).stream().allMatch(Builtins::isInternal));
        List<String> missing = Stream.concat(builtins, Form.names().stream())
                .filter(name ->
                        !Pattern.compile("`" + name + "[\\[`]").matcher(page).find())
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void everyFunctionForPublishedListingsIsDocumented() throws IOException {
        String page = Files.readString(LANGUAGE.resolveSibling("published-listings.md"));
        List<String> missing = Stream.concat(Builtins.wolframNames().stream(), Shorthands.signatures().stream())
                .map(name -> name.replaceFirst("/.*", ""))
                .filter(name -> !page.contains("`" + name + "`") && !page.contains("`" + name + "["))
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void theRulesOfTheReferenceAreRight() throws IOException {
        List<Finding> findings = verify(Files.readString(LANGUAGE));
        assertEquals(5, findings.size());
        assertEquals(List.of(), Verifier.diagnostics(findings, true));
    }

    @Test
    void theTutorialGoesAsItSays() throws IOException {
        String page = Files.readString(TUTORIAL);
        String message = verify(page).get(0).diagnostic(false).message();
        assertTrue(page.contains(message), message);
        List<Finding> corrected = verify(page.replace("/(2*a) /;", "/(2*a^2) /;"));
        assertEquals(Finding.Status.VERIFIED, corrected.get(0).status());
    }

    private static List<Finding> verify(String page) {
        Compilation compilation = Compilation.of(List.of(new Source(Path.of("a.md"), "a.md", page)), "docs.Rules");
        assertEquals(List.of(), compilation.diagnostics());
        return new Verifier(compilation.plan(), List.of(Javac.load(compilation.javaFiles(), "docs.Rules")))
                .verify(rule -> true, 0);
    }
}
