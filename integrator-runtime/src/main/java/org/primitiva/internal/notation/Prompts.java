package org.primitiva.internal.notation;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primitiva.internal.support.Portable;

/** What is copied along with a line: another system's prompt, or the number of an exercise. */
final class Prompts {
    private Prompts() {}

    /** Compiled only when a text may need them. */
    private static final class Patterns {
        static final Pattern PROMPT = Pattern.compile(
                "^[ \\t]{0,20}(>{1,3}|\\d{1,5}>>|-->|(In|Out) ?\\[[ \\d]{0,6}\\] ?:=?|\\(%i\\d{1,6}\\)|\\(\\d{1,5}\\) ->|sage:"
                        + "|(julia|octave|gp|maxima)(:\\d{1,5})? ?>|\\.{3,4}:)",
                Pattern.MULTILINE);
        static final Pattern NUMBER = Pattern.compile("\\A {0,20}(\\d{1,3}[.)]|\\(?[a-h]\\)|\\(\\d{1,3}\\)) {1,20}"
                + "(?=∫|(?i:int|find|evaluate|compute|calculate))");
    }

    /** The text with spaces in their place, so that all offsets stay. */
    static String blanked(String source, Notes notes) {
        String text = source;
        if (text.indexOf(':') >= 0 || text.indexOf('>') >= 0 || text.contains("(%i")) {
            char[] letters = text.toCharArray();
            Matcher prompt = Patterns.PROMPT.matcher(text);
            while (prompt.find()) {
                Arrays.fill(letters, prompt.start(), prompt.end(), ' ');
            }
            text = new String(letters);
        }
        if (text.lastIndexOf(". ", 24) >= 0 || text.lastIndexOf(") ", 24) >= 0) {
            Matcher number = Patterns.NUMBER.matcher(text);
            if (number.find()) {
                notes.add("read " + number.group(1) + " as the number of an exercise");
                text = Portable.repeat(" ", number.end()) + text.substring(number.end());
            }
        }
        return text;
    }
}
