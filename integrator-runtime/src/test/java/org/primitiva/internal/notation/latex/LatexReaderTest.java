package org.primitiva.internal.notation.latex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Parsed;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

class LatexReaderTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
    private static final List<String> PIECES =
            List.of(("x@x@d@dx@e@f@2@0@.@ @+@-@/@^@_@{@}@{}@(@)@[@]@|@,@;@'@!@=@<@&@$@#1@%"
                            + "@\\\\@\\,@\\quad @\\int@\\iint@\\frac@\\sqrt@\\sqrt[@\\over @\\sin @\\log@\\left(@\\right)@\\left.@\\right|"
                            + "@\\mathrm@\\text{for}@\\mathit@\\operatorname@\\rm @\\in @\\sum@\\theta@\\Gamma@J_0@\\begin{cases}"
                            + "@\\end{cases}@\\cdot @\\infty@\\@\u001b@\ud835@<b>")
                    .split("@"));

    private static List<String[]> table() throws IOException {
        try (InputStream in = LatexReaderTest.class.getResourceAsStream("readings.txt")) {
            return TextFiles.decode(in.readAllBytes())
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ⇒ "))
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachLineIsReadAsMeantOrRefusedByItsCause() throws IOException {
        return table().stream().map(row -> dynamicTest(row[0], () -> check(row)));
    }

    private static void check(String[] row) {
        if (row[1].equals("refused")) {
            String message = assertThrows(SyntaxError.class, () -> Reader.integral(row[0]), row[0])
                    .getMessage();
            assertTrue(message.contains(row[2]), row[0] + ": " + message);
            return;
        }
        assertTrue(LatexReader.accepts(row[0]), row[0]);
        Parsed parsed = LatexReader.read(row[0]);
        Term read = Syntax.term(Syntax.withBuiltInHeads(parsed.tree(), Set.of()));
        assertEquals(Syntax.term(row[1]), Trees.replace(read, Sym.of("e"), Sym.E), row[0]);
        String notes = String.join(" & ", parsed.notes());
        assertTrue(row.length > 2 ? notes.contains(row[2]) : notes.isEmpty(), row[0] + ": " + notes);
    }

    @Test
    void theReaderSettlesBoundsAndConditions() {
        Integral read = Reader.integral("\\int_0^\\infty e^{-at}\\,dt, \\quad a > 0");
        assertEquals(Syntax.term("E^(-a*t)"), read.integrand());
        assertEquals(List.of(Syntax.term("0"), Sym.INFINITY), read.bounds());
        assertEquals(List.of(Syntax.term("a > 0")), read.assumptions());
    }

    @Test
    void aFaultHasItsPlace() {
        assertEquals(
                9,
                assertThrows(SyntaxError.class, () -> Reader.integral("\\int x + \\foo \\,dx"))
                        .offset());
        assertEquals(
                10,
                assertThrows(SyntaxError.class, () -> Reader.integral("\\int \\sqrt{x dx"))
                        .offset());
    }

    @Test
    void otherSyntaxesAreNotTakenForLatex() {
        for (String text : List.of("Sin[\\[Theta]]", "x^{2}", "$a + $b[x]", "integrate(x, x)$", "x \\")) {
            assertFalse(LatexReader.accepts(text), text);
        }
    }

    @Test
    void everyKindOfNestingHasALimit() {
        for (String opener : List.of("{", "\\sqrt", "\\sin ", "\\frac1", "x^{", "\\left(", "|", "\\int ", "\\mathrm")) {
            String text = "\\," + opener.repeat(20_000) + " x";
            String message =
                    assertThrows(SyntaxError.class, () -> Reader.integral(text)).getMessage();
            assertTrue(message.contains("past the limit"), opener + ": " + message);
        }
        assertEquals(Sym.of("x"), Reader.expression("\\left(".repeat(200) + "x" + "\\right)".repeat(200)));
    }

    @Test
    void aLongTextMeetsTheDeadline() {
        Deadline deadline = Deadline.after(-1);
        try (deadline) {
            assertThrows(Deadline.Expired.class, () -> LatexReader.read("\\sin x + ".repeat(1000) + "1"));
        }
    }

    /** Any text gives an integral that reads back, or a message with a place, and no control character is echoed. */
    @Test
    void mutatedText() throws IOException {
        Random random = new Random(3);
        List<String[]> rows = table();
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(round % 4 == 0 ? "\\," : rows.get(random.nextInt(rows.size()))[0]);
            for (int count = 1 + random.nextInt(round % 4 == 0 ? 7 : 2); count > 0; count--) {
                int at = round % 4 == 0 ? text.length() : random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            read += LatexReader.accepts(text.toString()) && isRead(text.toString()) ? 1 : 0;
        }
        assertTrue(read > ROUNDS / 20, "only " + read + " texts were read");
    }

    private static boolean isRead(String text) {
        Integral integral;
        try {
            integral = Reader.integral(text);
        } catch (SyntaxError error) {
            assertTrue(error.offset() >= 0 && error.offset() <= text.length(), text);
            assertFalse(error.getMessage().contains("\u001b"), text);
            return false;
        } catch (RuntimeException fault) {
            throw new AssertionError(
                    text + " gives " + fault + " at "
                            + List.of(fault.getStackTrace()).subList(0, 6),
                    fault);
        }
        assertFalse(integral.notes().toString().contains("\u001b"), text);
        assertEquals(integral.integrand(), Syntax.term(integral.integrand().toString()), text);
        assertFalse(LatexPrinter.print(integral.integrand()).contains("<b>"), text);
        return true;
    }
}
