package org.primitiva.internal.integrate.risch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class UndeterminedCoefficientsTest {
    private static final Term X = term("x");
    private static final Term NONE = term("{}");

    private final Random random = new Random(11);

    @Test
    void theSieveChangesNoSolution() {
        List<Term> variables = List.of(X, term("t"));
        int solved = 0;
        for (int trial = 0; trial < 60; trial++) {
            Map<Term, Term> images = new LinkedHashMap<>();
            Term target = trial % 2 == 0 ? Rat.ZERO : quotient();
            for (int j = 0; j < 5; j++) {
                Term image = quotient();
                images.put(term("c" + j), image);
                target = Terms.plus(target, Terms.times(pick("0", "1", "-3/2", "a", "I"), image));
            }
            Term plain = UndeterminedCoefficients.solve(images, target, variables);
            Term sieved = UndeterminedCoefficients.solveRational(images, target, variables);
            assertEquals(plain == null, sieved == null, images + " to " + target);
            if (plain != null) {
                assertSameValue(plain, sieved);
                assertSameValue(target, Trees.replace(plain, images));
                solved++;
            }
        }
        assertTrue(solved >= 30 && solved < 55, "both outcomes must occur: " + solved);
    }

    @Test
    void servesOperatorsOtherThanTheDerivative() {
        Map<Term, Term> images = new LinkedHashMap<>();
        for (Term y : term("{1, x, x^2}").args()) {
            images.put(y, Terms.plus(Derivative.of(y, X), Terms.times(Rat.TWO, X, y)));
        }
        assertEquals(term("x^2 - 1"), UndeterminedCoefficients.solve(images, term("2*x^3"), List.of(X)));
        assertNull(UndeterminedCoefficients.solve(images, Rat.ONE, List.of(X)));
    }

    @Test
    void integratesDerivativesInATowerBack() {
        for (int trial = 0; trial < 20; trial++) {
            Term part = pick("E^x", "Log[x]", "E^(x^2)", "ArcTan[x]");
            Term top = pick("x", "t", "x*t + a", "t^2 + Cos[a]^2*x");
            Term f = Trees.replace(Terms.divide(top, pick("x + t", "1 + t", "2*x - t")), term("t"), part);
            Term u = Quotients.together(Derivative.of(f, X));
            assertSameValue(u, Derivative.of(RischNorman.parallelRisch(u, term("False"), X), X));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E^x*Log[x]^n*(Log[x] + (n + 1)/x)        | E^x*Log[x]^(n + 1)
            Sqrt[Sin[x]] + x*Cos[x]/(2*Sqrt[Sin[x]]) | x*Sqrt[Sin[x]]
            E^x*(1 + x)*Sqrt[Log[x]]                 | False
            """)
    void undoesTheProductRule(String u, String expected) {
        assertEquals(term(expected), RischNorman.combinationWithDerivative(term(u), NONE, NONE, X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 + x^2)*E^x/(1 + x)^2 | x*E^x/(1 + x) - E^x/(1 + x)
            E^x/x                   | False
            E^(x^2)                 | False
            """)
    void triesEveryMonomialUpToADegree(String u, String expected) {
        assertEquals(term(expected), RischNorman.parallelRisch(term(u), term("False"), X));
    }

    private Term quotient() {
        return Terms.divide(pick("1", "x", "t", "x*t", "x + a"), pick("1", "x", "x + t", "1 + t"));
    }

    private Term pick(String... choices) {
        return term(choices[random.nextInt(choices.length)]);
    }

    private static void assertSameValue(Term expected, Term actual) {
        assertTrue(ZeroTest.isZero(Terms.subtract(expected, actual)), expected + " is not " + actual);
    }
}
