package org.primitiva.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.numeric.Probe;

class TrigonometryTest {
    private static final Term X = term("x");
    private static final String[] HEADS = "Sin Cos Sinh Cosh Sin Cos Tan Cot Sec Csc Tanh Coth Sech Csch".split(" ");
    private static final String[] ANGLES = {"x", "a + b*x", "2*a + 2*b*x", "(a + b*x)/2", "c - 3*x", "x^2", "a"};

    @Test
    void reducesProductsToSingleWaves() {
        assertEquals(term("1/2 - Cos[2*(a + b*x)]/2"), Trigonometry.trigReduce(term("Sin[a + b*x]^2"), X));
        assertEquals(
                term("Sinh[a + b*x]/2 + Sinh[3*(a + b*x)]/2"),
                Trigonometry.trigReduce(term("Sinh[2*a + 2*b*x]*Cosh[a + b*x]"), X));
        assertEquals(
                term("Cos[(a - b)*x]/2 + Cos[(a + b)*x]/2"), Trigonometry.trigReduce(term("Cos[a*x]*Cos[b*x]"), X));
    }

    @Test
    void expandsSumsAndMultiples() {
        assertEquals(term("Cos[x]^2 - Sin[x]^2"), Trigonometry.trigExpand(term("Cos[2*x]")));
        assertEquals(term("Sinh[a]*Cosh[x] - Cosh[a]*Sinh[x]"), Trigonometry.trigExpand(term("Sinh[a - x]")));
    }

    @Test
    void tellsTheFamiliesApart() {
        assertTrue(Trigonometry.trigQ(term("Sec")) && Trigonometry.hyperbolicQ(term("Coth[x]")));
        assertFalse(Trigonometry.trigQ(term("Sinh[x]")) || Trigonometry.hyperbolicQ(term("ArcSinh")));
    }

    @Test
    void everyRewritingKeepsTheValue() {
        Random random = new Random(3);
        int[] changed = new int[5];
        for (int i = 0; i < 60; i++) {
            Term u = term("(a + " + wave(random) + ")^" + (1 + random.nextInt(2)) + "*" + wave(random));
            assertFalse(Trigonometry.trigToExp(u).contains(Kind.TRIGONOMETRIC));
            List<Term> rewritings = List.of(
                    Trigonometry.trigReduce(u, X),
                    Trigonometry.trigToExp(u),
                    Trigonometry.expandTrigToExp(u, X),
                    Trigonometry.trigExpand(u),
                    Trigonometry.sinCosForm(u, X));
            for (int j = 0; j < changed.length; j++) {
                Term rewritten = rewritings.get(j);
                changed[j] += rewritten.equals(u) ? 0 : 1;
                assertTrue(Probe.isZero(Terms.subtract(u, rewritten)), () -> u + " gave " + rewritten);
            }
        }
        assertTrue(Arrays.stream(changed).allMatch(count -> count >= 15), "changed: " + Arrays.toString(changed));
    }

    private static String wave(Random random) {
        return HEADS[random.nextInt(HEADS.length)] + "[" + ANGLES[random.nextInt(ANGLES.length)] + "]";
    }
}
