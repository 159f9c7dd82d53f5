package org.primitiva.internal.integrate.algebraic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class RadicalsTest {
    private static final Term X = Terms.symbol("x");
    private static final List<String> BASES = List.of(
            "x", "1+x", "2-2 x", "a+b x", "1-x^2", "1+x+x^2", "1+2 x+x^2", "c x^2", "1-1/x", "x (3+x)", "2+x^3");
    private static final List<String> EXPONENTS = List.of("1/2", "-3/2", "5/2", "-4/3", "m", "-3-m");

    private static Term t(String text) {
        return Syntax.term(text);
    }

    /** Reduces, and checks that the two parts add up to the integrand. */
    private static Term reduced(Term integrand) {
        Term parts = PowerProducts.reducePowers(integrand, X);
        Term derivative = Terms.subtract(integrand, parts.arg(1));
        if (parts.arg(0).equals(Terms.ZERO)) {
            assertEquals(Verdict.VERIFIED, AnswerCheck.equal(integrand, parts.arg(1)), integrand::toString);
        } else {
            assertEquals(Verdict.VERIFIED, AnswerCheck.check(derivative, parts.arg(0), X), integrand::toString);
        }
        return parts;
    }

    private static Term randomProduct(Random random) {
        Term product = Terms.ONE;
        for (int i = random.nextInt(2); i < 2; i++) {
            Term exponent = t(EXPONENTS.get(random.nextInt(EXPONENTS.size())));
            product = Terms.times(product, Terms.power(t(BASES.get(random.nextInt(BASES.size()))), exponent));
        }
        Term whole = Terms.integer(random.nextInt(6) - 3);
        return Terms.times(product, Terms.power(t(BASES.get(random.nextInt(BASES.size()))), whole));
    }

    @Test
    void reductionIsAnIdentity() {
        Random random = new Random(6);
        int count = 0;
        for (int i = 0; i < 150; i++) {
            Term product = randomProduct(random);
            if (PowerProducts.reducePowers(product, X) != Terms.FALSE) {
                reduced(product);
                count++;
            }
        }
        assertTrue(count > 80, "only " + count + " products were reduced");
    }

    @Test
    void splittingTakesOutAFactorWithDerivativeZero() {
        Random random = new Random(7);
        int count = 0;
        for (int i = 0; i < 100; i++) {
            Term product = randomProduct(random);
            Term parts = PowerProducts.splitPowers(product, X);
            if (parts != Terms.FALSE) {
                Term whole = Terms.times(parts.arg(0), parts.arg(1));
                assertEquals(Verdict.VERIFIED, AnswerCheck.equal(product, whole), product::toString);
                Term line = Terms.times(parts.arg(0), X);
                assertEquals(Verdict.VERIFIED, AnswerCheck.check(parts.arg(0), line, X), product::toString);
                assertEquals(Terms.FALSE, PowerProducts.splitPowers(parts.arg(1), X), product::toString);
                count++;
            }
        }
        assertTrue(count > 30, "only " + count + " products were split");
    }

    @Test
    void leavesBaseIntegrands() {
        Term remainder = reduced(t("(a+b x)^(5/2) Sqrt[c+d x]/(e+f x)^2")).arg(1);
        List<Term> bases = List.of(t("1/(Sqrt[a+b x] Sqrt[c+d x])"), t("1/(Sqrt[a+b x] Sqrt[c+d x] (e+f x))"));
        assertEquals(2, remainder.size());
        for (Term term : Parts.terms(remainder)) {
            assertTrue(bases.contains(Parts.variableFactors(term, X)), term::toString);
            assertEquals(Terms.FALSE, PowerProducts.reducePowers(term, X));
        }
    }

    @Test
    void leavesNothingOfADerivative() {
        for (String exact : List.of(
                "Sqrt[a+b x]/(c+d x)^(9/2)", "(a+b x)^m/(c+d x)^(m+4)", "(a+b x+c x^2)^(-7/2)", "x^2 (1+x^3)^p")) {
            assertEquals(Terms.ZERO, reduced(t(exact)).arg(1), exact);
        }
    }

    @Test
    void keepsANumeratorThatVanishesAtABranchPointUnderTheRadical() {
        assertEquals(Terms.FALSE, PowerProducts.reducePowers(t("Sqrt[b d+2 c d x]/(a+b x+c x^2)"), X));
    }

    @Test
    void highExponentsStaySmall() {
        assertTrue(reduced(t("(a+b x)^(41/2)/(c+d x)^(21/2)")).leafCount() < 1200);
        assertTrue(reduced(t("(a+b x)^9 Sqrt[c+d x]/(e+f x)^9")).leafCount() < 4000);
    }

    @Test
    void findsBranchPoints() {
        assertEquals(t("{-1/2, -1/2}"), PowerProducts.branchExponents(t("x Sqrt[1+x^2]"), X));
        assertEquals(t("{-2/3, -1/3}"), PowerProducts.branchExponents(t("(1+x)^(4/3)/x"), X));
        assertEquals(t("{}"), PowerProducts.branchExponents(t("Sqrt[1+2 x+x^2]"), X));
        assertEquals(t("{m, -m}"), PowerProducts.branchExponents(t("x^m/(1+x)"), X));
        assertEquals(Terms.FALSE, PowerProducts.branchExponents(t("Sqrt[1+Sqrt[x]]"), X));
        assertTrue(PowerProducts.radicandsUpToQ(t("Sqrt[1-1/x^2]/(1+x^5)"), t("2"), X));
        assertFalse(PowerProducts.radicandsUpToQ(t("Sqrt[1+x^3]"), t("2"), X));
    }
}
