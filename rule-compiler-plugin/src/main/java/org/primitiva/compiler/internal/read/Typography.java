package org.primitiva.compiler.internal.read;

import static java.util.Map.entry;

import java.util.Map;

/** Undoes what editors and notebooks do to code. Every replacement keeps its length, and so every position. */
final class Typography {
    private static final Map<String, String> OPERATORS = Map.ofEntries(
            entry("\\[Rule]", "->"),
            entry("\\[RuleDelayed]", ":>"),
            entry("\\[Equal]", "=="),
            entry("\\[LongEqual]", "=="),
            entry("\\[NotEqual]", "!="),
            entry("\\[LessEqual]", "<="),
            entry("\\[GreaterEqual]", ">="),
            entry("\\[And]", "&&"),
            entry("\\[Or]", "||"),
            entry("\\[Not]", "!"),
            entry("\\[Element]", "\u2208"),
            entry("\\[Times]", "*"),
            entry("\\[InvisibleTimes]", "*"),
            entry("\\[Divide]", "/"),
            entry("\\[Minus]", "-"),
            entry("\\[Star]", "\u22c6"),
            entry("\\[LeftDoubleBracket]", "[["),
            entry("\\[RightDoubleBracket]", "]]"),
            entry("\\[InvisibleSpace]", " "),
            entry("\\[NonBreakingSpace]", " "),
            entry("\\[IndentingNewLine]", " "));

    private Typography() {}

    static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] < 128 ? chars[i] : plain(chars[i]);
        }
        // A saved package may break a long line with a backslash.
        String plain = new String(chars).replace(" \\\n", "  \n");
        for (Map.Entry<String, String> operator : OPERATORS.entrySet()) {
            String name = operator.getKey();
            plain = plain.replace(
                    name,
                    operator.getValue()
                            + " ".repeat(name.length() - operator.getValue().length()));
        }
        return plain;
    }

    private static char plain(char c) {
        return switch (c) {
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2212' -> '-';
            case '\u2018', '\u2019', '\u2032' -> '\'';
            case '\u201c', '\u201d' -> '"';
            case '\u00d7', '\u2217' -> '*';
            default -> Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT ? ' ' : c;
        };
    }
}
