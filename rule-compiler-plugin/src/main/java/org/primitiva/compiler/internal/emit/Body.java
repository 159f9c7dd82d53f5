package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import java.util.List;
import java.util.regex.Pattern;
import org.primitiva.link.Term;

/** The statements of one generated method, as they are written. */
final class Body {
    /** Parameters, and the names that a local would hide. */
    private static final List<String> TAKEN = List.of(
            "context",
            "integrand",
            "variable",
            "args",
            "org",
            "java",
            "RULE",
            "ZERO",
            "ONE",
            "I",
            "TRUE",
            "FALSE",
            "NULL");

    private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^A-Za-z0-9]");
    private static final Pattern PLAIN = Pattern.compile("[A-Z]\\d*|[a-z].*");
    private static final Pattern NAME = Pattern.compile("\\w+");

    private final CodeBlock.Builder code = CodeBlock.builder();
    private final NameAllocator names = new NameAllocator();
    private int temporaries;

    Body() {
        TAKEN.forEach(names::newName);
    }

    /** A Java name for a name of the rule. One that could be taken for a class gets a prefix. */
    String name(String wanted) {
        String ascii = OTHER_CHARACTERS.matcher(wanted).replaceAll("");
        boolean plain = PLAIN.matcher(ascii).matches();
        return names.newName(plain ? ascii : "the" + ascii, new Object());
    }

    /** A new name for something that the rule does not name. */
    String temporary(String role) {
        return names.newName(role + ++temporaries, new Object());
    }

    /** Declares a term. */
    CodeBlock declare(String name, CodeBlock value) {
        statement("$T $L = $L", Term.class, name, value);
        return CodeBlock.of("$L", name);
    }

    /** The value itself if it is a name, or else a new local that holds it. */
    CodeBlock hold(String role, CodeBlock value) {
        return NAME.matcher(value.toString()).matches() ? value : declare(temporary(role), value);
    }

    void statement(String format, Object... args) {
        code.addStatement(format, args);
    }

    void open(String format, Object... args) {
        code.beginControlFlow(format, args);
    }

    void otherwise() {
        code.nextControlFlow("else");
    }

    void next(String format, Object... args) {
        code.nextControlFlow(format, args);
    }

    void close() {
        code.endControlFlow();
    }

    CodeBlock build() {
        return code.build();
    }
}
