package org.primitiva.cli.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The checked-in record of what is public. docs/manual/compatibility.md has the command that adds to it. */
final class Kept {
    static final Path FOLDER = Path.of("src/test/resources/compatibility");
    static final boolean ADDING = Boolean.getBoolean("compatibility.add");

    private Kept() {}

    /** A line that is gone always fails. A new one fails until it is added on purpose. */
    static void assertListed(String name, Collection<String> actual) throws IOException {
        Path file = FOLDER.resolve(name);
        Set<String> listed = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        if (ADDING && listed.addAll(actual)) {
            Files.writeString(file, String.join("\n", listed) + "\n");
        }
        assertEquals(Set.of(), without(listed, actual), "these lines of " + name + " are broken");
        assertEquals(
                Set.of(), without(actual, listed), "these are new to " + name + "; see docs/manual/compatibility.md");
    }

    private static Set<String> without(Collection<String> all, Collection<String> some) {
        Set<String> rest = new TreeSet<>(all);
        rest.removeAll(Set.copyOf(some));
        return rest;
    }
}
