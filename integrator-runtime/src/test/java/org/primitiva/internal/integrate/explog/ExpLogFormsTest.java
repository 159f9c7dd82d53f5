package org.primitiva.internal.integrate.explog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.link.Term;

class ExpLogFormsTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^x/(1 + 4^x)                 | {x/(1 + x^2), 2^x}
            E^(3*x)/(1 + E^(c + 2*x))     | {E^(-3*c/2)*x^3/(1 + x^2), E^((c + 2*x)/2)}
            1/(E^(-x) + 2*E^x)            | {1/(1/x + 2*x), E^x}
            1/(1 + (F^x)^n)               | {1/(1 + x), (F^x)^n}
            2^x + 3^x                     | False
            x*E^x                         | False
            """)
    void findsTheOneExponential(String u, String expected) {
        assertEquals(term(expected), ExponentialForm.of(term(u), X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3*Log[1 + x^2]              | {1/2, x*Log[1 + x], x^2, K1, K1}
            x*Log[x]/(1 + x^2)            | {1/2, Log[K1*Sqrt[x]]/(1 + x), x^2, K1, x/Sqrt[x^2]}
            Log[1 + x^2]                  | False
            x^2*Log[1 + x^n]              | False
            """)
    void findsThePowerOfX(String u, String expected) {
        assertEquals(term(expected), PowerForm.of(term(u), X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/(1 - x^2)                   | 1/(1 - x) + 1/(1 + x)   | a/2
            Sqrt[x^2]                     | x                       | Sqrt[x^2]/x
            1 + x/10^15                   | 1                       | False
            x                             | 0                       | False
            """)
    void tellsSteadyRatios(String u, String v, String expected) {
        assertEquals(term(expected), ExpLogForms.steadyRatio(term(u), term(v), X));
    }
}
