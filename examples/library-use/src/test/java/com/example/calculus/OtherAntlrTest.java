package com.example.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.antlr.v4.runtime.RuntimeMetaData;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;

class OtherAntlrTest {
    @Test
    void theApplicationKeepsItsOwnAntlr() {
        assertEquals("4.9.3", RuntimeMetaData.getRuntimeVersion());
        assertEquals("Sin[t]", Integrator.create().integrate("Int[Cos[t], t]").toString());
    }
}
