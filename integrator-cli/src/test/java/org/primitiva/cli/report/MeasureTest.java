package org.primitiva.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x - y; 5; RATIONAL
            (1/2)*x^2; 7; RATIONAL
            1/(2*a*Sqrt[x]); 12; ALGEBRAIC
            Sqrt[2]*I; 9; RATIONAL
            Exp[x]; 3; ELEMENTARY
            x^n; 3; ELEMENTARY
            Sqrt[Erf[x]]; 6; SPECIAL
            Hypergeometric2F1[a, b, c, x]; 5; HYPERGEOMETRIC
            RootSum[#^3 + 1 &, Log[#] &]; 10; ROOT_SUM
            f[x]; 2; UNKNOWN
            """)
    void measuresTheTextAsWritten(String text, int leaves, Measure.Rank rank) {
        assertEquals(new Measure(leaves, rank, text.endsWith("I")), Measure.of(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A; a + Log[x]; Log[x]
            B; a + b + Log[x]; Log[x]
            C; Log[x]; Sqrt[x]
            C; I*Log[x]; a*b*c*Log[x]
            A; I*x; I*Log[x]
            """)
    void gradesByClassThenBySize(Grade grade, String answer, String optimal) {
        assertEquals(grade, Grade.of(Measure.of(answer), Measure.of(optimal)));
    }
}
