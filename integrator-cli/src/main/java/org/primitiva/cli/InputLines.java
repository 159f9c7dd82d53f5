package org.primitiva.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.primitiva.cli.Workers.Job;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.TextFiles;

/** The lines of a stream that hold an integral: not blank ones, and not comments. */
final class InputLines {
    /** A comment that is still open after this many characters is taken for a mistake. */
    private static final int MAX_COMMENT = 1_000_000;

    private final TextFiles.Lines lines;
    private final Deque<Job> readAhead = new ArrayDeque<>();
    private int count;

    InputLines(InputStream in) {
        lines = TextFiles.lines(in, Reader.MAX_LENGTH);
    }

    /** Whether a line holds nothing to integrate. */
    static boolean isRemark(String line) {
        Comments comments = new Comments();
        return comments.skip(line) == line.length() && comments.depth == 0;
    }

    @Nullable
    Job next() throws IOException {
        for (Job first = line(); first != null; first = line()) {
            Job job = afterComments(first);
            if (job != null) {
                return job;
            }
        }
        return null;
    }

    /** A comment may span lines. One that is never closed is a bad line, and the lines after it are read again. */
    private @Nullable Job afterComments(Job first) throws IOException {
        Comments comments = new Comments();
        Deque<Job> inside = new ArrayDeque<>();
        Job last = first;
        int start = comments.skip(first.text());
        int size = 0;
        while (comments.depth > 0) {
            last = size > MAX_COMMENT ? null : line();
            if (last == null) {
                while (!inside.isEmpty()) {
                    readAhead.addFirst(inside.removeLast());
                }
                return first;
            }
            inside.add(last);
            size += last.text().length() + 1;
            start = comments.skip(last.text());
        }
        if (start == last.text().length()) {
            return null;
        }
        return last == first ? first : new Job(" ".repeat(start) + last.text().substring(start), last.line());
    }

    private @Nullable Job line() throws IOException {
        if (!readAhead.isEmpty()) {
            return readAhead.removeFirst();
        }
        String text = lines.next();
        return text == null ? null : new Job(text, ++count);
    }

    /** Passes over the space and the comments at the start of lines. */
    private static final class Comments {
        private int depth;
        private boolean inMaximaComment;

        /** The index at which the line's content starts; its length if it has none. */
        int skip(String line) {
            int at = 0;
            while (at < line.length()) {
                char c = line.charAt(at);
                boolean maxima = depth == 0 ? c == '/' : inMaximaComment;
                if (line.startsWith(maxima ? "/*" : "(*", at) && (depth == 0 || !maxima)) {
                    inMaximaComment = maxima;
                    depth++;
                    at += 2;
                } else if (depth > 0 && line.startsWith(maxima ? "*/" : "*)", at)) {
                    depth--;
                    at += 2;
                } else if (depth > 0 || isBlank(c)) {
                    at++;
                } else {
                    return c == '#' || line.startsWith("//", at) ? line.length() : at;
                }
            }
            return at;
        }

        /** The last is the mark with which DOS ends a file. */
        private static boolean isBlank(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff' || c == 0x1a;
        }
    }
}
