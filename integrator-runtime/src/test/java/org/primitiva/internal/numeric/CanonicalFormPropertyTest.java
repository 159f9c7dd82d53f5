package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class CanonicalFormPropertyTest {
    private static final int CASES = Integer.getInteger("primitiva.cases", 4000);
    private static final List<Term> SYMBOLS = List.of(Terms.symbol("x"), Terms.symbol("a"), Terms.symbol("b"));

    @Test
    void printedTextParsesBackToTheSameTerm() {
        RandomText random = new RandomText(1);
        List<String> faults = new ArrayList<>();
        int tried = 0;
        for (int i = 0; i < CASES; i++) {
            String text = random.next(1 + i % 4);
            Term term = canonical(Syntax.parse(text));
            tried += term == null ? 0 : 1;
            if (term != null && !term.equals(Syntax.term(term.toString()))) {
                faults.add(text + " prints as " + term + ", which is read as " + Syntax.term(term.toString()));
            }
        }
        assertNone(faults, tried);
    }

    @Test
    void keepsTheValueOffAndOnTheBranchCuts() {
        RandomText random = new RandomText(2);
        List<String> faults = new ArrayList<>();
        int tried = 0;
        for (int i = 0; i < CASES; i++) {
            String text = random.next(1 + i % 3);
            Map<Term, Complex> point = i % 2 == 0
                    ? Points.scattered(SYMBOLS, i / 2 % Points.SCATTERED)
                    : Points.nearAxis(SYMBOLS, i / 6 % Points.REGIONS, 0, true);
            Node node = Syntax.parse(text);
            Estimate expected = written(node, point);
            if (expected == null) {
                continue;
            }
            tried++;
            Term term = canonical(node);
            Estimate actual = term == null ? null : written(Syntax.parse(term.toString()), point);
            if (term == null
                    || (actual != null && actual.value.subtract(expected.value).abs() > 1e-7 * (1 + expected.size))) {
                faults.add(text + " became " + term + ", which differs at " + point);
            }
        }
        assertNone(faults, tried);
    }

    /** Null where the text has no value, or doubles cannot find it. */
    private static @Nullable Estimate written(Node node, Map<Term, Complex> point) {
        try {
            Estimate estimate = Unevaluated.value(node, new DoubleEvaluator(point, 0));
            return estimate.error < 1e-10 * (1 + estimate.size) && estimate.size < 1e10 ? estimate : null;
        } catch (Undefined undefined) {
            return null;
        }
    }

    private static @Nullable Term canonical(Node node) {
        try {
            return Syntax.term(node);
        } catch (SyntaxError undefined) {
            return null;
        }
    }

    private static void assertNone(List<String> faults, int tried) {
        assertTrue(tried > CASES / 2, "only " + tried + " cases had a value");
        faults.sort(Comparator.comparing(String::length));
        assertEquals("", String.join("\n", faults.subList(0, Math.min(25, faults.size()))), faults.size() + " faults");
    }
}
