package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.support.Excerpt;

/** Collects remarks on the readings that were guesses: each once, and no more than a person will read. */
final class Notes {
    private static final int MAX_NOTES = 8;

    private final String source;
    private final List<String> lines = new ArrayList<>();

    Notes(String source) {
        this.source = source;
    }

    /** The source from one token to another. */
    String quote(Token first, Token last) {
        int start = Math.min(first.start, source.length());
        int end = Math.min(Math.min(last.end, start + 100), source.length());
        return Vocabulary.shortened(Excerpt.printable(source.substring(start, Math.max(start, end))));
    }

    void read(Token first, Token last, String reading) {
        add("read " + quote(first, last) + " as " + reading);
    }

    void add(String line) {
        if (lines.size() < MAX_NOTES && !lines.contains(line)) {
            lines.add(line);
        }
    }

    List<String> lines() {
        return lines;
    }
}
