package org.primitiva.compiler.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.internal.syntax.Node;

/** The text of one rule file. */
public final class Source {
    private final Path file;
    private final String name;
    private final String text;
    private final int[] lineEnds;

    /** The offsets of some text. */
    record Stretch(int start, int end) {}

    /** The name is what generated code calls the file: it must not depend on where the project lies. */
    public Source(Path file, String name, String text) {
        this.file = file;
        this.name = name;
        this.text = Typography.plain(text);
        this.lineEnds = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    /** Reads a file in any common encoding. */
    public static Source read(Path file, String name) throws IOException {
        return new Source(file, name, TextFiles.read(file));
    }

    /** Where the rule text stands: everywhere, or in the code blocks of a Markdown file. */
    List<Stretch> code() {
        return name.matches("(?is).*\\.(md|markdown)")
                ? Markdown.codeBlocks(text)
                : List.of(new Stretch(0, text.length()));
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
