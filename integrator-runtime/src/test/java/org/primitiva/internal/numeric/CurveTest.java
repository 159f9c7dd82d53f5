package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class CurveTest {
    private static final Term X = Sym.of("x");
    private static final Term A = Sym.of("a");
    private static final Complex VALUE_OF_A = Complex.of(0.7);

    private static Curve curve(String text) {
        return new Curve(Syntax.term(text), X, Map.of(A, VALUE_OF_A));
    }

    @Test
    void hasTheValuesOfTheTermOnAndOffItsCuts() {
        Random random = new Random(1);
        for (String text : List.of(
                "x",
                "a + Pi",
                "Sqrt[x]*(1 - x^2)^(-3/2) + x^5/(a + x)^2",
                "x^a*a^x + (1 + I*x)^(1/3)",
                "Log[x]*Sin[a*x] - Cos[Sqrt[x]]*E^(I*x - x^2)",
                "Sec[x] + ArcCoth[x] + ArcTan[a, x] + ArcSin[x]",
                "Erf[x]*BesselJ[a, x] + HypergeometricPFQ[{a}, {2, 3}, x]",
                "Mod[x, a] + Ceiling[x] + Round[x + I*x] + Surd[x, 3] + Min[x, 1 - x, UnitStep[x]] + IntegerPart[x]",
                "Floor[x]*Abs[x] + Max[a, x] + Piecewise[{{Log[x], x > 0}}, 2]")) {
            Curve curve = curve(text);
            for (int i = 0; i < 20; i++) {
                double at = 6 * random.nextDouble() - 3;
                Complex expected = Numeric.value(Syntax.term(text), Map.of(A, VALUE_OF_A, X, Complex.of(at)));
                assertTrue(curve.value(at).subtract(expected).abs() <= 1e-10 * expected.abs(), text + " at " + at);
                assertTrue(curve.rough(at).subtract(expected).abs() <= 1e-9 * expected.abs(), text + " at " + at);
            }
        }
    }

    @Test
    void takesMoreDigitsWhereDoublesCancelOrOverflow() {
        assertEquals(0.5, curve("(1 - Cos[x])/x^2").value(1e-7).re(), 1e-12);
        assertEquals(1, curve("Log[1 + x]/x").value(1e-13).re(), 1e-12);
        assertEquals(1, curve("Log[1 + E^x]/x").value(1000).re(), 1e-12);
    }

    @Test
    void hasNoValueAtAPoleAndRecoversAfterIt() {
        Curve curve = curve("1/(x - 1)");
        assertEquals(1, curve.rough(2).re());
        assertFalse(curve.rough(1).isFinite());
        assertThrows(Undefined.class, () -> curve.value(1));
        assertEquals(1, curve.rough(2).re());
        assertFalse(curve("x + b").rough(1).isFinite());
    }
}
