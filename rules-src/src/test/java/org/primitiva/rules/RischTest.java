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
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.risch.NonElementary;
import org.primitiva.internal.integrate.risch.Risch;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class RischTest {
    private static final Term X = Terms.symbol("x");
    private static final List<String> LEAVES = List.of("x", "x", "x", "2", "(x + 1)", "(1/x)", "I", "a");
    private static final List<String> FUNCTIONS = List.of("Exp", "Exp", "Log", "Log", "ArcTan", "Tan", "Sinh");

    private static Term read(String text) {
        return Reader.integral("Int[" + text + ", x]", List.of()).integrand();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E^(x^2)",
                "E^x/x",
                "1/Log[x]",
                "E^E^x",
                "x^x",
                "x^n*E^x",
                "Sin[x]/x",
                "Sin[x^2]",
                "x*Tan[x]",
                "Log[x]/(1 + x)",
                "ArcTan[x]/x",
                "Log[Log[x]]",
                "x/(1 + E^x)",
                "1/(x + E^x)",
                "2^(x^2)",
                "E^(a*x^2 + b/x^2)",
                "Sqrt[1 + x^3]",
                "x^(1/3)*(a + b*x)^(1/2)",
                "(1 + x)^(1/3)*(2 + x)^(1/3)",
                "E^(x^2) + (Pi + E*x)*E^x",
                "1/Log[x] + Log[x^2]*E^x + 2*E^x/x"
            })
    void provesThatThereIsNoElementaryIntegral(String integrand) {
        assertTrue(NonElementary.isProved(read(integrand), X));
    }

    /** Each is elementary, at least on a half-plane, and most only by a relation that is easy to miss. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*E^(x^2)",
                "x^2*Sqrt[1 + x^3]",
                "(1 + x^3)^(-1/3)",
                "(1 + x)^(1/3)*(2 + 2*x)^(1/3)",
                "(Log[x^2] - 2*Log[x])*E^(x^2)",
                "(Log[2*x] - Log[x] - Log[2])*E^(x^2) + x",
                "(Log[6] - Log[2] - Log[3])*E^(x^2)",
                "x + (Sin[1]^2 + Cos[1]^2 - 1)*E^x/x",
                "(Sin[x]^2 + Cos[x]^2 - 1)*E^(x^2)",
                "E^(x^2)*(ArcTan[x] + ArcTan[1/x] - Pi/2)",
                "(Sqrt[a^2] - a)*E^(x^2)",
                "(Sqrt[x^2] - x)*E^(x^2)",
                "(4^x - 2^(2*x))/x",
                "E^x/(E^(3*x) + E^x + 1)",
                "(2*ArcTanh[x] - Log[1 + x] + Log[1 - x])/x",
                "(2*ArcTan[x] + I*Log[1 + I*x] - I*Log[1 - I*x])/x"
            })
    void claimsNothingFalse(String integrand) {
        assertFalse(NonElementary.isProved(read(integrand), X));
    }

    /** The leading terms of the differential equation cancel, at a pole, at infinity, or in an exponential. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "E^(x + Log[x]^2/2)/x^3",
                "(x + 1)^5*E^(1/x)/x^5",
                "E^(x + 1/(1 + E^x))/E^x",
                "Log[x]^3*E^(1/Log[x])",
                "E^(1/(x + E^x))*(1 + E^(-3*x))",
                "E^(1/Log[x])*(x + Log[x])^2/x",
                "x^x/(1 + E^x)^2",
                "ArcTan[x]^2*E^x",
                "ArcTan[E^x*x]",
                "ArcTan[Log[x]^2/(x + Log[x])]",
                "Log[a + E^(b*x)]^2/x",
                "ExpIntegralEi[x + Log[x]^2]",
                "Erf[1/x + E^x]",
                "ExpIntegralEi[2*x + 2*Log[x]]"
            })
    void undoesDifferentiation(String function) {
        assertNotEquals(Sym.FALSE, Risch.parts(Derivative.of(read(function), X), X));
    }

    @Test
    void neverCallsADerivativeNonElementary() {
        Random random = new Random(1);
        int asked = 0;
        for (int i = 0; i < 150; i++) {
            String function = function(random, 3);
            try {
                Term derivative = Derivative.of(read(function), X);
                assertFalse(NonElementary.isProved(derivative, X), function);
                asked++;
            } catch (Undefined | SyntaxError noValue) {
                // Such as Log[x - x].
            }
        }
        assertTrue(asked > 120);
    }

    @Test
    void seesASquareThatHoldsIPi() {
        Term u = read("(1 + E^x)/(x^2 + 2*x*E^x + E^(2*x) + 2*I*Pi*x + 2*I*Pi*E^x - Pi^2)");
        assertEquals(read("-1/(x + E^x + I*Pi)"), Risch.parts(u, X).arg(0));
    }

    @Test
    void solvesTheWorkedExample() {
        Term parts = Risch.parts(read("E^x*(1 + x*Log[x])/x"), X);
        assertEquals(read("E^x*Log[x]"), parts.arg(0));
    }

    private static String function(Random random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        String first = function(random, depth - 1);
        return random.nextInt(5) < 2
                ? FUNCTIONS.get(random.nextInt(FUNCTIONS.size())) + "[" + first + "]"
                : "(" + first + "+*/".charAt(random.nextInt(3)) + function(random, random.nextInt(depth)) + ")";
    }
}
