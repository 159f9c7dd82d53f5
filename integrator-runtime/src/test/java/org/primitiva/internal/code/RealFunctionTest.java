package org.primitiva.internal.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.internal.notation.Reader;

class RealFunctionTest {
    private static final Expr X = Expr.symbol("x");
    private static final int TERMS = Integer.getInteger("terms", 150);
    private static final String[] ATOMS = "x x x x (x-1) (x/3) (1-x^2) (2*x^5-x^3+1/7) 2 (-1/3) Pi".split(" ");
    private static final String[] FORMS =
            ("(#+#) (#+#) (#-#) (#-#) (#*#) (#*#) (#/#) (#)^2 (#)^(-5) (#)^(3/2) (#)^(1/3) "
                            + "(#)^(#) Sqrt[#] E^(#) (E^(#)-1) Log[#] Log[1+#] Sin[#] Cos[#] Tan[#] Cot[#] Sec[#] Csc[#] "
                            + "Sinh[#] Cosh[#] Tanh[#] Coth[#] Sech[#] Csch[#] ArcSin[#] ArcCos[#] ArcTan[#] ArcCot[#] "
                            + "ArcSec[#] ArcCsc[#] ArcSinh[#] ArcCosh[#] ArcTanh[#] ArcCoth[#] ArcSech[#] ArcCsch[#] "
                            + "ArcTan[#,#] Abs[#] Sign[#] Floor[#] Ceiling[#] Round[#] UnitStep[#] HeavisideTheta[#] "
                            + "FractionalPart[#] Mod[#,2] Max[#,#] Min[#,#] CubeRoot[#] Surd[#,5] Sinc[#] If[x>1/2,#,#]")
                    .split(" ");

    @Test
    void plainDoublesAnswerOnlyWithTheValueOfEvaluate() {
        Random random = new Random(1);
        int answered = 0;
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < TERMS; i++) {
            String text = term(random, 1 + i % 3);
            Expr expr;
            try {
                expr = Expr.parseWolfram(text);
            } catch (IllegalArgumentException noValue) {
                continue;
            }
            DoubleUnaryOperator plain = RealFunction.of(Reader.wolfram(text), x -> Double.NaN);
            for (int j = 0; j < 8; j++) {
                double x = point(random);
                double value = plain.applyAsDouble(x);
                if (!Double.isNaN(value)) {
                    answered++;
                    double expected = expr.evaluate(Map.of(X, x));
                    if (!(Math.abs(expected - value) <= 1e-11 * Math.abs(value))) {
                        differences.add(text + " at " + x + ": " + value + " for " + expected);
                    }
                }
            }
        }
        assertEquals(List.of(), differences);
        assertTrue(answered > 3 * TERMS, answered + " values");
    }

    @Test
    void oddAndEvenPolynomialsKeepEveryTerm() {
        assertEquals(2 + 2 * 8 + 3 * 32, at("x + 2*x^3 + 3*x^5", 2));
        assertEquals(5 + 4 + 2 * 16 + 3 * 64, at("5 + x^2 + 2*x^4 + 3*x^6", -2));
        assertEquals(2 + 8 + 64, at("x + x^3 + x^6", 2));
        assertEquals(2 + 8 + 128, at("x + x^3 + x^7", 2));
    }

    @Test
    void whatCancelsOrOverflowsIsWorkedOutAgain() {
        assertEquals(0.5, at("(1 - Cos[x])/x^2", 1e-9), 1e-12);
        assertEquals(1e-15 / 3, at("Sin[x] - x*Cos[x]", 1e-5), 1e-25);
        assertEquals(1, at("x/Sqrt[1 + x^2]", 1e200), 1e-12);
        assertEquals(0.5, at("E^(-x)*Cosh[x]", 800), 1e-12);
        assertEquals(0, at("Floor[3*x]", 1.0 / 3));
        assertEquals(-2, at("Sqrt[x]*Sqrt[x - 3]", -1), 1e-12);
    }

    @Test
    void differencesThatCancelNeedNoArbitraryPrecision() {
        for (String call : "E^(#) (E^(#)-1) Log[#] Log[1+#] Sin[#] Cos[Pi*(#)] ArcTan[#] Sqrt[#] E/(#)^3".split(" ")) {
            String text = call.replace("#", "x + 1/10^7") + " - " + call.replace("#", "x");
            DoubleUnaryOperator plain = RealFunction.of(Reader.wolfram(text), x -> Double.NaN);
            for (double x : new double[] {0.3, 1.7, 2.4}) {
                double expected = Expr.parseWolfram(text).evaluate(Map.of(X, x));
                assertEquals(expected, plain.applyAsDouble(x), 1e-14 * Math.abs(expected), text);
            }
        }
    }

    @Test
    void aPoleHasNoValueEvenWhereALaterFunctionWouldHideIt() {
        assertEquals(Double.NaN, at("ArcTan[1/x]", 0));
        assertEquals(Double.NaN, at("E^(-1/x^2)", 0));
        assertEquals(Double.NaN, at("Sign[x]", Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, at("UnitStep[x]", Double.NaN));
    }

    @Test
    void javaIsPrintedWithTheMethodsOfMath() {
        assertEquals("x * x * Math.sin(x) / 2.0", java("x^2*Sin[x]/2"));
        assertEquals("1.0 / (a * (b - x))", java("1/(a*(b - x))"));
        assertEquals("Math.expm1(-int_)", java("E^(-int) - 1"));
        assertEquals("x > 0.0 ? Math.sqrt(x) : 1.0 / 3.0", java("If[x > 0, Sqrt[x], 1/3]"));
        assertEquals("1.0 + 1.2020569031595942", java("1 + Zeta[3]"));
    }

    @Test
    void whatMathLacksIsPrintedAsACallOfTheApi() {
        assertEquals(
                "org.primitiva.Expr.parseWolfram(\"Erf[x]\").evaluate(java.util.Map.of(org.primitiva.Expr.symbol(\"x\"), x))",
                java("Erf[x]"));
    }

    private static double at(String text, double x) {
        return Expr.parseWolfram(text).toFunction(X).applyAsDouble(x);
    }

    private static String java(String text) {
        return Expr.parseWolfram(text).toString(Format.JAVA);
    }

    private static String term(Random random, int depth) {
        if (depth == 0) {
            return ATOMS[random.nextInt(ATOMS.length)];
        }
        StringBuilder text = new StringBuilder();
        for (char letter : FORMS[random.nextInt(random.nextInt(3) == 0 ? 7 : FORMS.length)].toCharArray()) {
            text.append(letter == '#' ? term(random, depth - 1) : letter);
        }
        return text.toString();
    }

    private static double point(Random random) {
        double whole = random.nextInt(7) - 3;
        return switch (random.nextInt(4)) {
            case 0 -> whole;
            case 1 -> whole + random.nextGaussian() * Math.pow(10, -random.nextInt(15));
            default -> 2 * random.nextGaussian();
        };
    }
}
