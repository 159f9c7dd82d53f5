package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The change of variable for functions of one angle: right in each of the twelve variables, and short. */
class TrigonometricTest {
    private static final Engine ENGINE = new Engine(List.of(Engine.builtInRules()));
    private static final Term X = Terms.symbol("x");
    private static final List<String> FUNCTIONS = List.of("Sin", "Cos", "Tan", "Cot", "Sec", "Csc");
    private static final List<String> LINEARS =
            List.of("(p + q*%s)", "(p + p*%s)", "(r - r*%s)", "(2 + 3*%s)", "(-3 + 2*%s)", "(-1 - %s)", "(I + %s)");

    @TestFactory
    List<DynamicTest> aPowerOfALinearTimesAPoleAndAPowerOfTheVariable() {
        Random random = new Random(7);
        List<DynamicTest> tests = new ArrayList<>();
        for (String family : List.of("", "h")) {
            for (String function : FUNCTIONS) {
                String t = function + family + "[2*x + 1]";
                for (String exponent : List.of("-3", "-1", "2", "-3/2", "-1/2", "1/2", "5/2")) {
                    String integrand = "%s^(%d)*%s^(%s)*%s^(%d)"
                            .formatted(
                                    t,
                                    random.nextInt(5) - 2,
                                    linear(random, t),
                                    exponent,
                                    linear(random, t),
                                    random.nextInt(3) - 1);
                    tests.add(dynamicTest(integrand, () -> solved(integrand)));
                }
            }
        }
        return tests;
    }

    @TestFactory
    List<DynamicTest> productsOfTwoPowers() {
        Random random = new Random(11);
        List<String> exponents = List.of("-4", "-3", "1", "2", "5", "-5/2", "-1/2", "3/2", "1/3", "m");
        List<DynamicTest> tests = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            String family = i % 2 == 0 ? "" : "h";
            String integrand = "(p*%s%s[x])^(%s)*%s%s[x]^(%s)"
                    .formatted(
                            any(random, FUNCTIONS),
                            family,
                            any(random, exponents),
                            any(random, FUNCTIONS),
                            family,
                            any(random, exponents));
            tests.add(dynamicTest(integrand, () -> solved(integrand)));
        }
        return tests;
    }

    @Test
    void answersKeepTheirNaturalForm() {
        assertAsShortAs("Sqrt[Cos[x]]", "2*EllipticE[x/2, 2]");
        assertAsShortAs("Sqrt[Sec[x]]", "2*Sqrt[Cos[x]]*Sqrt[Sec[x]]*EllipticF[x/2, 2]");
        assertAsShortAs("Sqrt[p + p*Sin[x]]", "-2*p*Cos[x]/Sqrt[p + p*Sin[x]]");
        assertAsShortAs("Sqrt[p + p*Sec[x]]", "2*Sqrt[p]*ArcTan[Sqrt[p]*Tan[x]/Sqrt[p + p*Sec[x]]]");
        assertAsShortAs("Tan[x]^2", "Tan[x] - x");
        assertAsShortAs("1/(1 + Cosh[x])", "Sinh[x]/(1 + Cosh[x])");
        assertAsShortAs("Cos[x]*(p + q*Sin[x])^8", "(p + q*Sin[x])^9/(9*q)");
        assertAsShortAs("Sec[x]/Sqrt[p + q*Sin[x]^2]", "ArcTanh[Sqrt[p + q]*Sin[x]/Sqrt[p + q*Sin[x]^2]]/Sqrt[p + q]");
    }

    @Test
    void realIntegrandsHaveAnswersWithoutTheImaginaryUnit() {
        for (String integrand : List.of(
                "Sinh[x]^2/(p + q*Cosh[x])",
                "Sqrt[1 + Tan[x]]",
                "Tanh[x]^2*Sqrt[p + q*Sinh[x]^2]",
                "1/Sqrt[2*Sec[x] - 3]")) {
            assertFalse(holdsImaginaryUnit(solved(integrand)), integrand);
        }
    }

    @Test
    void aPolynomialInWavesHasAnAnswerWithoutPoles() {
        long withPoles = Functions.bits(Kind.TAN, Kind.COT, Kind.SEC, Kind.CSC);
        for (String integrand : List.of("Sin[x]^4", "Sin[x]^2*Cos[x]^2", "Sin[x]^4*Cos[x]^6")) {
            assertFalse(solved(integrand).contains(withPoles), integrand);
        }
    }

    @Test
    void aLargeExponentIsNotWorkedOffStepByStep() {
        Term answer =
                ENGINE.integrate(Syntax.term("Sin[x]^20000*Cos[x]"), X, false).result();
        assertEquals(Syntax.term("Sin[x]^20001/20001"), answer);
    }

    private static boolean holdsImaginaryUnit(Term term) {
        return term instanceof Cx || List.of(term.args()).stream().anyMatch(TrigonometricTest::holdsImaginaryUnit);
    }

    private static void assertAsShortAs(String integrand, String expected) {
        Term answer = solved(integrand);
        assertTrue(answer.leafCount() <= Syntax.term(expected).leafCount(), () -> integrand + " gave " + answer);
    }

    private static String linear(Random random, String variable) {
        return any(random, LINEARS).formatted(variable);
    }

    private static String any(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @SuppressWarnings("try")
    private static Term solved(String text) {
        Term integrand = Syntax.term(text);
        Outcome outcome;
        try (Deadline deadline = Deadline.after(TimeUnit.SECONDS.toNanos(60))) {
            outcome = ENGINE.integrate(integrand, X, false);
        }
        assertTrue(outcome.solved(), () -> "left at " + outcome.result());
        assertEquals(AnswerCheck.Verdict.VERIFIED, AnswerCheck.check(integrand, outcome.result(), X));
        return outcome.result();
    }

    @Test
    void theHighestPolynomialPowerStaysAFactor() {
        String answer = solved("Sec[c + d*x]^10/(a + I*a*Tan[c + d*x])^2").toString();
        assertTrue(answer.contains("(1 - I*Tan[c + d*x])^5"), answer);
    }
}
