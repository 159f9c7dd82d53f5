package org.primitiva.cli.serve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primitiva.cli.serve.Fields.Field;

class PlotTest {
    @Test
    void drawsBothCurvesAtTheValuesAskedFor() {
        String plot = plot("integral", "Int[a*Cos[t], t]", "antiderivative", "a*Sin[t]", "at.a", "-1.5");
        double[] x = numbers(plot, "x");
        double[] integrand = numbers(plot, "integrand");
        double[] antiderivative = numbers(plot, "antiderivative");
        for (int i = 0; i < x.length; i++) {
            assertEquals(-1.5 * Math.cos(x[i]), integrand[i], 1e-9);
            assertEquals(-1.5 * Math.sin(x[i]), antiderivative[i], 1e-9);
        }
        assertTrue(x[0] < -3 && x[x.length - 1] > 3);
    }

    @Test
    void breaksACurveAtPolesAndJumpsAndNowhereElse() {
        assertArrayEquals(new double[] {-Math.PI / 2, Math.PI / 2}, breaks(Math::tan), 1e-6);
        assertArrayEquals(new double[] {0.3}, breaks(x -> 1 / ((x - 0.3) * (x - 0.3))), 1e-6);
        assertArrayEquals(new double[] {-1.7, 0.3, 2.3}, breaks(x -> x + Math.floor((x - 0.3) / 2)), 1e-6);
        assertArrayEquals(new double[0], breaks(x -> Math.atan(1000 * (x - 0.3))));
        assertArrayEquals(new double[0], breaks(x -> Math.cbrt(x - 0.3) + Math.abs(x) + Math.sin(40 * x)));
    }

    @Test
    void followsACurveToItsEnd() {
        Curves curves = Curves.of(List.of(x -> Math.sqrt(x - 0.3)), -3, 3);
        assertEquals(0, curves.heights(0).filter(Double::isFinite).min().orElseThrow(), 1e-3);
    }

    @Test
    void startsWhereTheAnswerHoldsAndSaysWhereItDoesNot() {
        String[] fields = {"integral", "Int[E^(a*x), {x, 0, Infinity}]", "value", "-1/a", "valueIf", "a < 0"};
        String start = plot(fields);
        assertTrue(start.matches(".*\"value\": -[\\d.]+, \"min\": -5.0, \"max\": -0.1,.*\"holds\": true.*"), start);
        String outside =
                plot(Stream.concat(Stream.of(fields), Stream.of("at.a", "1")).toArray(String[]::new));
        assertTrue(outside.contains("\"holds\": false, \"value\": null"), outside);
        String fixed = plot("integral", "Int[x^n, x]", "antiderivative", "x^8/8", "antiderivativeIf", "n == 7");
        assertTrue(fixed.contains("\"value\": 7.0"), fixed);
    }

    @Test
    void drawsNoAntiderivativeWhereItIsNotOne() {
        String plot = plot("integral", "Int[Abs[x], x]", "antiderivative", "x^2/2", "antiderivativeIf", "x > 0");
        double[] x = numbers(plot, "x");
        double[] antiderivative = numbers(plot, "antiderivative");
        for (int i = 0; i < x.length; i++) {
            assertEquals(x[i] > 0 ? x[i] * x[i] / 2 : Double.NaN, antiderivative[i], 1e-9);
        }
    }

    @Test
    void putsTheBoundsOfTheFormIntoTheLine() {
        String read = Preview.of(form("q", "\\ln t", "from", "1", "to", "e")).toString();
        assertTrue(read.contains("\"line\": \"Int[Log[t], {t, 1, E}]\""), read);
        read = Preview.of(form("q", "Assuming[a > 0, Int[a*x, x]]", "from", "-oo", "to", "\\pi"))
                .toString();
        assertTrue(read.contains("\"line\": \"Assuming[a > 0, Int[a*x, {x, -Infinity, Pi}]]\""), read);
    }

    @Test
    void namesTheFieldAtFault() {
        assertFault("q", "q", "x)");
        assertFault("to", "q", "x", "from", "0");
        assertFault("to", "q", "x", "from", "0", "to", "x");
        assertFault("from", "q", "Int[x, {x, 0, 1}]", "from", "0", "to", "1");
        assertFault("assume", "q", "x", "assume", "a > 0, a < 0");
        assertTrue(Preview.of(form("q", "x", "assume", "a >")).toString().contains("the condition is unfinished"));
    }

    private static void assertFault(String field, String... fields) {
        String read = Preview.of(form(fields)).toString();
        assertTrue(read.contains("\"field\": \"" + field + "\""), read);
    }

    private static double[] breaks(DoubleUnaryOperator function) {
        Curves curves = Curves.of(List.of(function), -3, 3);
        double[] x = curves.places().toArray();
        double[] y = curves.heights(0).toArray();
        return IntStream.range(0, x.length)
                .filter(i -> Double.isNaN(y[i]))
                .mapToDouble(i -> x[i])
                .toArray();
    }

    private static String plot(String... fields) {
        return Plot.of(form(fields)).toString();
    }

    private static Fields form(String... namesAndValues) {
        List<Field> all = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            all.add(new Field(namesAndValues[i], namesAndValues[i + 1]));
        }
        return new Fields(all);
    }

    private static double[] numbers(String json, String name) {
        String list = json.split("\"" + name + "\": \\[")[1].split("]")[0];
        return Stream.of(list.replace("null", "NaN").split(", "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
