package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Integrator;
import org.primitiva.Result;
import org.primitiva.Result.Status;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class ResiduesAndSeriesTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Int[Cos[x]/(Pi^2 - 4*x^2), {x, -Infinity, Infinity}] | 1/2
            Int[Log[x]/(x^2 - 1), {x, 0, Infinity}]              | Pi^2/4
            Int[Log[x]^2/(1 + x + x^2), {x, 0, 1}]               | 8*Pi^3/(81*Sqrt[3])
            Int[x/Cosh[x], {x, 0, Infinity}]                     | 2*Catalan
            Int[Sin[a*x]/Sinh[x], {x, 0, Infinity}]              | Pi*Tanh[a*Pi/2]/2
            Int[(x^(a - 1) + x^(-a))/(1 + x), {x, 0, 1}]         | Pi*Csc[a*Pi]
            Int[(x - 1)/((1 + x)*Log[x]), {x, 0, 1}]             | Log[Pi/2]
            Int[1/((1 + x^2)*Cosh[Pi*x]), {x, 0, Infinity}]      | 2 - Pi/2
            Int[Cos[a*Sin[x]], {x, 0, Pi}]                       | Pi*BesselJ[0, a]
            Int[x*Sin[x]/(1 + Cos[x]^2), {x, 0, Pi}]             | Pi^2/4
            Int[1/(1 + Tan[x]^a), {x, 0, Pi/2}]                  | Pi/4
            Int[Log[1 + x]/(1 + x^2), {x, 0, 1}]                 | Pi*Log[2]/8
            Int[Log[1 + a*Cos[x]]/Cos[x], {x, 0, Pi}]            | Pi*ArcSin[a]
            """)
    void valuesAreRightAndShort(String integral, String value) {
        Result result = INTEGRATOR.integrate(integral);
        assertEquals(Status.SOLVED, result.status());
        Term found = Syntax.term(result.answer().orElseThrow().toString());
        assertSameValue(Syntax.term(value), found);
        assertTrue(found.leafCount() <= Syntax.term(value).leafCount() + 4, found::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Int[Cos[x]/(x^2 - 1), {x, -Infinity, Infinity}]",
                "Int[Sqrt[x]/(x^2 - 1), {x, 0, Infinity}]",
                "Int[x/(E^x - 1)^2, {x, 0, Infinity}]",
                "Int[x/Cos[x]^2, {x, 0, Pi}]"
            })
    void aPoleThatNothingCancelsGivesNoValue(String integral) {
        assertNotEquals(Status.SOLVED, INTEGRATOR.integrate(integral).status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PolyLog[2, I]",
                "PolyLog[3, -I]",
                "PolyLog[3, 1/2]",
                "PolyLog[2, 2]",
                "PolyLog[3, 2]",
                "PolyLog[2, 1 + I]",
                "PolyLog[2, 1/2 - I/2]",
                "PolyLog[3, (-1)^(1/3)]",
                "PolyLog[2, 1/3] + PolyLog[2, 2/3]",
                "PolyLog[3, -3] - PolyLog[3, -1/3]",
                "PolyGamma[0, 5/6]",
                "PolyGamma[0, -1/4]",
                "PolyGamma[1, 7/4]",
                "PolyGamma[2, 1/3]",
                "PolyGamma[1, 1/8] + PolyGamma[1, 7/8]",
                "PolyGamma[1, a] + PolyGamma[1, 3 - a]"
            })
    void specialValuesAreReduced(String text) {
        Term value = Syntax.term(text);
        Term reduced = ShortValues.of(value, Sym.TRUE);
        assertFalse(reduced.toString().contains("Poly"), reduced::toString);
        assertSameValue(value, reduced);
    }

    private static void assertSameValue(Term expected, Term found) {
        Term gap = Trees.replace(Terms.subtract(expected, found), Sym.of("a"), Rat.of(2, 7));
        assertEquals(
                0,
                Numeric.value(Terms.plus(gap, Sym.E), Map.of())
                        .subtract(Numeric.value(Sym.E, Map.of()))
                        .abs(),
                1e-9,
                found::toString);
    }
}
