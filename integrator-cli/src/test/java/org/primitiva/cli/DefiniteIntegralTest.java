package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Result.Status;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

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

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Int[E^(-s*x)*Sinh[a*x], {x, 0, Infinity}]   ; a/(s^2 - a^2)           ; s > Abs[a]
            Int[E^(-a*x)*Sin[b*x]/x, {x, 0, Infinity}]  ; ArcTan[b/a]             ; a > 0
            Int[Sin[a*x]/x, {x, 0, Infinity}]           ; Pi*Sign[a]/2            ; True
            Int[1/(x^2 + a^2), {x, 0, Infinity}]        ; Pi/(2*Abs[a])           ; a != 0
            Int[x^k/(x + 3), {x, 0, Infinity}]          ; -Pi*3^k/Sin[Pi*k]       ; -1 < k < 0
            Int[x^(p - 1)*(1 - x)^(q - 1), {x, 0, 1}]   ; Beta[p, q]              ; p > 0 && q > 0
            Int[(x^m - x^n)/Log[x], {x, 0, 1}]          ; Log[(m + 1)/(n + 1)]    ; m > -1 && n > -1
            Int[1/(a + b*Cos[x]), {x, 0, Pi}]           ; Pi*Sign[a]/Sqrt[a^2 - b^2] ; a^2 > b^2
            Int[1/(x^2 + a), {x, 0, 1}]                 ; ArcTan[1/Sqrt[a]]/Sqrt[a] ; a > 0 || a < -1
            Int[E^(a*x), {x, 0, Infinity}]              ; -1/a                    ; a < 0
            Int[Abs[x - a], {x, 0, 1}]                  ; (a*Abs[a] + (1 - a)*Abs[1 - a])/2 ; True
            """)
    void statesTheWholeRegionOfConvergence(String integral, String value, String region) {
        Result result = INTEGRATOR.integrate(integral);
        Term answer = Syntax.term(result.answer().orElseThrow().toString());
        assertFalse(ShortValues.hasI(answer), answer::toString);
        Term stated = Syntax.term("And[True, True"
                + result.assumptions().stream().map(line -> ", " + line).reduce("", String::concat) + "]");
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            Map<Term, Term> point = new HashMap<>();
            Trees.symbols(Syntax.term(value))
                    .forEach(symbol -> point.put(symbol, Rat.of(2 * random.nextInt(300) - 299, 128)));
            boolean inside = Assumptions.NONE.proves(Trees.replace(Reader.condition(region), point));
            assertEquals(inside, Assumptions.NONE.proves(Trees.replace(stated, point)), point::toString);
            Term gap = Terms.subtract(answer, Syntax.term(value));
            assertTrue(
                    !inside
                            || Numeric.value(Trees.replace(gap, point), Map.of())
                                            .abs()
                                    < 1e-9,
                    point::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 1", "2, -2, -1", "2, 3, 0", "0, 0, 0"})
    void integersHaveTheirSpecialCases(double m, double n, double halfTurns) {
        Options whole = Options.defaults().withAssumptions("m in Integers, n in Integers");
        Expr answer = INTEGRATOR
                .integrate("Int[Sin[m*x]*Sin[n*x], {x, 0, Pi}]", whole)
                .answer()
                .orElseThrow();
        assertEquals(halfTurns * Math.PI / 2, answer.evaluate(Map.of(Expr.symbol("m"), m, Expr.symbol("n"), n)), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 0.5", "1, 2, 0"})
    void aValueThatVanishesInOneCaseIsNotTakenForAll(double a, double b, double turns) {
        Expr answer = INTEGRATOR
                .integrate("Int[Sin[a*x]*Cos[b*x]/x, {x, 0, Infinity}]")
                .answer()
                .orElseThrow();
        assertEquals(turns * Math.PI, answer.evaluate(Map.of(Expr.symbol("a"), a, Expr.symbol("b"), b)), 1e-15);
    }

    @Test
    void saysThatAParameterWhichMayBeComplexWasTakenAsReal() {
        Options complex = Options.defaults().withAssumptions("a in Complexes");
        assertTrue(INTEGRATOR
                .integrate("Int[1/(x^2 + a^2), {x, 0, Infinity}]", complex)
                .assumptions()
                .contains("Element[a, Reals]"));
    }

    @Test
    void divergenceIsForAllValuesThatAreAllowed() {
        assertEquals(
                Status.DIVERGENT,
                INTEGRATOR.integrate("Int[x^k, {x, 0, Infinity}]").status());
        assertEquals(
                Status.DIVERGENT,
                INTEGRATOR
                        .integrate("Int[x^k, {x, 0, 1}]", Options.defaults().withAssumptions("k < -2"))
                        .status());
        assertNotEquals(
                Status.DIVERGENT,
                INTEGRATOR.integrate("Int[1/(x*Beta[-1, 7/3]), {x, 0, 1}]").status());
        assertEquals(
                List.of("a != 0"), INTEGRATOR.integrate("Int[a/x, {x, 0, 1}]").assumptions());
        assertNotEquals(
                Status.DIVERGENT,
                INTEGRATOR
                        .integrate(
                                "Int[Sin[n*x]/Sin[x], {x, 0, Pi}]",
                                Options.defaults().withAssumptions("n in Integers"))
                        .status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Int[1/x, {x, -1, 2}]                         | Log[2]
            Int[1/(1 - x^2), {x, 0, Infinity}]           | 0
            Int[Tan[x], {x, 0, 2}]                       | -Log[-Cos[2]]
            Int[(1 + x)/(1 + x^2), {x, -Infinity, Infinity}] | Pi
            Int[E^x/x, {x, -1, 1}]                       | 2*SinhIntegral[1]
            Int[1/Log[x], {x, 0, 2}]                     | LogIntegral[2]
            """)
    void takesPrincipalValuesOnRequest(String integral, String expected) {
        assertEquals(Status.DIVERGENT, INTEGRATOR.integrate(integral).status());
        Result result = INTEGRATOR.integrate(integral, Options.defaults().withPrincipalValue(true));
        assertEquals(Status.SOLVED, result.status(), result.message());
        assertEquals(
                Expr.parse(expected).evaluate(Map.of()),
                result.answer().orElseThrow().evaluate(Map.of()),
                1e-12);
    }

    @Test
    void asksOfAParameterOnlyWhatTheIntegralNeeds() {
        Result odd = INTEGRATOR.integrate("Int[x/Sinh[a*x], {x, 0, Infinity}]");
        assertEquals(List.of("a != 0"), odd.assumptions());
        assertEquals(
                -Math.PI * Math.PI / 16, odd.answer().orElseThrow().evaluate(Map.of(Expr.symbol("a"), -2.0)), 1e-12);
        assertEquals(
                List.of("b != 0"),
                INTEGRATOR
                        .integrate("Int[Cos[a*x]/(x^2 + b^2), {x, 0, Infinity}]")
                        .assumptions());
    }

    @Test
    void excludesAnImpulseOnABound() {
        assertEquals(
                List.of("a != 0", "a != 1"),
                INTEGRATOR.integrate("Int[DiracDelta[x - a]*x^2, {x, 0, 1}]").conditions());
    }

    @Test
    void findsThePolesLeftOfZero() {
        for (String integrand : List.of("HurwitzZeta[3, x]", "PolyGamma[1, x]", "Gamma[x]")) {
            assertEquals(
                    Status.DIVERGENT,
                    INTEGRATOR
                            .integrate("Int[" + integrand + ", {x, -3/2, -1/2}]")
                            .status());
        }
    }

    @Test
    void anEvenPoleHasNoPrincipalValue() {
        assertEquals(1, Call.of("--principal-value", "Int[1/x^2, {x, -1, 2}]").status());
        assertEquals(
                Status.DIVERGENT,
                INTEGRATOR
                        .integrate("Int[1/x^2, {x, -1, 2}]", Options.defaults().withPrincipalValue(true))
                        .status());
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
