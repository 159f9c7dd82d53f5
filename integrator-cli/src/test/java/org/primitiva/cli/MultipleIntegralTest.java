package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Result;
import org.primitiva.Result.Status;

class MultipleIntegralTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*y, {x, 0, 1}, {y, 0, x} | 1/8
            x^2 + y^2, {x, 0, 1}, {y, 0, 1 - x} | 1/6
            x + 2*y, {x, -1, 1}, {y, 2*x^2, 1 + x^2} | 32/15
            x^2 + y^2, {x, 0, 2}, {y, x^2, 2*x} | 216/35
            x*y, {y, -2, 4}, {x, y^2/2 - 3, y + 1} | 36
            Sin[y^2], {y, 0, 1}, {x, 0, y} | (1 - Cos[1])/2
            Sin[y^2], {x, 0, 1}, {y, x, 1} | (1 - Cos[1])/2
            E^(x^2), {y, 0, 1}, {x, 3*y, 3} | (E^9 - 1)/6
            Sin[y]/y, {x, 0, Pi}, {y, x, Pi} | 2
            y*Sin[x*y], {x, 1, 2}, {y, 0, Pi} | 0
            x*E^(x*y), {x, 0, 1}, {y, 0, 1} | E - 2
            1, {x, -1, 1}, {y, -Sqrt[1 - x^2], Sqrt[1 - x^2]} | Pi
            1 - x^2 - y^2, {x, -1, 1}, {y, -Sqrt[1 - x^2], Sqrt[1 - x^2]} | Pi/2
            Sqrt[1 - x^2 - y^2], {x, 0, 1}, {y, 0, Sqrt[1 - x^2]} | Pi/6
            Sqrt[x^2 + y^2], {x, 0, 1}, {y, 0, x} | (Sqrt[2] + ArcSinh[1])/6
            1/(x + y), {x, 0, 1}, {y, 0, 1} | 2*Log[2]
            1/(1 - x*y), {x, 0, 1}, {y, 0, 1} | Pi^2/6
            x/(1 + x*y), {x, 0, 1}, {y, 0, 1} | 2*Log[2] - 1
            Abs[x - y], {x, 0, 1}, {y, 0, 1} | 1/3
            Max[x, y], {x, 0, 1}, {y, 0, 2} | 13/6
            E^(-x^2 - y^2), {x, -Infinity, Infinity}, {y, -Infinity, Infinity} | Pi
            E^(-x - y), {x, 0, Infinity}, {y, x, Infinity} | 1/2
            x*E^(-x*(1 + y)), {x, 0, Infinity}, {y, 0, Infinity} | 1
            Log[x*y], {x, 1, E}, {y, 1, x} | E - 1
            Cos[x + y], {x, 0, Pi/2}, {y, 0, x} | 0
            r, {t, 0, 2*Pi}, {r, 0, 1 + Cos[t]} | 3*Pi/2
            r, {t, -Pi/4, Pi/4}, {r, 0, Cos[2*t]} | Pi/8
            r^3, {t, -Pi/2, Pi/2}, {r, 0, 2*Cos[t]} | 3*Pi/2
            r*Sqrt[4 - r^2], {t, 0, Pi/2}, {r, 0, 2*Cos[t]} | 4*Pi/3 - 16/9
            x^y, {y, 1, 2}, {x, 0, 1} | Log[3/2]
            x*y*z^2, {x, 0, 1}, {y, -1, 2}, {z, 0, 3} | 27/4
            z, {x, 0, 1}, {y, 0, 1 - x}, {z, 0, 1 - x - y} | 1/24
            x*y*z, {x, 0, 1}, {y, 0, x}, {z, 0, y} | 1/48
            1/(1 + x + y + z)^3, {x, 0, 1}, {y, 0, 1 - x}, {z, 0, 1 - x - y} | Log[2]/2 - 5/16
            E^(x + y + z), {x, 0, 1}, {y, 0, x}, {z, 0, x + y} | E^4/8 - 3*E^2/4 + E - 3/8
            1, {x, 0, 1}, {y, 0, Sqrt[1 - x^2]}, {z, 0, Sqrt[1 - x^2 - y^2]} | Pi/6
            r^2*Sin[p], {t, 0, 2*Pi}, {p, 0, Pi/4}, {r, 0, Cos[p]} | Pi/8
            r^2*E^(r^3)*Sin[p], {p, 0, Pi}, {t, 0, 2*Pi}, {r, 0, 1} | 4*Pi*(E - 1)/3
            r^3, {t, 0, 2*Pi}, {r, 0, 2}, {z, r, 2} | 16*Pi/5
            r, {t, 0, 2*Pi}, {r, 0, 1}, {z, r^2, Sqrt[2 - r^2]} | Pi*(8*Sqrt[2] - 7)/6
            """)
    void givesTheValue(String arguments, String expected) {
        Result result = INTEGRATOR.integrate("Int[" + arguments + "]");
        assertEquals(Status.SOLVED, result.status(), result.message());
        assertEquals(
                Expr.parse(expected).evaluate(Map.of()),
                result.answer().orElseThrow().evaluate(Map.of()),
                1e-9);
    }

    @Test
    void anInnerConditionMustHoldOnTheWholeOuterRange() {
        assertEquals(
                List.of("a > 0"),
                INTEGRATOR
                        .integrate("Int[E^(-x*y), {x, a, a + 1}, {y, 1, Infinity}]")
                        .assumptions());
        assertEquals(
                Status.DIVERGENT,
                INTEGRATOR.integrate("Int[x/y, {x, 1, 2}, {y, 0, x}]").status());
    }
}
