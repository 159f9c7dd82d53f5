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
import org.primitiva.internal.function.doubles.Complex;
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
            if (!isAccurate(expected)) {
                continue;
            }
            Term term = canonical(node);
            Estimate actual = term == null ? null : written(Syntax.parse(term.toString()), point);
            if (actual == null) {
                faults.add(text + " became " + term + ", which has no value at " + point);
            } else if (isAccurate(actual)) {
                tried++;
                if (actual.value().subtract(expected.value()).abs() > 1e-7 * (1 + expected.size())) {
                    faults.add(text + " became " + term + ", which differs at " + point);
                }
            }
        }
        assertNone(faults, tried);
    }

    private static boolean isAccurate(@Nullable Estimate estimate) {
        return estimate != null && estimate.error() < 1e-10 * (1 + estimate.size()) && estimate.size() < 1e10;
    }

    /** Null where the text has no value. */
    private static @Nullable Estimate written(Node node, Map<Term, Complex> point) {
        try {
            return Unevaluated.value(node, new DoubleEvaluator(point, 0));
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
        assertTrue(tried > CASES * 0.8, "only " + tried + " cases were compared");
        faults.sort(Comparator.comparing(String::length));
        assertEquals("", String.join("\n", faults.subList(0, Math.min(25, faults.size()))), faults.size() + " faults");
    }
}
