package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Result.Status;

class DefiniteIntegralTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Int[1/(5 + 3*Cos[x]), {x, 0, 4*Pi}]            | Pi
                    Int[1/(Sin[x]^4 + Cos[x]^4), {x, 0, Pi}]       | Sqrt[2]*Pi
                    Int[Sqrt[1 - Cos[x]], {x, 0, 4*Pi}]            | 8*Sqrt[2]
                    Int[(1 + x^2)/(1 + x^4), {x, -Infinity, Infinity}] | Sqrt[2]*Pi
                    Int[E^(I*x)/(E^(I*x) - 1/3), {x, 0, 2*Pi}]     | 2*Pi
                    Int[Sqrt[x^2], {x, -1, 2}]                     | 5/2
                    Int[1/Sqrt[x*(1 - x)], {x, 0, 1}]              | Pi
                    Int[Log[Sin[x]], {x, 0, Pi/2}]                 | -Pi*Log[2]/2
                    Int[1/Sqrt[Abs[x]], {x, -1, 4}]                | 6
                    Int[Abs[Sin[x]], {x, 0, 10}]                   | 7 + Cos[10]
                    Int[x*Floor[x], {x, 0, 3}]                     | 13/2
                    Int[x^3/(E^x - 1), {x, 0, Infinity}]           | Pi^4/15
                    Int[Log[x]/E^x, {x, 0, Infinity}]              | -EulerGamma
                    Int[Sin[x]^2/x^2, {x, 0, Infinity}]            | Pi/2
                    Int[Cos[2*x]/E^x^2, {x, 0, Infinity}]          | Sqrt[Pi]/(2*E)
                    Int[1/(x*Log[x]^2), {x, 2, Infinity}]          | 1/Log[2]
                    Int[1/(1 + 3^x), {x, 0, Infinity}]             | Log[2]/Log[3]
                    Int[1/(1 + x^2), {x, Infinity, 0}]             | -Pi/2
                    Int[Sin[Sin[x]], {x, -1, 1}]                   | 0
                    integrate(x**2*exp(-x), (x, 0, oo))            | 2
                    integrate(log(x), x, 0, 1)                     | -1
                    int(x^2, x = -1..2)                            | 3
                    int_{-1}^{2 pi} sin x dx                       | Cos[1] - 1
                    int_{1}^e 1/x dx                               | 1
                    int_1^e 1/x dx                                 | 1
                    int_0^2 x dx                                   | 2
                    """)
    void givesTheValue(String integral, String expected) {
        Result result = INTEGRATOR.integrate(integral);
        assertEquals(Status.SOLVED, result.status(), result.message());
        double value = result.answer().orElseThrow().evaluate(Map.of());
        assertEquals(Expr.parse(expected).evaluate(Map.of()), value, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Int[1/(x - 1)^4, {x, 0, 3}]",
                "Int[1/x, {x, -1, 1}]",
                "Int[Tan[x], {x, 0, 2}]",
                "Int[1/(1 + Sin[x]), {x, 0, 2*Pi}]",
                "Int[1/(x^3 + x + 1), {x, -2, 2}]",
                "Int[1/(x - Cos[x]), {x, 0, 1}]",
                "Int[1/(x*Log[x]), {x, 2, Infinity}]",
                "Int[x/(1 + x^2), {x, -Infinity, Infinity}]",
                "Int[Cos[x], {x, 0, Infinity}]"
            })
    void findsDivergence(String integral) {
        assertEquals(Status.DIVERGENT, INTEGRATOR.integrate(integral).status());
    }

    @Test
    void statesWhatItAssumesOfParameters() {
        Result result = INTEGRATOR.integrate("Int[1/x^p, {x, 1, Infinity}]");
        assertEquals(List.of("p > 1"), result.assumptions());
        assertEquals(0.5, result.answer().orElseThrow().evaluate(Map.of(Expr.symbol("p"), 3.0)), 1e-15);
        assertEquals(List.of(), INTEGRATOR.integrate("Int[x, {x, a, b}]").assumptions());
        assertEquals(
                List.of("t > 0"), INTEGRATOR.integrate("Int[1/x, {x, 1, t}]").assumptions());
    }

    @Test
    void usesQuadratureAloneOnlyOnRequest() {
        Options numeric = Options.defaults().withNumeric(true);
        assertEquals(
                Status.UNSOLVED, INTEGRATOR.integrate("Int[x^x, {x, 0, 1}]").status());
        Result result = INTEGRATOR.integrate("Int[x^x, {x, 0, 1}]", numeric);
        assertTrue(result.isByQuadrature());
        assertEquals(0.7834305107121344, Double.parseDouble(result.toString()), 1e-10);
        assertFalse(INTEGRATOR
                .integrate("Int[Sin[Sin[x]], {x, 0, Infinity}]", numeric)
                .isSolved());
        assertEquals(
                new Call(0, "0.3333333333333333\n", "primitiva: value by closed form\n"),
                Call.of("--numeric", "Int[x^2, {x, 0, 1}]"));
    }

    @Test
    void takesBoundsAsExpressions() {
        Expr x = Expr.symbol("x");
        Options options = Options.defaults();
        assertEquals(
                "2", INTEGRATOR.integrate(x, x, Expr.of(0), Expr.of(2), options).toString());
        assertThrows(IllegalArgumentException.class, () -> INTEGRATOR.integrate(x, x, Expr.of(0), x, options));
    }
}
