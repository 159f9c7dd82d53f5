package org.primitiva.internal.notation;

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

    final String text;
    final int start;
    final int end;

    /** A bar is a mark until it has been paired. */
    Type type;

    /** For an opening bracket, the index of the one that closes it. */
    int partner;

    Token(Type type, String text, int start, int end) {
        this.type = type;
        this.text = text;
        this.start = start;
        this.end = end;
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
