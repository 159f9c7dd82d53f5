package org.primitiva.internal.integrate.algebraic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class RationalisingTest {
    private static final Term X = term("x");

    private static void assertSameValue(Term expected, Term actual) {
        assertEquals(Verdict.VERIFIED, AnswerCheck.equal(expected, actual), () -> expected + " is not " + actual);
    }

    @Test
    void thePowerRuleAgreesWithTheReduction() {
        Random random = new Random(3);
        List<String> exponents = List.of("1/2", "-7/3", "5/2", "m");
        for (int n = 0; n < 20; n++) {
            Term u = term(String.format(
                    "(a+2 x)^(%s) (c+x)^%d (1+x^3)", exponents.get(random.nextInt(4)), random.nextInt(4)));
            Term[] direct = new PowerProductReduction(PowerProduct.of(u, X)).run();
            Term[] general = new PowerProductReduction(PowerProduct.of(u, X)).reduce();
            assertEquals(Rat.ZERO, general[1]);
            assertSameValue(general[0], direct[0]);
            assertSameValue(u, Derivative.of(direct[0], X));
        }
    }

    @Test
    void collectingLeavesOneTermForEachRoot() {
        Term u = term("(x+Sqrt[1+x])^3/x");
        Term collected = RadicalRewriting.collect(u, X);
        assertSameValue(u, collected);
        assertEquals(
                1,
                List.of(Parts.terms(collected)).stream()
                        .filter(t -> t.toString().contains("Sqrt"))
                        .count());
    }

    @Test
    void powersOfFactors() {
        assertEquals(term("x^3 (1+x)^2"), RadicalRewriting.squareFreeForm(term("x^3+2 x^4+x^5"), X));
        assertEquals(term("(2+3 x+x^2)^2"), RadicalRewriting.squareFreeForm(term("(1+x)^2 (2+x)^2"), X));
    }

    @Test
    void innerPowers() {
        assertEquals(Rat.of(3), FunctionsOfAPower.innerPower(term("x^2 Sqrt[1+x^6]"), X));
        assertEquals(term("n"), FunctionsOfAPower.innerPower(term("x^(n-1)/(1+x^(2 n))"), X));
        assertEquals(Terms.FALSE, FunctionsOfAPower.innerPower(term("1/(1+x^n)"), X));
    }

    @Test
    void radicandsComeInnermostFirst() {
        assertEquals(
                term("{{x, 6}, {Sqrt[x]+x^(1/3), 2}}"),
                RadicalRewriting.radicands(term("Sqrt[a] Sqrt[Sqrt[x]+x^(1/3)]"), X));
    }

    @Test
    void aRootBecomesTheVariable() {
        assertEquals(
                term("(x^2-1)/(1+x^3)"),
                RadicalRewriting.inVariable(term("x/(1+(1+x)^(3/2))"), term("1+x"), Rat.HALF, term("x^2-1"), X));
    }

    @Test
    void torsionAtPolesGivesTheIntegrandBack() {
        assertTorsion("1-x^2", "1+x^2", "1+x^4", 2);
        assertTorsion("x", "1+x", "1+4 x^3", 2);
        assertTorsion("1", "1+x", "1-x^3", 3);
        assertEquals(Terms.FALSE, TorsionLogarithms.atPoles(Terms.ONE, term("5+x"), term("1+x^3"), Rat.MINUS_HALF, X));
    }

    private static void assertTorsion(String top, String bottom, String radicand, int n) {
        Term found = TorsionLogarithms.atPoles(term(top), term(bottom), term(radicand), Rat.of(-1, n), X);
        Term y = Terms.power(term(radicand), Rat.of(1, n));
        Term t = Terms.divide(found.arg(2), y);
        Term below = Terms.subtract(Terms.ONE, Terms.times(found.arg(1), Terms.power(t, Rat.of(n))));
        assertSameValue(
                Terms.divide(term(top), Terms.times(term(bottom), y)),
                Terms.plus(
                        Terms.divide(Terms.times(found.arg(0), Derivative.of(t, X)), below),
                        Terms.divide(found.arg(3), y)));
    }

    @Test
    void torsionAtInfinitySolvesPellsEquation() {
        Term radicand = term("x^4+10 x^2-96 x-71");
        Term found = TorsionLogarithms.atInfinity(radicand, X);
        Term norm = PowerProducts.compactIn(
                term(String.format("(%s)^2-(%s) (%s)^2", found.arg(0), radicand, found.arg(1))), X);
        assertEquals(1, ((Rat) norm).abs().signum());
        assertEquals(Terms.FALSE, TorsionLogarithms.atInfinity(term("x^4+x+1"), X));
    }
}
