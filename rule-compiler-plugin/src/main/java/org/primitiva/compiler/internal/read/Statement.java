package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.Syntax.Lexeme;

/**
 * The stretch of one top-level statement, not yet parsed. A file is cut up first so that one faulty rule hides no other.
 *
 * @param comment the comment just above it
 */
record Statement(int start, int end, @Nullable Lexeme comment) {
    private static final Pattern OPENING = Pattern.compile(".*:=|Int\\[.*_Symbol|(Begin|End)Twins\\[");

    /**
     * A statement starts with a name: after a top-level ';', on a new line after a complete expression, or on a line
     * that plainly opens a definition, whatever brackets are still open.
     */
    static List<Statement> split(String text, Source.Stretch code) {
        List<Statement> statements = new ArrayList<>();
        Lexeme comment = null;
        Lexeme heading = null;
        int start = -1;
        int end = -1;
        int depth = 0;
        for (Lexeme relative : Syntax.lexemes(text.substring(code.start(), code.end()))) {
            Lexeme token =
                    new Lexeme(code.start() + relative.start(), code.start() + relative.end(), relative.comment());
            if (token.comment()) {
                comment = token;
                continue;
            }
            if (start < 0 || (startsAnew(text, end, token, depth) && !isBranch(text, start, end, depth))) {
                add(statements, text, start, end, heading);
                start = token.start();
                heading = comment;
                depth = 0;
            }
            char mark = text.charAt(token.start());
            depth += "([{".indexOf(mark) >= 0 ? 1 : ")]}".indexOf(mark) >= 0 ? -1 : 0;
            end = token.end();
            comment = null;
        }
        add(statements, text, start, end, heading);
        return statements;
    }

    private static void add(List<Statement> statements, String text, int start, int end, @Nullable Lexeme heading) {
        if (start >= 0) {
            boolean terminated = end - start > 1 && text.charAt(end - 1) == ';' && text.charAt(end - 2) != '/';
            statements.add(new Statement(start, terminated ? end - 1 : end, heading));
        }
    }

    /** Whether a definition that opens here stands inside the top-level If that is being read. */
    private static boolean isBranch(String text, int start, int previousEnd, int depth) {
        char last = text.charAt(previousEnd - 1);
        return text.startsWith("If[", start)
                && depth > 0
                && (last == ',' || last == '(' || (last == ';' && closes(text, start)));
    }

    private static boolean closes(String text, int start) {
        int depth = 0;
        for (Lexeme token : Syntax.lexemes(text.substring(start))) {
            char mark = text.charAt(start + token.start());
            depth += mark == '[' ? 1 : mark == ']' ? -1 : 0;
            if (mark == ']' && depth == 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsAnew(String text, int previousEnd, Lexeme token, int depth) {
        if (text.startsWith("(*", token.start())) {
            // Only a comment that is never closed gets here.
            return true;
        }
        if (text.startsWith("<<", token.start())) {
            return depth <= 0;
        }
        if (!Character.isJavaIdentifierStart(text.charAt(token.start())) && !text.startsWith("\\[", token.start())) {
            return false;
        }
        char last = text.charAt(previousEnd - 1);
        int lineStart = token.start();
        while (lineStart > previousEnd && text.charAt(lineStart - 1) != '\n') {
            lineStart--;
        }
        if (lineStart == previousEnd) {
            return depth == 0 && last == ';' && !text.startsWith("/;", previousEnd - 2);
        }
        boolean complete = Character.isLetterOrDigit(last)
                || ")]}\"".indexOf(last) >= 0
                || (last == ';' && !text.startsWith("/;", previousEnd - 2));
        int lineEnd = text.indexOf('\n', token.start());
        return (depth <= 0 && complete)
                || ((lineStart == token.start() || text.startsWith("Int[", token.start()))
                        && OPENING.matcher(text)
                                .region(token.start(), lineEnd < 0 ? text.length() : lineEnd)
                                .lookingAt());
    }
}
