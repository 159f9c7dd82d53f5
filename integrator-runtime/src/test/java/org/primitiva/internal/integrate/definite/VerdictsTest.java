package org.primitiva.internal.integrate.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

class VerdictsTest {
    private static final Term X = term("x");
    private static final Antiderivatives NONE = integrand -> {
        throw new Undefined("no antiderivative");
    };

    private static Verdict evaluate(Antiderivatives source, String u, String from, String to, boolean numeric) {
        return new DefiniteIntegral(source, term(u), X, term(from), term(to)).evaluate(numeric);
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
        Verdict verdict = evaluate(integrand -> term(antiderivative), u, from, to, false);
        assertEquals(new Verdict(Verdict.Finding.EXACT, term(expected), "", List.of()), verdict);
    }

    @Test
    void statesWhatItAssumedOfAParameter() {
        Verdict verdict = evaluate(integrand -> term("-E^(-a*x)/a"), "E^(-a*x)", "0", "Infinity", false);
        assertEquals(new Verdict(Verdict.Finding.EXACT, term("1/a"), "", List.of("a > 0")), verdict);
    }

    @Test
    void findsAPoleBetweenTheBounds() {
        Verdict verdict = evaluate(integrand -> term("-1/x"), "1/x^2", "-1", "1", false);
        assertEquals(Verdict.Finding.DIVERGENT, verdict.finding());
        assertEquals("the integral diverges at x = 0", verdict.remark());
    }

    @Test
    void quadratureRefusesAWrongAntiderivative() {
        assertEquals(
                Verdict.Finding.OPEN,
                evaluate(integrand -> term("x^3/2"), "x^2", "0", "1", false).finding());
    }

    @Test
    void quadratureAloneGivesTheMomentsOfTheExponential() {
        Witness witness = new Witness(Map.of());
        double factorial = 1;
        for (int n = 1; n <= 6; n++) {
            factorial *= n;
            Verdict verdict = evaluate(NONE, "x^" + n + "*E^(-x)", "0", "Infinity", true);
            assertEquals(Verdict.Finding.QUADRATURE, verdict.finding());
            assertEquals(factorial, witness.value(verdict.value()).re(), 1e-8 * factorial);
        }
    }
}
