package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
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

    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

    private Java() {}

    /** The name of a type that is given as a class or by its name. */
    static ClassName type(Object type) {
        return type instanceof Class<?> known ? TYPES.get(known) : (ClassName) type;
    }

    /** Whether the type, and the dot that follows it at this place in a format, can be left out. */
    static boolean isImportedStatically(Object type, String format, int dot) {
        return type == Terms.class && format.startsWith(".", dot) && !format.startsWith(".$", dot);
    }

    static String oneLine(String text) {
        return WHITE_SPACE.matcher(text).replaceAll(" ");
    }

    static Code terms(String method, Code... args) {
        return call(Terms.class, method, List.of(args));
    }

    static Code terms(String method, List<Code> args) {
        return call(Terms.class, method, args);
    }

    static Code call(Class<?> owner, String method, List<Code> args) {
        StringBuilder format = new StringBuilder("$T.").append(method).append('(');
        Object[] parts = new Object[args.size() + 1];
        parts[0] = owner;
        for (int i = 0; i < args.size(); i++) {
            format.append(i == 0 ? "$L" : ",$W$L");
            parts[i + 1] = args.get(i);
        }
        return Code.of(format.append(')').toString(), parts);
    }

    /** A string literal in ASCII, on one line. */
    static Code string(String text) {
        StringBuilder literal = new StringBuilder(text.length() + 16).append('"');
        for (char c : text.substring(0, Math.min(text.length(), MAX_STRING)).toCharArray()) {
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else if (c < ' ') {
                literal.append(c == '\n' ? "\\n" : String.format("\\%03o", (int) c));
            } else if (c > '~') {
                literal.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                literal.append(c);
            }
        }
        return Code.of("$L", literal.append('"').toString());
    }

    /** Line comments. A backslash gets a space after it where javac would read a Unicode escape. */
    static List<String> comments(String text) {
        return text.lines()
                .map(line -> UNPRINTABLE.matcher(line.replace("\\u", "\\ u")).replaceAll("?"))
                .map(line -> ("// " + line).stripTrailing())
                .toList();
    }
}
