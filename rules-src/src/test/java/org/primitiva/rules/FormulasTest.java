package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.Integrator;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.FormulaBuild;
import org.primitiva.compiler.internal.ListingBuild;
import org.primitiva.compiler.internal.formulas.FormulaCompilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;

class FormulasTest {
    private static final String LISTING = """
            (* Ends no comment: */ \\user @deprecated *)
            growth[rate_, time_] := Int[E^(rate*t), {t, 0, time}]
            moment[a_] := Int[x^2*E^(a*x), {x, 0, 1}]
            decay[s_] := Integrate[E^(-s*t), {t, 0, Infinity}]
            power[n_, b_] := Int[x^n, {x, 1, b}] /; b > 0
            wave[n_Integer] := Int[Cos[n*x], {x, 0, Pi}]
            root[a_] := Int[1/Sqrt[1 + a*x^2], {x, 0, 1}]
            distance[a_] := Int[Abs[x - a], {x, 0, 1}]
            double[int_, Math_, λ_] := Int[int*x + Math + λ, {x, 0, 1}]
            hashCode[] := Int[x, {x, 0, 1.5}]
            mean[a_] := Int[x^2, {x, 0, a}]/Int[x, {x, 0, a}]
            triangle[a_] := Int[x*y, {x, 0, a}, {y, 0, x}]
            angle[x_] := Int[1/(2 + Cos[x]), x]
            ratio[a_, b_] := Int[a*x/b, {x, 0, 2}] /; a*b >= 0
            odd[a_] := Int[Sin[x/a], {x, -1, 1}]
            gauss[a_] := Int[E^(-x^2), {x, 0, a}]
            """;

    private static FormulaCompilation compiled;
    private static Class<?> formulas;

    @BeforeAll
    static void compileTheListing() {
        compiled = compile(LISTING, Integrator.create());
        assertEquals(List.of(), messages(compiled));
        formulas = Javac.loadClass(compiled.javaFiles(), "a.F");
    }

    @Test
    void specialValuesOfParametersHaveTheirOwnFormulas() {
        assertEquals(3, call("growth", 0, 3));
        assertEquals(Math.log(2), call("power", -1, 2), 1e-15);
        assertEquals(Math.PI, call("wave", 0));
        assertEquals(0, call("wave", 3));
    }

    @Test
    void besideThemNoDigitsAreLost() {
        for (double a : new double[] {1e-7, -1e-20, 1e-300, Double.MIN_VALUE}) {
            assertEquals(1.0 / 3 + a / 4, call("moment", a), 1e-11);
        }
        assertEquals(Math.log(2), call("power", Math.nextUp(-1.0), 2), 1e-11);
    }

    @Test
    void eachSignOfAParameterGetsARealFormula() {
        assertEquals(Math.log(1 + Math.sqrt(2)), call("root", 1), 1e-14);
        assertEquals(Math.PI / 3, call("root", -0.25), 1e-14);
        assertEquals(2.5, call("distance", -2));
        assertEquals(0.25, call("distance", 0.5));
    }

