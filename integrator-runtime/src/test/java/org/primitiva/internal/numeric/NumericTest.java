package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** The values are the limits as x falls to 0. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ArcTan[-1/3, -x/3];                        -3.14159; 0
            Log[-1 - I*x];                             0;        -3.14159
            Log[-Sin[1 + I*x]];                        -0.17260; -3.14159
            Log[I - 1 - I*(1 + x)];                    0;        -3.14159
            Sqrt[-E^(I*x)];                            0;        -1
            (-8 - I*x)^(1/3);                          1;        -1.73205
            ArcTanh[2 + I*x];                          0.54931;  1.57080
            ArcCoth[1/2 - I*x];                        0.54931;  1.57080
            ArcSinh[2*I - x];                          -1.31696; 1.57080
            Floor[1/2 - I*x];                          0;        -1
            ExpIntegralEi[-1 - I*x];                   -0.21938; -3.14159
            Hypergeometric2F1[1/3, 1/2, 5/4, 3 + I*x]; 0.94699;  0.51505
            """)
    void staysOnItsSideOfACut(String text, double re, double im) {
        Complex value = Numeric.accurate(Syntax.term(text), Map.of(Terms.symbol("x"), Complex.of(3e-17)));
        assertEquals(re, value.re(), 1e-5);
        assertEquals(im, value.im(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Sin[Tanh[(x - 1)^-5]];           0.8414709848078965
            Coth[(1 - x)^-5];                -1
            I*Tan[I*(x - 1)^-5];             -1
            1 + Sech[(x - 1)^-5];            1
            x/(2 + E^(1 - x)^-5) - (x - 1)/2; 0.5
            1/(1 + E^(x - 1)^-5);            0
            Sign[E^-(x - 1)^-6];             1
            """)
    void levelsOffAtAHugeArgument(String text, double expected) {
        for (double x : new double[] {1.0001, 1 + 1e-9, Math.nextUp(1.0)}) {
            Complex value = Numeric.accurate(Syntax.term(text), Map.of(Terms.symbol("x"), Complex.of(x)));
            assertEquals(0, value.add(-expected).abs(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 + Log[1 + E^x]/x", "Cosh[x + 1]/Cosh[x]", "1 + (1 - Tanh[x])*E^(2*x)", "(1 + E^x)^(1/x)"})
    void refusesWhatDependsOnTheSizeOfAHugeExponential(String text) {
        assertThrows(Undefined.class, () -> at(text, 1e80));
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
