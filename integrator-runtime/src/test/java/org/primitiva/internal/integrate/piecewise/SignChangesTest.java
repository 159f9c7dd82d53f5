package org.primitiva.internal.integrate.piecewise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class SignChangesTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 - 2      | -Infinity | Infinity | {1, {{-Sqrt[2], -1}, {Sqrt[2], 1}}, False}
            x^2*(x - 1)  | -Infinity | Infinity | {-1, {{1, 1}}, True}
            1/x          | -Infinity | Infinity | {-1, {{0, 1}}, False}
            E^x - 2      | -Infinity | Infinity | {-1, {{Log[2], 1}}, False}
            Sin[x] - 1/2 | 0         | 6        | {-1, {{Pi/6, 1}, {5*Pi/6, -1}}, False}
            x^5 - x - 1  | -Infinity | Infinity | False
            x - a        | -Infinity | Infinity | False
            """)
    void findsTheChangesOfSign(String v, String from, String to, String expected) {
        assertEquals(term(expected), StepFunctions.signChanges(term(v), term(from), term(to), X));
    }

    @Test
    void aProductOfLinearsChangesAtItsRootsOfOddMultiplicity() {
        Random random = new Random(1);
        int changes = 0;
        for (int i = 0; i < 30; i++) {
            Term v = Rat.ONE;
            List<Term> expected = new ArrayList<>();
            for (int k = -2; k <= 2; k++) {
                Term root = Rat.of(5L * k + random.nextInt(5), 3);
                int multiplicity = 1 + random.nextInt(3);
                v = Terms.times(v, Terms.power(Terms.subtract(X, root), Rat.of(multiplicity)));
                if (multiplicity % 2 == 1) {
                    expected.add(root);
                }
            }
            List<Term> found = new ArrayList<>();
            for (Term change : StepFunctions.signChanges(v, term("-9"), term("9"), X)
                    .arg(1)
                    .args()) {
                found.add(change.arg(0));
            }
            assertEquals(expected, found, v::toString);
            changes += found.size();
        }
        assertTrue(changes > 60, changes + " changes");
    }
}
