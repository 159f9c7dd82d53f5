package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;

/** What the comment above a rule says: {@code name: description}, then lines {@code Example: integrand}. */
public record Heading(String name, String description, List<Node> examples) {
    private static final Pattern NAME = Pattern.compile("\\(\\*\\s*([a-z][a-z0-9.-]*):\\s");
    private static final Pattern EXAMPLE = Pattern.compile("\\bExample:(.*)$", Pattern.MULTILINE);

    private static final Set<String> PROSE_LABELS =
            Set.of("note", "todo", "fixme", "see", "warning", "source", "reference", "derivation", "basis");

    /** That of a definition with no comment. */
    static Heading ofPlace(Source source, Node definition) {
        return new Heading(source.name() + ":" + source.line(definition.start()), "", List.of());
    }

    /** Reads the comment between two offsets; null if it is plain prose. */
    static @Nullable Heading read(String text, int start, int end) {
        int close = end - 2;
        Matcher name = NAME.matcher(text).region(start, close);
        if (!name.lookingAt() || PROSE_LABELS.contains(name.group(1))) {
            return null;
        }
        int proseEnd = close;
        List<Node> examples = new ArrayList<>();
        Matcher example = EXAMPLE.matcher(text).region(name.end(), close);
        while (example.find()) {
            proseEnd = Math.min(proseEnd, example.start());
            examples.add(Syntax.parse(text, example.start(1), example.end(1)));
        }
        String description = text.substring(name.end(), proseEnd).strip().replaceAll("\\s+", " ");
        return new Heading(name.group(1), description, examples);
    }
}
