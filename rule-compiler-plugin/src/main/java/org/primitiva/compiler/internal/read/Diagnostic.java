package org.primitiva.compiler.internal.read;

import org.primitiva.internal.io.Excerpt;

/** A fault at a place in a rule file. */
public record Diagnostic(Source source, int offset, String message) {
    public int line() {
        return source.line(offset);
    }

    public int column() {
        return Excerpt.column(source.text(), offset);
    }

    /** {@code file:line:column: error: message}, over the source line and a caret. */
    public String render() {
        return Excerpt.render(source.file().toString(), source.text(), offset, "error: " + message);
    }
}
