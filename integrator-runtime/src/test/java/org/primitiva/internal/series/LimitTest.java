package org.primitiva.internal.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class LimitTest {
    private static final Term X = term("x");
    private static final Witness NO_PARAMETERS = new Witness(Map.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 - Cos[x])/x^2  | 0         | 1  | 1/2
            x*Log[x]          | 0         | 1  | 0
            ArcTan[1/x]       | 0         | -1 | -Pi/2
            E^(1/x)           | 0         | -1 | 0
            (1 + 1/x)^x       | Infinity  | -1 | E
            Sqrt[x^2 + x] - x | Infinity  | -1 | 1/2
            Erf[x]            | -Infinity | 1  | -1
            SinIntegral[x]    | Infinity  | -1 | Pi/2
            """)
    void findsTheLimit(String u, String point, int side, String expected) {
        assertEquals(term(expected), Limit.of(term(u), X, term(point), side, NO_PARAMETERS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Log[x]  | 0        | 1
            E^(1/x) | 0        | 1
            Sin[x]  | Infinity | -1
            """)
    void showsThatThereIsNoLimit(String u, String point, int side) {
        assertNull(Limit.of(term(u), X, term(point), side, NO_PARAMETERS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x            | 0        | 1  | true
            1/Sqrt[x]      | 0        | 1  | false
            1/(x*Log[x])   | Infinity | -1 | true
            1/(x*Log[x]^2) | Infinity | -1 | false
            Sin[x]/x       | Infinity | -1 | false
            """)
    void tellsWhereAnIntegralDiverges(String u, String point, int side, boolean expected) {
        assertEquals(expected, Integrability.at(term(u), X, term(point), side, NO_PARAMETERS) == Truth.NO);
    }

    @Test
    void aDifferenceQuotientTendsToTheDerivative() {
        List<String> shapes = List.of("Sin[%s]", "E^(%s) - 1", "Log[1 + %s]", "ArcTan[%s]", "Sqrt[1 + %s] - 1");
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            String text = (1 + random.nextInt(5)) + "*x";
            for (int depth = 0; depth < 3; depth++) {
                text = shapes.get(random.nextInt(shapes.size())).formatted(text);
            }
            Term slope = Trees.replace(Derivative.of(term(text), X), X, Rat.ZERO);
            int side = random.nextBoolean() ? 1 : -1;
            assertEquals(slope, Limit.of(Terms.divide(term(text), X), X, Rat.ZERO, side, NO_PARAMETERS), text);
        }
    }
}
