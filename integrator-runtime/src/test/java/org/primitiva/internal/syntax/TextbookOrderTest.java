package org.primitiva.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TextbookOrderTest {
    private static String infix(String wolfram) {
        return InfixPrinter.print(Syntax.term(wolfram));
    }

    @Test
    void powersFall() {
        assertEquals("a*x**2 + b*x + c", infix("c + b*x + a*x^2"));
        assertEquals("x**n + x + 1 + 1/x", infix("1/x + 1 + x + x^n"));
        assertEquals("exp(2*t) + exp(t) + 1", infix("1 + E^t + E^(2*t)"));
        assertEquals("x - 1", LatexPrinter.print(Syntax.term("-1 + x")));
    }

    @Test
    void aMinusLeadsOnlyIfEveryTermHasOne() {
        assertEquals("1 + x - x**2", infix("1 + x - x^2"));
        assertEquals("x - x**2 - 1", infix("-1 + x - x^2"));
        assertEquals("-x - 1", infix("-1 - x"));
    }

    @Test
    void wolframKeepsItsOrder() {
        assertEquals("-1 + x", WolframPrinter.print(Syntax.term("x - 1")));
    }

    @Test
    void negativeOrdersOfPolyGammaKeepTheirValueInSymPy() {
        assertEquals("(polygamma(-2, x) + log(2*pi)/2*(x) - polygamma(-2, 1))", infix("PolyGamma[-2, x]"));
    }
}
