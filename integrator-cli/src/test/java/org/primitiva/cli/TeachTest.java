package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Worked solutions at the command line. */
class TeachTest {
    @Test
    void textEndsWithTheConstant() {
        Call call = Call.of("--teach", "cos x");
        assertEquals(0, call.status());
        assertEquals(
                "1. This is a standard integral.\n     Int[Cos[x], x] = Sin[x] + C",
                call.out().strip());
    }

    @Test
    void anAnswerThatTheStepsDoNotEndWithFollowsThem() {
        assertTrue(Call.of("--teach", "--format", "java", "cos x").out().strip().endsWith(" + C\nMath.sin(x)"));
        String decimal = Call.of("--teach", "--numeric", "Int[x, {x, 0, 1}]").out();
        assertTrue(decimal.strip().endsWith("= 1/2\n0.5"), decimal);
    }

    @Test
    void aBatchLineHasEachStepsMethodAndLines() {
        String line =
                Call.withInput("x", "batch", "--teach", "--format", "latex").out();
        assertTrue(line.contains("\"result\": \"\\\\frac{x^{2}}{2}\""), line);
        assertTrue(line.contains("\"method\": \"table\", \"lines\": [{\"prose\": [\"Use the power rule, \", "), line);
        assertTrue(line.contains("\"sides\": [\"\\\\int x \\\\, dx\", \"\\\\frac{x^{2}}{2} + C\"]"), line);
        assertTrue(line.contains("\"workedSolution\": \"\\\\begin{aligned}"), line);
    }

    @Test
    void theResultHasTheSignsOfTheLastLine() {
        String line =
                Call.of("--teach", "--format", "json", "(x + 5)/(x^2 + x - 2)").out();
        assertTrue(line.contains("\"result\": \"2*Log[Abs[-1 + x]] - Log[Abs[2 + x]]\""), line);
    }

    @Test
    void aSignThatIsTakenSettlesTheConditions() {
        String line = Call.of("--teach", "--format", "json", "sqrt(a^2 - x^2)").out();
        assertTrue(line.contains("\"assumptions\": [\"a > 0\"]") && !line.contains("a != 0"), line);
    }

    @Test
    void aDivergentIntegralHasStepsButNoResult() {
        Call call = Call.of("--teach", "--format", "json", "Int[1/x, {x, 1, Infinity}]");
        assertEquals(1, call.status());
        assertTrue(call.out().startsWith("{\"status\": \"divergent\", \"message\""), call.out());
        assertTrue(call.out().contains("\"method\": \"evaluation\""), call.out());
    }
}
