package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.support.Deadline;

/** A list of tokens that is being edited. Its brackets may not balance, and past either end stands {@link Token#END}. */
final class Line {
    final List<Token> tokens;

    Line(List<Token> tokens) {
        this.tokens = new ArrayList<>(tokens);
    }

    int size() {
        return tokens.size();
    }

    Token get(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at) : Token.END;
    }

    Token last() {
        return get(size() - 1);
    }

    /** Whether these words or marks stand from an index on. The case of a word does not matter. */
    boolean has(int at, String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!get(at + i).text.equalsIgnoreCase(texts[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether no space stands before the token. */
    boolean touches(int at) {
        return get(at - 1).end == get(at).start;
    }

    /** The index after a token, or after the whole group if it opens one. */
    int after(int at) {
        int end = at;
        int depth = 0;
        do {
            depth += get(end++).nesting();
        } while (depth > 0 && end < size());
        return end;
    }

    /** The index of the bracket that opens the group around an index, or that it closes; -1 if there is none. */
    int opener(int at) {
        int depth = 0;
        for (int i = at - 1; i >= 0; i--) {
            depth += get(i).nesting();
            if (depth > 0) {
                return i;
            }
        }
        return -1;
    }

    /** The first index outside all inner groups that passes the test; or else where the group or the line ends. */
    int find(int from, IntPredicate test) {
        Deadline.check();
        int at = from;
        while (at < size() && get(at).type != Type.CLOSE && !test.test(at)) {
            at = after(at);
        }
        return Math.min(at, size());
    }

    /** The same for a word or a mark. */
    int find(int from, String text) {
        int at = from;
        while (at < size() && get(at).type != Type.CLOSE && !has(at, text)) {
            at = after(at);
        }
        return Math.min(at, size());
    }

    boolean hasComma(int open) {
        return get(open).type == Type.OPEN && has(find(open + 1, ","), ",");
    }

    /** The stretches between the commas, from an index to the end of its group. */
    List<List<Token>> items(int from) {
        List<List<Token>> items = new ArrayList<>();
        int end = from - 1;
        do {
            int start = end + 1;
            end = find(start, ",");
            items.add(copy(start, end));
        } while (has(end, ","));
        return items;
    }

    boolean holds(String text) {
        for (Token token : tokens) {
            if (token.is(text)) {
                return true;
            }
        }
        return false;
    }

    List<Token> copy(int from, int to) {
        int end = Math.min(to, size());
        return new ArrayList<>(tokens.subList(Math.min(from, end), end));
    }

    /** Removes a stretch, and gives it. */
    List<Token> cut(int from, int to) {
        List<Token> removed = copy(from, to);
        tokens.subList(from, from + removed.size()).clear();
        return removed;
    }

    void replace(int from, int to, List<Token> others) {
        Deadline.check();
        cut(from, to);
        tokens.addAll(from, others);
    }

    /** Puts the words and marks of a text, which spaces part, in the place of a stretch. */
    void replace(int from, int to, String text) {
        replace(from, to, Token.spelt(text, get(from).start, get(to - 1).end));
    }

    /** The tokens in round brackets, which stand at the place of another. */
    static List<Token> bracketed(List<Token> inner, Token place) {
        List<Token> all = new ArrayList<>(Token.spelt("(", place.start, place.start));
        all.addAll(inner);
        all.addAll(Token.spelt(")", place.end, place.end));
        return all;
    }
}
