package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code check}, {@code rules} and {@code explain}. */
class RuleCommandsTest {
    @TempDir
    Path folder;

    @Test
    void checkNamesEachFaultAndCountsTheSoundRules() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.m"), "Int[Sin[x_], x_Symbol] := -Cos[x]\nInt[Cos[x_], x_Symbol] := Sqrtt[x]\n");
        String message = file + ":2:27: error: unknown function Sqrtt; did you mean Sqrt?\n"
                + "  Int[Cos[x_], x_Symbol] := Sqrtt[x]\n" + " ".repeat(28) + "^\n";
        assertEquals(new Call(2, "1 sound rule, 1 error\n", message), Call.of("check", file.toString()));
    }

    @Test
    void keepingGoingWarnsAndCounts() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.m"),
                "Int[Sin[x_], x_Symbol] := -Cos[x]\nInt[Cos[x_], x_Symbol] := Half[x]\nHalf[u_] := v/2\n");
        Call call = Call.of("check", "--keep-going", file.toString());
        assertEquals(0, call.status());
        assertEquals("1 sound rule; left out: 1 faulty, 1 dependent on those, 0 unreachable\n", call.out());
        assertTrue(call.err().contains(":3:13: warning: the pattern does not bind v"), call.err());
    }

    @Test
    void onlyVerificationSeesAWrongRule() throws IOException {
        Files.writeString(folder.resolve("a.m"), """
                Int[Cos[x_], x_Symbol] := -Sin[x]
                Int[x_^m_*Log[x_], x_Symbol] :=
                  With[{v = IntHide[x^m, x]}, v*Log[x] - Int[v/x, x] /; FreeQ[v, Int]] /; FreeQ[m, x]
                """);
        assertEquals(new Call(0, "2 sound rules, 0 errors\n", ""), Call.of("check", folder.toString()));
        Call verified = Call.of("check", "--verify", folder.toString());
        assertEquals(2, verified.status());
        assertTrue(verified.err().contains("a.m:1:1: error: this rule is wrong: for Cos[x] it gives -Sin[x]"));
        assertTrue(verified.out().matches("(?s).*\n1 verified on \\d+ instances, 1 wrong, 0 unverified\n"));
    }

    @Test
    void aRuleThatHoldsOnlyNearTheRealAxisDrawsAWarning() throws IOException {
        Path file = Files.writeString(folder.resolve("a.m"), "Int[Sqrt[x_^4], x_Symbol] := x^3/3\n");
        Call call = Call.of("check", "--verify", file.toString());
        assertEquals(0, call.status());
        assertTrue(call.err().contains("a.m:1:1: warning: this rule holds only near the real axis"), call.err());
    }

    @Test
    void checkRefusesWhatHoldsNoRules() throws IOException {
        Path prose = Files.writeString(folder.resolve("a.md"), "Only prose.");
        assertEquals(2, Call.of("check", prose.toString()).status());
        Path missing = folder.resolve("b.m");
        assertEquals(
                new Call(2, "", "primitiva: cannot read " + missing + ": there is no such file\n"),
                Call.of("check", missing.toString()));
    }

    @Test
    void rulesShowsNameDescriptionAndSource() {
        String out = Call.of("rules", "INTEGRATE TERM BY TERM.").out();
        assertTrue(out.startsWith("sum (0-basic/"), out);
        assertTrue(out.contains("Integrate term by term.") && out.contains("Int[u_Plus, x_Symbol] :="), out);
        assertEquals(1, Call.of("rules", "no such words").status());
    }

    @Test
    void explainNamesTheConditionThatFailed() {
        Call call = Call.of("explain", "-(A + B*Cos[x])/(a + b*Sin[x])");
        assertEquals(0, call.status());
        assertTrue(
                call.out().matches("(?s).*constant-factor \\S+ applies.*trig-variable \\S+ fails: result =!= False.*"),
                call.out());
        assertEquals(1, Call.of("explain", "Sin[Sin[Sin[x]]]").status());
        assertEquals(2, Call.of("explain", "Sin[x").status());
    }
}
