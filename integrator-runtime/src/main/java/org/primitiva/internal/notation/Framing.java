package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/** What stands around an integrand: the end of a statement, an integral sign, a differential. */
final class Framing {
    private Framing() {}

    /** Drops a statement's end, and turns {@code ∫ f dx} and {@code f dx} into {@code int(f, x)}. */
    static List<Token> rewrite(List<Token> all, boolean integral, Notes notes) {
        List<Token> tokens = new ArrayList<>(all);
        if (tokens.size() > 1 && List.of(";", "$", ":").contains(last(tokens).text)) {
            tokens.remove(tokens.size() - 1);
        }
        if (tokens.size() < 2) {
            return tokens;
        }
        Token first = tokens.get(0);
        Token end = last(tokens);
        boolean word = first.isName() && "Int".equals(Vocabulary.meaning(first.text));
        boolean sign = first.is("∫") || (word && !isCall(tokens));
        if (sign) {
            tokens.remove(0);
        }
        List<Token> bounds = sign ? takeBounds(tokens) : List.of();
        int at = sign || (integral && !word) ? differential(tokens, sign) : -1;
        if (!sign && at < 0) {
            return tokens;
        }
        if (!bounds.isEmpty() && at < 0) {
            throw new SyntaxError("an integral with bounds needs its differential, such as dx", end.end);
        }
        if (at >= 0) {
            Token differential = tokens.get(at);
            if (!sign && at < tokens.size() - 1) {
                notes.read(differential, differential, "the differential");
            }
            tokens.set(at, new Token(Type.NUMBER, "1", differential.start, differential.end));
            if (at > 0 && endsOperand(tokens.get(at - 1))) {
                tokens.remove(at);
            }
            tokens.add(new Token(Type.MARK, ",", differential.start, differential.start));
            tokens.add(new Token(Type.NAME, differential.text.substring(1), differential.start + 1, differential.end));
        }
        tokens.addAll(bounds);
        tokens.add(0, new Token(Type.NAME, "int", first.start, first.start));
        tokens.add(1, new Token(Type.OPEN, "(", first.start, first.start));
        tokens.add(new Token(Type.CLOSE, ")", end.end, end.end));
        return tokens;
    }

    /** Removes {@code _a^b} from the front, and gives it as {@code , a, b}. */
    private static List<Token> takeBounds(List<Token> tokens) {
        List<Token> bounds = new ArrayList<>();
        Token first = tokens.get(0);
        for (int i = 0; i < 2 && (first.is("_") || first.is("^")); i++) {
            if (tokens.size() < 3 || !tokens.remove(0).is(i == 0 ? "_" : "^")) {
                throw badBounds(first);
            }
            int length = tokens.get(0).is("-") ? 1 : 0;
            int depth = 0;
            do {
                Type type = tokens.get(length++).type;
                depth += type == Type.OPEN ? 1 : type == Type.CLOSE ? -1 : 0;
            } while (depth > 0 && length < tokens.size());
            if (length == tokens.size()) {
                throw badBounds(first);
            }
            bounds.add(new Token(Type.MARK, ",", first.start, first.start));
            int brace = tokens.get(0).is("{") ? 1 : 0;
            bounds.addAll(tokens.subList(brace, length - brace));
            tokens.subList(0, length).clear();
        }
        return bounds;
    }

    private static SyntaxError badBounds(Token first) {
        return new SyntaxError("expected two bounds and an integrand, as in int_0^1 x dx", first.start);
    }

    /** Whether the first word is a function's name, rather than the integral sign of {@code int (x+1) dx}. */
    private static boolean isCall(List<Token> tokens) {
        return tokens.get(1).type == Type.OPEN
                ? !isDifferential(last(tokens))
                : !tokens.get(1).startsOperand() && !tokens.get(1).is("_");
    }

    /** The index of the differential, or -1. In {@code c + dx} it is a product. */
    private static int differential(List<Token> tokens, boolean afterSign) {
        int end = tokens.size() - 1;
        if (isDifferential(last(tokens)) && (end == 0 || endsOperand(tokens.get(end - 1)))) {
            return end;
        }
        int depth = 0;
        for (int i = 0; i < end; i++) {
            Token token = tokens.get(i);
            depth += token.type == Type.OPEN ? 1 : token.type == Type.CLOSE ? -1 : 0;
            boolean placed = i == 0 || endsOperand(tokens.get(i - 1));
            if (depth == 0
                    && placed
                    && isDifferential(token)
                    && tokens.get(i + 1).is("/")) {
                return i;
            }
        }
        boolean multiplied = end > 0 && tokens.get(end - 1).is("*");
        return afterSign && multiplied && isDifferential(last(tokens)) ? end : -1;
    }

    private static boolean endsOperand(Token token) {
        return token.is("|") || (token.endsOperand() && !token.isElementary());
    }

    private static boolean isDifferential(Token token) {
        String variable = token.isName() && token.text.startsWith("d") ? token.text.substring(1) : "";
        return (variable.length() == 1 && Character.isLetter(variable.charAt(0))) || Names.isGreek(variable);
    }

    private static Token last(List<Token> tokens) {
        return tokens.get(tokens.size() - 1);
    }
}
