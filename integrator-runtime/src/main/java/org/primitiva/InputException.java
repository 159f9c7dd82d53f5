package org.primitiva;

import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.syntax.SyntaxError;

/** Text that cannot be read as an expression or an integral. The message says what is wrong, and where. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    private final String problem;
    /** Counted from 1. */
    private final int line;
    /** Counted from 1. */
    private final int column;
    /** The source line over a caret. */
    private final String excerpt;

    InputException(String text, SyntaxError error) {
        this.problem = Excerpt.printable(error.getMessage());
        this.line = Excerpt.line(text, error.offset());
        this.column = Excerpt.column(text, error.offset());
        this.excerpt = Excerpt.caret(text, error.offset());
    }

    /** {@return what is wrong, without its place} */
    public String problem() {
        return problem;
    }

    /** {@return the line of the fault, counted from 1} */
    public int line() {
        return line;
    }

    /** {@return the column of the fault in its line, counted in characters from 1} */
    public int column() {
        return column;
    }

    /** {@return two lines for a fixed-width font: the faulty line of the text, and a caret under the fault} */
    public String excerpt() {
        return excerpt;
    }

    /** {@return the place and the problem on one line, as in "column 4: unexpected '*'"} */
    @Override
    public String getMessage() {
        return (line > 1 ? "line " + line + ", column " : "column ") + column + ": " + problem;
    }
}
