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

class RationalFunctionsTest {
    private static final Engine ENGINE = new Engine(List.of(Engine.builtInRules()));
    private static final Term X = Terms.symbol("x");

    /** In a shape, each # becomes a coefficient and each % a small exponent. */
    private static final List<String> SHAPES = List.of(
            "x^%*(# + #*x)^%*(# + #*x)^%*(# + #*x)^%",
            "(# + #*x)^%*(# + #*x + #*x^2)^%",
            "x^%*(# + #*x^3)^%",
            "(# + #*x)*(# + #*x^4)^%",
            "x^%/(# + #*x^7)",
            "x^%*(# + #*x^2 + #*x^4)^%",
            "x^%/(# + #*(# + #*x)^3)");

    private static final List<String> COEFFICIENTS = List.of("1", "2", "3", "-1", "-2", "-4", "a", "-b", "Sqrt[2]");
    private static final List<String> EXPONENTS = List.of("-3", "-2", "-1", "-1", "1", "2");

    @Test
    void randomRationalFunctionsNeedNoRootSum() {
        Random random = new Random(3);
        for (String shape : SHAPES) {
            for (int i = 0; i < 8; i++) {
                StringBuilder integrand = new StringBuilder();
                for (char letter : shape.toCharArray()) {
                    List<String> choices = letter == '#' ? COEFFICIENTS : EXPONENTS;
                    boolean open = letter == '#' || letter == '%';
                    integrand.append(open ? "(" + choices.get(random.nextInt(choices.size())) + ")" : letter);
                }
                assertFalse(verified(integrand.toString()).toString().contains("RootSum"), integrand.toString());
            }
        }
    }

    @Test
    void disguisedRepeatedRootsAreFound() {
        for (String integrand : List.of(
                "1/(2 + 2*Sqrt[2]*x + x^2)",
                "1/((x - Log[4])*(x - 2*Log[2]))",
                "1/(1 - Cos[a]^2 + 2*x*Sin[a] + x^2)",
                "(x + Sqrt[2])/((x^2 - 2)*(x - Sqrt[2]))")) {
            assertFalse(verified(integrand).toString().contains("Arc"), integrand);
        }
    }

    @Test
    void numericArctangentsHaveNoJumps() {
        assertEquals(
                Syntax.term("ArcTan[x] + ArcTan[x^3] + ArcTan[(x - 3*x^3 + x^5)/2]"),
                verified("(6 - 3*x^2 + x^4)/(4 + 5*x^2 - 5*x^4 + x^6)"));
    }

    @Test
    void highPowersKeepShortAnswers() {
        assertTrue(verified("(a + b*x)^50/(c + d*x)^52").leafCount() < 40);
        assertTrue(verified("x^2*(a + b*x)^50").leafCount() < 60);
    }

    @Test
    void polesOfFiniteOrderGiveElementaryAnswers() {
        for (String integrand : List.of(
                "(1 - 2*x)/((1 + x)*Sqrt[1 + 4*x^3])",
                "(1 - x^2)/((1 + 3*x + x^2)*Sqrt[1 + a*x^2 + x^4])",
                "1/((2 + x)*(8 - x^3)^(1/3))")) {
            String answer = verified(integrand).toString();
            assertFalse(answer.contains("Elliptic") || answer.contains("Hypergeometric"), integrand);
        }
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
