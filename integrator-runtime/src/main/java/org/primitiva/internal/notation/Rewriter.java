package org.primitiva.internal.notation;

import java.util.List;
import java.util.Objects;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * Writes paired tokens in Wolfram syntax: it gives each function square brackets, and each product its sign. It judges
 * no syntax but that of the other notations; the rest passes through to the grammar. A method that takes an index
 * writes the piece that starts there, and gives the index after it.
 */
final class Rewriter {
    private static final String FUNCTION_LETTERS = "fghFGH";

    private final List<Token> tokens;
    private final Translation out;
    private final Notes notes;
    private int depth;

    Rewriter(List<Token> tokens, Translation out, Notes notes) {
        this.tokens = tokens;
        this.out = out;
        this.notes = notes;
    }

    void sequence(int from, int to) {
        int previous = -1;
        int numerator = -1;
        int at = from;
        while (at < to) {
            Token token = token(at);
            if (!token.startsOperand()) {
                out.emit(token.is("..") ? ":" : token.text, token);
                numerator = token.is("/") ? previous : -1;
                previous = -1;
                at++;
                continue;
            }
            if (previous >= 0) {
                out.emit("*", token);
            }
            int end = factor(at);
            if (previous >= 0 && !out.isWolfram()) {
                noteProduct(numerator, previous, at, end);
                numerator = -1;
            }
            previous = at;
            at = end;
        }
    }

    /** A product without a sign looks tighter than it is: {@code 1/2x}, {@code e^2x}. */
    private void noteProduct(int numerator, int left, int right, int end) {
        boolean exponential = token(left).is("e") || token(left).is("E") || token(left).type == Type.NUMBER;
        boolean raised = exponential && token(left + 1).is("^") && token(right - 1).type != Type.CLOSE;
        if (numerator >= 0 || (raised && touches(right))) {
            int first = numerator >= 0 ? numerator : left;
            note(first, end, "(" + quote(first, right) + ")*" + quote(right, end));
        } else if (token(right - 1).type == Type.NUMBER && token(right).type == Type.NUMBER) {
            note(left, end, quote(left, right) + "*" + quote(right, end));
        }
    }

    /** An operand with what follows it, and with its exponent. */
    private int factor(int from) {
        Syntax.requireDepth(++depth, token(from).start);
        Deadline.check();
        int at = primary(from);
        if (token(at).is("!") && token(at + 1).is("!")) {
            note(from, at + 2, "a double factorial");
        }
        while (token(at).is("!") || token(at).is("°") || token(at).is("'")) {
            out.emit(token(at).is("°") ? "Degree" : token(at).text, token(at));
            at++;
        }
        if (token(at).is("^")) {
            do {
                out.emit(token(at).text, token(at));
                at++;
            } while (token(at).is("-") || token(at).is("+"));
            at = token(at).startsOperand() ? factor(at) : at;
        }
        depth--;
        return at;
    }

    private int primary(int at) {
        Token token = token(at);
        if (token.isName()) {
            return name(at);
        }
        if (token.type == Type.ROOT) {
            return root(at);
        }
        if (token.type != Type.OPEN) {
            out.emit(token.text, token);
            return at + 1;
        }
        if (token.is("|")) {
            return enclosed("Abs[", at, "]");
        }
        boolean list = token.is("{") ? out.isWolfram() && !token(at - 1).is("^") : token.partner == at + 1;
        return list || hasComma(at) ? enclosed("{", at, "}") : enclosed("(", at, ")");
    }

    /** Python ends a tuple of one with a comma. */
    private int enclosed(String opener, int open, String closer) {
        int close = token(open).partner;
        out.emit(opener, token(open));
        sequence(open + 1, opener.equals("{") && token(close - 1).is(",") ? close - 1 : close);
        out.emit(closer, token(close));
        return close + 1;
    }

    private int name(int at) {
        Token name = token(at);
        int next = at + 1;
        while (token(next).is("'")) {
            next++;
        }
        boolean primed = next > at + 1;
        if (token(next).is("[") || (primed && token(next).is("("))) {
            return squareCall(at, next);
        }
        boolean called =
                token(next).is("(") || (token(next).is("^") && token(next + 2).is("(") && touches(next + 2));
        // Euler's Beta has two arguments, so with one the letter is a factor.
        called &= !name.text.equals("beta") || (token(next).is("(") && hasComma(next));
        if (!primed && !called && isApplied(at)) {
            return function(at);
        }
        if (!primed && (called ? Vocabulary.meaning(name.text) != null : Vocabulary.isReserved(name.text))) {
            return function(at);
        }
        if (token(next).is("(") && (touches(next) || Integrals.isName(name.text)) && isCall(at)) {
            out.emit(name.text, name);
            return enclosed("[", next, "]");
        }
        boolean trailing = token(at - 1).endsOperand() && !touches(at) && token(at - 1).type != Type.NUMBER;
        if (Vocabulary.isWord(name.text) && (token(next).startsOperand() || trailing) && !out.isWolfram()) {
            boolean known = Vocabulary.meaning(name.text) != null;
            note(at, next, known ? "a symbol, since no bracket follows" : "a symbol, since no function has that name");
        }
        out.emit(Vocabulary.constant(name.text), name);
        return at + 1;
    }

