package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Result;
import org.primitiva.Result.Status;

class MellinTransformTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Int[x^(p - 1)*(1 - x)^(q - 1), {x, 0, 1}]         | Gamma[p]*Gamma[q]/Gamma[p + q] | p > 0, q > 0
                    Int[x^(p - 1)*(1 - x)^(q - 1)/Beta[p, q], {x, 0, 1}] | 1                           | p > 0, q > 0
                    Int[E^(-s*x)*Sin[a*x]/x, {x, 0, Infinity}]        | ArcTan[a/s]                    | s > 0
                    Int[E^(-s*x)*Sin[a*x]*Cot[a*x], {x, 0, Infinity}] | s/(a^2 + s^2)                  | s > 0
                    Int[x^(s - 1)*(E^(-x) - 1), {x, 0, Infinity}]     | Gamma[s]                       | s > -1, s < 0
                    Int[x*BesselK[0, a*x]*BesselJ[0, b*x], {x, 0, Infinity}] | 1/(a^2 + b^2)           | a > 0
                    Int[Sinc[a*x]^2, {x, 0, Infinity}]                | Pi/(2*Abs[a])                  | a != 0
                    Int[Abs[x]^a*E^(-x^2), {x, -Infinity, Infinity}]  | Gamma[(1 + a)/2]               | a > -1
                    """)
    void givesAShortValueAndWhereItConverges(String integral, String value, String conditions) {
        Result result = INTEGRATOR.integrate(integral);
        assertEquals(Expr.parse(value), result.answer().orElseThrow());
        assertEquals(conditions, String.join(", ", result.assumptions()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Int[(Sin[x]/x)^5, {x, 0, Infinity}]               | 115*Pi/384
                    Int[(E^(-x) - 1 + x)/x^(5/2), {x, 0, Infinity}]   | 4*Sqrt[Pi]/3
                    Int[Log[x]*Log[1 - x], {x, 0, 1}]                 | 2 - Pi^2/6
                    Int[BesselK[0, x]^2, {x, 0, Infinity}]            | Pi^2/4
                    Int[BesselJ[1, 2*x]*BesselJ[0, x], {x, 0, Infinity}] | 1/2
                    Int[AiryAi[x], {x, 0, Infinity}]                  | 1/3
                    Int[AiryAi[-x], {x, 0, Infinity}]                 | 2/3
                    """)
    void givesTheValue(String integral, String expected) {
        double value = INTEGRATOR.integrate(integral).answer().orElseThrow().evaluate(Map.of());
        assertEquals(Expr.parse(expected).evaluate(Map.of()), value, 1e-12);
    }

    @Test
    void keepsTheCasesInWhichASquareVanishesInsideTheRange() {
        Result result = INTEGRATOR.integrate("Int[Sqrt[(x - a)^2]*E^(-x), {x, 0, Infinity}]");
        assertNotEquals(List.of("a < 0"), result.assumptions());
        assertEquals(2 / Math.E, result.answer().orElseThrow().evaluate(Map.of(Expr.parse("a"), 1.0)), 1e-12);
    }

    /** The continuation in the exponent has a finite value for each of these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Int[E^(-x)/x^(3/2), {x, 0, Infinity}]",
                "Int[(E^(-x) - 2*E^(-2*x))/x, {x, 0, Infinity}]",
                "Int[Sin[x]^2/Sqrt[x], {x, 0, Infinity}]",
                "Int[BesselJ[0, x]^2/x^(-1/3), {x, 0, Infinity}]",
                "Int[x/(1 + x^2), {x, -Infinity, Infinity}]",
                "Int[Sqrt[x]/(1 - x)^(3/2), {x, 0, 1}]"
            })
    void givesNoValueToADivergentIntegral(String integral) {
        assertNotEquals(Status.SOLVED, INTEGRATOR.integrate(integral).status());
    }
}
