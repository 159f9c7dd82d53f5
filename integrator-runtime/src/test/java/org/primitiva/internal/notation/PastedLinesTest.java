package org.primitiva.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Lines of other systems, of books and of plain English ask the question that their Wolfram form asks. */
class PastedLinesTest {
    @TestFactory
    Stream<DynamicTest> noLineIsMisread() throws IOException {
        return NotationTest.table("pasted.txt").stream().map(row -> dynamicTest(row[0], () -> check(row)));
    }

    @Test
    void definiteIntegralsOfASumStayApart() {
        Integral sum = Reader.integral("∫_0^1 e^x dx - 2∫_1^2 t dt + e");
        assertEquals(Reader.wolfram("E^x"), sum.integrand());
        assertEquals(
                List.of(Reader.wolfram("-2*t"), Reader.wolfram("E")),
                sum.addends().stream().map(Integral::integrand).toList());
    }

    @Test
    void eachSystemHasItsOrderOfVariables() {
        for (String line : List.of(
                "integrate(x*y, (y, 0, x), (x, 0, 1))",
                "int(x*y, [y = 0..x, x = 0..1]);",
                "Integrate[x y, {x, 0, 1}, {y, 0, x}]",
                "∫_0^1 ∫_0^x x y dy dx")) {
            Integrals.Part outer =
                    new Integrals(Syntax.parse(Translation.of(line, true).text()), List.of()).parts.get(0);
            assertEquals(Reader.wolfram("Int[x*y, {y, 0, x}]"), Reader.value(outer.integrand(), List.of()), line);
            assertEquals("x", outer.variable().symbol(), line);
            assertEquals(
                    List.of("0", "1"),
                    outer.bounds().stream()
                            .map(bound -> String.valueOf(bound.atom()))
                            .toList(),
                    line);
        }
    }

    @Test
    void growthAndNestingAreLimited() {
        StringBuilder doubling = new StringBuilder("a0 = x + 1;");
        for (int i = 1; i < 60; i++) {
            doubling.append("a%d = a%d*a%d;".formatted(i, i - 1, i - 1));
        }
        for (String text : List.of(
                doubling + "integrate(a59, x)",
                "∫".repeat(5000) + "x" + " dx".repeat(5000),
                "x" + ".exp()".repeat(5000),
                "syms x;".repeat(5000) + "x",
                "1 if x < 1 else ".repeat(1000) + "x",
                "print(".repeat(5000) + "int(x, x)" + ")".repeat(5000))) {
            String message =
                    assertThrows(SyntaxError.class, () -> Reader.integral(text)).getMessage();
            assertTrue(message.contains("past the limit"), message);
        }
    }

    private static void check(String[] row) {
        String line = row[0].replace("⏎", "\n");
        if (row[1].equals("refused")) {
            assertThrows(SyntaxError.class, () -> Reader.integral(line), line);
            return;
        }
        Integral read;
        try {
            read = Reader.integral(line);
        } catch (SyntaxError error) {
            assertEquals("ambiguous", row[1], line + " is refused: " + error.getMessage());
            return;
        }
        if (row[1].equals("ambiguous")) {
            assertFalse(read.notes().isEmpty(), line);
            return;
        }
        Term meaning = Reader.wolfram(row[1]);
        List<Term> bounds = read.bounds();
        Term range = bounds.isEmpty() ? read.variable() : Terms.list(read.variable(), bounds.get(0), bounds.get(1));
        assertEquals(meaning.arg(0), read.integrand(), line);
        assertEquals(meaning.arg(1), range, line);
        List<Term> assumed = row.length > 2 ? Conditions.conjuncts(Reader.condition(row[2])) : List.of();
        assertEquals(Set.copyOf(assumed), Set.copyOf(read.assumptions()), line);
    }
}