    @Test
    void whatHasNoValueIsRefused() {
        assertEquals(
                "decay(s) needs finite arguments with s > 0, but got [-1.0]",
                assertThrows(IllegalArgumentException.class, () -> call("decay", -1))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> call("distance", Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> call("gauss", Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> call("power", 2, -1));
        assertThrows(IllegalArgumentException.class, () -> call("wave", 0.5));
        assertThrows(IllegalArgumentException.class, () -> call("root", -2));
        assertThrows(IllegalArgumentException.class, () -> call("ratio", 1, 0));
        assertThrows(IllegalArgumentException.class, () -> call("odd", 0));
        assertThrows(ArithmeticException.class, () -> call("growth", 1, 1000));
        assertThrows(ArithmeticException.class, () -> call("ratio", 1e-200, -1e-200));
    }

    @Test
    void namesThatJavaKeepsGetAnUnderscore() {
        assertEquals(8, call("double_", 2, 3, 4));
        assertEquals(1.125, call("hashCode_"));
    }

    @Test
    void aFormulaMayHoldSeveralIntegralsOrAnAntiderivative() {
        assertEquals(2, call("mean", 3), 1e-14);
        assertEquals(2, call("triangle", 2), 1e-14);
        assertEquals(2 * Math.PI / Math.sqrt(3), call("angle", 2 * Math.PI) - call("angle", 0), 1e-12);
    }

    @Test
    void onlySpecialFunctionsLinkTheRuntime() {
        assertEquals(List.of("gauss"), compiled.linking());
        assertEquals(0.746824132812427, call("gauss", 1), 1e-13);
    }

    @Test
    void eachFaultIsReportedAtItsLine() {
        String faulty = """
                a[p_] := Int[f[x], {x, 0, p}]
                b[p_] := Int[q*x, {x, 0, p}]
                c[p_] := Int[1/x^2, {x, -1, 1}]
                d[p_, p_] := 1
                e[p_List] := 1
                g[p_] := 2*Int[p, p]
                h[p_] := Int[I*x, {x, 1, 2}]
                k[p_] := p
                k[q_] := q
                """;
        List<String> messages = messages(compile(faulty, Integrator.create()));
        List<String> expected = List.of(
                "1: found no",
                "2: q is no parameter",
                "3: the integral diverges",
                "4: two parameters",
                "5: a parameter is written",
                "6: an integral without bounds",
                "7: the answer 3*I/2 cannot be checked",
                "9: k is already defined");
        assertEquals(expected.size(), messages.size(), messages.toString());
        for (int i = 0; i < expected.size(); i++) {
            assertTrue(messages.get(i).startsWith(expected.get(i)), messages.get(i));
        }
    }

    @Test
    void aWrongAnswerIsCaughtByQuadrature() {
        Source rule = new Source(Path.of("r.m"), "r.m", "Int[Cos[x_], x_Symbol] := Sin[x] + x/1000");
        Integrator wrong = Integrator.create()
                .withRules(Javac.load(Compilation.of(List.of(rule), "w.R").javaFiles(), "w.R"));
        List<String> messages = messages(compile("\nf[x_] := Int[Cos[x], x]", wrong));
        assertTrue(messages.toString().matches("\\[2: f\\[.*, but quadrature gives .*"), messages.toString());
    }

    @Test
    void aBuildWritesPlainJavaOnce(@TempDir Path folder) throws IOException, ListingBuild.Failure {
        Path input = Files.createDirectory(folder.resolve("in"));
        Path output = folder.resolve("out");
        Files.writeString(input.resolve("a.m"), "area[r_] := Int[2*Pi*t, {t, 0, r}]");
        List<String> log = new ArrayList<>();
        FormulaBuild build = new FormulaBuild(input, "my-app.Areas", 60, new ListingBuild.Reporter() {
            @Override
            public void info(String message) {
                log.add(message);
            }

            @Override
            public void warn(String message) {
                log.add(message);
            }

            @Override
            public void error(String message) {
                log.add(message);
            }
        });
        assertTrue(build.generate(List.of(), output, folder.resolve("stamp")));
        assertEquals(List.of("Formulas compiled to my_app.Areas: 1"), log);
        assertFalse(Files.readString(output.resolve("my_app/Areas.java")).contains("org.primitiva"));
        assertFalse(build.generate(List.of(), output, folder.resolve("stamp")));
        Files.writeString(input.resolve("a.m"), "area[r_] := s");
        assertThrows(ListingBuild.Failure.class, () -> build.generate(List.of(), output, folder.resolve("stamp")));
    }

    private static FormulaCompilation compile(String text, Integrator integrator) {
        Source source = new Source(Path.of("f.m"), "f.m", text);
        return FormulaCompilation.of(List.of(source), "a.F", integrator, Duration.ofSeconds(60));
    }

    private static List<String> messages(FormulaCompilation compilation) {
        return compilation.diagnostics().stream()
                .map(diagnostic -> diagnostic.line() + ": " + diagnostic.message())
                .toList();
    }

    private static double call(String name, double... args) {
        Class<?>[] types = new Class<?>[args.length];
        Arrays.fill(types, double.class);
        try {
            return (Double) formulas.getMethod(name, types)
                    .invoke(null, Arrays.stream(args).boxed().toArray());
        } catch (InvocationTargetException thrown) {
            throw (RuntimeException) thrown.getCause();
        } catch (ReflectiveOperationException missing) {
            throw new AssertionError(missing);
        }
    }
}
