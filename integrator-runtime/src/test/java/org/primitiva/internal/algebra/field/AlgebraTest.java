package org.primitiva.internal.algebra.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Algebra;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class AlgebraTest {
    private static final Term X = Terms.symbol("x");

    private static Term t(String text) {
        return Syntax.term(text);
    }

    @Test
    void recognisesZero() {
        for (String zero : List.of(
                "(a+b)^2-a^2-2 a b-b^2",
                "(a+I b)(a-I b)-a^2-b^2",
                "Sin[a]^2+Cos[a]^2-1",
                "Log[4]-2 Log[2]",
                "(1+Sqrt[2])^2-3-2 Sqrt[2]",
                "1/(a-b)+1/(b-a)",
                "c Sqrt[a (b+1)-a b-a]",
                "(-1)^(2/3)-(-1)^(1/3)+1")) {
            assertTrue(ZeroTest.isZero(t(zero)), zero);
        }
        for (String other : List.of(
                "b c-a d", "Sqrt[a^2]-a", "Sqrt[a b]-Sqrt[a] Sqrt[b]", "2147483629 (a+b)+2147483629 c", "f[a]-f[b]")) {
            assertFalse(ZeroTest.isZero(t(other)), other);
        }
    }

    @Test
    void showsPolynomialsWithRootsCoprimeWithinASmallBudget() {
        Term u = t("x^8+Sqrt[a+1] x^5+Sqrt[b+2] x^3+Sqrt[c+3] x+Sqrt[5]");
        UniPoly poly = UniPoly.of(new Field(u).limit(1000), u, X);
        assertEquals(0, Euclid.gcd(poly, poly.derivative()).degree());
    }

    @Test
    void cancelsAndFactors() {
        assertEquals(t("a+b"), Algebra.together(t("(a^2-b^2)/(a-b)")));
        assertEquals(t("(b c+a d)/(b d)"), Algebra.together(t("a/b+c/d")));
        assertEquals(t("Sqrt[a]+Sqrt[b]"), Algebra.together(t("(a-b)/(Sqrt[a]-Sqrt[b])")));
        for (String product : List.of(
                "(1+x+x^2)(1-x+x^2)",
                "(a+b x)^3 (c+d x)",
                "(2+2 x+x^2)(2-2 x+x^2)",
                "(1+x+x^3)(2+x+x^4)",
                "(a+b+c)(a-b) x")) {
            assertEquals(t(product), Algebra.factor(Algebra.expand(t(product))));
        }
    }

    @Test
    void quickTestsAndRingsFindEveryFactor() {
        String[] irreducibles = {
            "a+b-c",
            "a+b+c",
            "1+x",
            "2-3 x",
            "a-b x^2",
            "1+x+x^3",
            "2+x^4",
            "a+b x+c x^2",
            "1-x^2+x^4",
            "a^2+b^2",
            "a+x+x^5"
        };
        Random random = new Random(4);
        for (int i = 0; i < 60; i++) {
            Term product = Terms.ONE;
            for (int j = 0; j < 3; j++) {
                product = Terms.times(product, t(irreducibles[random.nextInt(irreducibles.length)]));
            }
            assertEquals(product, Algebra.factor(Algebra.expand(product)));
        }
    }

    @Test
    void findsACommonFactorThatRoundingWouldHide() {
        Term common = t("x-Sqrt[2]");
        Term first = common;
        Term second = common;
        for (int i = 1; i <= 10; i++) {
            first = Terms.times(first, t("x-" + (100 + 2 * i) + "/100"));
            second = Terms.times(second, t("x-" + (101 + 2 * i) + "/100"));
        }
        assertTrue(Polynomials.linearQ(Polynomials.gcd(first, second, X), X));
    }

    @Test
    void refusesAHiddenZeroDivisor() {
        assertThrows(Undefined.class, () -> Algebra.together(t("x/(Sin[a]^2+Cos[a]^2-1)")));
    }

    @Test
    void simplifies() {
        assertEquals(t("2"), Algebra.simplify(t("(2 m+2)/(m+1)")));
        assertEquals(t("4 a c"), Algebra.simplify(t("(b-Sqrt[b^2-4 a c])(b+Sqrt[b^2-4 a c])")));
        assertEquals(t("(a+b x)^(m+1)"), Algebra.simplify(t("a (a+b x)^m+b x (a+b x)^m")));
        assertEquals(t("c+(a+b+x)^500"), Algebra.simplify(t("c+(a+b+x)^500")));
    }

    @Test
    void takesTheSimplestRoot() {
        assertEquals(t("2 a"), Algebra.root(t("4 a^2"), t("2")));
        assertEquals(t("-a^(1/3)/b^(1/3)"), Algebra.root(t("-a/b"), t("3")));
        assertEquals(t("2 Sqrt[a^2-b^2]"), Algebra.root(t("4 a^2-4 b^2"), t("2")));
        assertEquals(t("1+Sqrt[2]"), Algebra.root(t("3+2 Sqrt[2]"), t("2")));
    }

    @Test
    void readsPolynomials() {
        assertEquals(t("{a c, b c+a d, b d}"), Polynomials.coefficientList(t("(a+b x)(c+d x)"), X));
        assertEquals(t("b+c"), Polynomials.coefficient(t("a+b x^n+c x^n"), X, t("n")));
        assertTrue(Polynomials.linearQ(t("(1+x)^2-x^2"), X));
        assertTrue(Polynomials.polynomialQ(t("a+x^n+x^(2 n)"), t("x^n"), t("2")));
        assertFalse(Polynomials.polynomialQ(t("1+x+x^2"), t("x^2")));
        assertEquals(t("b c-a d"), Polynomials.resultant(t("a+b x"), t("c+d x"), X));
        assertEquals(t("1+x"), Polynomials.gcd(t("x^2-1"), t("x^3+1")));
        assertEquals(t("a^2"), Polynomials.remainder(t("x^2"), t("x-a"), X));
    }

    @Test
    void expandsIntegrands() {
        assertEquals(t("(a+b x)^(m+1)/b-a (a+b x)^m/b"), Algebra.expandIntegrand(t("x (a+b x)^m"), X));
        assertEquals(t("Sin[x]/x-Sin[x]/(1+x)"), Algebra.expandIntegrand(t("Sin[x]/(x+x^2)"), X));
        assertEquals(t("1/x-x/(1+x^2)"), Algebra.apart(t("1/(x+x^3)"), X));
        assertEquals(t("1/(2 (1-x^2))+1/(2 (1+x^2))"), Algebra.apart(t("1/(1-x^4)"), t("x^2")));
    }

    @Test
    void keepsCoefficientsOfHighPowersFactored() {
        Term sum = Algebra.apart(t("1/((a+b x)^50 (c+d x)^50)"), X);
        assertEquals(100, sum.size());
        assertTrue(sum.leafCount() < 3000);
    }

    @Test
    void everyRewritingKeepsTheValue() {
        Random random = new Random(1);
        int checked = 0;
        Map<String, Integer> changed = new TreeMap<>();
        for (int i = 0; i < 200; i++) {
            Term term;
            try {
                term = randomTerm(random, 3);
            } catch (Undefined pole) {
                continue;
            }
            Map<String, Term> rewritings = Map.of(
                    "together", Algebra.together(term),
                    "expand", Algebra.expand(term),
                    "factor", Algebra.factor(term),
                    "simplify", Algebra.simplify(term),
                    "collect", Algebra.collect(term, X),
                    "expandIntegrand", Algebra.expandIntegrand(term, X),
                    "simplifyIntegrand", Algebra.simplifyIntegrand(term, X));
            rewritings.forEach((name, rewritten) -> {
                assertSameValue(term, rewritten);
                changed.merge(name, rewritten.equals(term) ? 0 : 1, Integer::sum);
            });
            Term n = Terms.integer(2 + i % 3);
            assertSameValue(term, Terms.power(Algebra.root(term, n), n));
            assertTrue(Algebra.simplify(term).leafCount() <= term.leafCount());
            checked++;
        }
        assertTrue(checked >= 180, checked + " terms had a value");
        assertTrue(Collections.min(changed.values()) >= 10, "terms that each rewriting changed: " + changed);
    }

    @Test
    void partialFractionsAddUp() {
        String[] bases = {
            "x",
            "a+b x",
            "1-x",
            "1+x^2",
            "a+b x+c x^2",
            "x^2-2",
            "x-Sqrt[2]",
            "1+x^3",
            "2+x+x^3",
            "x+I",
            "a-x^2",
            "x+Sqrt[a]"
        };
        Random random = new Random(2);
        int split = 0;
        for (int i = 0; i < 100; i++) {
            Term term = Terms.ONE;
            for (int j = 0; j < 3; j++) {
                term = Terms.times(
                        term,
                        Terms.power(t(bases[random.nextInt(bases.length)]), Terms.integer(random.nextInt(6) - 3)));
            }
            Term fractions = Algebra.apart(term, X);
            assertSameValue(term, fractions);
            split += fractions.equals(term) ? 0 : 1;
        }
        assertTrue(split >= 60, "only " + split + " products were split");
    }

    private static void assertSameValue(Term expected, Term actual) {
        assertTrue(Probe.isZero(Terms.subtract(expected, actual)), () -> expected + " became " + actual);
    }

    private static Term randomTerm(Random random, int depth) {
        String[] leaves = {
            "x",
            "x",
            "x",
            "a",
            "b",
            "2",
            "-1",
            "1/3",
            "I",
            "Sqrt[2]",
            "Sqrt[6]",
            "a^(1/3)",
            "x^n",
            "E^x",
            "Log[x]",
            "Sqrt[a b]",
            "Sqrt[1-x]"
        };
        String[] exponents = {"2", "-1", "-1", "-2", "1/2", "-3/2", "n+1"};
        if (depth == 0) {
            return t(leaves[random.nextInt(leaves.length)]);
        }
        Term first = randomTerm(random, depth - 1);
        return switch (random.nextInt(5)) {
            case 0, 1 -> Terms.plus(first, randomTerm(random, depth - 1));
            case 2, 3 -> Terms.times(first, randomTerm(random, depth - 1));
            default -> Terms.power(first, t(exponents[random.nextInt(exponents.length)]));
        };
    }
}
