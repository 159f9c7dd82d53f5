package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class BinomialsAndEllipticTest {
    private static final Engine ENGINE = new Engine(List.of(Engine.builtInRules()));
    private static final Term X = Terms.symbol("x");

    /** In a shape, each # becomes a coefficient and each % an odd multiple of 1/2. */
    private static final List<String> ELLIPTIC_SHAPES = List.of(
            "(# + #*x)^%*(# + #*x)^%*(# + #*x)^%/(# + #*x)",
            "(# + #*x)^%*(# + #*x)^%*(# + #*x)^%*(# + #*x)^%",
            "(# + #*x)^%*(# + #*x + #*x^2)^%/(# + #*x)",
            "(# + #*x^2)^%*(# + #*x^2)^%/(# + #*x^2)",
            "(# + #*x^2)^%*(# + #*x^2)^%*(# + #*x^2)^%",
            "(# + #*x^2 + #*x^4)^%/(# + #*x)",
            "(# + #*x^3)^%/(# + #*x)",
            "x^%*(# + #*x^3)^%",
            "(# + #*x)^%*(# + #*x)^(%/2)",
            "(# + #*x^2)^(%/2)/(# + #*x^2)",
            "x^2*(# + #*x^4)^(%/2)",
            "(# + #*x)^%*(# + #*x)^(1/3)",
            "x^%*(#*x^2 + #*x^4)^%");

    private static final List<String> COEFFICIENTS = List.of("1", "2", "3", "5", "-1", "-2", "-3", "-4", "a", "-b");
    private static final List<String> EXPONENTS = List.of("-3/2", "-1/2", "-1/2", "1/2", "3/2");

    @Test
    void randomEllipticIntegralsNeedNoSeries() {
        Random random = new Random(6);
        for (String shape : ELLIPTIC_SHAPES) {
            for (int i = 0; i < 6; i++) {
                String integrand = instance(shape, random);
                String answer = verified(integrand).toString();
                assertFalse(answer.contains("Hypergeometric") || answer.contains("Appell"), integrand);
            }
        }
    }

    @Test
    void legendresOwnIntegralsComeBackAsTheyAre() {
        assertAnswer("EllipticF[ArcSin[x], m]", "1/(Sqrt[1 - x^2]*Sqrt[1 - m*x^2])");
        assertAnswer("EllipticE[ArcSin[x], k^2]", "Sqrt[1 - k^2*x^2]/Sqrt[1 - x^2]");
        assertAnswer("EllipticPi[n, ArcSin[x], m]", "1/((1 - n*x^2)*Sqrt[1 - x^2]*Sqrt[1 - m*x^2])");
        assertAnswer("-EllipticF[ArcCos[x], 2]", "1/(Sqrt[1 - x^2]*Sqrt[2*x^2 - 1])");
        assertAnswer("2*EllipticE[ArcTan[x]/2, 2]", "(1 + x^2)^(-5/4)");
    }

    @Test
    void elementaryCasesStayElementary() {
        for (String integrand : List.of(
                "x^3*(a + b*x^3)^(2/3)",
                "(a + b*x^n)^(-3 - 1/n)",
                "1/(x*Sqrt[1 + x]*Sqrt[1 - x + x^2])",
                "x/((8 - x^3)*Sqrt[1 + x^3])",
                "x^2/((1 + x^2)^(3/4)*(2 + x^2))",
                "1/((1 + x^2)^(1/3)*(9 + x^2))",
                "1/Sqrt[a*x^2 + b*x^n]")) {
            String answer = verified(integrand).toString();
            assertFalse(answer.contains("Elliptic") || answer.contains("Hyper") || answer.contains("Appell"), answer);
        }
    }

    @Test
    void theCubicsPolesOfFiniteOrderNeedNoThirdKind() {
        for (String pole : List.of("x", "2 - x", "2^(2/3) + x", "1 + Sqrt[3] + x", "1 - Sqrt[3] + x")) {
            String integrand = "(1 + x + x^2)/((" + pole + ")^2*Sqrt[1 + x^3])";
            assertFalse(verified(integrand).toString().contains("EllipticPi"), integrand);
        }
    }

    @Test
    void aRootKeepsItsSignWhenAnotherRootSharesItsFactor() {
        verified("Sqrt[x^2 + x^3]*Sqrt[4 + 4*x]");
        verified("Sqrt[a*x^n + b*x^n]");
    }

    private static String instance(String shape, Random random) {
        StringBuilder text = new StringBuilder();
        for (char c : shape.toCharArray()) {
            List<String> choices = c == '#' ? COEFFICIENTS : EXPONENTS;
            text.append(c == '#' || c == '%' ? "(" + choices.get(random.nextInt(choices.size())) + ")" : "" + c);
        }
        return text.toString();
    }

    private static void assertAnswer(String expected, String integrand) {
        assertEquals(Syntax.term(expected), verified(integrand));
    }

    private static Term verified(String text) {
        Term integrand = Syntax.term(text);
        Outcome outcome;
        try (Deadline deadline = Deadline.after(TimeUnit.SECONDS.toNanos(60))) {
            outcome = ENGINE.integrate(integrand, X, false);
        }
        assertTrue(outcome.solved(), text);
        assertEquals(AnswerCheck.Verdict.VERIFIED, AnswerCheck.check(integrand, outcome.result(), X), text);
        return outcome.result();
    }
}
