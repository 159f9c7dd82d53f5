package org.primitiva.internal.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class OrderKeyTest {
    /** They differ inside the key, past its end, and in characters that it cannot hold. */
    private static final String RISING = "$a a a1 ab abc abcd abcde abcdf aαb aαc aβa A Ab z Z α β";

    @Test
    void numbersComeBeforeSymbolsAndSymbolsBeforeCalls() {
        List<Term> rising = new ArrayList<>(List.of(Terms.sqrt(Rat.TWO)));
        for (String name : RISING.split(" ")) {
            rising.add(Sym.of(name));
        }
        for (String name : RISING.split(" ")) {
            rising.add(Terms.call(Sym.of(name), Rat.ONE));
        }
        for (int i = 0; i < rising.size(); i++) {
            for (int j = 0; j < rising.size(); j++) {
                int order = Order.CANONICAL.compare(rising.get(i), rising.get(j));
                assertEquals(Integer.compare(i, j), Integer.signum(order), rising.get(i) + " and " + rising.get(j));
            }
        }
    }
}
