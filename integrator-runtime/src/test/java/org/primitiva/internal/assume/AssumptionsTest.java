package org.primitiva.internal.assume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class AssumptionsTest {
    private static Assumptions given(String text) {
        return Assumptions.NONE.and(Reader.condition(text));
    }

    private interface Row {
        String valueOf(Assumptions known, String text);
    }

    /** Compares whole tables, so that one run shows every line that differs. */
    private static void assertTable(String table, Row row) {
        StringBuilder wrong = new StringBuilder();
        for (String line : table.split("\n")) {
            String[] cells = line.split(" ; ");
            String value = row.valueOf(given(cells[0]), cells[1]);
            wrong.append(value.equals(cells[2]) ? "" : line + " gave " + value + "\n");
        }
        assertEquals("", wrong.toString());
    }

    @Test
    void decides() {
        assertTable("""
                True ; a^2 >= 0 ; UNKNOWN
                True ; 3 < Pi < 22/7 ; YES
                a > 0 ; a < 0 ; NO
                a >= 0 ; a > 0 ; UNKNOWN
                a >= 0, a != 0 ; a > 0 ; YES
                a < b, b <= c, c < d + 1 ; a - d < 1 ; YES
                a > b > 0 ; a^2 - b^2 > 0 ; YES
                a > b ; a^2 - b^2 > 0 ; UNKNOWN
                a > b > 0 ; a > Sqrt[a^2 - b^2] ; YES
                a > b > 0 ; Log[a] > Log[b] ; YES
                a > b > 0 ; b/a < 1 ; YES
                a > 0, a*b < 0 ; b < 0 ; YES
                a^2 < 1 ; a > -1 ; YES
                a^2 > b^2, a > 0, b > 0 ; a > b ; YES
                a > Abs[b] ; a + b > 0 ; UNKNOWN
                a > Abs[b], b in Reals ; a^2 > b^2 ; YES
                Abs[z] < 1 ; z in Reals ; UNKNOWN
                {a, b} in Reals ; a^2 + a*b + b^2 + 1 > 0 ; YES
                a in Reals ; E^a + Cosh[a] + Sin[a] > 0 ; YES
                a in Reals ; a > 0 || a <= 0 ; YES
                a > 0 ; Gamma[a]*a^p > 0 ; UNKNOWN
                a > 0, p in Reals ; Gamma[a]*a^p > 0 ; YES
                0 < s < 1 ; Sin[Pi*s] > 0 ; YES
                0 < s < 1 ; s in Integers ; NO
                0 < t < Pi/2 ; Tan[t] > 0 ; YES
                0 < t < Pi ; Cos[t] < 1 ; YES
                n in Integers, n > 0 ; n >= 1 ; YES
                n in Integers ; 2*n + 1 != 0 ; YES
                n in Integers ; n*(n + 1)/2 in Integers ; YES
                n in Integers ; n/2 in Integers ; UNKNOWN
                (n - 1)/2 in Integers ; n^2/2 in Integers ; NO
                {m, n} in Integers, m > n ; m >= n + 1 ; YES
                a > 1 or a < -1 ; a^2 > 1 ; YES
                a > 0 ; a + I != 0 ; YES
                n == 2 ; n^3 > 7 ; YES
                a > 0 ; a < Infinity ; YES""", (known, text) -> known.decide(Reader.condition(text)).name());
    }

    @Test
    void refines() {
        assertTable("""
                a > 0 ; Sqrt[a^2] ; a
                a < 0 ; Sqrt[a^2] ; -a
                a in Reals ; Sqrt[a^2] ; Abs[a]
                b > 0 ; Sqrt[a^2] ; Sqrt[a^2]
                a > 0 ; Sqrt[a^2*b] ; a*Sqrt[b]
                a > 0 ; Abs[a*b] ; a*Abs[b]
                a < b ; Sign[a - b] ; -1
                a > 0, p in Reals ; Log[a^p] ; p*Log[a]
                a > 0 ; Log[a^p] ; Log[a^p]
                n in Integers ; Sin[n*Pi] ; 0
                n in Integers ; Cos[n*Pi] ; (-1)^n
                n in Integers ; Sin[(2*n + 1)*Pi/2] ; (-1)^n
                n in Integers ; E^(2*I*Pi*n) ; 1
                n == 2 ; x^n ; x^2
                0 < t < 1 ; ArcSin[Sin[t]] ; t
                a > 0 ; a*b > 0 && a > -1 ; b > 0
                True ; s > 0 && s > 1 ; s > 1""", (known, text) -> known.refine(Syntax.term(text)).toString());
    }

    @Test
    void namesOnlyWhatContradicts() {
        assertEquals(
                "the assumptions a > 1 and a^2 < 1 contradict each other",
                given("b > 0, a > 1, c < b, a^2 < 1").whyContradictory());
        assertEquals(3, given("n in Integers, 0 < n < 1").contradiction().size());
        assertEquals(2, given("a^2 == b^2, a^2 != b^2").contradiction().size());
        assertEquals(2, given("a > 0, a == I").contradiction().size());
        assertEquals("", given("a > 0, b > a").whyContradictory());
    }

    @Test
    void keepsWhatAVariableShowedOfTheOthers() {
        assertEquals("[0 < a]", given("0 < x < a").without(Syntax.term("x")).toString());
    }

    @Test
    void aScopeEnds() {
        Assumptions.Scope scope = Assumptions.assume(Reader.condition("a > 0"));
        try (scope) {
            assertEquals(1, Assumptions.current().strictSign(Syntax.term("a")));
        }
        assertSame(Assumptions.NONE, Assumptions.current());
    }

    @Test
    void conditionsAreReadAndPrinted() {
        Term condition = Reader.condition("(0 < s ≤ 1 or |a| != 2) and not n in Integers");
        assertEquals("(0 < s <= 1 || Abs[a] != 2) && !Element[n, Integers]", condition.toString());
        assertEquals(condition, Reader.condition(condition.toString()));
        assertEquals(
                "And(Or(And(0 < s, s <= 1), Ne(Abs(a), 2)), Not(Contains(n, Integers)))",
                InfixPrinter.print(condition));
        assertEquals("a \\ge 0 \\land n \\in \\mathbb{Z}", LatexPrinter.print(Reader.condition("a >= 0, n ∈ ℤ")));
    }
}
