package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * Input of any notation, rewritten for the one grammar, with the way back to places in the source. The names of
 * functions stay as they were typed, for {@link Meaning}.
 */
final class Translation {
    private final String source;
    private final boolean wolfram;
    private final List<String> notes;

    /** Empty if the source is its own translation. */
    private final StringBuilder text = new StringBuilder();

    /** The token behind each piece of the text, and where that piece starts. */
    private final List<Token> origins = new ArrayList<>();

    private final List<Integer> starts = new ArrayList<>();

    private Translation(String source, boolean wolfram, List<String> notes) {
        this.source = source;
        this.wolfram = wolfram;
        this.notes = notes;
    }

    /** Only in an integral is a differential without an integral sign taken for one. */
    static Translation of(String source, boolean integral) {
        if (isPlain(source.toCharArray())) {
            return new Translation(source, source.indexOf('[') >= 0, List.of());
        }
        Notes notes = new Notes(source);
        List<Token> tokens = Words.joinSubscripts(ConditionMarks.join(Tokenizer.tokens(source, notes)), notes);
        if (tokens.isEmpty()) {
            throw new SyntaxError("expected an expression, but the text ends", source.length());
        }
        Translation translation = new Translation(source, hasWolframCall(tokens), notes.lines());
        tokens = Framing.rewrite(tokens, integral, notes);
        tokens = translation.wolfram ? tokens : Words.split(tokens, notes);
        if (Brackets.pair(tokens, notes)) {
            new Rewriter(tokens, translation, notes).sequence(0, tokens.size());
        } else {
            for (Token token : tokens) {
                translation.emit(token.is("∫") || token.is("°") ? "" : token.text, token);
            }
        }
        return translation;
    }

    /** Whether this is Wolfram syntax with every sign written, and with no name that has to be looked up. */
    private static boolean isPlain(char[] chars) {
        char last = '(';
        int round = 0;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            boolean afterOperand = last == 'a' || last == '0' || last == ')' || last == ']';
            if (Names.isLatin(c) || Names.isDigit(c)) {
                int start = i;
                while (i + 1 < chars.length
                        && (Names.isDigit(chars[i + 1]) || (c > '9' && Names.isLatin(chars[i + 1])))) {
                    i++;
                }
                boolean called = i + 1 < chars.length && chars[i + 1] == '[';
                boolean pi = i == start + 1 && c == 'P' && chars[i] == 'i';
                if (afterOperand || (c > '9' && (called ? c > 'Z' : i > start && !pi))) {
                    return false;
                }
                last = c > '9' ? 'a' : '0';
            } else if (c != ' ') {
                boolean fits = c == '(' ? !afterOperand : c == '[' ? last == 'a' : c == '+' || c == '-' || afterOperand;
                if (!fits || "+-*/^()[],".indexOf(c) < 0 || (c == ',' && round > 0)) {
                    return false;
                }
                round += c == '(' ? 1 : c == ')' ? -1 : 0;
                last = c;
            }
        }
        return true;
    }

    private static boolean hasWolframCall(List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            Token name = tokens.get(i - 1);
            boolean head = name.isName() && (name.text.length() == 1 || Character.isUpperCase(name.text.charAt(0)));
            if (tokens.get(i).is("[") && (head || name.is("'"))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the source calls a function in Wolfram's way. If so, all that Wolfram can read keeps its meaning. */
    boolean isWolfram() {
        return wolfram;
    }

    String text() {
        return origins.isEmpty() ? source : text.toString();
    }

    List<String> notes() {
        return notes;
    }

    /** Adds a piece. The space before it keeps two pieces from fusing into one token. */
    void emit(String piece, Token origin) {
        starts.add(text.length());
        origins.add(origin);
        text.append(' ').append(piece);
    }

    /** The same fault, with its place and its wording taken from the source. */
    SyntaxError inSource(SyntaxError error) {
        if (origins.isEmpty()) {
            return error;
        }
        if (error.offset() >= text.length()) {
            return new SyntaxError(error.getMessage(), source.length());
        }
        int found = Collections.binarySearch(starts, error.offset());
        Token origin = origins.get(found >= 0 ? found : -found - 2);
        if (!error.getMessage().startsWith("unexpected '")) {
            return new SyntaxError(error.getMessage(), origin.start);
        }
        String typed = source.substring(origin.start, origin.end);
        return new SyntaxError(
                typed.isEmpty() ? "expected an expression here" : "unexpected '" + Vocabulary.shortened(typed) + "'",
                origin.start);
    }
}
