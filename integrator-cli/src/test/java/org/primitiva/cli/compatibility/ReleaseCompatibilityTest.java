package org.primitiva.cli.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.cli.Call;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.formulas.FormulaCompilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/** What a user stored with each release still works. Each has a folder, whose files never change. */
class ReleaseCompatibilityTest {
    private static final String CLASS_NAME = "stored.Rules";
    private static final String REAL = "--real ";
    private static final int CSV_FIELDS = 18;
    private static final int SECONDS_FIELD = 4;
    private static final int RULES_FIELD = 13;

    @TempDir
    Path scratch;

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(Kept.FOLDER)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** The first release had no formulas and stored no values. */
    static List<Path> laterReleases() throws IOException {
        return releases().stream().filter(release -> !release.endsWith("0.1.0")).toList();
    }

    @ParameterizedTest
    @MethodSource("laterReleases")
    void storedAnswersKeepTheirValues(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("values.txt"))) {
            String[] sides = line.split(" ==> ");
            double value = Expr.parseWolfram(sides[0]).evaluate(Map.of(Expr.symbol("x"), 0.5));
            assertEquals(Double.parseDouble(sides[1]), value, 1e-10, line);
        }
    }

    @ParameterizedTest
    @MethodSource("laterReleases")
    void formulasCompileToTheSameMethods(Path release) throws Exception {
        List<Source> sources = List.of(Source.read(release.resolve("formulas.m"), "formulas.m"));
        FormulaCompilation compilation =
                FormulaCompilation.of(sources, "stored.Formulas", Integrator.create(), Duration.ofMinutes(1));
        assertEquals(
                List.of(),
                compilation.diagnostics().stream().map(Diagnostic::render).toList());
        Class<?> formulas = Javac.loadClass(compilation.javaFiles(), "stored.Formulas");
        Matcher definition =
                Pattern.compile("(?m)^(\\w+)\\[(.*?)] :=").matcher(Files.readString(release.resolve("formulas.m")));
        int count = 0;
        for (; definition.find(); count++) {
            int arity = definition.group(2).split(",").length;
            Method method = formulas.getMethod(
                    definition.group(1),
                    Collections.nCopies(arity, double.class).toArray(new Class<?>[0]));
            assertEquals(
                    12,
                    (double) method.invoke(null, Collections.nCopies(arity, 2.0).toArray()),
                    1e-9,
                    definition.group());
        }
        assertEquals(compilation.count(), count);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aGeneratedJarRuns(Path release) throws IOException {
        Path jar = release.resolve("rules.jar");
        if (Kept.ADDING && !Files.exists(jar)) {
            Map<String, byte[]> classes = Javac.compile(sources(release));
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
                for (Map.Entry<String, byte[]> file : classes.entrySet()) {
                    out.putNextEntry(new ZipEntry(file.getKey().replace('.', '/') + ".class"));
                    out.write(file.getValue());
                }
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Term.class.getClassLoader())) {
            assertAnswers(release, Javac.instance(CLASS_NAME, loader));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aListingCompilesToCodeThatUsesNothingInternal(Path release) throws Exception {
        Map<String, String> sources = sources(release);
        assertAnswers(release, Javac.load(sources, CLASS_NAME));
        assertFalse(String.join("\n", sources.values()).contains("org.primitiva.internal"));
        assertNoInternalMember(Javac.compile(sources));
    }

    /** They call internal builtins by right, but show far more of what the compiler can emit. */
    @Test
    void theBuiltInRulesUseNoInternalMemberOfTheLinkPackage() throws Exception {
        assertNoInternalMember(ClassFiles.beside(Engine.builtInRules().getClass()));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void problemsAndResultsOpenAndTheFieldsKeepTheirPlaces(Path release) throws IOException {
        Path stored = release.resolve("report.csv");
        Path fresh = scratch.resolve("report.csv");
        String problems = release.resolve("problems.m").toString();
        if (Kept.ADDING && !Files.exists(stored)) {
            Call.of("report", problems, "--out", scratch.toString());
            Files.copy(fresh, stored);
        }
        Call call = Call.of("report", problems, "--out", scratch.toString(), "--compare", stored.toString());
        assertEquals(0, call.status(), call.err());
        assertEquals(lasting(stored), lasting(fresh));
    }

    /** The rows without the time, and without the fields that depend on which rules were used. */
    private static List<List<String>> lasting(Path csv) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(csv)) {
            for (CsvRecord row : reader) {
                List<String> fields = new ArrayList<>(row.getFields().subList(0, CSV_FIELDS));
                String names = fields.remove(CSV_FIELDS - 1);
                assertTrue(names.matches("\\{.*}"));
                double perLeaf = Double.parseDouble(fields.remove(RULES_FIELD + 2));
                int count = Integer.parseInt(fields.remove(RULES_FIELD));
                assertEquals(names.equals("{}") ? 0 : names.split(",").length, count);
                assertEquals(count / Double.parseDouble(row.getField(RULES_FIELD + 1)), perLeaf, 0.001);
                assertTrue(Double.parseDouble(fields.remove(SECONDS_FIELD)) >= 0);
                rows.add(fields);
            }
        }
        assertFalse(rows.isEmpty());
        return rows;
    }

    private static Map<String, String> sources(Path release) throws IOException {
        Compilation compilation =
                Compilation.of(List.of(Source.read(release.resolve("rules.m"), "rules.m")), CLASS_NAME);
        assertEquals(
                List.of(),
                compilation.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::render)
                        .toList());
        return compilation.javaFiles();
    }

    private static void assertAnswers(Path release, RuleSet rules) throws IOException {
        assertFalse(rules.rules().isEmpty());
        for (String line : Files.readAllLines(release.resolve("answers.txt"))) {
            String[] sides = line.split(" ==> ");
            assertEquals(Syntax.term(sides[1]), answer(sides[0], rules), line);
        }
    }

    /** An integrand goes to the rules alone. A whole question goes through the API, which adds its assumptions. */
    private static Term answer(String question, RuleSet rules) {
        if (!question.contains("Int[")) {
            return new Integration(List.of(rules)).integrate(Syntax.term("Int[" + question + ", x]"));
        }
        Options options = Options.defaults().withReal(question.startsWith(REAL));
        Result result = Integrator.of(rules).integrate(question.replace(REAL, ""), options);
        String value = result.status() == Result.Status.DIVERGENT
                ? "Divergent[]"
                : result.answer().orElseThrow().toString();
        String condition = String.join(" && ", result.assumptions());
        return Syntax.term(condition.isEmpty() ? value : "ConditionalExpression[" + value + ", " + condition + "]");
    }

    private static void assertNoInternalMember(Map<String, byte[]> classes) throws Exception {
        Set<String> used = new TreeSet<>();
        for (byte[] code : classes.values()) {
            used.addAll(ClassFiles.references(code));
        }
        assertTrue(used.contains("org.primitiva.link.Search.tries(Lorg/primitiva/link/Rule;)Z"));
        used.retainAll(Signatures.internalBeside(Term.class));
        assertEquals(Set.of(), used);
    }
}
