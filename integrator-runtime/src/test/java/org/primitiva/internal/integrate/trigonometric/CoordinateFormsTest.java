package org.primitiva.internal.integrate.trigonometric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class CoordinateFormsTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sin[x]^2*Cos[x]^3 | Sin[x]  | {{Sin[x], 1, {0, 0, 1}}}
            Sin[x]^2*Cos[x]^3 | Cos[x]  | {{Cos[x], Sqrt[1 - x^2], {2, 2, 2}}}
            Tan[x]^(1/3)      | Tan[x]  | {{Tan[x], x^(1/3), {1, 2, 3}}}
            Sqrt[Cos[x]]      | Cos[x]  | {{Cos[x], Sqrt[x]*Sqrt[1 - x^2], {3, 4, 2}}}
            Sinh[x]^n         | Sinh[x] | {{Sinh[x], x^n*Sqrt[1 + x^2], {3, 4, False}}}
            1/(2 + Cos[x])    | Sin[x]  | {}
            """)
    void findsTheWeightAndItsBranchPoints(String u, String t, String expected) {
        assertEquals(term(expected), CoordinateForms.forms(term(u), Terms.list(term(t)), X));
    }

    @Test
    void parityAloneGivesTheWeightOfARationalIntegrand() {
        int cases = 0;
        for (String twin : List.of("", "h")) {
            for (int i = 0; i < 16; i++) {
                Term u = term("Sin%1$s[x]^%2$d*Cos%1$s[x]^(%3$d)".formatted(twin, 1 + i % 4, i / 4 - 2));
                for (Term t : CoordinateForms.trigFunctions(u, X).args()) {
                    TrigCoordinate coordinate = new TrigCoordinate(t, X);
                    Term general = CoordinateForms.form(u, coordinate, Parity.of(u, coordinate));
                    assertEquals(Terms.list(general), CoordinateForms.forms(u, Terms.list(t), X), u + " in " + t);
                    cases++;
                }
            }
        }
        assertEquals(192, cases);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sin[x]^2*Cos[x]^3 | Sin[x] | 2
            Sec[x]^4          | Tan[x] | 2
            Csc[x]            | Cos[x] | -2
            """)
    void countsThePowersOfTheCompanion(String u, String t, String expected) {
        assertEquals(term(expected), CoordinateForms.companionPower(term(u), term(t), X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + b*Sec[x] | Cos[x] | true
            a + b*Sec[x] | Sec[x] | false
            a + b/Tan[x] | Tan[x] | true
            Sec[x]       | Cos[x] | false
            """)
    void tellsSumsWithDenominators(String u, String t, boolean expected) {
        assertEquals(expected, CoordinateForms.isImproperSum(term(u), term(t), X));
    }
}
