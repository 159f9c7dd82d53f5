package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.Integrator;
import org.primitiva.Result;

/** Decimals, absolute values, and the conditions on parameters. */
class RealInputTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Expr X = Expr.symbol("x");

    @Test
    void givesDecimalsBack() {
        assertEquals("0.4*x^2.5", INTEGRATOR.integrate("x^1.5").toString());
        assertEquals("2.25", INTEGRATOR.integrate("Int[2*x, {x, 0, 1.5}]").toString());
        Expr small = INTEGRATOR.integrate("1e-9 x").answer().orElseThrow();
        assertEquals("5.0*^-10*x^2", small.toString());
        assertEquals("5.0e-10*x**2", small.toString(Format.INFIX));
        assertEquals(small, Expr.parseWolfram(small.toString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cos[x]^3.0",
                "x^0.123456/(1 + x)",
                "E^(0.1234*x)/(1 + E^(0.777*x))",
                "E^(0.01*x)/(1 + E^(0.02*x))",
                "Sqrt[1.234567*x^2 - 0.3*x + 2.1]",
                "1.9^x*Sin[0.37*x]"
            })
    void printedDecimalsDifferentiateBack(String integrand) {
        Expr printed = Expr.parseWolfram(INTEGRATOR.integrate(integrand).toString());
        assertEquals(
                Expr.parse(integrand).toFunction(X).applyAsDouble(0.6),
                printed.derivative(X).toFunction(X).applyAsDouble(0.6),
                1e-11);
    }

    /** A jump would show as a difference from the midpoint rule. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*Abs[x - 1]",
                "Abs[x^2 - 2]",
                "Abs[Sin[x]]",
                "x*Abs[Cos[2*x + 1]]",
                "E^(x/4)*Abs[Sin[x]]",
                "Abs[Abs[x] - 1]",
                "Abs[x]*Abs[x - 2]",
                "E^(-Abs[x])",
                "Sign[x - 1]*Sin[x - 1]",
                "Abs[Sin[x/3] + Cos[x/2]]",
                "Abs[x]*Abs[Sin[x]]",
                "x*Abs[Sin[x^2/8]]",
                "Sign[x]*ArcCot[x]",
                "Floor[x]",
                "(x - Floor[x])^2",
                "Cos[x]*Floor[2*x + 1]",
                "E^(-x/4)*2^Floor[x/2]"
            })
    void antiderivativeOfAStepIsContinuous(String integrand) {
        Result result = INTEGRATOR.integrate(integrand);
        assertEquals(List.of("x is real"), result.assumptions());
        DoubleUnaryOperator f = Expr.parse(integrand).toFunction(X);
        DoubleUnaryOperator antiderivative = result.answer().orElseThrow().toFunction(X);
        double sum = 0;
        for (int i = 0; i < 3000; i++) {
            sum += f.applyAsDouble(-7 + (i + 0.5) * 0.005) * 0.005;
        }
        assertEquals(sum, antiderivative.applyAsDouble(8) - antiderivative.applyAsDouble(-7), 2e-3);
    }

    @Test
    void declinesAbsOfWhatMayBeComplex() {
        assertFalse(INTEGRATOR.integrate("Abs[Log[x]]").isSolved());
    }

    @Test
    void declinesJumpsThatItCannotSum() {
        assertFalse(INTEGRATOR.integrate("Floor[x^2]").isSolved());
        assertFalse(INTEGRATOR.integrate("Sign[x - 2*Sin[x]]").isSolved());
    }

    /** Random complex points miss a fault that lies on a branch cut, and so on a whole real interval. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(Sqrt[-5 - 3*x]*Sqrt[-2 - 3*x]*Sqrt[1 - x]*Sqrt[x - 5])",
                "Sqrt[x - 3]/(Sqrt[1 - 2*x]*Sqrt[2*x - 2]*Sqrt[2 - 5*x])",
                "Sqrt[-1 - 3*x]/((5 + 3*x)^(3/2)*Sqrt[3 + x]*Sqrt[1 + 5*x])"
            })
    void ellipticAnswersHoldOnTheRealAxis(String integrand) {
        Expr f = Expr.parse(integrand);
        Expr antiderivative = INTEGRATOR.integrate(integrand).answer().orElseThrow();
        for (double x = -6.13; x < 6; x += 0.25) {
            double[] expected = f.evaluateComplex(Map.of(X, x));
            double[] before = antiderivative.evaluateComplex(Map.of(X, x - 1e-5));
            double[] after = antiderivative.evaluateComplex(Map.of(X, x + 1e-5));
            double[] slope = {(after[0] - before[0]) / 2e-5, (after[1] - before[1]) / 2e-5};
            assertArrayEquals(expected, slope, 1e-4 * (1 + Math.hypot(expected[0], expected[1])), "at " + x);
        }
    }

    @Test
    void listsWhatTheAnswerExcludes() {
        assertEquals(List.of("n != -1"), INTEGRATOR.integrate("x^n").conditions());
        assertEquals(List.of(), INTEGRATOR.integrate("x/a").conditions());
        assertTrue(INTEGRATOR.integrate("a^x").conditions().contains("a != 1"));
        assertEquals(
                "x^(1 + n)/(1 + n)\nif n != -1\n",
                Call.of("--conditions", "x^n").out());
        assertTrue(Call.of("--format", "json", "Cos[k*x]").out().contains("\"conditions\": [\"k != 0\"]"));
    }
}
