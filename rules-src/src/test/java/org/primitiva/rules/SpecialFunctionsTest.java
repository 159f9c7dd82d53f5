package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.Integrator;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;

class SpecialFunctionsTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    @ParameterizedTest
    @CsvFileSource(resources = "/special-values.txt", delimiter = ';')
    void agreesWithMpmath(String call, double re, double im) {
        Complex expected = Complex.of(re, im);
        assertEquals(
                0, Numeric.value(Syntax.term(call), Map.of()).subtract(expected).abs(), 1e-12 * expected.abs());
    }

    /** Each needs an expansion at zero, at infinity, or both. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Int[BesselJ[1, x], {x, 0, Infinity}]; 1
            Int[x*BesselK[0, x], {x, 0, Infinity}]; 1
            Int[x^3*BesselK[2, x], {x, 0, Infinity}]; 8
            Int[x*BesselK[0, x]^2, {x, 0, Infinity}]; 1/2
            Int[BesselJ[1, x]^2/x, {x, 0, Infinity}]; 1/2
            Int[x^2*BesselY[1, x], {x, 0, 1}]; BesselY[2, 1] + 4/Pi
            Int[x*BesselY[0, x], {x, 0, 1}]; BesselY[1, 1] + 2/Pi
            Int[AiryAi[x]^2, {x, 0, Infinity}]; AiryAiPrime[0]^2
            Int[AiryAiPrime[x], {x, -Infinity, 0}]; AiryAi[0]
            """)
    void takesLimits(String integral, String value) {
        String answer = INTEGRATOR.integrate(integral).toString();
        assertEquals(
                0,
                Numeric.rough(Syntax.term(answer + " - (" + value + ")"), Map.of())
                        .abs(),
                1e-12,
                answer);
    }
}
