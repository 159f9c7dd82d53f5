package com.example.tanks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class TanksTest {
    @Test
    void aFullTankIsASphere() {
        assertEquals(4000 * Math.PI / 3, Gauge.litres(1, 2), 1e-9);
    }

    @Test
    void aHalfFullCylinderIsHalfADisc() {
        assertEquals(2 * Math.PI, Tanks.segmentArea(2, 0), 1e-12);
    }

    @Test
    void aRateOfZeroIsNoDivisionByZero() {
        assertEquals(3, Tanks.drained(0, 3));
        assertEquals(3, Tanks.drained(1e-300, 3), 1e-12);
    }

    @Test
    void argumentsOutsideTheConditionsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Tanks.capVolume(1, 3));
        assertThrows(IllegalArgumentException.class, () -> Tanks.drainedInAll(-1));
        assertThrows(IllegalArgumentException.class, () -> Tanks.drained(Double.NaN, 1));
    }
}
