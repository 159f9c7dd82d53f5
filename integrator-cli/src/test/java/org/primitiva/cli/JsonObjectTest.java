package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonObjectTest {
    @Test
    void jsonIsOneLineOfAscii() {
        assertEquals(
                "{\"a\": \"\\\"\\\\\\u000a\\u03c0\", \"b\": [1, 2]}",
                new JsonObject()
                        .text("a", "\"\\\nπ")
                        .array("b", List.of("1", "2"))
                        .toString());
    }
}
