package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.CodeBlock;
import org.primitiva.link.Terms;

/** A Java expression of type Term or boolean. It needs no brackets as an operand. */
record Value(CodeBlock code, boolean isBoolean) {
    static final Value NULL = term(CodeBlock.of("$T.NULL", Terms.class));

    static Value term(CodeBlock code) {
        return new Value(code, false);
    }

    static Value test(String format, Object... args) {
        return new Value(CodeBlock.of(format, args), true);
    }

    CodeBlock asTerm() {
        return isBoolean ? Java.terms("truth", code) : code;
    }

    /** Anything but True is false. */
    CodeBlock asTest() {
        return isBoolean ? code : CodeBlock.of("($L == $T.TRUE)", code, Terms.class);
    }
}
