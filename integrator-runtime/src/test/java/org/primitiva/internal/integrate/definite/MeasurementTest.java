package org.primitiva.internal.integrate.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.syntax.Syntax;

class MeasurementTest {
    private static void assertMeasures(double expected, String integral) {
        assertEquals(expected, Measurement.of(Syntax.term(integral)).value().re(), 1e-8, integral);
    }

    @Test
    void theCutoffIsHalfOfErfc() {
        for (double z = -6; z < 6; z += 0.0137) {
            assertEquals(Erf.erfc(z) / 2, Cutoff.weight(z), 1e-14);
        }
    }

    @Test
    void sumsWaves() {
        assertMeasures(Math.PI / 4, "Int[Sin[x^2]/x, {x, 0, Infinity}]");
    }

    @Test
    void sumsWhatCancelsOrLeavesTheRangeOfDoubles() {
        assertMeasures(Math.sqrt(Math.PI), "Int[1/Sqrt[Log[1/x]], {x, 0, 1}]");
        assertMeasures(2, "Int[Abs[x - 1] + Abs[x + 1] - 2*Abs[x], {x, -Infinity, Infinity}]");
        assertMeasures(1 / (0.1 * 1.1), "Int[E^(99*x/100)*Erfc[Sqrt[x]], {x, 0, Infinity}]");
    }
}
