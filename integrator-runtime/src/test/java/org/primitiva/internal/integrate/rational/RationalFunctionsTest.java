package org.primitiva.internal.integrate.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class RationalFunctionsTest {
    private static final Term X = term("x");
    private static final List<String> BASES = List.of("x", "a+x", "1+x^2", "2+x+x^2", "1+x+x^3");

    private static void assertSameValue(Term expected, Term actual) {
        assertEquals(Verdict.VERIFIED, AnswerCheck.equal(expected, actual), () -> expected + " is not " + actual);
    }

    /** The text with the parts of a list in place of %s. */
    private static Term filled(String format, Term list) {
        return term(String.format(format, (Object[]) list.args()));
    }

    @Test
    void hermitePartsLeaveOnlyLinearFactorsRepeated() {
        Random random = new Random(1);
        for (int n = 0; n < 25; n++) {
            Term u = term(String.format(
                    "(3+x^%d)/((%s)^%d (%s))",
                    random.nextInt(8),
                    BASES.get(random.nextInt(5)),
                    2 + random.nextInt(2),
                    BASES.get(random.nextInt(5))));
            Term parts = RationalReduction.parts(new Analyses(), u, X);
            assertSameValue(u, Terms.plus(Derivative.of(parts.arg(0), X), parts.arg(1)));
            for (Term fraction : Parts.terms(parts.arg(1))) {
                for (Term factor : Parts.factors(fraction)) {
                    assertTrue(
                            Degrees.of(factor.base(), X) < 2 || ((Rat) factor.exponent()).intValue() >= -1,
                            parts::toString);
                }
            }
        }
        assertEquals(Terms.FALSE, RationalReduction.parts(new Analyses(), term("x/(1+x+x^3)"), X));
    }

    @Test
    void cancelledFormFindsHiddenFactors() {
        assertEquals(term("1/(1+x)^2"), RationalReduction.cancelledForm(new Analyses(), term("1/(1+2 x+x^2)"), X));
        assertEquals(Terms.FALSE, RationalReduction.cancelledForm(new Analyses(), term("x/(1+x^2)"), X));
    }

    @Test
    void exactProductsUndoDifferentiation() {
        Random random = new Random(2);
        for (int n = 0; n < 15; n++) {
            String v = BASES.get(2 + random.nextInt(3));
            Term s = term((1 + random.nextInt(4)) + "+b x^" + random.nextInt(3));
            Term power = term("(" + v + ")^m");
            Term top = Terms.plus(
                    Terms.times(Derivative.of(s, X), term(v)), Terms.times(s, term("1+m"), Derivative.of(term(v), X)));
            assertSameValue(
                    Terms.times(s, power, term(v)), ExactProducts.antiderivative(Terms.times(top, power), X, Rat.TWO));
        }
    }

    @Test
    void exactProductsRefuseWhatIsNone() {
        assertEquals(Terms.FALSE, ExactProducts.antiderivative(term("(1+x) (1+x^2)^m"), X, Rat.TWO));
        assertEquals(Terms.FALSE, ExactProducts.antiderivative(term("x/(1+x^2)"), X, Rat.TWO));
        assertEquals(Terms.FALSE, ExactProducts.antiderivative(term("Sin[x] (1+x)^m"), X, Rat.TWO));
    }

    @Test
    void theShapeOfADenominator() {
        assertTrue(Denominators.splits(term("4+x^4"), X));
        assertFalse(Denominators.splits(term("1+x^4"), X));
        assertEquals(Rat.of(3), Denominators.stride(term("1+a x^6+x^9"), X));
    }

    @Test
    void twoResiduesRebuildTheFraction() {
        Term found = Denominators.twoResidues(term("6-3 x^2+x^4"), term("4+5 x^2-5 x^4+x^6"), X);
        assertEquals(Rat.ZERO, found.arg(0));
        Term a = found.arg(2);
        Term b = found.arg(3);
        Term wronskian = Terms.subtract(Terms.times(a, Derivative.of(b, X)), Terms.times(b, Derivative.of(a, X)));
        assertSameValue(
                term("(6-3 x^2+x^4)/(4+5 x^2-5 x^4+x^6)"),
                Terms.times(wronskian, filled("2 (%2$s)/((%3$s)^2-(%2$s) (%4$s)^2)", found)));
        assertEquals(Terms.FALSE, Denominators.twoResidues(Terms.ONE, term("1+x+x^4"), X));
    }

    @Test
    void aPowerPlusAMonomialIsReadFromEitherEnd() {
        for (String text : List.of("2 (1+x^2)^3+5 x^3", "(1+x+x^2)^3+7", "(1+x+2 x^2)^3+x^6")) {
            Term found = Denominators.powerPlusMonomial(term(text), X);
            assertSameValue(term(text), filled("(%1$s) (%2$s)^%3$s+(%4$s) x^(%3$s*%5$s)", found));
        }
        assertEquals(Terms.FALSE, Denominators.powerPlusMonomial(term("1+x+x^6"), X));
    }

    @Test
    void polynomialTangentsHaveTheDerivativeOfTheArctangent() {
        Term sum = Terms.ZERO;
        for (Term tangent : Denominators.polynomialTangents(term("x^3-3 x"), term("x^2-2"), X)
                .args()) {
            assertTrue(UniPoly.isPolynomial(tangent, X));
            sum = Terms.plus(sum, term("ArcTan[" + tangent + "]"));
        }
        assertSameValue(Derivative.of(term("ArcTan[(x^3-3 x)/(x^2-2)]"), X), Derivative.of(sum, X));
    }
}
