package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.primitiva.link.Terms;

/** Small pieces of Java source. Text from a rule file enters generated code only through here. */
final class Java {
    /** Well inside the 65,535 bytes that a class file allows a string. */
    private static final int MAX_STRING = 16_000;

    /** JavaPoet would find the name of a class by reflection each time. */
    private static final ClassValue<ClassName> TYPES = new ClassValue<>() {
        @Override
        protected ClassName computeValue(Class<?> type) {
            return ClassName.get(type);
        }
    };

    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    private Java() {}

    static CodeBlock terms(String method, CodeBlock... args) {
        return call(Terms.class, method, List.of(args));
    }

    static CodeBlock terms(String method, List<CodeBlock> args) {
        return call(Terms.class, method, args);
    }

    static CodeBlock call(Class<?> owner, String method, List<CodeBlock> args) {
        StringBuilder format = new StringBuilder("$T.").append(method).append('(');
        Object[] parts = new Object[args.size() + 1];
        parts[0] = TYPES.get(owner);
        for (int i = 0; i < args.size(); i++) {
            format.append(i == 0 ? "$L" : ",$W$L");
            parts[i + 1] = args.get(i);
        }
        return CodeBlock.of(format.append(')').toString(), parts);
    }

    /** A string literal in ASCII, on one line. */
    static CodeBlock string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (char c : text.substring(0, Math.min(text.length(), MAX_STRING)).toCharArray()) {
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else if (c < ' ') {
                literal.append(c == '\n' ? "\\n" : String.format("\\%03o", (int) c));
            } else {
                literal.append(c > '~' ? String.format("\\u%04x", (int) c) : c);
            }
        }
        return CodeBlock.of("$L", literal.append('"'));
    }

    /** Line comments. A backslash gets a space after it where javac would read a Unicode escape. */
    static CodeBlock comment(String text) {
        return CodeBlock.of(
                "$L",
                text.lines()
                        .map(line ->
                                UNPRINTABLE.matcher(line.replace("\\u", "\\ u")).replaceAll("?"))
                        .map(line -> ("// " + line).stripTrailing() + "\n")
                        .collect(Collectors.joining()));
    }
}
