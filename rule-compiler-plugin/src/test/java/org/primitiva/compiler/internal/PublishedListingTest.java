package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/**
 * The meaning of what Wolfram packages hold. Each line of values.txt becomes a rule beside package.m, so that all are
 * compiled at once. The value "none" says that the rule does not apply.
 */
class PublishedListingTest {
    private static final Path ROOT = Path.of("src/test/resources/published");

    private static List<String[]> values;
    private static RuleSet rules;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        values = Files.readAllLines(ROOT.resolve("values.txt")).stream()
                .map(line -> line.split(" ==> "))
                .toList();
        StringBuilder probes = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            probes.append("Int[{%d, a_, b_, c_}, x_Symbol] := (%s)\n".formatted(i, values.get(i)[0]));
        }
        Files.writeString(folder.resolve("a.m"), probes);
        Files.writeString(
                folder.resolve("b.m"),
                Files.readString(ROOT.resolve("package.m")).replace("\n", "\r\n"));
        Compilation compilation = Compilation.of(Compilation.sourcesIn(folder), "published.Rules");
        assertEquals(
                List.of("false: the built-in Subst is used, and not this listing's definitions of it"),
                compilation.diagnostics().stream()
                        .map(one -> one.isError() ? one.render() : "false: " + one.message())
                        .toList());
        rules = Javac.load(compilation.javaFiles(), "published.Rules");
    }

    @Test
    void eachFormHasWolframsMeaning() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("org.primitiva.listing");
        logger.setFilter(line -> !logged.add(line.getLevel() + " " + line.getMessage()));
        try {
            assertAll(IntStream.range(0, values.size()).mapToObj(i -> () -> {
                String probe = "{" + i + ", a, b, c}";
                String expected = values.get(i)[1];
                assertEquals(
                        Syntax.term(expected.equals("none") ? "Int[" + probe + ", x]" : expected),
                        integral(rules, probe),
                        "line " + (i + 1));
            }));
        } finally {
            logger.setFilter(null);
        }
        assertEquals(List.of("WARNING Check1::big: {b}", "INFO at 1 + a"), logged);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cos[2*x]            | Sin[2*x]/2
            3*(Cos[x] + Sin[x]) | 3*Sin[x] - 3*Cos[x]
            x*Cos[x^2]          | Sin[x^2]/2
            Sinh[x]^2           | Sinh[2*x]/4 - x/2
            Cosh[2*x]           | Int[Cosh[2*x], x]
            Tanh[x]             | Log[Cosh[x]]
            Erf[x]              | Int[Erf[x], x]
            Erfc[x]             | Int[Erfc[x], x]
            Erfi[x]             | Int[Erfi[x], x]
            Gamma[x]            | Int[Gamma[x], x]
            """)
    void theRulesIntegrate(String integrand, String expected) {
        assertEquals(Syntax.term(expected), integral(rules, integrand));
    }

    @Test
    void aRuleInsideIfKeepsItsComment() {
        assertEquals("wide-cosine", rules.rules().get(values.size()).name());
    }

    @Test
    void inertFunctionsStayApartAndOutOfAnswers() throws IOException {
        Compilation compilation =
                Compilation.of(List.of(Source.read(ROOT.resolve("inert.m"), "inert.m")), "inert.Rules");
        assertEquals(
                List.of(),
                compilation.diagnostics().stream().map(Diagnostic::render).toList());
        RuleSet inert = Javac.load(compilation.javaFiles(), "inert.Rules");
        assertEquals(
                null, inert.rules().get(0).apply(Syntax.term("Sin[x]"), Syntax.term("x"), new Integration(List.of())));
        assertEquals(Syntax.term("-Cos[2*x]/2"), integral(inert, "Sin[2*x]"));
        assertEquals(Syntax.term("x/2 - Sin[x]*Cos[x]/2"), integral(inert, "Sin[x]^2"));
        assertEquals(Syntax.term("Int[Cos[x]^3, x]"), integral(inert, "Cos[x]^3"));
        assertEquals(Syntax.term("Int[Sec[x]^3, x]"), integral(inert, "Sec[x]^3"));
        List<Finding> findings = new Verifier(compilation.plan(), List.of(inert))
                .verify(rule -> rule.source().line(rule.whole().start()) < 8, 0);
        assertEquals(
                List.of(Finding.Status.VERIFIED, Finding.Status.VERIFIED),
                findings.stream().map(Finding::status).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x \u22c6 y", "x += 1", "(x++)", "a`x", "a::x", "x ;; y"})
    void anIntegrandHasNoneOfTheOperatorsOfPackages(String text) {
        assertThrows(SyntaxError.class, () -> Syntax.parse(text));
    }

    private static Term integral(RuleSet ruleSet, String integrand) {
        return new Integration(List.of(ruleSet)).integrate(Syntax.term("Int[" + integrand + ", x]"));
    }
}
