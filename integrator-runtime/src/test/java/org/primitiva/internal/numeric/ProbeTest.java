package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.internal.syntax.Syntax;

class ProbeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "Sin[a]^2 + Cos[a]^2 - 1",
                "Sqrt[2] + Sqrt[3] - Sqrt[5 + 2*Sqrt[6]]",
                "(a + b)^2 - a^2 - 2*a*b - b^2",
                "(10^30*a + 1)^2 - 10^60*a^2 - 2*10^30*a - 1",
                "(Sqrt[a^2] - a)*(Sqrt[a^2] + a)",
                "f[(a + 1)^2] - f[a^2 + 2*a + 1]",
                "Gamma[a + 1] - a*Gamma[a]",
                "ProductLog[a]*E^ProductLog[a] - a",
                "(a + 1)*PolyLog[n, a] - a*PolyLog[n, a] - PolyLog[n, a]",
                "ArcTanh[a] - (Log[1 + a] - Log[1 - a])/2",
                "Sqrt[Sin[a]^2 + Cos[a]^2 - 2] - I",
                "1 + (-1)^(2/3) - (-1)^(1/3)",
                "Log[6] - Log[2] - Log[3]",
                "RootSum[#^3 - a*# + 1 &, #^2 &] - 2*a"
            })
    void findsZero(String text) {
        assertTrue(Probe.isZero(Syntax.term(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "Sqrt[a^2] - a",
                "Sqrt[a*b] - Sqrt[a]*Sqrt[b]",
                "Sqrt[a/b] - Sqrt[a]/Sqrt[b]",
                "Log[E^a] - a",
                "ArcSin[Sin[a]] - a",
                "(1 + Sqrt[2]/10^30)^2 - 1",
                "Sqrt[1 + a/10^30] - 1",
                "Sqrt[10^40 + 1] - 10^20",
                "Cos[E^-100] - 1",
                "Tanh[100] - 1",
                "E^-1000",
                "a/10^400",
                "E^(Pi*Sqrt[163]) - 262537412640768744",
                "Sin[2017*2^(1/5)] + 1",
                "f[a] - g[a]",
                "f[a, b] - f[b, a]",
                "f[a + b] - f[a] - f[b]",
                "1/(Sin[a]^2 + Cos[a]^2 - 1)"
            })
    void findsNoZero(String text) {
        assertFalse(Probe.isZero(Syntax.term(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    -3/4; -1
                    Pi - 22/7; -1
                    Sqrt[2] - 1; 1
                    Sqrt[2] + Sqrt[3] - Sqrt[5 + 2*Sqrt[6]]; 0
                    Sqrt[10^40 + 1] - 10^20; 1
                    -E^-1000; -1
                    10^400*Sqrt[2]; 1
                    (-1)^(1/3) - (-1)^(2/3); 1
                    (-1)^(1/3); 2
                    Sqrt[2] + I/10^30; 2
                    ArcSin[2]; 2
                    a^2; 2
                    f[1]; 2
                    """)
    void findsTheSignOfARealNumber(String text, int sign) {
        assertEquals(sign, Probe.realSign(Syntax.term(text)));
    }
}
