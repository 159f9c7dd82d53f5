package org.primitiva.compiler.internal.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.primitiva.internal.syntax.Node;

/** The text of one rule file. */
public final class Source {
    private final Path file;
    private final String name;
    private final String text;
    private final int[] lineEnds;

    /** The name is what generated code calls the file: it must not depend on where the project lies. */
    public Source(Path file, String name, String text) {
        this.file = file;
        this.name = name;
        this.text = text;
        this.lineEnds = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    public Path file() {
        return file;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public String textOf(Node node) {
        return text.substring(node.start(), node.end());
    }

    /** The line of an offset, counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineEnds, offset);
        return found >= 0 ? found + 1 : -found;
    }
}