    /** Whether a function that is not elementary has an operand after it, as in {@code erf x} or {@code sinc^2 x}. */
    private boolean isApplied(int at) {
        int argument = token(at + 1).is("^") ? afterUnit(at + 2) : at + 1;
        return !out.isWolfram() && token(argument).startsOperand() && Vocabulary.takesBareArgument(token(at).text);
    }

    /** Also Maple's {@code log[2](x)} and Maxima's {@code li[2](x)}, whose index is the first argument. */
    private int squareCall(int at, int open) {
        Token name = token(at);
        int after = token(open).partner + 1;
        int indexed = List.of("log", "li", "psi").indexOf(name.text);
        if (indexed >= 0 && token(after).is("(") && touches(after)) {
            out.emit(List.of("Log", "PolyLog", "PolyGamma").get(indexed), name);
            enclosed("[", open, ",");
            return enclosed("", after, "]");
        }
        out.emit(name.text + Portable.repeat("'", open - at - 1), name);
        after = enclosed("[", open, "]");
        while (name.is("Derivative") && token(after).is("[")) {
            after = enclosed("[", after, "]");
        }
        return after;
    }

    /** Whether an unknown name before a round bracket is meant as a function, rather than as a factor. */
    private boolean isCall(int at) {
        String name = token(at).text;
        int end = token(at + 1).partner + 1;

        if (hasComma(at + 1) || end == at + 3) {
            return true;
        }
        if (name.length() > 1 && !Names.isIndexedLetter(name)) {
            if (Names.isGreek(name) && end == at + 4 && !out.isWolfram()) {
                note(at, end, name + "*" + quote(at + 1, end));
            }
            return Vocabulary.isWord(name) && !(out.isWolfram() && name.length() == 2);
        }
        boolean lone = end == at + 4 && token(at + 2).isName();
        boolean functionLetter = FUNCTION_LETTERS.contains(name);
        boolean call = (lone || out.isPython()) && functionLetter && !out.isWolfram();
        // Capitals and Greek letters name the special functions.
        boolean customary = functionLetter || name.charAt(0) < 'a' || "uψφχη".contains(name);
        if (lone || (customary && !out.isWolfram())) {
            note(at, end, call ? "a function of which nothing is known" : name + "*" + quote(at + 1, end));
        }
        return call;
    }

    /** A known function, with any base and exponent that stand before its argument: {@code log_2 x}, {@code sin^2 x}. */
    private int function(int at) {
        Token name = token(at);
        boolean elementary = Vocabulary.isElementary(name.text) || isApplied(at);
        int base = name.text.equalsIgnoreCase("log") && token(at + 1).is("_") ? at + 2 : -1;
        int afterBase = base < 0 ? at + 1 : afterUnit(base);
        boolean takesPower = elementary || !Vocabulary.isReserved(name.text);
        int argument = takesPower && token(afterBase).is("^") ? afterUnit(afterBase + 1) : afterBase;
        if (!token(argument).is("(")
                && !(elementary && token(afterSign(argument)).startsOperand())) {
            if (elementary && !token(at + 1).is("@") && !token(at - 1).is("//")) {
                throw new SyntaxError(name.text + " is a function and needs an argument", name.start);
            }
            out.emit(name.text, name);
            return at + 1;
        }
        String inverse = argument > afterBase ? inverse(name.text, afterBase + 1, argument) : "";
        boolean raised = argument > afterBase && inverse.isEmpty();
        if (!inverse.isEmpty()) {
            note(at, argument, inverse);
        }
        String reading = Conventions.reading(name, touches(at + 1));
        if (!reading.isEmpty()) {
            note(at, at + 1, reading);
        }
        out.emit(raised ? "(" : "", name);
        out.emit(base >= 0 ? "Log" : inverse.isEmpty() ? name.text : inverse, name);
        out.emit("[", token(argument));
        if (base >= 0) {
            unit(base, afterBase);
            out.emit(",", token(argument));
        }
        int end = token(argument).is("(") || token(argument).is("{")
                ? enclosed("", argument, "]")
                : bareArgument(at, argument);
        if (raised) {
            out.emit("^(", token(afterBase));
            unit(afterBase + 1, argument);
            out.emit("))", token(afterBase));
        }
        return end;
    }

