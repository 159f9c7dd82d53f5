package org.primitiva.internal.integrate.piecewise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.primitiva.internal.syntax.Syntax.term;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class SequencesTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2   | 30
            a     | 4*a
            2^x   | 30
            x*2^x | 98
            """)
    void sumsFromOneToFour(String formula, String expected) {
        Term sum = Sequences.sumOfFormula(term(formula), X);
        Term difference = Terms.subtract(Trees.replace(sum, X, Rat.of(4)), Trees.replace(sum, X, Rat.ZERO));
        assertEquals(term(expected), Values.shortest(difference));
    }

    @Test
    void farSamplesRefuteAFormulaThatFitsTheNearOnes() {
        assertThrows(Undefined.class, () -> Sequences.sumOfFormula(term("Abs[x]"), X));
        assertEquals(Terms.FALSE, Sequences.sumOfSamples(term("{1, 1, 1, 1, 1, 1, 1, 1, -1, 1}"), X));
    }
}
