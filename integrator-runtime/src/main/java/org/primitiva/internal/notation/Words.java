package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/** Decides where names end: it joins {@code gamma_incomplete} and {@code a_1}, and splits {@code xsinx} and {@code ax}. */
final class Words {
    private static final int LONGEST_RUN = 24;
    private static final String USUAL_VARIABLES = "xtθ";

    private final Notes notes;
    private final char variable;
    /** A program writes every product's sign, so its {@code dx} or {@code mx} is one symbol. */
    private final boolean fromProgram;

    private Words(List<Token> tokens, Notes notes) {
        this.notes = notes;
        boolean anyX = false;
        boolean loneX = false;
        boolean loneT = false;
        boolean star = false;
        for (Token token : tokens) {
            anyX |= token.isName() && token.text.indexOf('x') >= 0 && Vocabulary.meaning(token.text) == null;
            loneX |= token.is("x");
            loneT |= token.is("t");
            star |= token.is("*") || (token.is("^") && token.end - token.start == 2);
        }
        variable = anyX ? 'x' : 't';
        fromProgram = star && (anyX ? loneX : loneT);
    }

    /** Wolfram syntax has no underscore in a name, so a subscript becomes the name's end. */
    static List<Token> joinSubscripts(List<Token> tokens, Notes notes) {
        List<Token> joined = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token first = tokens.get(i);
            if (first.isName() && hasBracedSubscript(tokens, i)) {
                Token index = tokens.get(i + 3);
                tokens.set(i + 2, new Token(index.type, index.text, tokens.get(i + 2).start, tokens.get(i + 4).end));
                tokens.subList(i + 3, i + 5).clear();
            }
            StringBuilder spelling = new StringBuilder(first.text);
            while (first.isName() && hasSubscript(tokens, i)) {
                spelling.append('_').append(tokens.get(i + 2).text);
                i += 2;
            }
            boolean called = i + 1 < tokens.size() && tokens.get(i + 1).type == Type.OPEN && first.text.length() > 1;
            Token token =
                    first == tokens.get(i) ? first : joined(spelling.toString(), first, tokens.get(i), called, notes);
            boolean symbol =
                    first.isName() && !Vocabulary.isConstant(token.text) && Vocabulary.meaning(token.text) == null;
            String earlier = symbol ? spellings.putIfAbsent(token.text, spelling.toString()) : null;
            if (earlier != null && !earlier.contentEquals(spelling)) {
                throw new SyntaxError(
                        Vocabulary.shortened(earlier + " and " + spelling) + " would be one symbol; rename one",
                        first.start);
            }
            joined.add(token);
        }
        return joined;
    }

    private static boolean hasBracedSubscript(List<Token> tokens, int i) {
        return i + 4 < tokens.size()
                && tokens.get(i + 1).is("_")
                && tokens.get(i + 2).type == Type.OPEN
                && tokens.get(i + 3).startsOperand()
                && tokens.get(i + 3).type != Type.OPEN
                && tokens.get(i + 4).type == Type.CLOSE
                && !Vocabulary.isWord(tokens.get(i).text);
    }

    private static boolean hasSubscript(List<Token> tokens, int i) {
        if (i + 2 >= tokens.size() || !tokens.get(i + 1).is("_") || tokens.get(i).end != tokens.get(i + 1).start) {
            return false;
        }
        Token index = tokens.get(i + 2);
        boolean base = tokens.get(i).text.equalsIgnoreCase("log") && !index.is("gamma");
        boolean lowerBound = "Int".equals(Vocabulary.meaning(tokens.get(i).text));
        return !base
                && !lowerBound
                && index.start == tokens.get(i + 1).end
                && (index.isName() || (index.type == Type.NUMBER && Names.isIndexedLetter("a" + index.text)));
    }

    private static Token joined(String spelling, Token first, Token last, boolean called, Notes notes) {
        if (!Vocabulary.constant(spelling).equals(spelling)) {
            return new Token(Type.NAME, Vocabulary.constant(spelling), first.start, last.end);
        }
        boolean function = Vocabulary.meaning(spelling) != null || (called && !Names.isGreek(first.text));
        // As a literal, p_i is not taken for pi, nor v_x for a product.
        Token token = new Token(function ? Type.NAME : Type.LITERAL, spelling.replace("_", ""), first.start, last.end);
        token.startsLine = first.startsLine;
        if (token.is("Pi")) {
            throw new SyntaxError("P_i would be the constant Pi; rename it", first.start);
        }
        if (!function) {
            notes.read(token, token, "the symbol " + Vocabulary.shortened(token.text));
        }
        return token;
    }

    /** Splits the names that are really several, as a textbook prints them. */
    static List<Token> split(List<Token> tokens, Set<String> replaced, Notes notes) {
        Words words = new Words(tokens, notes);
        List<Token> split = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Deadline.check();
            Token token = tokens.get(i);
            Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
            boolean called = next.type == Type.OPEN && next.start == token.end;
            boolean open = next != token && (next.startsOperand() || next.is("^") || next.is("|"));
            List<String> parts = token.isName() ? words.parts(token, called, open) : List.of();
            if (parts.size() < 2) {
                if (token.isName() && words.looksRaised(token.text)) {
                    notes.read(token, token, "one symbol, not as a power");
                }
                split.add(token);
                continue;
            }
            if (!Collections.disjoint(parts, replaced)) {
                throw new SyntaxError("part the letters of " + token.text + " by * or by spaces", token.start);
            }
            notes.read(token, token, String.join(" ", parts));
            int start = token.start;
            for (String part : parts) {
                Type type = Names.isDigit(part.charAt(0)) ? Type.NUMBER : Type.NAME;
                int width = part.length() * (token.end - token.start) / token.text.length();
                split.add(new Token(type, part, start, start + width));
                start += width;
            }
        }
        return split;
    }

    /** Copying from a page turns x² into x2. */
    private boolean looksRaised(String name) {
        return name.length() == 2 && name.charAt(0) == variable && name.charAt(1) >= '2' && name.charAt(1) <= '9';
    }

    private List<String> parts(Token token, boolean called, boolean open) {
        String name = token.text;
        if (name.length() > LONGEST_RUN || !Vocabulary.isWord(name) || Vocabulary.meaning(name) != null) {
            return List.of();
        }
        List<String> parts = new ArrayList<>();
        if (splitsAtFunctions(name, parts) && (Vocabulary.isElementary(parts.get(parts.size() - 1)) ? open : !called)) {
            return parts;
        }
        parts = factors(name);
        boolean product = parts.size() <= (called ? 2 : 3)
                && (parts.contains(String.valueOf(variable)) || parts.contains("θ"))
                && !name.equals("max")
                && !Names.isDigit(name.charAt(name.length() - 1))
                && parts.size() > 1
                && !Names.isDigit(parts.get(1).charAt(0));
        // Longer runs with a t in them are mostly words, such as "cst" and "rate".
        product &= variable == 'x' || parts.size() == 2 || name.matches("[ij].t|.*[α-ω].*");
        if (product && fromProgram) {
            notes.read(token, token, "one symbol");
        }
        return product && !fromProgram ? parts : List.of();
    }

    /** Reads an optional variable, and then functions, each with a short argument that ends in a usual variable. */
    private static boolean splitsAtFunctions(String name, List<String> parts) {
        int at = functionEnd(name, 0) < 0 && USUAL_VARIABLES.indexOf(name.charAt(0)) >= 0 ? 1 : 0;
        if (at > 0) {
            parts.add(name.substring(0, at));
        }
        while (at < name.length()) {
            int end = functionEnd(name, at);
            if (end < 0) {
                return false;
            }
            parts.add(name.substring(at, end));
            at = end;
            while (at < name.length() && (at == end || !endsInVariable(name, at))) {
                at++;
            }
            if (functionEnd(name, end) > 0) {
                at = end;
            } else if (at > end) {
                List<String> argument = factors(name.substring(end, at));
                boolean number = argument.size() == 1 && Names.isDigit(name.charAt(end));
                if (argument.size() > 3 || !(number || endsInVariable(name, at))) {
                    return false;
                }
                parts.addAll(argument);
            }
        }
        return parts.size() > 1;
    }

    private static boolean endsInVariable(String name, int end) {
        char last = name.charAt(end - 1);
        return USUAL_VARIABLES.indexOf(last) >= 0 || (end == name.length() && "uyz".indexOf(last) >= 0);
    }

    /** The end of the longest elementary function's name that starts at an index, or -1. */
    private static int functionEnd(String name, int from) {
        for (int end = Math.min(name.length(), from + 9); end >= from + 2; end--) {
            String part = name.substring(from, end);
            if (Vocabulary.isElementary(part) && !Names.isDigit(part.charAt(part.length() - 1))) {
                return end;
            }
        }
        return -1;
    }

    /** Single letters, pi, and runs of digits. */
    private static List<String> factors(String run) {
        List<String> factors = new ArrayList<>();
        int at = 0;
        while (at < run.length()) {
            int end = at + (run.startsWith("pi", at) ? 2 : 1);
            while (end < run.length() && Names.isDigit(run.charAt(at)) && Names.isDigit(run.charAt(end))) {
                end++;
            }
            factors.add(run.substring(at, end));
            at = end;
        }
        return factors;
    }
}
