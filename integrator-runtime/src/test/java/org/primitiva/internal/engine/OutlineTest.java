package org.primitiva.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Search;

/** Generated jars hold these bit numbers, so no later release may set a bit that a row lacks. */
class OutlineTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x;                       15 24 35; 35 47
            x^-2;                    15 24 32; 35 52
            1/(a + b*x);             15 28 33; 35 52
            (1 + x + x^2)^2;         16 29 36; 50
            (x + x^3)^3;             17 30 37; 51
            (1 + x + x^2 + x^4)^4;   18 31 38; 51
            (1 + x^7)^9;             19 28 39; 39 51
            (1 + 1/x)^(-3/2);        20 28 40; 33 53
            1/Sqrt[1 + Sqrt[x]];     21 28 41; 42 53
            Sqrt[1 + E^x];           22 28 42; 54
            (a*x)^(3/2);             15 25 43; 35 53
            (x^2)^(-1/3);            16 26 44; 36 53
            Sin[a*x]^(1/3);          23 27 45; 15 25 35 55
            (1 + Log[1 + x]^2)^n;    23 28 46; 15 28 36 55
            2^x;                     4 47 56;  54
            1 + (a - b)*x^2;         28 35;    36
            """)
    void setsTheReleasedBits(String factor, String outer, String inner) {
        Outline outline = new Outline(Syntax.term(factor), Syntax.term("x"));
        List<String> inOuter = new ArrayList<>();
        List<String> inInner = new ArrayList<>();
        for (int bit = 0; bit < Long.SIZE; bit++) {
            if (outline.count(Search.ANY, 1L << bit, 0) == 0) {
                inOuter.add(String.valueOf(bit));
            }
            if (outline.count(Search.ANY, 0, 1L << bit) == 0) {
                inInner.add(String.valueOf(bit));
            }
        }
        assertEquals(outer + "; " + inner, String.join(" ", inOuter) + "; " + String.join(" ", inInner));
    }
}
