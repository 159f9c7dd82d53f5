package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;

/** Every input gets a status, and the batch goes on. */
class LimitsTest {
    @Test
    void aRefusalNamesItsLimit() {
        assertRefused("(".repeat(5000) + "x" + ")".repeat(5000), "limit of 250 levels");
        assertRefused("sin(".repeat(5000) + "x" + ")".repeat(5000), "limit of 250 levels");
        assertRefused("sin ".repeat(5000) + "x", "limit of 250 levels");
        assertRefused("√".repeat(5000) + "x", "limit of 250 levels");
        assertRefused("x^".repeat(5000) + "x", "limit of 250 levels");
        assertRefused("-".repeat(5000) + "x", "limit of 250 levels");
        assertRefused("x" + "!".repeat(5000), "limit of 250 levels");
        assertRefused("x+".repeat(200_000) + "x", "limit of 400000 characters");
        assertRefused("9".repeat(60_000) + "x", "limit of 50000 digits");
        assertRefused("1e999999999x", "limit of 50000 digits");
        assertRefused("9^80000*".repeat(4) + "x", "limit of 524288 bits");
        assertRefused("9^9^9^9*x", "limit of 262144 bits");
    }

    @Test
    void anIntegralThatALimitLeftUnsolvedNamesIt() {
        Call large = Call.of("--format", "json", "(x^2147483647 + 1)^2/(x^2147483647 + x + 1)");
        assertEquals(1, large.status());
        assertTrue(large.out().contains("a method gave up because a polynomial is too large"), large.out());
        for (String small : List.of("x^x", "f[x]", "Sqrt[Sin[x^2]]")) {
            assertTrue(Call.of("--format", "json", small).out().contains("\"found no antiderivative\""), small);
        }
    }

    private static void assertRefused(String input, String limit) {
        Call call = Call.of("--format", "json", "--", input);
        assertEquals(2, call.status());
        assertTrue(call.out().contains(limit), call.out());
    }

    @Test
    void heavyInputGetsAStatusAndTheBatchGoesOn() {
        List<String> inputs = List.of(
                "x^(10^100)",
                "x^1000000000*(1 + x)^1000000000",
                "(a + b + c + d + x + x^2)^500",
                "1/(x^100000 + x + 1)",
                "(x^2147483647 + 1)^2/(x^2147483647 + x)",
                "Sin[x]^1000001",
                "x^".repeat(200) + "x",
                "sqrt(x + ".repeat(100) + "1" + ")".repeat(100),
                "1/(x^2 + " + "7".repeat(5000) + ")",
                "(2^250000)^(1/3)*x",
                "(3^160000/7^90000 + x)^2",
                "(a + b*Sin[x] + c*Cos[x])^300",
                "Log[".repeat(240) + "x" + "]".repeat(240),
                "(1 + ".repeat(100) + "x" + ")^2".repeat(100),
                "1/(x^2 + Gamma[10^7 + 1/3] - Zeta[1/2 + 10^9*I])",
                "1/(" + product("(x + a#)", 300) + ")",
                product("(x + #)^a#", 3000),
                product("Sin[a#*x]", 40),
                "Int[x, 2]",
                "x)]",
                "x/(x - x)");
        Call call = Call.withInput(String.join("\n", inputs) + "\n2x", "batch", "--timeout", "0.2");
        assertEquals(inputs.size() + 1, call.replies().size());
        assertEquals("", call.err());
        assertFalse(call.out().contains("Exception") || call.out().contains("Error"), call.out());
    }

    private static String product(String factor, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> factor.replace("#", "" + i))
                .collect(Collectors.joining("*"));
    }

    @Test
    void anAnswerThatCancelsPastThePrecisionIsNotCalledWrong() {
        Call call = Call.of("--verify", "--format", "json", "--timeout", "60", "x^1000*Log[1 + x]");
        assertTrue(call.out().matches("(?s).*\"verification\": \"(verified|unchecked)\".*"), call.err());
    }

    @Test
    void theLastPassStopsAtItsBudget() {
        Call call = Call.of("--timeout", "60", "1/((a + b*x^2)^50*(c + d*x^2)^50)");
        assertEquals(Main.OK, call.status(), call.err());
    }

    @Test
    void workThatIgnoresTheDeadlineIsLeftBehind() {
        Semaphore gate = new Semaphore(0);
        Integrator deaf = Integrator.of(new OneRule(term -> {
            gate.acquireUninterruptibly();
            return null;
        }));
        Settings settings = new Settings();
        settings.timeout("0.3");
        String reply = new Workers(deaf, settings).answer("x").json().toString();
        gate.release();
        assertTrue(reply.startsWith("{\"status\": \"timeout\""), reply);
    }
}
