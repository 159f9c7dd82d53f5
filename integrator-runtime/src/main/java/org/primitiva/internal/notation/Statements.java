package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** The statements before an integral: imports, declarations, assumptions, and assignments, which are put in. */
final class Statements {
    /** These set a system up, and say nothing of the mathematics. */
    private static final Set<String> SETUP = Set.of(
            "import",
            "from",
            "using",
            "restart",
            "with",
            "clear",
            "clc",
            "close",
            "load",
            "pkg",
            "format",
            "kill",
            "reset",
            "initprinting",
            "Clear",
            "ClearAll",
            "library");

    private static final Set<String> ASSIGNMENTS = Set.of("=", ":=", ":");

    private record Definition(List<Token> parameters, List<Token> body) {}

    private final Map<String, Definition> definitions = new HashMap<>();
    private final Set<String> replaced = new HashSet<>();
    private final Premises premises;
    private final Notes notes;

    Statements(Premises premises, Notes notes) {
        this.premises = premises;
        this.notes = notes;
    }

    /** The names for which something else was put in. */
    Set<String> replaced() {
        return replaced;
    }

    /** The last statement, with what the others define put in, and without the name that it is given. */
    Line last(Line all, boolean integral) {
        while (all.size() > 1 && isSeparator(all.last())) {
            all.cut(all.size() - 1, all.size());
        }
        if (!integral) {
            return all;
        }
        int start = 0;
        for (int count = 0; ; count++) {
            int end = end(all, start);
            int next = end < all.size() && all.get(end).type == Type.MARK && isSeparator(all.get(end)) ? end + 1 : end;
            Line statement = new Line(all.copy(start, end));
            if (next >= all.size()) {
                dropName(statement);
                return definitions.isEmpty() ? statement : expanded(statement.tokens);
            }
            if (count > Syntax.MAX_DEPTH) {
                throw new SyntaxError("past the limit of " + Syntax.MAX_DEPTH + " statements", all.get(start).start);
            }
            take(statement, all.get(end));
            start = next;
        }
    }

    private static boolean isSeparator(Token token) {
        return token.is(";") || token.is("$") || token.is(":");
    }

    /** A line's end ends a statement only if that cannot be the start of a formula. */
    private static int end(Line all, int start) {
        boolean setup = SETUP.contains(all.get(start).text) || Premises.startsDeclaration(all, start);
        boolean named = setup;
        for (int at = start; at < all.size(); at = all.after(at)) {
            Token token = all.get(at);
            boolean assigns = token.is(":") && !setup && at + 1 < all.size() && at == start + 1;
            if (isSeparator(token) && !assigns) {
                return at;
            }
            boolean complete = setup || all.get(at - 1).endsOperand();
            if (at > start && token.startsLine && named && complete && (token.startsOperand() || token.is("∫"))) {
                return at;
            }
            named |= ASSIGNMENTS.contains(token.text);
        }
        return all.size();
    }

    private void take(Line statement, Token separator) {
        Token first = statement.get(0);
        boolean setup = SETUP.contains(first.text) && (!first.is("from") || statement.holds("import"));
        if (statement.size() == 0 || setup || premises.declare(statement) || English.isLead(statement)) {
            return;
        }
        int mark = assignment(statement);
        if (mark < 0 || mark == statement.size() - 1) {
            throw new SyntaxError("expected an expression, but this is a sequence of statements", separator.start);
        }
        List<Token> parameters = parameters(statement, mark);
        int body = mark + 1;
        if (parameters.isEmpty() && statement.has(mark + 2, "->")) {
            parameters = List.of(statement.get(mark + 1));
            body = mark + 3;
        }
        if (statement.size() == 3 && statement.last().is(first.text)) {
            return;
        }
        List<Token> value = expanded(statement.copy(body, statement.size())).tokens;
        for (Definition earlier : definitions.values()) {
            // Systems differ on whether the earlier definition sees the value.
            if (new Line(earlier.body()).holds(first.text)) {
                throw new SyntaxError(shown(first) + " is used before it is given a value", first.start);
            }
        }
        definitions.put(first.text, new Definition(parameters, value));
        replaced.add(first.text);
    }

