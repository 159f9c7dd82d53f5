package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @Test
    void oneIntegralGoesToStandardOutput() {
        assertEquals(new Call(0, "x^3/3\n", ""), Call.of("x^2"));
        assertEquals(new Call(0, "Log[t]\n", ""), Call.of("Int[1/t, t]"));
        assertEquals(new Call(0, "x**3/3\n", ""), Call.of("x²", "--format", "infix"));
        assertEquals(new Call(0, "\\frac{x^{3}}{3}\n", ""), Call.of("--format=latex", "x**2"));
        assertEquals(new Call(0, "x^2\n2*Sqrt[x]\n", ""), Call.withInput("2x\n\n1/√x\n"));
    }

    @Test
    void aLeadingMinusIsNoOption() {
        assertEquals(new Call(0, "-x^2/2\n", ""), Call.of("-x"));
        assertEquals(new Call(0, "-h*x^2\n", ""), Call.of("-h*2x"));
        assertEquals(new Call(0, "-h*x^2\n", ""), Call.of("--timeout=9", "-h*2x"));
        assertEquals(new Call(0, "-V*x^2\n", ""), Call.of("-V 2x", "--timeout=9"));
        assertEquals(new Call(0, "-h^2/2\n", ""), Call.of("--", "-h"));
    }

    @Test
    void remarksGoToStandardError() {
        assertEquals(new Call(0, "x^2/4\n", "primitiva: note: read 1/2x as (1/2)*x\n"), Call.of("1/2x"));
        assertEquals(
                new Call(
                        1,
                        "Int[x^x, x]\n",
                        "primitiva: proved: this integrand has no elementary antiderivative\nprimitiva: found no antiderivative\n"),
                Call.of("x^x"));
        assertEquals(
                new Call(0, "x^2/2\n", "primitiva: verified: the answer's derivative equals the integrand\n"),
                Call.of("--verify", "x"));
    }

    @Test
    void badInputGetsOneMessageWithACaret() {
        String message = "primitiva: column 3: unknown function sinn; did you mean sin?\n  2 sinn(x)\n    ^\n";
        assertEquals(new Call(2, "", message), Call.of("2 sinn(x)"));
    }

    @Test
    void badUsageIsNamed() {
        assertRefused("unknown option --step; did you mean --steps?", "--step", "x");
        assertRefused("unknown option --thread; did you mean --threads?", "batch", "--thread", "2");
        assertRefused("unknown command bach; did you mean batch?", "bach");
        assertRefused("--format takes wolfram, infix, latex, java or json, not 'tex'", "--format", "tex", "x");
        assertRefused("--timeout takes a positive number of seconds, not '-1'", "batch", "--timeout", "-1");
        assertRefused("--threads takes a whole number from 1 to 256, not '0'", "batch", "--threads", "0");
        assertRefused("put --steps after the command's name", "--steps", "batch");
        assertRefused("expected one integral; put it in quotes", "x", "+", "1");
        assertRefused("expected an integral");
        assertRefused("cannot read nowhere.txt: there is no such file", "batch", "nowhere.txt");
    }

    private static void assertRefused(String message, String... args) {
        Call call = Call.of(args);
        assertEquals(2, call.status());
        assertEquals("", call.out());
        assertTrue(call.err().startsWith("primitiva: " + message), call.err());
    }

    @Test
    void helpAndVersion() {
        assertTrue(Call.of("--help").out().startsWith("Usage: primitiva [OPTIONS] [INTEGRAL]"));
        assertTrue(Call.of("batch", "--help").out().contains("--threads"));
        assertTrue(Call.of("--version").out().startsWith("primitiva "));
    }

    @Test
    void stepsComeInEveryFormat() {
        assertLinesMatch(
                List.of("1\\. [a-z-]+: .+", "   Int[1/x, x] = Log[x]", "Log[x]"),
                Call.of("--steps", "1/x").out().lines().toList());
        assertLinesMatch(
                List.of("1\\. [a-z-]+: .+", "   Integral(1/x, x) = log(x)", "log(x)"),
                Call.of("--steps", "--format", "infix", "1/x").out().lines().toList());
        assertTrue(Call.of("--steps", "--format", "latex", "1/x")
                .out()
                .contains("\n   \\int \\frac{1}{x} \\, dx = \\ln\\left(x\\right) \\\\\n"));
        assertTrue(Call.of("--steps", "--format", "json", "1/x")
                .out()
                .endsWith("\"integral\": \"Int[1/x, x]\", \"result\": \"Log[x]\", \"soFar\": \"Log[x]\"}]}\n"));
    }

    @Test
    void batchAnswersEachLineAndGoesOnAfterABadOne() {
        Call call = Call.withInput("2x\n\n# remark\n(* two\nlines *)\nx)\nx^x\n(* open\nInt[1/t, t]", "batch");
        assertEquals(0, call.status());
        assertEquals("""
                {"status": "solved", "result": "x^2", "millis": 0, "line": 1}
                {"status": "error", "message": "column 2: unbalanced brackets: this ')' closes nothing", \
                "column": 2, "millis": 0, "line": 6}
                {"status": "unsolved", "result": "Int[x^x, x]", "message": "found no antiderivative", \
                "millis": 0, "elementary": false, "line": 7}
                {"status": "error", "message": "column 1: this comment is never closed", \
                "column": 1, "millis": 0, "line": 8}
                {"status": "solved", "result": "Log[t]", "millis": 0, "line": 9}
                """.lines().toList(), call.replies());
    }

    @Test
    void batchReadsAFileAsWindowsSavesIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.txt"), "\ufeff3x²\r\n", StandardCharsets.UTF_16LE);
        assertEquals(
                List.of("{\"status\": \"solved\", \"result\": \"x^3\", \"millis\": 0, \"line\": 1}"),
                Call.of("batch", file.toString()).replies());
    }

    @Test
    void threadsKeepTheOrderOfTheInput() {
        List<String> lines = new ArrayList<>();
        for (int n = 1; n <= 200; n++) {
            lines.add(n % 7 == 0 ? "1/(x^" + n % 5 + "*(1 + x^2)^2)" : "x^" + n);
        }
        List<String> alone = Call.withInput(String.join("\n", lines), "batch").replies();
        assertEquals(200, alone.size());
        assertEquals(
                alone,
                Call.withInput(String.join("\n", lines), "batch", "--threads", "8")
                        .replies());
    }
}