    /** A base or an exponent, which the bracket after it does not turn into a call. */
    private void unit(int from, int to) {
        if (token(to - 1).type == Type.CLOSE) {
            sequence(from, to);
            return;
        }
        for (Token token : tokens.subList(from, to)) {
            out.emit(Vocabulary.constant(token.text), token);
        }
    }

    /** The inverse of a trigonometric function whose exponent is -1; or else empty. */
    private String inverse(String function, int from, int to) {
        int sign = token(from).type == Type.OPEN ? from + 1 : from;
        Kind kind = Kind.named(Objects.requireNonNull(Vocabulary.meaning(function)));
        boolean minusOne = token(sign).is("-") && token(sign + 1).is("1") && to - from == (sign == from ? 2 : 4);
        return minusOne && kind != null && kind.in(Kind.TRIGONOMETRIC)
                ? kind.inverse().wolframName()
                : "";
    }

    /** An argument without brackets runs over factors that have no sign between them, up to the next function. */
    private int bareArgument(int function, int from) {
        int first = afterSign(from);
        sequence(from, first);
        int end = factor(first);
        boolean closed = isFunction(first) || token(first).type == Type.OPEN;
        while (!closed
                && (((token(end).isName() || token(end).type == Type.LITERAL) && !isFunction(end))
                        || (token(end).is("(") && end == first + 1 && token(first).type == Type.NUMBER))) {
            out.emit("*", token(end));
            end = factor(end);
        }
        out.emit("]", token(end - 1));
        boolean number = token(first).type == Type.NUMBER;
        boolean single = end == from + 1 || (closed && first == from && token(end - 1).type == Type.CLOSE);
        boolean continued =
                token(end).is("/") || token(end).is("(") || (token(end).is("*") && number);
        if (!single || (continued && !closed)) {
            int shown = continued ? afterUnit(token(end).is("(") ? end : end + 1) : end;
            note(function, shown, quote(function, from) + "(" + quote(from, end) + ")" + quote(end, shown));
        }
        return end;
    }

    /** A root sign covers one factor. */
    private int root(int at) {
        Token sign = token(at);
        int first = afterSign(at + 1);
        if (!token(first).startsOperand()) {
            throw new SyntaxError("this root sign has nothing under it", sign.start);
        }
        out.emit(sign.text, sign);
        if (token(at + 1).is("(")) {
            return enclosed("[", at + 1, "]");
        }
        out.emit("[", sign);
        sequence(at + 1, first);
        int end = factor(first);
        out.emit("]", sign);
        boolean continued = token(end).startsOperand() && touches(end);
        if (continued || end > at + 2) {
            int shown = continued ? afterUnit(end) : end;
            note(at, shown, quote(at, at + 1) + "(" + quote(at + 1, end) + ")" + quote(end, shown));
        }
        return end;
    }

    private boolean isFunction(int at) {
        Token token = token(at);
        boolean bracketed = token(at + 1).type == Type.OPEN && !token(at + 1).is("|");
        return token.type == Type.ROOT
                || token.isElementary()
                || (token.isName() && isApplied(at))
                || (token.isName() && bracketed && Vocabulary.meaning(token.text) != null);
    }

    private boolean hasComma(int open) {
        for (int at = open + 1;
                at < token(open).partner;
                at = token(at).type == Type.OPEN ? token(at).partner : at + 1) {
            if (token(at).is(",")) {
                return true;
            }
        }
        return false;
    }

    /** The index after a signed token or pair of brackets; the same index if no operand starts there. */
    private int afterUnit(int from) {
        Token first = token(afterSign(from));
        return first.type == Type.OPEN ? first.partner + 1 : first.startsOperand() ? afterSign(from) + 1 : from;
    }

    private int afterSign(int at) {
        return token(at).is("-") ? at + 1 : at;
    }

    private boolean touches(int at) {
        return token(at - 1).end == token(at).start;
    }

    private Token token(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at) : Token.END;
    }

    private String quote(int from, int to) {
        return from < to ? notes.quote(token(from), token(to - 1)) : "";
    }

    private void note(int from, int to, String reading) {
        notes.read(token(from), token(to - 1), reading);
    }
}
