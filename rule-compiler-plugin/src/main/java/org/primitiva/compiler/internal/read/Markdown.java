package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the rule text of a Markdown listing. */
final class Markdown {
    private static final Pattern FENCE = Pattern.compile("^[ \\t]*(`{3,}|~{3,})([^`\\n]*)$", Pattern.MULTILINE);
    private static final Set<String> LANGUAGES = Set.of("mathematica", "wolfram", "wl", "mma", "m");
    private static final Pattern DEFINES =
            Pattern.compile(":=|:>|Twins?\\w*\\[|^\\s*(\\$\\w+\\s*=|Int\\[.*_)", Pattern.MULTILINE);

    private Markdown() {}

    /** The fenced blocks that are marked as Wolfram code, and the unmarked ones that define something. */
    static List<Source.Stretch> codeBlocks(String text) {
        List<Source.Stretch> blocks = new ArrayList<>();
        Matcher fence = FENCE.matcher(text);
        while (fence.find()) {
            String opener = fence.group(1);
            String language = fence.group(2).strip().split("\\s")[0].toLowerCase(Locale.ROOT);
            int start = fence.end();
            int end = text.length();
            while (end == text.length() && fence.find()) {
                if (fence.group(1).startsWith(opener) && fence.group(2).isBlank()) {
                    end = fence.start();
                }
            }
            if (LANGUAGES.contains(language)
                    || (language.isEmpty()
                            && DEFINES.matcher(text).region(start, end).find())) {
                blocks.add(new Source.Stretch(start, end));
            }
            if (end == text.length()) {
                break;
            }
        }
        return blocks;
    }
}
