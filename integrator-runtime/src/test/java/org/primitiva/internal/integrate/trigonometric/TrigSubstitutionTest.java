package org.primitiva.internal.integrate.trigonometric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class TrigSubstitutionTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sin[2*x]*Cos[3*x] | {Sin[x], Cos[x], Tan[x], Cot[x], Sec[x], Csc[x]}
            Sin[x]*Sinh[x]    | False
            Sin[x]*Cos[x + 1] | False
            Sin[x]*Cos[25*x]  | False
            x*Sin[x]          | False
            """)
    void findsTheCommonAngle(String u, String expected) {
        assertEquals(term(expected), CoordinateForms.trigFunctions(term(u), X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sin[x]^2/(2 + Sin[x])   | EVEN
            Tan[x]*Sqrt[1 + Sin[x]] | ODD
            1 + Cos[x]              | MIXED
            1/(1 + Cos[x])          | MIXED_DENOMINATOR
            Sqrt[1 + Cos[x]]        | OTHER
            """)
    void readsTheParityInTheCosine(String u, Parity expected) {
        assertEquals(expected, Parity.of(term(u), new TrigCoordinate(term("Sin[x]"), X)));
    }

    @Test
    void evenAndOddPartsAddUpAndHaveTheirParity() {
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            Term u = term("(%d + Cos[x])/(%d + %d*Sin[x] + Cos[x])"
                    .formatted(random.nextInt(5), 3 + random.nextInt(5), 1 + random.nextInt(3)));
            Term parts = ParitySplit.trigParts(u, term("Sin[x]"), X);
            Term mirrored = Trees.replace(u, X, term("Pi - x"));
            assertTrue(Probe.isZero(Terms.subtract(Terms.plus(parts.arg(0), parts.arg(1)), u)), u::toString);
            assertTrue(Probe.isZero(Terms.subtract(Terms.subtract(parts.arg(0), parts.arg(1)), mirrored)), u::toString);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E^Cos[x]*Sin[2*x] | Cos[x] | -2*x*E^x
            E^Cos[x]          | Cos[x] | False
            """)
    void substitutesWhereNoCompanionIsLeft(String u, String t, String expected) {
        assertEquals(term(expected), PlainSubstitution.trigSubstitute(term(u), term(t), X));
    }
}
