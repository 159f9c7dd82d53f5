package org.primitiva.internal.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BigGcdTest {
    @Test
    void agreesWithTheJdk() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            BigInteger shared = new BigInteger(random.nextInt(6000), random).add(BigInteger.ONE);
            BigInteger a = new BigInteger(random.nextInt(7000), random).multiply(shared);
            BigInteger b = round % 10 == 0 ? a : new BigInteger(random.nextInt(7000), random).multiply(shared);
            assertEquals(a.gcd(b), BigGcd.of(a, round % 2 == 0 ? b : b.negate()));
        }
    }
}
