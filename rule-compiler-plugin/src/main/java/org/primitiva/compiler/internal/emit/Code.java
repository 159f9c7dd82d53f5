package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.Collections;
import java.util.List;

/**
 * A piece of Java: a JavaPoet format with its arguments, unread until it is written. A long listing has millions of
 * pieces, and a CodeBlock for each would take most of its time.
 */
final class Code {
    private final String format;
    private final Object[] args;

    private Code(String format, Object[] args) {
        this.format = format;
        this.args = args;
    }

    static Code of(String format, Object... args) {
        return new Code(format, args);
    }

    static Code join(List<Code> pieces, String separator) {
        return new Code(String.join(separator, Collections.nCopies(pieces.size(), "$L")), pieces.toArray());
    }

    /** Whether this is a variable's name and no more. */
    boolean isName() {
        if (format.equals("$L") && args[0] instanceof Code inner) {
            return inner.isName();
        }
        String text = format.equals("$L") ? args[0].toString() : format;
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && text.charAt(i) != '_') {
                return false;
            }
        }
        return true;
    }

    /** For a class that JavaPoet writes. */
    CodeBlock block() {
        Object[] blocks = args.clone();
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = blocks[i] instanceof Code inner ? inner.block() : blocks[i];
        }
        return CodeBlock.of(format, blocks);
    }

    /** The placeholders of a body are $L and $T, with or without an index of one digit, and $W. */
    void writeTo(Lines lines) {
        int next = 0;
        int from = 0;
        for (int at = format.indexOf('$'); at >= 0; at = format.indexOf('$', from)) {
            lines.append(format, from, at);
            boolean indexed = Character.isDigit(format.charAt(at + 1));
            from = at + (indexed ? 3 : 2);
            char placeholder = format.charAt(from - 1);
            if (placeholder == 'W') {
                lines.spaceOrWrap();
                continue;
            }
            Object arg = args[indexed ? format.charAt(at + 1) - '1' : next++];
            if (placeholder == 'T' && Java.isImportedStatically(arg, format, from)) {
                from++;
            } else if (placeholder == 'T') {
                lines.type(Java.type(arg));
            } else if (placeholder != 'L') {
                throw new IllegalArgumentException("a body has no placeholder $" + placeholder + ": " + format);
            } else if (arg instanceof Code inner) {
                inner.writeTo(lines);
            } else {
                lines.append(arg.toString());
            }
        }
        lines.append(format, from, format.length());
    }
}
