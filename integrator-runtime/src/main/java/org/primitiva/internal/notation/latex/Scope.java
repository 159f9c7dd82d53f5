package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.syntax.Syntax;

/** What the parts of one reading share: the source, the notes, and what is known of the letters. */
final class Scope {
    private static final int MAX_NOTES = 8;
    private static final int MAX_QUOTE = 40;

    final String source;
    final List<String> notes = new ArrayList<>();

    /** The letters that are, or may be, variables of integration. */
    final Set<String> variables = new HashSet<>();

    /** The names that stand somewhere with no bracket after them, and so are no functions. */
    final Set<String> quantities = new HashSet<>();

    boolean decimal;

    private int depth;

    Scope(String source) {
        this.source = source;
    }

    String quote(int start, int end) {
        String text = Excerpt.printable(source.substring(start, Math.max(start, Math.min(end, start + MAX_QUOTE))));
        return end - start > MAX_QUOTE ? text + "..." : text;
    }

    String quote(Box box) {
        return quote(box.start, box.end);
    }

    /** Says how the text from one box to another was read. */
    void guess(Box first, Box last, String reading) {
        note("read " + quote(first.start, last.end) + " " + reading);
    }

    void note(String line) {
        if (notes.size() < MAX_NOTES && !notes.contains(line)) {
            notes.add(line);
        }
    }

    boolean isVariable(Box box) {
        return box.type == Type.LETTER && variables.contains(box.text);
    }

    /** Counts a level of recursion. A fault ends the reading, so it need not be undone then. */
    void enter(int offset) {
        Syntax.requireDepth(++depth, offset);
    }

    <T> T leave(T result) {
        depth--;
        return result;
    }
}
