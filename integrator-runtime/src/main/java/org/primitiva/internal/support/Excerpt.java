package org.primitiva.internal.support;

/** Shows a place in a text: its line and column, and its source line over a caret. Offsets count from 0. */
public final class Excerpt {
    /** A longer line is cut to this many characters on each side of the place. */
    private static final int REACH = 60;

    private Excerpt() {}

    /** The line of an offset, counted from 1. */
    public static int line(String text, int offset) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** The column of an offset, counted in characters from 1. */
    public static int column(String text, int offset) {
        int at = Math.min(offset, text.length());
        return text.codePointCount(text.lastIndexOf('\n', at - 1) + 1, at) + 1;
    }

    /** {@code file:line:column: message}, and under it the source line and the caret. */
    public static String render(String file, String text, int offset, String message) {
        return file + ":" + line(text, offset) + ":" + column(text, offset) + ": " + message + "\n"
                + caret(text, offset);
    }

    /** Two indented lines: the source line, and a caret under the offset. */
    public static String caret(String text, int offset) {
        int at = Math.min(offset, text.length());
        int start = text.lastIndexOf('\n', at - 1) + 1;
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        boolean whole = end - start <= 2 * REACH;
        int from = whole ? start : Math.max(start, at - REACH);
        int to = whole ? end : Math.min(end, at + REACH);
        String before = (from > start ? "  ..." : "  ") + printable(text.substring(from, at));
        String after = printable(text.substring(at, to)) + (to < end ? "..." : "");
        return before + after + "\n" + Portable.repeat(" ", before.codePointCount(0, before.length())) + "^";
    }

    /** The text with a space for each control character, which would move the caret or command the terminal. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
