package org.primitiva.internal.integrate.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class CurveTest {
    private static final Term X = Sym.of("x");

    @Test
    void valuesThatCancelKeepWithinTheirBounds() {
        Random random = new Random(1);
        for (String text : List.of(
                "(Tan[x] - Sin[x])/x^3",
                "(E^x - 1 - x)/(Cosh[x] - 1)",
                "(1 + x)^(1/3) - 1 - x/3",
                "Log[Abs[Sec[x] - 1]]*Sign[x]",
                "ArcTanh[Cos[x]] + ArcCoth[Cosh[x]]",
                "ArcTan[x^3/(Tanh[x] - x)]",
                "ArcSinh[x - Sin[x]] + ArcCosh[1 + x^2]*x^2",
                "(Cot[Pi*x] - Csc[Pi*x])*Coth[x]")) {
            Term term = Syntax.term(text);
            Curves curves = new Curves(X);
            for (int i = 2; i < 7; i++) {
                double place = Math.pow(10, -i) * (1 + random.nextDouble()) * (i % 2 == 0 ? 1 : -1);
                double exact =
                        Numeric.refined(term, Map.of(X, Complex.of(place))).re();
                Curve curve = curves.of(term, Map.of());
                assertEquals(exact, curve.at(place), curve.error(), text);
                FineValue fine = FineValue.of(curves.operation(term), Map.of(), place, false);
                assertEquals(exact, fine.value(), fine.error() + Math.ulp(exact), text);
                assertTrue(fine.error() < 1e-9 * Math.abs(exact), text);
            }
        }
    }

    @Test
    void partsMayLeaveTheRangeOfDoubles() {
        Curve quotient =
                new Curves(X).of(Syntax.term("(3*E^(1/x) + 1)/(2*E^(1/x) + 5) + x*Log[1 + E^(1/x)]"), Map.of());
        assertEquals(2.5, quotient.closely(1e-7, value -> 1e-12), 1e-12);
        assertEquals(0.2, quotient.closely(-1e-7, value -> 1e-12), 1e-12);
        Curve tower = new Curves(X).of(Syntax.term("1 + 1/(1 + E^E^(1/x))"), Map.of());
        assertEquals(1, tower.closely(1e-7, value -> 1e-12), 1e-12);
    }

    @Test
    void curvesThatShareAPartKeepTheirOwnParameters() {
        Curves curves = new Curves(X);
        Term term = Syntax.term("x*(1 + a)");
        Curve one = curves.of(term, Map.of(Sym.of("a"), 1.0));
        Curve two = curves.of(term, Map.of(Sym.of("a"), 2.0));
        assertEquals(List.of(10.0, 15.0, 10.0), List.of(one.at(5), two.at(5), one.at(5)));
    }

    @Test
    void anOverflowIsNoZero() {
        Scan line = new Scan(new Curves(X), Map.of(), Double.POSITIVE_INFINITY, 0);
        List<Double> zeros = line.zeros(Syntax.term("2 - 3*x - (1 - x^3)^(1/3)"));
        assertTrue(!zeros.isEmpty() && zeros.stream().allMatch(zero -> Math.abs(zero) < 2), zeros.toString());
    }

    @Test
    void aFactGivesTheSignsOfItsFactorsUnlessItVanishesOnAnInterval() {
        assertEquals(Region.POSITIVE, signs("1 - 1/(a^2*x^2)", "{1 - 1/(a*x), 1 + 1/(a*x)}"));
        assertEquals(Region.NEGATIVE, signs("a*Cos[x]", "{a - a*Sec[x]}"));
        assertEquals(Region.ANY, signs("a*Cos[x]", "{2*a - a*Sec[x]}"));
        assertEquals(Region.ANY, signs("a + x", "{(a + x)*(x + Abs[x])}"));
    }

    private static int signs(String term, String facts) {
        return new Region(List.of(Syntax.term(facts).args()), new Curves(X)).signs(Syntax.term(term));
    }
}
