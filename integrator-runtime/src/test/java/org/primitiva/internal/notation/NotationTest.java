package org.primitiva.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

class NotationTest {
    static List<String[]> table(String name) throws IOException {
        try (InputStream in = NotationTest.class.getResourceAsStream(name)) {
            return TextFiles.decode(in.readAllBytes())
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(" ⇒ "))
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachNotationReadsAsItsWolframSpelling() throws IOException {
        return table("notations.txt").stream()
                .map(row -> dynamicTest(row[0], () -> {
                    Integral read = Reader.integral(row[0]);
                    Term expected = Syntax.term(row[1]);
                    assertEquals(expected.arg(0), read.integrand(), row[0]);
                    assertEquals(expected.arg(1), read.variable(), row[0]);
                    assertEquals(row.length > 2 ? row[2] : "", String.join(" & ", read.notes()), row[0]);
                }));
    }

    @TestFactory
    Stream<DynamicTest> badInputIsRefusedAtItsPlace() throws IOException {
        return table("refusals.txt").stream()
                .map(row -> dynamicTest(row[0], () -> {
                    SyntaxError error = assertThrows(SyntaxError.class, () -> Reader.integral(row[0]), row[0]);
                    assertEquals(
                            row[1], "column " + Excerpt.column(row[0], error.offset()) + ": " + error.getMessage());
                }));
    }

    @Test
    void infinityHasManySpellings() {
        for (String spelling : List.of("oo", "inf", "infinity", "∞", "Infinity")) {
            assertEquals(Sym.INFINITY, Reader.expression(spelling));
        }
    }

    @Test
    void invisibleCharactersAreSpace() {
        assertEquals(Syntax.term("2*x + 1"), Reader.expression("\ufeff2\u2009x\u00a0+\u200b1\r\n"));
    }
}
