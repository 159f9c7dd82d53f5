package org.primitiva.internal.integrate.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

class VerdictsTest {

    private static Term integral(String u, String from, String to) {
        return term("Int[" + u + ", {x, " + from + ", " + to + "}]");
    }

    private static String evaluate(String antiderivative, String u, String from, String to) {
        return DefiniteIntegral.byAntiderivatives(integral(u, from, to), integrand -> term(antiderivative), false)
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2              | x^3/3                | 3         | 0        | -9
            1/(1 + x^2)      | ArcTan[x]            | -Infinity | Infinity | Pi
            1/(1 + x^2)      | -ArcTan[1/x]         | -1        | 1        | Pi/2
            1/(5 + 3*Cos[x]) | ArcTan[Tan[x/2]/2]/2 | 0         | 2*Pi     | Pi/2
            Log[x]           | x*Log[x] - x         | 0         | 1        | -1
            """)
    void takesLimitsAndSubtractsJumps(String u, String antiderivative, String from, String to, String expected) {
        assertEquals(expected, evaluate(antiderivative, u, from, to));
    }

    @Test
    void statesWhatItAssumedOfAParameter() {
        assertEquals("ConditionalExpression[1/a, a > 0]", evaluate("-E^(-a*x)/a", "E^(-a*x)", "0", "Infinity"));
    }

    @Test
    void findsAPoleBetweenTheBounds() {
        assertEquals("Divergent[0]", evaluate("-1/x", "1/x^2", "-1", "1"));
    }

    @Test
    void quadratureRefusesAWrongAntiderivative() {
        assertThrows(Undefined.class, () -> evaluate("x^3/2", "x^2", "0", "1"));
    }

    @Test
    void quadratureAloneGivesTheMomentsOfTheExponential() {
        Witness witness = new Witness(Map.of());
        double factorial = 1;
        for (int n = 1; n <= 6; n++) {
            factorial *= n;
            Verdict verdict = DefiniteIntegral.byQuadrature(integral("x^" + n + "*E^(-x)", "0", "Infinity"));
            assertEquals(Verdict.Finding.QUADRATURE, verdict.finding());
            assertEquals(factorial, witness.value(verdict.value()).re(), 1e-8 * factorial);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/Sqrt[Sin[x]]         | 0         | Pi       | Gamma[1/4]^2/Sqrt[2*Pi]
            Log[x]^2/x^(9/10)      | 0         | 1        | 2000
            (1 - Cos[x])^(-1/4)    | 0         | Pi       | 2^(-1/4)*Gamma[1/4]^2/Sqrt[2*Pi]
            1/x^(101/100)          | 1         | Infinity | 100
            1/(x*Log[x]^2)         | 2         | Infinity | 1/Log[2]
            E^(-(x - 200)^2)       | -Infinity | Infinity | Sqrt[Pi]
            Sin[x]/x^(1/4)         | 0         | Infinity | Gamma[3/4]*Sin[3*Pi/8]
            Sin[x]^2/x^(3/2)       | 0         | Infinity | Sqrt[Pi]
            Sin[x]*Sin[7*x/3]/x^2  | 0         | Infinity | Pi/2
            Cos[3*x^2]             | 0         | Infinity | Sqrt[Pi/24]
            Sin[1/x]               | 0         | 1        | Sin[1] - CosIntegral[1]
            Sin[Log[x]]/Log[x]     | 0         | 1        | Pi/4
            """)
    void quadratureCopesWithSingularEndsAndWaves(String u, String from, String to, String expected) {
        assertEquals(ValueCheck.Finding.AGREES, ValueCheck.at(integral(u, from, to), term(expected), Map.of()));
        assertEquals(
                ValueCheck.Finding.OTHER_VALUE,
                ValueCheck.at(integral(u, from, to), term("1001/1000*(" + expected + ")"), Map.of()));
    }
}
