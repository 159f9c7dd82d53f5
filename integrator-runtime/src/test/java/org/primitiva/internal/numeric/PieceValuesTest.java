package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Terms;

class PieceValuesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "pieces.csv", delimiter = ';')
    void agreesWithMpmath(String text, double x, double y, double re, double im) {
        Complex expected = Complex.of(re, im);
        Complex actual = Numeric.value(Syntax.term(text), Map.of(Terms.symbol("x"), Complex.of(x, y)));
        assertTrue(expected.subtract(actual).abs() <= 1e-12 * expected.abs(), expected + " expected, not " + actual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DiracDelta[x - 1]", "UnitStep[I + x]", "Max[2, I*x]", "CubeRoot[I*x]"})
    void refusesWhatHasNoValue(String text) {
        assertThrows(Undefined.class, () -> Numeric.value(Syntax.term(text), Map.of(Terms.symbol("x"), Complex.ONE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Round[5/2] + Round[7/2]                            | 6
            Mod[-7, 3] + Mod[7, 3, 2]                          | 6
            Mod[5*a, 2*a]                                      | a
            Ceiling[-7/2] + FractionalPart[-7/2]               | -7/2
            Max[x, 1, Max[2, x]]                               | Max[2, x]
            CubeRoot[-8] + Surd[x, 2] + Surd[-x, 3]            | -2 + Sqrt[x] - CubeRoot[x]
            If[x < 1, a, b]                                    | Piecewise[{{a, x < 1}}, b]
            Piecewise[{{a, 2 < 1}, {b, 1 < 2}, {c, x < 1}}]    | b
            UnitStep[x, y] + HeavisideTheta[x, 1/2]            | UnitStep[x]*UnitStep[y] + HeavisideTheta[x]
            DiracDelta''[x]                                    | Derivative[2][DiracDelta][x]
            """)
    void hasACanonicalForm(String text, String canonical) {
        assertEquals(Syntax.term(canonical), Syntax.term(text));
        assertEquals(Syntax.term(text), Syntax.term(Syntax.term(text).toString()));
    }
}
