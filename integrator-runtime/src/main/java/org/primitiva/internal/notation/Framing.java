package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** Turns each integral sign, with its bounds and its differential, into a call {@code int(f, x, a, b)}. */
final class Framing {
    private final Line line;
    private final Notes notes;

    private Framing(Line line, Notes notes) {
        this.line = line;
        this.notes = notes;
    }

    /**
     * Only in an integral is a differential without an integral sign taken for one.
     *
     * @param stated the variable and the bounds that words have named
     */
    static void rewrite(Line line, boolean integral, Range stated, Notes notes) {
        Framing framing = new Framing(line, notes);
        if (!stated.isEmpty() && Integrals.isName(line.get(0).text) && !line.hasComma(1)) {
            line.replace(0, 1, "∫");
        }
        int signs = framing.markSigns();
        if (signs == 0 && !stated.isEmpty() && line.tokens.stream().anyMatch(token -> Integrals.isName(token.text))) {
            throw new SyntaxError("give the variable and the bounds inside the call", line.last().end);
        }
        if (signs == 0 && integral && (!stated.isEmpty() || framing.hasBareDifferential())) {
            line.replace(0, 0, Token.spelt("∫", line.get(0).start, line.get(0).start));
            framing.integral(0, stated, false);
        } else if (signs > 1 && !stated.isEmpty()) {
            throw new SyntaxError("with several integral signs, write the bounds at each sign", line.get(0).start);
        } else if (signs > 0) {
            framing.integrals(stated, signs > 1);
        } else {
            return;
        }
        Token extra = line.get(line.find(0, at -> isDifferential(line.get(at))));
        if (isDifferential(extra)) {
            throw new SyntaxError("this differential has no integral sign of its own", extra.start);
        }
    }

