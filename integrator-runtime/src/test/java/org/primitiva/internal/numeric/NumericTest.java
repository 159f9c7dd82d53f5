package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class NumericTest {
    @ParameterizedTest
    @CsvFileSource(resources = "values.csv", delimiter = ';')
    void hasThePrincipalValue(String text, double re, double im) {
        Complex expected = Complex.of(re, im);
        assertClose(expected, Numeric.value(Syntax.term(text), Map.of()));
        if (text.startsWith("Arc") || text.startsWith("Log[")) {
            PreciseEvaluator precise = new PreciseEvaluator(Map.of(), 0, 25);
            assertClose(expected, precise.rounded(Unevaluated.value(Syntax.parse(text), precise)));
            assertClose(
                    expected,
                    Unevaluated.value(Syntax.parse(text), new DoubleEvaluator(Map.of(), 0))
                            .value());
        }
    }

    @Test
    void survivesCancellationAndOverflowOnTheWay() {
        assertClose(Complex.of(-0.5), at("(Cos[x] - 1)/x^2", 1e-9));
        assertClose(Complex.of(1000), at("Log[1 + E^x]", 1000));
        assertClose(Complex.of(1e-20), at("ArcSinh[x]", 1e-20));
    }

    @Test
    void aTinyValueKeepsItsDigits() {
        Map<Term, Complex> point = Map.of(Terms.symbol("x"), Complex.of(1e-8));
        assertClose(Complex.of(5e-17), Numeric.accurate(Syntax.term("1 - Cos[x]"), point));
        assertClose(Complex.of(5.2349655374024e-203), Numeric.accurate(Syntax.term("800^50*E^-800"), point));
    }

    @Test
    void sumsASeriesPastATinyTerm() {
        assertClose(Complex.of(11502.887868026767), at("Hypergeometric2F1[1/10^20, 100, 1, x]", 0.45));
        assertClose(Complex.of(19362.822139292765), at("Hypergeometric1F1[1/10^20, 1, x]", 60));
    }

    @Test
    void keepsRealValuesReal() {
        assertEquals(
                0,
                at("ArcTan[x] + Erfi[x] + PolyLog[2, x] + ExpIntegralEi[x] + Sqrt[x]*Sqrt[x - 1]", -3)
                        .im());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(x - 1)",
                "Log[x - 1]",
                "ArcTanh[x]",
                "Gamma[-x]",
                "y",
                "f[x]",
                "E^(1000*x)",
                "Infinity",
                "EllipticF[2, x]",
                "Zeta[x]",
                "PolyLog[1/2, x]"
            })
    void refusesWhatHasNoValue(String text) {
        assertThrows(Undefined.class, () -> at(text, 1));
    }

    private static Complex at(String text, double x) {
        return Numeric.value(Syntax.term(text), Map.of(Terms.symbol("x"), Complex.of(x)));
    }

    private static void assertClose(Complex expected, Complex actual) {
        assertTrue(expected.subtract(actual).abs() <= 1e-10 * expected.abs(), expected + " expected, not " + actual);
    }
}