    /** The index of the mark after {@code f}, {@code f(x)} or {@code f[x_]}; or else -1. */
    private static int assignment(Line statement) {
        int mark = statement.get(1).type == Type.OPEN ? statement.after(1) : 1;
        for (Token token : statement.copy(2, mark - 1)) {
            if (!token.isSymbol() && !token.is(",") && !token.is("_")) {
                return -1;
            }
        }
        return statement.get(0).isSymbol() && ASSIGNMENTS.contains(statement.get(mark).text) ? mark : -1;
    }

    private static List<Token> parameters(Line statement, int mark) {
        List<Token> parameters = statement.copy(1, mark);
        parameters.removeIf(token -> !token.isSymbol());
        return parameters;
    }

    private void dropName(Line statement) {
        boolean pair = statement.has(1, ",") && statement.has(3, "=") && Integrals.isName(statement.get(4).text);
        int mark = pair ? 3 : assignment(statement);
        if (mark < 0 || mark == statement.size() - 1 || English.isLead(new Line(statement.copy(0, 1)))) {
            return;
        }
        Token name = statement.get(0);
        Line value = new Line(statement.copy(mark + 1, statement.size()));
        boolean integral = value.tokens.stream().anyMatch(token -> token.is("∫") || Integrals.isName(token.text));
        if (!integral) {
            boolean formula = name.is("x") || Vocabulary.isReserved(name.text) || Framing.isDifferential(name);
            if (formula || value.holds(name.text) || value.size() == 1 && value.has(0, "?")) {
                return;
            }
            notes.read(name, statement.get(mark), "a name for the integrand");
            List<Token> parameters = parameters(statement, mark);
            if (parameters.size() == 1 && value.holds(parameters.get(0).text) && !value.holds("from")) {
                value.replace(0, 0, Token.spelt(parameters.get(0).text + " ->", name.start, name.start));
            }
        }
        statement.replace(0, statement.size(), value.tokens);
    }

    private Line expanded(List<Token> tokens) {
        Line line = new Line(tokens);
        // From the right, so that the arguments of a call are done before it.
        for (int at = line.size() - 1; at >= 0; at--) {
            Token name = line.get(at);
            Definition definition = name.isSymbol() ? definitions.get(name.text) : null;
            if (definition == null) {
                continue;
            }
            boolean called = line.get(at + 1).type == Type.OPEN && line.touches(at + 1);
            List<Token> value = new ArrayList<>(definition.body());
            if (called) {
                value = applied(name, definition, line.items(at + 2));
            } else if (definition.parameters().size() == 1) {
                value.addAll(0, Token.spelt(definition.parameters().get(0).text + " ->", name.start, name.start));
            }
            // Brackets are paired in place later, so each use needs tokens of its own.
            value.replaceAll(Token::copy);
            line.replace(at, called ? line.after(at + 1) : at + 1, Line.bracketed(value, name));
            requireSize(line.size(), name);
        }
        return line;
    }

    private List<Token> applied(Token name, Definition definition, List<List<Token>> arguments) {
        List<Token> parameters = definition.parameters();
        if (parameters.size() != arguments.size()) {
            throw new SyntaxError(shown(name) + " was not defined with these arguments", name.start);
        }
        Map<String, List<Token>> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            List<Token> argument = arguments.get(i);
            if (argument.size() != 1 || !argument.get(0).is(parameters.get(i).text)) {
                values.put(parameters.get(i).text, argument);
            }
        }
        replaced.addAll(values.keySet());
        List<Token> body = new ArrayList<>();
        for (Token token : definition.body()) {
            List<Token> value = values.get(token.text);
            body.addAll(value == null ? List.of(token) : Line.bracketed(value, token));
            requireSize(body.size(), name);
        }
        return body;
    }

    private static void requireSize(int tokens, Token name) {
        if (tokens > Reader.MAX_LENGTH / 4) {
            throw new SyntaxError("with its definitions put in, the text is past the limit of its length", name.start);
        }
    }

    private static String shown(Token name) {
        return Vocabulary.shortened(name.text);
    }
}
