package org.primitiva.compiler.internal.emit;

import org.primitiva.link.Terms;

/** A Java expression of type Term or boolean. It needs no brackets as an operand. */
record Value(Code code, boolean isBoolean) {
    static final Value NULL = term(Code.of("$T.NULL", Terms.class));

    static Value term(Code code) {
        return new Value(code, false);
    }

    static Value test(String format, Object... args) {
        return new Value(Code.of(format, args), true);
    }

    Code asTerm() {
        return isBoolean ? Java.terms("truth", code) : code;
    }

    /** Anything but True is false. */
    Code asTest() {
        return isBoolean ? code : Code.of("($L == $T.TRUE)", code, Terms.class);
    }
}
