package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Syntax;

/** Wolfram's Zeta[s, a] and Hurwitz's function part ways left of zero. */
class ZetaTest {
    private static final Expr X = Expr.symbol("x");

    /** The sum of (k + 1/2)^-3, which is 7 Zeta[3]. */
    private static final double AT_ONE_HALF = 8.41439832211716;

    @Test
    void theTermLeftOfZeroHasEitherSign() {
        assertEquals(AT_ONE_HALF + 8, at(Expr.parse("Zeta[3, x]"), -0.5), 1e-12);
        assertEquals(AT_ONE_HALF - 8, at(Expr.parse("HurwitzZeta[3, x]"), -0.5), 1e-12);
    }

    @Test
    void theDerivativeHoldsLeftOfZero() {
        assertEquals(-2 * (AT_ONE_HALF - 8), at(Expr.parse("Zeta[2, x]").derivative(X), -0.5), 1e-11);
    }

    @Test
    void otherSystemsMeanHurwitz() {
        for (String text : new String[] {"zeta(3, x)", "hurwitz_zeta(3, x)", "ζ(3, x)", "\\zeta(3, x)"}) {
            assertEquals("HurwitzZeta[3, x]", Expr.parse(text).toString(), text);
        }
    }

    @Test
    void whatIsPrintedReadsBackWithItsValue() {
        for (String text : new String[] {"Zeta[3, 1 + x]", "HurwitzZeta[3, 1 + x]", "Zeta[x^2, 1/3]"}) {
            for (String printed :
                    new String[] {InfixPrinter.print(Syntax.term(text)), LatexPrinter.print(Syntax.term(text))}) {
                assertEquals(at(Expr.parse(text), -2.3), at(Expr.parse(printed), -2.3), 1e-9, printed);
                assertEquals(at(Expr.parse(text), 2), at(Expr.parse(printed), 2), 1e-9, printed);
            }
        }
    }

    @Test
    void anAntiderivativeSaysWhereItHolds() {
        String reply = reply("x*Zeta[s, a + b*x]");
        assertTrue(reply.contains("\"Re[a + b*x] > 0\"") && reply.contains("\"verified\""), reply);
        assertTrue(reply("Int[Zeta[3, x], x, Assumptions -> x < 0]").contains("\"unsolved\""));
    }

    @Test
    void aRangeLeftOfZeroNeedsHurwitz() {
        assertTrue(reply("Int[Zeta[3, x], {x, -3/4, -1/2}]").contains("\"unsolved\""));
        assertEquals(0.5, at(Expr.parse(Call.of("Int[Zeta[3, x], {x, 1, 2}]").out()), 0), 1e-12);
        assertEquals(
                2,
                at(Expr.parse(Call.of("Int[HurwitzZeta[3, x], {x, 1/2, 3/2}]").out()), 0),
                1e-12);
    }

    private static String reply(String line) {
        return Call.withInput(line, "batch", "--verify").out();
    }

    private static double at(Expr expression, double x) {
        return expression.evaluateComplex(Map.of(X, x))[0];
    }
}
