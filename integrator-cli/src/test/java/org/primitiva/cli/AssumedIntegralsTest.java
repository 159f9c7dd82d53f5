package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;

class AssumedIntegralsTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    private static Result under(String assumptions, String text) {
        return INTEGRATOR.integrate(
                text, Options.defaults().withVerification(true).withAssumptions(assumptions));
    }

    private static void assertAnswer(String expected, String assumptions, String text) {
        Result result = under(assumptions, text);
        assertEquals(expected, result.toString());
        assertEquals(Result.Verification.VERIFIED, result.verification().orElseThrow());
    }

    @Test
    void signsChooseTheForm() {
        assertAnswer("ArcSin[x/a]", "a > 0", "1/Sqrt[a^2 - x^2]");
        assertAnswer("-ArcSin[x/a]", "", "Int[1/Sqrt[a^2 - x^2], x, Assumptions -> a < 0]");
        assertAnswer("-ArcTanh[x/Sqrt[-a]]/Sqrt[-a]", "", "Assuming[a < 0, 1/(a + x^2)]");
        assertAnswer("-Cos[x]", "n in Integers", "Sin[n*Pi + x]*Cos[n*Pi]");
        assertAnswer("Log[x]", "n == -1", "x^n");
        assertAnswer("x^2/2", "x > 0", "Sqrt[x^2]");
    }

    @Test
    void anAssumptionOnTheVariableStaysOutOfSubstitutions() {
        String integrand = "Sin[x]/Sqrt[Cos[x]^2 + Cos[x]^4]";
        Result assumed = under("x > 2, x < 3", integrand);
        assertEquals(Result.Verification.VERIFIED, assumed.verification().orElseThrow());
    }

    @Test
    void resultsListAssumptionsAndOnlyOpenConditions() {
        Result result = under("n > 0", "x^n + x^m");
        assertEquals(List.of("n > 0"), result.assumptions());
        assertEquals(List.of("m != -1"), result.conditions());
    }

    @Test
    void anAnswerWithoutAValueIsDeclined() {
        assertFalse(under("a^2 == b^2", "1/(a + b*Sin[x])").toString().contains("Sqrt[a^2 - b^2]"));
    }

    @Test
    void aContradictionNamesThePair() {
        InputException error = assertThrows(InputException.class, () -> under("a > 0, b > 0", "Assuming[a < 0, x]"));
        assertEquals("the assumptions a > 0 and a < 0 contradict each other", error.problem());
    }

    @Test
    void theFlagAddsToEarlierOnes() {
        Settings settings = new Settings();
        settings.takePlain(new String[] {"--assume", "a > 0", "--assume", "n in Integers"}, 0);
        assertEquals(List.of("a > 0", "Element[n, Integers]"), settings.options.assumptions());
    }
}
