package org.primitiva.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void theCaretStandsUnderTheFault() {
        assertEquals("a.m:2:4: bad\n  𝑥 +)\n     ^", Excerpt.render("a.m", "x\n𝑥\t+)\ny", 6, "bad"));
        assertEquals("  x +\n     ^", Excerpt.caret("x +", 3));
    }

    @Test
    void aLongLineIsCutAroundTheFault() {
        String shown = "  ..." + "a".repeat(60) + "?" + "b".repeat(59) + "...\n" + " ".repeat(65) + "^";
        assertEquals(shown, Excerpt.caret("a".repeat(500) + "?" + "b".repeat(500), 500));
    }

    @Test
    void onlyANearNameIsSuggested() {
        List<String> known = List.of("FreeQ", "EqQ", "NeQ", "IntegerQ");
        assertEquals("FreeQ", Suggestions.nearest("FereQ", known));
        assertEquals("IntegerQ", Suggestions.nearest("integersq", known));
        assertNull(Suggestions.nearest("Frobnicate", known));
    }
}
