package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.integrate.curve.Trager;
import org.primitiva.internal.integrate.risch.NonElementary;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class CurvesTest {
    private static final Engine ENGINE = new Engine(List.of(Engine.builtInRules()));
    private static final Term X = Terms.symbol("x");

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Torsion of order 8 at infinity, and of order 29 in genus 2.
                "x/Sqrt[x^4 + 10*x^2 - 96*x - 71]",
                "(3 - 18*x - 29*x^2)/Sqrt[x^6 + 4*x^5 + 6*x^4 - 12*x^3 + 33*x^2 - 16*x]",
                // Double poles, two radicals, and residues that are multiples of one.
                "(2*x^6 + 4*x^5 + 7*x^4 - 3*x^3 - x^2 - 8*x - 8)/((2*x^2 - 1)^2*Sqrt[x^4 + 4*x^3 + 2*x^2 + 1])",
                "(1 + 2*x)*Sqrt[1 - 5*x - 5*x^2]/(x*(1 + x)*(2 + x)*Sqrt[1 - x - x^2])",
                // Functions with spare zeros.
                "x/((8*c - d*x^3)*Sqrt[c + d*x^3])",
                "1/((1 - x^2)^(1/3)*(3 + x^2))",
                "x/((x^3 + 10 - 6*Sqrt[3])*Sqrt[1 + x^3])",
                // Residues that are sums of two roots.
                "(1 + 2*x)/((x^2 - 1)^(1/3)*(3 + x^2))",
                "(a + b*x)/((2 - x^2)*(x^2 - 1)^(1/4))",
                "(64*x^7 + 80*x^6 - 72*x^5 - 230*x^4 - 411*x^3 - 210*x^2 + 124*x + 47)/((64*x^6 - 64*x^5 - 156*x^4"
                        + " + 48*x^3 + 149*x^2 + 70*x + 17)*Sqrt[x^4 + 2*x^3 + x^2 + x + 2])",
                "(1 - x^3)^(1/3)/(1 - x + x^2)",
                // Residues that differ by a sum of roots of unity.
                "(1 + x)/((1 + x + x^2)*(a + b*x^3)^(1/3))",
                "(1 + x + x^2)/((1 + x)*(1 + x^2)*(2 + x^4)^(1/4))",
                // A sum, and a root in a denominator.
                "3/((x - 2)*Sqrt[1 + x^3]) + 1/Sqrt[1 + x^3] + x",
                "1/(x - (1 + x^4)^(1/4))"
            })
    void findsARealElementaryIntegral(String integrand) {
        String answer = verified(integrand).toString();
        assertFalse(answer.matches(".*(Elliptic|Hyper|Appell|RootSum|\\bI\\b).*"), answer);
        assertFalse(NonElementary.isProved(Syntax.term(integrand), X));
    }

    @Test
    void solvesTheWorkedExample() {
        Term parts = Trager.parts(Syntax.term("(1 + x)/((x - 2)*Sqrt[1 + x^3])"), X);
        assertEquals(Syntax.term("{0, {{1/3, 2, {-1}, {(1 + x)^2, -3*Sqrt[1 + x^3]}}}}"), parts);
    }

    @Test
    void residuesOfHigherDegreeGiveARootSum() {
        // The sum of 2 c ArcTanh[y/(x + c)] over the roots of c^3 - c - 1.
        Term integrand = Syntax.term("(-6*x^8 + 8*x^7 - 23*x^6 - 9*x^5 + 26*x^4 - 33*x^3 + 15*x^2 + 32*x + 20)"
                + "/((x^9 - 3*x^8 + 3*x^7 + 3*x^6 - 12*x^5 + 2*x^4 + 3*x^3 - 13*x^2 - 10*x + 1)*Sqrt[x^3 + 2])");
        assertNotEquals(Terms.FALSE, Trager.parts(integrand, X));
        assertTrue(verified(integrand.toString()).toString().contains("RootSum"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/Sqrt[1 + x + x^3]",
                "x^2/Sqrt[1 + x + x^4]",
                "x/Sqrt[x^4 + 10*x^2 - 96*x - 72]",
                "1/((x - 2)*Sqrt[1 + x^3])",
                "1/((3 + x^2)*Sqrt[2 + x^4])",
                "1/((a + b*x)*Sqrt[c + x^3])",
                "1/((2 + x)*(1 + x^2)^(2/3))",
                "Sqrt[1 + Sqrt[2]*x + x^5]"
            })
    void provesThatThereIsNoElementaryIntegral(String integrand) {
        assertTrue(NonElementary.isProved(Syntax.term(integrand), X));
    }

    /** Each is elementary, at least for half of all a, by a relation between its constants. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1 + x)/((x - 1 - Sin[1]^2 - Cos[1]^2)*Sqrt[1 + x^3])",
                "(1 + x)/((x - Log[4]/Log[2])*Sqrt[1 + x^3])",
                "(1 + x)/((x - 1 - Sqrt[a^2]/a)*Sqrt[1 + x^3])",
                "(1 + Sqrt[3] + x)/((1 - Sqrt[2]*Sqrt[6]/2 + x)*Sqrt[1 + x^3])",
                "1/Sqrt[x^3 + 2*a*x^2 + a^2*x]",
                "1/(Sqrt[x^2 - 2]*Sqrt[x - Sqrt[2]])"
            })
    void claimsNothingFalse(String integrand) {
        assertFalse(NonElementary.isProved(Syntax.term(integrand), X));
    }

    /** With t a linear over y, the integral of t'/(k - t^n) is elementary. Two of them and a derivative are added. */
    @Test
    void integratesSumsOfLogarithmsAndNeverCallsThemNonElementary() {
        Random random = new Random(20);
        for (int i = 0; i < 12; i++) {
            int n = 2 + i % 3;
            int linear = 2 + random.nextInt(3);
            String p = "(x^3 + " + linear + "*x + " + (1 + random.nextInt(5)) + ")";
            String slope = linear + " + 3*x^2";
            StringBuilder sum = new StringBuilder("(" + p + " + x*(" + slope + ")*" + (n - 1) + "/" + n + ")");
            for (int j = 1; j <= 2; j++) {
                String line = "(" + j + "*x - " + random.nextInt(4) + ")";
                sum.append(" + %d*(%d*%s - %s*(%s)/%d)/(%d*%s - %s^%d)"
                        .formatted(1 + random.nextInt(2), j, p, line, slope, n, j + i, p, line, n));
            }
            String integrand = "(" + sum + ")/" + p + "^(1/" + n + ")";
            assertFalse(NonElementary.isProved(Syntax.term(integrand), X), integrand);
            assertTrue(Trager.isElementaryModuloPrimes(Syntax.term(integrand), X), integrand);
            assertFalse(verified(integrand).toString().matches(".*(Elliptic|Hyper|Appell).*"), integrand);
        }
    }

    private static Term verified(String text) {
        Term integrand = Syntax.term(text);
        Outcome outcome = ENGINE.integrate(integrand, X, false);
        assertTrue(outcome.solved(), text);
        assertEquals(AnswerCheck.Verdict.VERIFIED, AnswerCheck.check(integrand, outcome.result(), X), text);
        return outcome.result();
    }
}
