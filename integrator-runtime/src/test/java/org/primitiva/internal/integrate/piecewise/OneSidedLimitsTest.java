package org.primitiva.internal.integrate.piecewise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.link.Term;

class OneSidedLimitsTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + a       | 3 | 0  | 9 + a
            ArcTan[1/x]   | 0 | Pi | 0
            1 + ArcCot[x] | 0 | Pi | 1
            Sin[x]/x      | 0 | 0  | 1
            1/x           | 0 | 0  | 0
            x*Floor[x]    | 2 | 2  | 3
            Mod[x^2, 3]   | 3 | -3 | 3/2
            Sign[a*x]     | 0 | 2*Sign[a] | 0
            """)
    void comparesTheTwoSides(String u, String point, String jump, String mean) {
        assertEquals(term(jump), OneSidedLimits.jumpAt(term(u), term(point), X));
        assertEquals(term(mean), OneSidedLimits.meanAt(term(u), term(point), X));
    }
}
