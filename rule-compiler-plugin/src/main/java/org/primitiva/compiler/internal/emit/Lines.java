package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Java text, indented and wrapped as JavaPoet would. Types go by their simple names, so no two that generated code
 * mentions may share one.
 */
final class Lines {
    static final String INDENT = "    ";

    private static final int COLUMNS = 100;

    private final StringBuilder text = new StringBuilder(1024);
    private final Map<String, ClassName> types = new HashMap<>();
    private int level;
    private int lineStart;

    /** Where the last space stands at which the line may still be wrapped, or -1. */
    private int space = -1;

    Lines(int level) {
        this.level = level;
    }

    void indent(int levels) {
        level += levels;
    }

    void start() {
        for (int i = 0; i < level; i++) {
            text.append(INDENT);
        }
    }

    void append(String piece) {
        text.append(piece);
    }

    void append(String piece, int from, int to) {
        text.append(piece, from, to);
    }

    void type(ClassName type) {
        ClassName outer = type.enclosingClassName();
        if (outer != null) {
            type(outer);
            text.append('.');
        } else {
            mention(type);
        }
        text.append(type.simpleName());
    }

    private void mention(ClassName type) {
        ClassName known = types.putIfAbsent(type.simpleName(), type);
        if (known != null && !known.packageName().equals(type.packageName())) {
            throw new IllegalStateException(known + " and " + type + " share a name");
        }
    }

    /** Adds whole lines, which keep their indentation. */
    void include(Lines other) {
        other.types.values().forEach(this::mention);
        text.append(other.text);
        lineStart = text.length();
    }

    void spaceOrWrap() {
        wrapIfLong();
        space = text.length();
        text.append(' ');
    }

    void end() {
        wrapIfLong();
        text.append('\n');
        lineStart = text.length();
    }

    private void wrapIfLong() {
        if (space >= 0 && text.length() - lineStart > COLUMNS) {
            text.replace(space, space + 1, "\n" + INDENT.repeat(level + 2));
            lineStart = space + 1;
        }
        space = -1;
    }

    /** The top-level types that the text mentions, in the order of their imports. */
    List<ClassName> types() {
        List<ClassName> sorted = new ArrayList<>(types.values());
        sorted.sort(null);
        return sorted;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
