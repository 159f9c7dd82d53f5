package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.syntax.Syntax;

class AnswerCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    VERIFIED; 0; 7
                    VERIFIED; 1/(a + b*x^2); ArcTan[Sqrt[b]*x/Sqrt[a]]/(Sqrt[a]*Sqrt[b])
                    FAILED; 1/(a + b*x^2); ArcTan[Sqrt[b/a]*x]/Sqrt[a*b]
                    VERIFIED; Sqrt[x^2]; x*Sqrt[x^2]/2
                    FAILED; Sqrt[x^2]; x^2/2
                    FAILED; 1/Sqrt[x^2 - 1]; ArcCosh[x]
                    FAILED; Sqrt[a^2*b^2]; a*b*x
                    FAILED; Sqrt[1 - Sin[x]^2]; Sin[x]
                    FAILED; x; x^2/2 + x/10^7
                    FAILED; x; x^2/2 + c
                    VERIFIED; Abs[x]; x*Abs[x]/2
                    FAILED; Abs[x]; x^2/2
                    VERIFIED; 2*x; (x + 10^20)^2 - 2*10^20*x
                    FAILED; 2*x + 1; (x + 10^20)^2 - 2*10^20*x
                    VERIFIED; Log[1 - x]/x; -PolyLog[2, x]
                    VERIFIED; Erf[x]; x*Erf[x] + E^(-x^2)/Sqrt[Pi]
                    FAILED; Erf[x]; x*Erfi[x] + E^(-x^2)/Sqrt[Pi]
                    VERIFIED; Erfc[x]; x - x*Erf[x] - E^(-x^2)/Sqrt[Pi]
                    VERIFIED; (1 + x^3)^p; x*Hypergeometric2F1[1/3, -p, 4/3, -x^3]
                    FAILED; (1 + x^3)^p; x*Hypergeometric2F1[1/3, p, 4/3, -x^3]
                    FAILED; (1 + x)^p/x^2; -Hypergeometric2F1[-1, -p, 0, -x]/x
                    VERIFIED; (1 - x)^p*(1 - a*x)^q; x*AppellF1[1, -p, -q, 2, x, a*x]
                    FAILED; (1 - x)^p*(1 - a*x)^q; x*AppellF1[1, -q, -p, 2, x, a*x]
                    VERIFIED; 1/Sqrt[1 - x^4]; EllipticF[ArcSin[x], -1]
                    VERIFIED; Sech[3 + 5*x]^2*Sqrt[Sinh[3 + 5*x]^2 - 5]; Sech[3 + 5*x]*Sqrt[Sinh[3 + 5*x]^2 - 5]/Sqrt[5*Sech[3 + 5*x]^2*(5 - Sinh[3 + 5*x]^2)]*EllipticE[ArcTan[Sinh[3 + 5*x]], 6/5]
                    VERIFIED; 1/(x^5 + x + 3); RootSum[#^5 + # + 3 &, Log[x - #]/(5*#^4 + 1) &]
                    VERIFIED; f'[x]*f[x]; f[x]^2/2
                    VERIFIED; x + E^E^E^x; x^2/2 + Int[E^E^E^x, x]
                    FAILED; x^(n*Sqrt[1/n^2]); x^(1 + n*Sqrt[1/n^2])/(1 + n*Sqrt[1/n^2])
                    FAILED; x; x^2/2 + Log[(a + 1)^2 - a^2 - 2*a - 1]
                    FAILED; x; x^2/2 + 1/(Sqrt[2] + Sqrt[3] - Sqrt[5 + 2*Sqrt[6]])
                    VERIFIED; 1/(x + x^2147483648); Log[x] - Log[1 + x^2147483647]/2147483647
                    UNCHECKED; x; Zeta[x]
                    """)
    void judgesAnAnswer(Verdict verdict, String integrand, String answer) {
        assertEquals(verdict, AnswerCheck.check(Syntax.term(integrand), Syntax.term(answer), Syntax.term("x")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    VERIFIED; Sin[2*x]; 2*Sin[x]*Cos[x]
                    VERIFIED; Sin[x]^2 + Cos[x]^2 - 1; 0
                    VERIFIED; Log[-2]; Log[2] + I*Pi
                    FAILED; Log[a*b]; Log[a] + Log[b]
                    FAILED; Pi; 355/113
                    """)
    void comparesTwoTerms(Verdict verdict, String left, String right) {
        assertEquals(verdict, AnswerCheck.equal(Syntax.term(left), Syntax.term(right)));
    }
}
