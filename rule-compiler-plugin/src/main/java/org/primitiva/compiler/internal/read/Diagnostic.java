package org.primitiva.compiler.internal.read;

import org.primitiva.internal.support.Excerpt;

/** A fault at a place in a rule file. One that is no error is a warning. */
public record Diagnostic(Source source, int offset, String message, boolean isError) {
    public Diagnostic(Source source, int offset, String message) {
        this(source, offset, message, true);
    }

    public Diagnostic asWarning() {
        return new Diagnostic(source, offset, message, false);
    }

    public int line() {
        return source.line(offset);
    }

    public int column() {
        return Excerpt.column(source.text(), offset);
    }

    /** {@code file:line:column: error: message}, over the source line and a caret. */
    public String render() {
        return Excerpt.render(
                source.file().toString(),
                source.text(),
                offset,
                (isError ? "error: " : "warning: ") + Excerpt.printable(message));
    }
}
