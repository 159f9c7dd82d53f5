package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.syntax.Names;

/** A piece of the input: its text in ASCII where there is such a spelling, and its place in the source. */
final class Token {
    enum Type {
        NAME,
        NUMBER,
        /** What goes to the grammar as it is and counts as an operand: a slot, a fraction or a symbol that is no word. */
        LITERAL,
        OPEN,
        CLOSE,
        /** A root sign; its text is the function. */
        ROOT,
        MARK
    }

    /** Stands past either end of a text. */
    static final Token END = new Token(Type.MARK, "", Integer.MAX_VALUE, Integer.MAX_VALUE);

    final String text;
    final int start;
    final int end;

    /** A bar is a mark until it has been paired. */
    Type type;

    /** For an opening bracket, the index of the one that closes it. */
    int partner;

    boolean startsLine;

    Token(Type type, String text, int start, int end) {
        this.type = type;
        this.text = text;
        this.start = start;
        this.end = end;
    }

    /** Tokens that nobody typed, from words and marks that spaces part. They all stand at one place of the source. */
    static List<Token> spelt(String text, int start, int end) {
        List<Token> tokens = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" ")) {
            char c = word.charAt(0);
            Type bracket = "([{".indexOf(c) >= 0 ? Type.OPEN : ")]}".indexOf(c) >= 0 ? Type.CLOSE : Type.MARK;
            Type type = Names.isDigit(c) ? Type.NUMBER : Character.isLetter(c) ? Type.NAME : bracket;
            // The first takes the whole place, so that each touches the next.
            tokens.add(new Token(type, word, tokens.isEmpty() ? start : Math.max(start, end), Math.max(start, end)));
        }
        return tokens;
    }

    /** Another word or mark in the place of this. */
    Token made(String other) {
        return spelt(other, start, end).get(0);
    }

    Token copy() {
        return new Token(type, text, start, end);
    }

    /** How the depth of brackets changes here. */
    int nesting() {
        return type == Type.OPEN ? 1 : type == Type.CLOSE ? -1 : 0;
    }

    /** Whether this is a name, or a name that was joined to its subscript. */
    boolean isSymbol() {
        return isName() || (type == Type.LITERAL && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '\\'));
    }

    boolean isQuoted() {
        return text.startsWith("\"");
    }

    /** Whether this is the mark of an order or of membership. */
    boolean isOrder() {
        return type == Type.MARK && (is("<") || is(">") || is("<=") || is(">=") || is("!=") || is("∈"));
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isName() {
        return type == Type.NAME;
    }

    /** Whether this names a function that may go without brackets. */
    boolean isElementary() {
        return isName() && Vocabulary.isElementary(text);
    }

    boolean startsOperand() {
        return type != Type.CLOSE && type != Type.MARK;
    }

    boolean endsOperand() {
        return type == Type.MARK ? is("!") || is("\u00b0") : type != Type.OPEN && type != Type.ROOT;
    }
}
