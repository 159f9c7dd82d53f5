package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/**
 * Folders of small rule files. What is expected of each stands beside it in a .txt file. With {@code -Drewrite=true}
 * the messages and the generated source are written there, to be read in the diff.
 */
class ListingsTest {
    private static final Path ROOT = Path.of("src/test/resources/listings");
    private static final String CLASS_NAME = "small.Rules";

    @ParameterizedTest
    @MethodSource
    void pass(String name) throws IOException {
        Compilation compilation = sound(name);
        List<Finding> findings = findings(compilation);
        assertFalse(findings.isEmpty());
        assertEquals("", rendered(Verifier.diagnostics(findings, true)));
    }

    @ParameterizedTest
    @MethodSource
    void fail(String name) throws IOException {
        Compilation compilation = compile(name);
        expect(
                name,
                rendered(compilation.diagnostics()) + "sound: "
                        + compilation.plan().rules().size() + "\n");
    }

    @ParameterizedTest
    @MethodSource
    void run(String name) throws IOException {
        List<RuleSet> rules = List.of(Javac.load(sound(name).javaFiles(), CLASS_NAME));
        for (String line : Files.readAllLines(expectation(name))) {
            String[] sides = line.split(" ==> ");
            assertEquals(
                    Syntax.term(sides[1]),
                    new Integration(rules).integrate(Syntax.term("Int[" + sides[0] + ", x]")),
                    line);
        }
    }

    @Test
    void aRuleForTheRealLineAppliesOnlyThere() throws IOException {
        Engine engine = new Engine(List.of(Javac.load(sound("pass/real.m").javaFiles(), CLASS_NAME)));
        Term integrand = Syntax.term("Sqrt[x^2]");
        Term x = Syntax.term("x");
        assertFalse(engine.integrate(integrand, x, false).solved());
        assertEquals(
                Syntax.term("x*Abs[x]/2"),
                engine.onRealLine().integrate(integrand, x, false).result());
    }

    @ParameterizedTest
    @MethodSource
    void verify(String name) throws IOException {
        List<Finding> findings = findings(sound(name));
        expect(
                name,
                rendered(Verifier.diagnostics(findings, false))
                        + findings.stream().map(Finding::status).toList() + "\n");
    }

    @ParameterizedTest
    @MethodSource
    void emit(String name) throws IOException {
        expect(name, String.join("\n", sound(name).javaFiles().values()));
    }

    static List<String> pass() throws IOException {
        return listings("pass");
    }

    static List<String> fail() throws IOException {
        return listings("fail");
    }

    static List<String> run() throws IOException {
        return listings("run");
    }

    static List<String> verify() throws IOException {
        return listings("verify");
    }

    static List<String> emit() throws IOException {
        return listings("emit");
    }

    private static List<String> listings(String folder) throws IOException {
        return Compilation.sourcesIn(ROOT.resolve(folder)).stream()
                .map(source -> folder + "/" + source.name())
                .toList();
    }

    private static Compilation compile(String name) throws IOException {
        Path file = ROOT.resolve(name);
        Path shortName = file.getFileName();
        return Compilation.of(List.of(new Source(shortName, shortName.toString(), TextFiles.read(file))), CLASS_NAME);
    }

    private static Compilation sound(String name) throws IOException {
        Compilation compilation = compile(name);
        assertEquals("", rendered(compilation.diagnostics()));
        return compilation;
    }

    private static List<Finding> findings(Compilation compilation) {
        RuleSet rules = Javac.load(compilation.javaFiles(), CLASS_NAME);
        return new Verifier(compilation.plan(), List.of(rules)).verify(rule -> true, 0);
    }

    private static String rendered(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(one -> one.render() + "\n").collect(Collectors.joining());
    }

    private static Path expectation(String name) {
        return ROOT.resolve(name.replaceFirst("\\.\\w+$", ".txt"));
    }

    private static void expect(String name, String actual) throws IOException {
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(expectation(name), actual);
        }
        assertEquals(TextFiles.read(expectation(name)), actual);
    }
}
