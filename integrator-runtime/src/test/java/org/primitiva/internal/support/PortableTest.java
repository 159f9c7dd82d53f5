package org.primitiva.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortableTest {
    @Test
    void stringsAreTreatedAsByJava() {
        for (String text : List.of("", " ", "a", " a b\t\n", "\u2003x\u00a0", "\u0001x\u3000")) {
            assertEquals(text.strip(), Portable.strip(text));
            assertEquals(text.repeat(3), Portable.repeat(text, 3));
            assertEquals("", Portable.repeat(text, 0));
        }
    }

    @Test
    void aListKeepsOrderAndNullAndCannotBeChanged() {
        List<String> list = Stream.of("b", null, "a").collect(Portable.toList());
        assertEquals(Arrays.asList("b", null, "a"), list);
        assertThrows(UnsupportedOperationException.class, () -> list.add("c"));
    }
}
