package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class RealBesselTest {
    @Test
    void doublesAgreeWithManyDigitsAtRealOrders() {
        Random random = new Random(1);
        for (int i = 0; i < 48; i++) {
            String name = List.of("K", "J", "Y", "I").get(i % 4);
            String order = (2 * random.nextInt(120) - 59) + "/" + (i % 7 == 0 ? 2 : 62);
            String argument = (1 + (int) Math.pow(3000, random.nextDouble())) + "/100" + (i % 3 == 0 ? "*(1 + I)" : "");
            Term call = Syntax.term("Bessel" + name + "[" + order + ", " + argument + "]");
            Complex precise = Numeric.refined(call, Map.of());
            assertEquals(
                    0, Numeric.rough(call, Map.of()).subtract(precise).abs(), 1e-12 * precise.abs(), call::toString);
        }
    }
}
