package org.primitiva.compiler.internal.emit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.primitiva.link.Term;

/** The lines of one generated method, or of the class around it, as they are written. */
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

    private final Lines lines;
    private final Set<String> names = new HashSet<>(TAKEN);
    private int temporaries;

    /** It starts at this level of indentation. */
    Body(int level) {
        lines = new Lines(level);
    }

    /** A Java name for a name of the rule. One that could be taken for a class gets a prefix. */
    String name(String wanted) {
        StringBuilder ascii = new StringBuilder();
        boolean numbered = true;
        for (char c : wanted.toCharArray()) {
            if (c < 128 && Character.isLetterOrDigit(c)) {
                numbered &= ascii.isEmpty() ? Character.isLetter(c) : Character.isDigit(c);
                ascii.append(c);
            }
        }
        boolean plain = !ascii.isEmpty() && (numbered || Character.isLowerCase(ascii.charAt(0)));
        return unique(plain ? ascii.toString() : "the" + ascii);
    }

    /** A new name for something that the rule does not name. */
    String temporary(String role) {
        return unique(role + ++temporaries);
    }

    private String unique(String name) {
        return !SourceVersion.isKeyword(name) && names.add(name) ? name : unique(name + "_");
    }

    /** Declares a term. */
    Code declare(String name, Code value) {
        statement("$T $L = $L", Term.class, name, value);
        return Code.of("$L", name);
    }

    /** The value itself if it is a name, or else a new local that holds it. */
    Code hold(String role, Code value) {
        return value.isName() ? value : declare(temporary(role), value);
    }

    void comment(String text) {
        for (String comment : Java.comments(text)) {
            line("", Code.of("$L", comment), "");
        }
    }

    void statement(String format, Object... args) {
        line("", Code.of(format, args), ";");
    }

    void open(String format, Object... args) {
        line("", Code.of(format, args), " {");
        lines.indent(1);
    }

    void otherwise() {
        next("else");
    }

    void next(String format, Object... args) {
        lines.indent(-1);
        line("} ", Code.of(format, args), " {");
        lines.indent(1);
    }

    void close() {
        lines.indent(-1);
        line("", Code.of("}"), "");
    }

    private void line(String before, Code code, String after) {
        lines.start();
        lines.append(before);
        code.writeTo(lines);
        lines.append(after);
        lines.end();
    }

    void annotation(Class<?> type) {
        line("@", Code.of("$T", type), "");
    }

    void blankLine() {
        lines.end();
    }

    void include(Body other) {
        lines.include(other.lines);
    }

    Lines lines() {
        return lines;
    }
}
