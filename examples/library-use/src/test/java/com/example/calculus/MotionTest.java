package com.example.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Result;

class MotionTest {
    @Test
    void integratingAStringTakesThreeLines() {
        Integrator integrator = Integrator.create();
        Result result = integrator.integrate("1/(1 + x^2)");
        assertEquals("ArcTan[x]", result.toString());
    }

    @Test
    void thePositionIsAFormulaAndAFunction() {
        assertEquals("t^{3}", new Motion("3t²").latex());
        assertEquals(Math.log(5), new Motion("2t/(1 + t^2)").position().applyAsDouble(2), 1e-14);
    }

    @Test
    void badInputAndHardIntegralsAreTold() {
        InputException typo = assertThrows(InputException.class, () -> new Motion("2 sinn(t)"));
        assertEquals("column 3: unknown function sinn; did you mean sin?", typo.getMessage());
        IllegalArgumentException hard = assertThrows(IllegalArgumentException.class, () -> new Motion("t^t"));
        assertEquals("found no antiderivative", hard.getMessage());
    }
}
