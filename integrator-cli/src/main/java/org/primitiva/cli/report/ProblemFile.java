package org.primitiva.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads entries {@code {integrand, variable, steps, optimal, ...}} between comments. It only cuts them into fields:
 * parsing waits until a problem is run.
 */
final class ProblemFile {
    private static final String FORM = "{integrand, variable, steps, optimal}";
    private static final Pattern VERSION_TEST = Pattern.compile("If\\[\\s*\\$VersionNumber\\s*(<|>)");

    private final String name;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** The text has LF for each line end. */
    ProblemFile(String name, String text) {
        this.name = name;
        String[] lines = withoutComments(text).split("\n", -1);
        int next = 0;
        while (next < lines.length) {
            int first = next++;
            StringBuilder entry = new StringBuilder(lines[first].strip());
            int depth = depth(lines[first]);
            while (depth > 0 && entry.charAt(0) == '{' && next < lines.length && continues(entry, lines[next])) {
                depth += depth(lines[next]);
                entry.append(' ').append(lines[next++].strip());
            }
            read(entry.toString().strip(), name + ":" + (first + 1));
        }
    }

    List<Problem> problems() {
        return problems;
    }

    /** One message for each line that is no problem, with its place. */
    List<String> faults() {
        return faults;
    }

    /** A brace at the start of a line opens the next problem, unless a comma has asked for another field. */
    private static boolean continues(StringBuilder entry, String line) {
        return !line.isBlank()
                && (!line.strip().startsWith("{")
                        || (!line.startsWith("{") && entry.charAt(entry.length() - 1) == ','));
    }

    private void read(String line, String place) {
        String rest = line;
        while (!rest.isEmpty()) {
            if (rest.charAt(0) != '{') {
                faults.add(place + ": expected a problem " + FORM + " or a comment (* ... *)");
                return;
            }
            List<String> fields = new ArrayList<>();
            int end = split(rest, 0, fields);
            if (end < 0) {
                faults.add(place + ": unbalanced brackets: the problem is never closed");
                return;
            }
            if (fields.size() < 4) {
                faults.add(place + ": expected 4 fields " + FORM + ", found " + fields.size());
                return;
            }
            String sample = fields.get(1).startsWith("{") && fields.size() > 4 ? fields.get(4) : "{}";
            problems.add(new Problem(place, fields.get(0), fields.get(1), forLatestVersion(fields.get(3)), sample));
            rest = rest.substring(end).replaceFirst("^[\\s,;]+", "");
        }
    }

    /** The public suite has {@code If[$VersionNumber >= 8, new, old]} for some optimal answers. */
    private static String forLatestVersion(String optimal) {
        Matcher test = VERSION_TEST.matcher(optimal);
        List<String> branches = new ArrayList<>();
        if (test.lookingAt() && split(optimal, 2, branches) == optimal.length() && branches.size() == 3) {
            return branches.get(test.group(1).equals(">") ? 1 : 2);
        }
        return optimal;
    }

    /** Collects the items of the bracket that opens at an index. Gives the index after its end, or -1. */
    private static int split(String text, int open, List<String> items) {
        int depth = 0;
        int start = open + 1;
        for (int at = open; at < text.length(); at++) {
            depth += nesting(text.charAt(at));
            if (depth == 0 || (depth == 1 && text.charAt(at) == ',')) {
                items.add(text.substring(start, at).strip());
                start = at + 1;
            }
            if (depth == 0) {
                return text.charAt(at) == (text.charAt(open) == '{' ? '}' : ']') ? at + 1 : -1;
            }
        }
        return -1;
    }

    private static int depth(String line) {
        return line.chars().map(ProblemFile::nesting).sum();
    }

    private static int nesting(int character) {
        return "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
    }

    /** Keeps the line ends. A comment that is never closed loses its own line only. */
    private String withoutComments(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int line = 1;
        int at = 0;
        while (at < text.length()) {
            boolean comment = text.startsWith("(*", at);
            int end = comment ? endOfComment(text, at) : at + 1;
            if (end < 0) {
                faults.add(name + ":" + line + ": this comment is never closed");
                end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            }
            for (; at < end; at++) {
                char character = text.charAt(at);
                line += character == '\n' ? 1 : 0;
                plain.append(character != '\n' && (comment || isBlank(character)) ? ' ' : character);
            }
        }
        return plain.toString();
    }

    /** Editors leave no-break spaces, zero-width spaces and the DOS end-of-file mark. */
    private static boolean isBlank(char character) {
        return Character.isSpaceChar(character) || "\t\u001a\u200b\ufeff".indexOf(character) >= 0;
    }

    private static int endOfComment(String text, int start) {
        int depth = 0;
        int at = start;
        while (at < text.length()) {
            int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
