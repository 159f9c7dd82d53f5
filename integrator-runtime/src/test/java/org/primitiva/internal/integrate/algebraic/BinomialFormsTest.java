package org.primitiva.internal.integrate.algebraic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import org.junit.jupiter.api.Test;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class BinomialFormsTest {
    private static final Term X = Terms.symbol("x");

    @Test
    void powerFormFindsTheLargestStep() {
        assertEquals(term("{5, 2, Sqrt[1 + x^2]/(2 + x^3)}"), powerForm("x^5*Sqrt[1 + x^4]/(2 + x^6)"));
        assertEquals(term("{m, n, (a + b*x + c*x^2)^p}"), powerForm("x^m*(a + b*x^n + c*x^(2*n))^p"));
        assertEquals(term("{0, -2, Sqrt[a + b*x]}"), powerForm("Sqrt[a + b/x^2]"));
        assertEquals(term("{-1/3, 1/6, 1/(1 + x)}"), powerForm("1/(x^(1/3) + Sqrt[x])"));
    }

    @Test
    void powerFormRefusesWhatHasNone() {
        assertEquals(Terms.FALSE, powerForm("(1 + x^n)^p*(1 + x^2)^q"));
        assertEquals(Terms.FALSE, powerForm("Sin[x^2]"));
        assertEquals(Terms.FALSE, powerForm("Sqrt[x^2]/(1 + x^2)"));
    }

    @Test
    void lowestPowerLooksInsideProducts() {
        assertEquals(
                term("{3, (a + b*x)*(1 + x^2)}"),
                FunctionsOfAPower.lowestPower(term("x*(a*x^2 + b*x^3)*(1 + x^2)"), X));
        assertEquals(term("{j, a + b*x^(n - j)}"), FunctionsOfAPower.lowestPower(term("a*x^j + b*x^n"), X));
    }

    @Test
    void curvePartsMultiplyBackOnEveryBranch() {
        for (String text : new String[] {
            "x/Sqrt[1 - x^4]", "Sqrt[2 + 2*x]/(x - x^3 + 6)^(3/2)", "Sqrt[x^2*(1 + x^3)]", "Sqrt[x*(a + x)/(b - 3*x)]"
        }) {
            Term parts = HyperellipticForm.ellipticCurveParts(term(text), X);
            Term square = Terms.times(parts.arg(3), Terms.times(parts.arg(2).args()));
            assertEquals(
                    AnswerCheck.Verdict.VERIFIED,
                    AnswerCheck.equal(term(text), Terms.divide(parts.arg(0), parts.arg(1))));
            assertEquals(
                    AnswerCheck.Verdict.VERIFIED, AnswerCheck.equal(square, Terms.times(parts.arg(1), parts.arg(1))));
        }
    }

    @Test
    void otherGeneraAreNoEllipticCurves() {
        for (String text : new String[] {"Sqrt[1 + x^2]", "Sqrt[1 + x]*Sqrt[1 - x^2]", "Sqrt[1 + x^5]", "x^(1/3)"}) {
            assertEquals(Terms.FALSE, HyperellipticForm.ellipticCurveParts(term(text), X), text);
        }
    }

    @Test
    void simpleFractionsRefuseAMultiplePole() {
        assertEquals(term("{1, {{-1, 1 + x}}}"), HyperellipticForm.simpleFractions(term("x/(1 + x)"), X));
        assertEquals(Terms.FALSE, HyperellipticForm.simpleFractions(term("x/(1 + x)^2"), X));
    }

    private static Term powerForm(String text) {
        return FunctionsOfAPower.powerForm(term(text), X);
    }
}
