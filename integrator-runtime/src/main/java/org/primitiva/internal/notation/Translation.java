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
    private final boolean python;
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
        python = !wolfram && source.contains("**");
    }

    /** Only an integral may have statements before it, words around it, and a differential without a sign. */
    static Translation of(String source, boolean integral) {
        if (isPlain(source.toCharArray())) {
            return new Translation(source, source.indexOf('[') >= 0, List.of());
        }
        try {
            return rewritten(source, integral);
        } catch (SyntaxError error) {
            throw new SyntaxError(error.getMessage(), Math.min(error.offset(), source.length()));
        }
    }

    private static Translation rewritten(String source, boolean integral) {
        Notes notes = new Notes(source);
        Line line = new Line(ConditionMarks.join(Tokenizer.tokens(Prompts.blanked(source, notes), notes)));
        Conventions.indexedFunctions(line, notes);
        line = new Line(Words.joinSubscripts(line.tokens, notes));
        Idioms.lambdas(line);
        Premises premises = new Premises();
        Statements statements = new Statements(premises, notes);
        line = statements.last(line, integral);
        if (line.size() == 0) {
            throw new SyntaxError("expected an expression, but the text ends", source.length());
        }
        Idioms.squareBrackets(line, notes);
        Translation translation = new Translation(source, hasWolframCall(line.tokens), notes.lines());
        Idioms.rewrite(line, translation.wolfram, notes);
        Range stated = integral ? English.rewrite(line, premises, notes) : new Range();
        Conventions.calls(line, translation.wolfram, notes);
        Framing.rewrite(line, integral, stated, notes);
        premises.wrap(line);
        Prose.refuse(line, translation.wolfram);
        List<Token> tokens = translation.wolfram ? line.tokens : Words.split(line.tokens, statements.replaced(), notes);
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
        int square = 0;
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
                if (!fits || "+-*/^()[],".indexOf(c) < 0 || (c == ',' && (round > 0 || square == 0))) {
                    return false;
                }
                round += c == '(' ? 1 : c == ')' ? -1 : 0;
                square += c == '[' ? 1 : c == ']' ? -1 : 0;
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

    /** Whether the source is a program's, which writes the sign of every product. */
    boolean isPython() {
        return python;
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
        int start = Math.min(origin.start, source.length());
        if (!error.getMessage().startsWith("unexpected '")) {
            return new SyntaxError(error.getMessage(), start);
        }
        String typed = source.substring(start, Math.max(start, Math.min(origin.end, source.length())));
        return new SyntaxError(
                typed.isEmpty() ? "expected an expression here" : "unexpected '" + Vocabulary.shortened(typed) + "'",
                start);
    }
}