    /** A word such as {@code int} may be a sign, and a sign may be a call. Gives the number of signs. */
    private int markSigns() {
        int signs = 0;
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.is("∫") || (token.isName() && "Int".equals(Vocabulary.meaning(token.text)))) {
                boolean call = isCall(at);
                if (call == token.is("∫")) {
                    line.replace(at, at + 1, call ? "int" : "∫");
                }
                signs += call ? 0 : 1;
                Syntax.requireDepth(signs, token.start);
            } else if (token.is("/") && isDifferential(line.get(at + 1))) {
                Token before = line.get(at - 1);
                if (isDifferential(before)
                        || (before.is("d") && line.get(at + 2).startsOperand())) {
                    throw new SyntaxError("this is a derivative; write it as diff(f, x)", before.start);
                }
            }
        }
        return signs;
    }

    private boolean isCall(int at) {
        Token next = line.get(at + 1);
        boolean word = line.get(at).isName();
        if (next.type != Type.OPEN) {
            boolean signed = next.is("-") && !line.touches(at + 1);
            return word
                    && !next.startsOperand()
                    && !signed
                    && !List.of("_", "^", "|").contains(next.text);
        }
        int end = line.after(at + 1);
        if (line.hasComma(at + 1)) {
            boolean differential = isDifferential(line.get(line.find(end, i -> isDifferential(line.get(i)))));
            return (word && !differential) || !line.get(end).startsOperand();
        }
        boolean inside = isDifferential(line.get(end - 2)) && endsOperand(line.get(end - 3));
        return word && !inside && !isDifferential(line.last()) && (line.touches(at + 1) || end == line.size());
    }

    /** The last sign is the innermost, and takes the first differential after it. */
    private void integrals(Range stated, boolean several) {
        Set<String> variables = new HashSet<>();
        for (Token token : line.tokens) {
            if (isDifferential(token)) {
                variables.add(token.text.substring(1));
            }
        }
        for (int at = line.size() - 1; at >= 0; at--) {
            if (line.has(at, "∫")) {
                Range range = several ? new Range() : stated;
                new SignBounds(line, variables, notes).take(at + 1, range);
                integral(at, range, several);
            }
        }
    }

    private void integral(int sign, Range range, boolean several) {
        Token place = line.get(sign);
        int at = differential(sign + 1);
        int end = scopeEnd(sign + 1);
        if (at >= 0) {
            Token differential = line.get(at);
            range.name(
                    new Token(Type.LITERAL, differential.text.substring(1), differential.start + 1, differential.end));
            end = bodyEnd(sign + 1, at, end);
            if (endsOperand(line.get(at - 1)) && at > sign + 1) {
                line.cut(at, at + 1);
                end--;
            } else if (at == sign + 1 && line.get(at + 1).startsOperand() && end > at + 1) {
                line.cut(at, at + 1);
                end--;
            } else {
                line.replace(at, at + 1, "1");
            }
        } else {
            requireNoDifferential(sign, several);
        }
        if (end == sign + 1) {
            throw new SyntaxError("expected an integrand after the integral sign", place.end);
        }
        int last = line.get(end - 1).end;
        List<Token> call = new ArrayList<>(Token.spelt("int (", place.start, place.start));
        call.addAll(line.copy(sign + 1, end));
        // The braces keep bounds without a variable from being taken for variables.
        call.addAll(Token.spelt(range.isEmpty() ? "" : range.variable == null ? ", {" : ",", last, last));
        if (range.variable != null) {
            call.add(range.variable);
            call.addAll(Token.spelt(range.lower.isEmpty() ? "" : ",", last, last));
        }
        if (!range.lower.isEmpty()) {
            call.addAll(range.lower);
            call.addAll(Token.spelt(",", last, last));
            call.addAll(range.upper);
        }
        call.addAll(Token.spelt(range.variable == null && !range.isEmpty() ? "} )" : ")", last, last));
        line.replace(sign, end, call);
    }

    private int scopeEnd(int from) {
        return line.find(from, at -> line.has(at, ",") || line.has(at, "=") || line.has(at, "//"));
    }

    /** An integrand ends with its differential, or with its term if the differential is a numerator or comes first. */
    private int bodyEnd(int from, int differential, int scopeEnd) {
        int end = from;
        while (end <= differential) {
            end = line.after(end);
        }
        if (differential == from || end > differential + 1 || line.has(end, "/")) {
            return Math.min(scopeEnd, line.find(end, at -> isSign(at) || isDifferential(line.get(at))));
        }
        if (line.get(end).startsOperand() && !isDifferential(line.get(end)) && !line.has(end, "int")) {
            Token next = line.get(end);
            throw new SyntaxError(
                    "unexpected " + Vocabulary.shortened(next.text) + " after the differential", next.start);
        }
        return end;
    }

    private boolean isSign(int at) {
        return (line.has(at, "+") || line.has(at, "-")) && endsOperand(line.get(at - 1));
    }

    /** The index of the differential, or -1. It is made one token if it was typed as {@code d x} or in {@code xdx}. */
    private int differential(int from) {
        int end = scopeEnd(from);
        int found = line.find(from, at -> isPlaced(at, from));
        if (found < end) {
            return found;
        }
        for (int at = from; at < end; at = line.after(at)) {
            Token token = line.get(at);
            int cut = token.text.lastIndexOf('d');
            if (token.isName() && cut > 0 && Vocabulary.meaning(token.text) == null && endsTerm(at + 1, end)) {
                int middle = Math.max(token.end - (token.text.length() - cut), token.start);
                Token differential = new Token(Type.NAME, token.text.substring(cut), middle, token.end);
                if (isDifferential(differential) && mayStartDifferential(token.text, cut)) {
                    Token rest = new Token(Type.NAME, token.text.substring(0, cut), token.start, middle);
                    line.replace(at, at + 1, List.of(rest, differential));
                    return at + 1;
                }
            }
            int name = line.has(at + 1, "(") && line.has(at + 3, ")") ? at + 2 : at + 1;
            int after = name == at + 1 ? at + 2 : at + 4;
            boolean placed = at == from || endsOperand(line.get(at - 1));
            if (token.is("d") && placed && line.get(name).isSymbol() && endsTerm(after, end)) {
                Token joined = new Token(Type.NAME, "d" + line.get(name).text, token.start, line.get(after - 1).end);
                if (isDifferential(joined)) {
                    line.replace(at, after, List.of(joined));
                    return at;
                }
            }
            int inner = token.type == Type.OPEN ? inNumerator(at, from, end) : -1;
            if (inner >= 0) {
                return inner;
            }
        }
        return -1;
    }

    /** In {@code xdx} it does; in {@code body} it does not. */
    private boolean mayStartDifferential(String name, int cut) {
        String variable = name.substring(cut + 1);
        return variable.equals("x")
                || name.substring(0, cut).contains(variable)
                || line.holds(variable)
                || Vocabulary.isConstant(name.substring(0, cut));
    }

    private boolean endsTerm(int at, int end) {
        return at >= end || isSign(at) || line.has(at, "/") || isDifferential(line.get(at));
    }

    /** The differential in {@code (x dx)/(1 + x)}, {@code (dx/x)} or {@code (x + 1 dx)}; or else -1. */
    private int inNumerator(int open, int from, int end) {
        int after = line.after(open);
        boolean whole = open == from && (after >= end || isSign(after));
        boolean factor = open == from || line.has(open - 1, "*") || line.get(open - 1).type == Type.NUMBER;
        int found = line.find(open + 1, at -> isPlaced(at, open + 1));
        if (found >= after - 1 || !factor || line.has(after, "^") || line.hasComma(open)) {
            return -1;
        }
        boolean sum = line.find(open + 1, this::isSign) < after - 1;
        return !sum || (whole && found == after - 2) ? found : -1;
    }

    /** In {@code c + dx} and {@code dx^2} it is a product. */
    private boolean isPlaced(int at, int from) {
        Token before = line.get(at - 1);
        // In "integral de x" it is a preposition.
        boolean word = at == from
                && line.get(at + 1).startsOperand()
                && List.of("de", "di", "da", "do").contains(line.get(at).text);
        return isDifferential(line.get(at))
                && (!word || line.holds(line.get(at).text.substring(1)) && !line.has(at, "de"))
                && !line.has(at + 1, "^")
                && (at == from || endsOperand(before) || before.is("*"));
    }

    private void requireNoDifferential(int sign, boolean several) {
        Token place = line.get(sign);
        Token stray = line.get(line.find(
                sign + 2,
                at -> (line.get(at).is("d") || isDifferential(line.get(at))) && endsOperand(line.get(at - 1))));
        if (place.end > place.start && (stray.is("d") || isDifferential(stray))) {
            throw new SyntaxError("a differential is d and one symbol, as in dx", stray.start);
        }
        if (several) {
            throw new SyntaxError("with several integral signs, each needs its differential, such as dx", place.start);
        }
    }

    private boolean hasBareDifferential() {
        int last = line.has(line.size() - 2, "+", "C") ? line.size() - 3 : line.size() - 1;
        if (last > 0
                && isDifferential(line.get(last))
                && (last == line.size() - 1 || !line.touches(last))
                && endsOperand(line.get(last - 1))) {
            return true;
        }
        for (int at = 0; at < last; at = line.after(at)) {
            if (isDifferential(line.get(at)) && line.has(at + 1, "/") && (at == 0 || endsOperand(line.get(at - 1)))) {
                notes.read(line.get(at), line.get(at), "the differential");
                return true;
            }
        }
        return false;
    }

    private static boolean endsOperand(Token token) {
        return token.is("|") || (token.endsOperand() && !token.isElementary());
    }

    static boolean isDifferential(Token token) {
        if (!token.isSymbol() || token.text.length() < 2 || token.text.charAt(0) != 'd') {
            return false;
        }
        String variable = token.text.substring(1);
        return Names.isIndexedLetter(variable) || Names.greekName(variable) != null;
    }
}
