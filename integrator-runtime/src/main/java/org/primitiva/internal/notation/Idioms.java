package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** The syntax of programming languages, calculators and spreadsheets, rewritten as plain calls and operators. */
final class Idioms {
    private static final Map<String, String> SINGLETONS = Map.of(
            "Half", "( 1 / 2 )",
            "One", "1",
            "Zero", "0",
            "NegativeOne", "( - 1 )",
            "Exp1", "E",
            "ImaginaryUnit", "I",
            "NegativeInfinity", "( - Infinity )");

    private final Line line;
    private final Notes notes;
    private int nested;

    private Idioms(Line line, Notes notes) {
        this.line = line;
        this.notes = notes;
    }

    /** Writes each anonymous function as {@code x -> body}. */
    static void lambdas(Line line) {
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            boolean handle = token.is("@") && !line.get(at - 1).endsOperand();
            int end = at;
            if (token.is("lambda") && line.get(at + 1).isSymbol()) {
                do {
                    end += 2;
                } while (line.has(end, ",") && line.get(end + 1).isSymbol());
                end = line.has(end, ":") ? end + 1 : at;
            } else if ((handle || token.is("function")) && line.has(at + 1, "(")) {
                end = line.after(at + 1);
            } else if (handle && line.has(at - 1, "(")) {
                line.cut(at, at + 1);
            }
            if (end > at) {
                if (end - at != (token.is("lambda") ? 3 : 4)) {
                    throw new SyntaxError("expected a function of one variable", token.start);
                }
                line.replace(end - 1, end, "->");
                line.cut(at, end - 2);
            }
        }
    }

    /** Rewrites what would otherwise pass for a call in Wolfram's style: {@code x[x + 1]} is a product. */
    static void squareBrackets(Line line, Notes notes) {
        Set<String> symbols = new HashSet<>();
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.isName() && !line.has(at + 1, "[")) {
                symbols.add(token.text);
            } else if (token.isName() && token.text.length() > 1 && Character.isUpperCase(token.text.charAt(0))) {
                return;
            }
        }
        symbols.removeAll(Set.of("f", "g", "h", "F", "G", "H"));
        for (int at = 0; at < line.size(); at++) {
            Token name = line.get(at);
            if (line.has(at + 1, "[") && name.text.length() == 1 && symbols.contains(name.text)) {
                notes.read(name, line.get(line.after(at + 1) - 1), "a product");
                line.replace(at + 1, at + 1, Token.spelt("*", name.end, name.end));
            }
        }
    }

    static void rewrite(Line line, boolean wolfram, Notes notes) {
        Idioms idioms = new Idioms(line, notes);
        if (line.has(0, "=") && line.size() > 1) {
            idioms.spreadsheet();
        }
        for (int at = 0; at < line.size(); at++) {
            if (line.get(at).is(".")) {
                at = idioms.dot(at);
            }
        }
        boolean slots = false;
        boolean orders = false;
        for (Token token : line.tokens) {
            slots |= token.text.startsWith("#") || token.is("Function");
            orders |= token.isOrder() || token.is("==") || token.is("Eq");
        }
        for (int at = 0; at < line.size(); at++) {
            idioms.operator(at, orders && !slots);
            idioms.argument(at);
            if (line.get(at).is("if")) {
                idioms.conditional(at);
            }
        }
        if (!wolfram) {
            idioms.imaginaryUnits();
        }
    }

    private void spreadsheet() {
        line.cut(0, 1);
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            String function = token.is("LOG") && !line.hasComma(at + 1)
                    ? "log10"
                    : token.is("INT") ? "Floor" : token.is("ATAN2") ? "ArcTan" : "";
            if (!function.isEmpty()) {
                notes.read(token, token, function + ", as spreadsheets have it");
                line.replace(at, at + 1, function);
            } else if (token.is("-") && !line.get(at - 1).endsOperand() && line.has(line.after(at + 1), "^")) {
                notes.read(token, line.get(line.after(at + 1)), "the negative of a power, unlike a spreadsheet");
            }
        }
    }

    /** A dot is elementwise, or follows a module, or calls a method, or multiplies. Gives the last index done. */
    private int dot(int at) {
        Token before = line.get(at - 1);
        Token after = line.get(at + 1);
        if (after.is("*") || after.is("/") || after.is("^") || (after.is("(") && isFunction(before))) {
            line.cut(at, at + 1);
            return at;
        }
        if (!before.endsOperand() || !after.startsOperand()) {
            return at;
        }
        if (before.is("S") && (SINGLETONS.containsKey(after.text) || Vocabulary.isConstant(after.text))) {
            line.replace(at - 1, at + 2, SINGLETONS.getOrDefault(after.text, after.text));
            return at - 1;
        }
        boolean called = after.isName() && line.has(at + 2, "(");
        boolean method = called && (line.has(at + 3, ")") || (after.text.length() > 2 && !after.isElementary()));
        boolean word = before.isName() && Vocabulary.isWord(before.text) && !isProduct(before.text);
        if (word && line.touches(at) && line.touches(at + 1)) {
            // In expr.integrate(x, 0, 1) the first argument is no integrand.
            boolean lone = line.get(at + 3).isSymbol() && (line.has(at + 4, ")") || line.has(at + 4, ","));
            boolean receiver = called
                    && (line.has(at + 3, ")") || (Integrals.isName(after.text) && (lone || line.hasComma(at + 3))));
            if (receiver) {
                throw undefined(before);
            }
            notes.read(before, line.get(at), "the name of a module");
            line.cut(at - 1, at + 1);
            return at - 2;
        }
        if (method) {
            return method(at);
        }
        if (called || !after.isName() || after.text.length() <= 2 || after.isElementary()) {
            notes.read(before, after, "a product");
            line.replace(at, at + 1, "*");
        }
        return at;
    }

    private static boolean isProduct(String word) {
        return (word.length() == 2 && word.indexOf('x') >= 0) || (word.length() > 3 && word.endsWith("x"));
    }

    private static boolean isFunction(Token token) {
        return token.isName() && Vocabulary.isWord(token.text) && Vocabulary.meaning(token.text) != null;
    }

    private static SyntaxError undefined(Token name) {
        return new SyntaxError(Vocabulary.shortened(name.text) + " has no value here; put its formula in", name.start);
    }

    /** {@code u.name(a)} is {@code name(u, a)}. */
    private int method(int dot) {
        Token name = line.get(dot + 1);
        Syntax.requireDepth(++nested, name.start);
        int start = dot - 1;
        if (line.get(start).type == Type.CLOSE) {
            start = Math.max(line.opener(start), 0);
            start -= line.get(start - 1).isName() && line.touches(start) ? 1 : 0;
        } else if (Integrals.isName(name.text)
                && !line.get(start).is("x")
                && !new Line(line.copy(dot, line.after(dot + 2))).holds(line.get(start).text)) {
            throw undefined(line.get(start));
        }
        int place = line.get(start).start;
        line.replace(dot, dot + 3, line.has(dot + 3, ")") ? List.of() : Token.spelt(",", name.start, name.end));
        line.replace(start, start, Token.spelt(name.text + " (", place, place));
        return dot;
    }

    private void operator(int at, boolean logical) {
        Token token = line.get(at);
        Token next = line.get(at + 1);
        if (token.is("//") && next.type == Type.NUMBER) {
            notes.read(line.get(Math.max(at - 1, 0)), next, "a fraction, as Julia has it");
            line.replace(at, at + 1, "/");
        } else if (token.type == Type.ROOT && next.is("(") && line.has(at + 3, "&")) {
            int close = line.after(at + 1) - 1;
            List<Token> index = new ArrayList<>(Token.spelt(",", token.start, token.end));
            index.add(line.get(at + 2));
            line.replace(close, close, index);
            boolean odd = index.get(1).text.matches("\\d*[13579]");
            line.replace(at, Math.min(at + 4, line.size()), odd ? "Surd (" : "root (");
        } else if (logical && line.get(at - 1).endsOperand() && (next.startsOperand() || next.is("-"))) {
            boolean apart = !line.touches(at) && !line.touches(at + 1);
            boolean bar = token.is("|") && (apart || (line.has(at - 1, ")") && next.is("(")));
            if (bar || token.is("&")) {
                line.replace(at, at + 1, bar ? "||" : "&&");
            }
        }
    }

    /** Maxima's {@code if c then a else b}, and Python's {@code a if c else b}. */
    private void conditional(int at) {
        int then = line.find(at, "then");
        int otherwise = line.find(at, "else");
        if (!line.has(otherwise, "else")) {
            return;
        }
        Syntax.requireDepth(++nested, line.get(at).start);
        int end = line.find(otherwise, ",");
        line.replace(end, end, Token.spelt(")", line.get(end - 1).end, line.get(end - 1).end));
        line.replace(otherwise, otherwise + 1, ",");
        if (then < otherwise) {
            line.replace(then, then + 1, ",");
            line.replace(at, at + 1, "If (");
            return;
        }
        int start = line.opener(at) + 1;
        for (int i = start; i < at; i = line.after(i)) {
            start = line.has(i, ",") || line.has(i, "->") ? i + 1 : start;
        }
        List<Token> call = new ArrayList<>(line.copy(at + 1, otherwise + 1));
        call.addAll(0, Token.spelt("If (", line.get(start).start, line.get(start).start));
        call.addAll(line.copy(start, at));
        line.replace(start, otherwise, call);
    }

    private void argument(int at) {
        Token token = line.get(at);
        if (line.has(at + 1, "{") && isFunction(token) && line.hasComma(at + 1)) {
            int close = line.after(at + 1) - 1;
            line.replace(close, close + 1, line.has(close, "}") ? ")" : line.get(close).text);
            line.replace(at + 1, at + 2, "(");
        }
        if (!token.isName() || !line.has(at + 1, "(")) {
            return;
        }
        if (line.has(at + 2, ")") && Vocabulary.isConstant(token.text)) {
            line.cut(at + 1, at + 3);
        } else if (Integrals.isName(token.text)) {
            Token function = line.get(at + 2);
            if (isFunction(function)
                    && line.has(at + 3, ",")
                    && !line.get(at + 4).is("x")) {
                line.replace(at + 2, at + 3, "x -> " + function.text + " ( x )");
            }
            for (int comma = line.find(at + 2, ","); line.has(comma, ","); comma = line.find(comma + 1, ",")) {
                separateVector(comma + 1);
            }
            int end = line.after(at + 1);
            if (token.text.startsWith("quad") && line.get(end + 1).type == Type.NUMBER && line.has(end + 2, "]")) {
                if (!line.has(end + 1, token.is("quadgk") ? "1" : "0")) {
                    throw new SyntaxError("this part is not the value of the integral", line.get(end).start);
                }
                line.cut(end, end + 3);
            }
        }
    }

    /** MATLAB parts the ends of {@code [0 1]} by a space. */
    private void separateVector(int open) {
        if (line.has(open, "[") && !line.hasComma(open)) {
            int gap = line.find(
                    open + 1,
                    at -> !line.touches(at)
                            && line.get(at - 1).endsOperand()
                            && (line.get(at).startsOperand() || (line.has(at, "-") && line.touches(at + 1))));
            if (gap < line.size() && line.get(gap).type != Type.CLOSE) {
                line.replace(gap, gap, Token.spelt(",", line.get(gap).start, line.get(gap).start));
            }
        }
    }

    /** The suffixes of {@code 2i} and {@code 1j}, and Julia's {@code im}. */
    private void imaginaryUnits() {
        Set<String> units = new HashSet<>(Set.of("im"));
        Set<String> variables = new HashSet<>();
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if ((token.is("i") || token.is("j")) && line.get(at - 1).type == Type.NUMBER && line.touches(at)) {
                units.add(token.text);
            }
            if (Framing.isDifferential(token)) {
                variables.add(token.text.substring(1));
            } else if (Names.isIndexedLetter(token.text) && line.has(at - 1, ",") && line.has(at + 1, ")")) {
                variables.add(token.text);
            }
        }
        units.removeAll(variables);
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.isName() && units.contains(token.text) && !(token.is("im") && line.has(at + 1, "("))) {
                notes.read(token, token, "the imaginary unit I");
                line.tokens.set(at, new Token(Type.NAME, "I", token.start, token.end));
            }
        }
    }
}
