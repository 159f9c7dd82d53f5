package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.internal.engine.Engine;

/** HotSpot compiles no method of 8,000 bytes or more. */
class MethodSizeTest {
    private static final int LIMIT = 8_000;
    private static final int LONGEST_LAST_INSTRUCTION = 5;
    private static final Pattern OFFSET = Pattern.compile("^ +(\\d+): [a-z]", Pattern.MULTILINE);

    @Test
    void noGeneratedMethodIsTooLargeToCompile() throws IOException {
        List<Path> classes;
        try (Stream<Path> files =
                Files.walk(Javac.locationOf(Engine.builtInRules().getClass()))) {
            classes = files.filter(file -> file.toString().endsWith(".class")).toList();
        }
        assertTrue(classes.size() > Engine.builtInRules().rules().size());
        for (Path file : classes) {
            if (Files.size(file) >= LIMIT) {
                int size = lastOffset(file) + LONGEST_LAST_INSTRUCTION;
                assertTrue(size < LIMIT, file.getFileName() + " has a method of about " + size + " bytes");
            }
        }
    }

    private static int lastOffset(Path file) {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file.toString()));
        out.flush();
        return OFFSET.matcher(listing.toString())
                .results()
                .mapToInt(offset -> Integer.parseInt(offset.group(1)))
                .max()
                .orElseThrow();
    }
}
