package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.SyntaxError;

/** Gathers assumptions in the spellings of other systems, and writes them as Wolfram's {@code Assuming}. */
final class Premises {
    /** Each property as a condition on #. */
    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            Map.entry("positive", "# > 0"),
            Map.entry("negative", "# < 0"),
            Map.entry("nonnegative", "# >= 0"),
            Map.entry("nonpositive", "# <= 0"),
            Map.entry("nonzero", "# != 0"),
            Map.entry("real", "Element [ # , Reals ]"),
            Map.entry("reals", "Element [ # , Reals ]"),
            Map.entry("rr", "Element [ # , Reals ]"),
            Map.entry("integer", "Element [ # , Integers ]"),
            Map.entry("integers", "Element [ # , Integers ]"),
            Map.entry("zz", "Element [ # , Integers ]"),
            Map.entry("posint", "Element [ # , Integers ] && # > 0"),
            Map.entry("nonnegint", "Element [ # , Integers ] && # >= 0"),
            Map.entry("naturals", "Element [ # , Integers ] && # >= 0"));

    private static final Set<String> LINKS = Set.of("::", "∈", "in", "is", "a", "an", "number");
    private static final Set<String> ASSUMING = Set.of("assume", "assumeAlso", "additionally", "declare");
    private static final Set<String> CONSTRUCTORS = Set.of("symbols", "Symbol", "var", "Dummy");

    private final List<Token> conditions = new ArrayList<>();

    static boolean startsDeclaration(Line line, int at) {
        Token first = line.get(at);
        return first.is("syms")
                || first.is("var")
                || ASSUMING.contains(first.text)
                || (first.is("@") && (line.has(at + 1, "variables") || line.has(at + 1, "syms")));
    }

    /** Whether a clause says something of a symbol: it has an order, or ends in a property. */
    static boolean isCondition(Line line, int from) {
        int found = line.find(from, at -> line.get(at).isOrder() || (at > from && property(line.get(at)) != null));
        Token token = line.get(found);
        return (token.isOrder() && !line.hasComma(found + 1))
                || (property(token) != null && !line.has(found + 1, "infinity"));
    }

    /** Takes in a statement that declares symbols or makes assumptions; false if it is another. */
    boolean declare(Line statement) {
        Token first = statement.get(0);
        int value = statement.find(0, "=") + 1;
        if (ASSUMING.contains(first.text) && statement.has(1, "(") && statement.after(1) == statement.size()) {
            add(statement.copy(2, statement.size() - 1));
        } else if (first.is("Assumptions") && value == 2) {
            add(statement.copy(2, statement.size()));
        } else if (first.is("var") && statement.has(1, "(")) {
            List<Token> names = new ArrayList<>();
            for (String name : statement.get(2).text.split("[\", ]+")) {
                if (!name.isEmpty()) {
                    names.add(new Token(Type.LITERAL, name.replace("_", ""), first.start, first.end));
                }
            }
            keywords(names, statement.items(2));
        } else if (startsDeclaration(statement, 0)) {
            listed(statement.copy(first.is("@") ? 2 : 1, statement.size()));
        } else if ((CONSTRUCTORS.contains(statement.get(value).text)
                        || (statement.has(value, "sym")
                                && statement.get(value + 2).isQuoted()))
                && statement.after(value + 1) == statement.size()) {
            List<Token> names = statement.copy(0, value - 1);
            names.removeIf(token -> !token.isSymbol());
            keywords(names, statement.items(value + 2));
        } else {
            return false;
        }
        return true;
    }

    /** MATLAB's {@code syms a b positive} and Julia's {@code @syms a::positive b}. */
    private void listed(List<Token> tokens) {
        List<Token> names = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (i > 0 && tokens.get(i - 1).is("::")) {
                state(List.of(tokens.get(Math.max(i - 2, 0))), token);
            } else if (property(token) != null) {
                state(names, token);
            } else if (token.isSymbol()) {
                names.add(token);
            }
        }
    }

    /** The arguments after the names: {@code positive=True}, {@code domain='real'} or {@code 'real'}. */
    private void keywords(List<Token> names, List<List<Token>> arguments) {
        for (List<Token> tokens : arguments.subList(1, arguments.size())) {
            Line argument = new Line(tokens);
            if (argument.size() > 0) {
                state(names, argument.has(1, "=", "true") ? argument.get(0) : argument.last());
            }
        }
    }

    /** Takes in conditions that commas or "and" part. Names alone wait for the property that follows them. */
    void add(List<Token> clause) {
        Line line = new Line(clause);
        for (int at = 0; at < line.size(); at = line.after(at)) {
            if (line.has(at, "and") || line.has(at, "&&")) {
                line.replace(at, at + 1, ",");
            }
        }
        List<Token> waiting = new ArrayList<>();
        for (List<Token> tokens : line.items(0)) {
            Line item = new Line(tokens);
            if (property(item.last()) != null || item.last().isQuoted() || item.holds("::")) {
                if (item.size() > 1) {
                    waiting.add(item.cut(0, 1).get(0));
                }
                for (Token word : item.tokens) {
                    if (!LINKS.contains(word.text)) {
                        state(waiting, word);
                    }
                }
                waiting.clear();
            } else if (item.size() == 1) {
                waiting.add(item.get(0));
            } else if (item.size() > 0) {
                // In "a, b > 0" the order holds for each name.
                for (Token name : item.get(1).isOrder() ? waiting : List.<Token>of()) {
                    List<Token> same = item.copy(0, item.size());
                    same.set(0, name);
                    append(same);
                }
                waiting.removeIf(name -> item.get(1).isOrder());
                append(tokens);
            }
        }
        if (!waiting.isEmpty()) {
            throw unknown(waiting.get(waiting.size() - 1));
        }
    }

    private void state(List<Token> names, Token word) {
        String condition = property(word);
        if (condition == null || names.isEmpty()) {
            throw unknown(word);
        }
        for (Token name : names) {
            List<Token> tokens = new ArrayList<>(Token.spelt(condition, word.start, word.end));
            tokens.replaceAll(token -> token.is("#") ? name : token);
            append(tokens);
        }
    }

    private static SyntaxError unknown(Token word) {
        return new SyntaxError(
                "cannot assume " + Vocabulary.shortened(word.text)
                        + "; write an order such as a > 0, or say that a symbol is positive, real or an integer",
                word.start);
    }

    private static @Nullable String property(Token word) {
        return PROPERTIES.get(word.text.replace("\"", "").toLowerCase(Locale.ROOT));
    }

    private void append(List<Token> condition) {
        Token first = condition.get(0);
        if (!conditions.isEmpty()) {
            conditions.addAll(Token.spelt("&&", first.start, first.start));
        }
        for (Token token : Line.bracketed(condition, first)) {
            conditions.add(token.copy());
        }
        if (conditions.size() > Reader.MAX_LENGTH) {
            throw new SyntaxError("the assumptions are past the limit of the text's length", first.start);
        }
    }

    /** Puts the assumptions around the line. */
    void wrap(Line line) {
        if (!conditions.isEmpty() && line.size() > 0) {
            int place = conditions.get(0).start;
            List<Token> front = new ArrayList<>(Token.spelt("Assuming [", place, place));
            front.addAll(conditions);
            front.addAll(Token.spelt(",", place, place));
            line.tokens.addAll(Token.spelt("]", line.last().end, line.last().end));
            line.replace(0, 0, front);
        }
    }
}
