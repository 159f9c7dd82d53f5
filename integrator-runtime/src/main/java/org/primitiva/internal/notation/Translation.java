package org.primitiva.internal.notation;

import java.util.List;
import org.primitiva.internal.syntax.SyntaxError;

/** Input in Wolfram syntax. */
record Translation(String text, boolean isWolfram, List<String> notes) {
    static Translation of(String source) {
        return new Translation(source, source.indexOf('[') >= 0, List.of());
    }

    SyntaxError inSource(SyntaxError error) {
        return error;
    }
}
