package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.SyntaxError;

/** Plain English: the request for an integral, its clauses, and arithmetic in words. */
final class English {
    private static final Set<String> LEADS =
            Set.of(("what whats is the an find evaluate compute calculate solve determine"
                            + " please definite indefinite improper following value of this function")
                    .split(" "));
    private static final Set<String> REQUESTS =
            Set.of("antiderivative", "primitive", "integration", "antidifferentiate");
    private static final Set<String> CONDITIONS =
            Set.of("assuming", "where", "given", "for", "with", "if", "when", ",");
    private static final Set<String> CLAUSES = Set.of("from", "between", "wrt", "with", "for", "over", "on", "as", ",");

    /** Words, and after the colon what they stand for. Of two that start alike, the longer comes first. */
    private static final String[] PHRASES =
            ("raised to the power of:^|raised to the power:^|to the power of:^|to the power:^"
                            + "|raised to the:^|raised to:^|to the:^|squared:^ 2|cubed:^ 3|plus:+|minus:-|negative:-|positive:+|times:*"
                            + "|multiplied by:*|divided by:/|over:/|square root:sqrt|cube root:CubeRoot|absolute value:abs"
                            + "|natural logarithm:ln|natural log:ln|sine:sin|cosine:cos|tangent:tan|cotangent:cot|secant:sec"
                            + "|cosecant:csc|zero:0|one:1|two:2|three:3|four:4|five:5|six:6|seven:7|eight:8|nine:9|ten:10|log base:log _")
                    .split("\\|");

    private final Line line;
    private final Notes notes;
    private final Range range = new Range();

    private English(Line line, Notes notes) {
        this.line = line;
        this.notes = notes;
    }

    /** Whether a statement only announces the integral, as "Evaluate the integral" does. */
    static boolean isLead(Line statement) {
        for (Token token : statement.tokens) {
            if (!LEADS.contains(word(token)) && !isRequest(token)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the words out of an integral, and gives the variable and the bounds that they name. */
    static Range rewrite(Line line, Premises premises, Notes notes) {
        English english = new English(line, notes);
        while (line.size() > 1 && List.of("?", "=", ".", ",", "please", "...").contains(line.last().text)) {
            line.cut(line.size() - 1, line.size());
        }
        english.request();
        english.conditions(premises);
        arithmetic(line, notes);
        english.clauses();
        return english.range;
    }

    private static String word(Token token) {
        return token.type == Type.LITERAL ? "" : token.text.toLowerCase(Locale.ROOT);
    }

    private static boolean isRequest(Token token) {
        return token.isName() && (REQUESTS.contains(word(token)) || "Int".equals(Vocabulary.meaning(token.text)));
    }

    /** "Find the integral of" becomes the integral sign, or nothing if the sign follows. */
    private void request() {
        int at = line.has(0, "what", "'", "s") ? 3 : 0;
        while (LEADS.contains(word(line.get(at))) || (at > 0 && line.has(at, ":"))) {
            at++;
        }
        if (!line.has(at, "∫") && !isRequest(line.get(at))) {
            return;
        }
        line.cut(0, at);
        int end = 1;
        while (isRequest(line.get(0)) && (LEADS.contains(word(line.get(end))) || line.has(end, ":"))) {
            end++;
        }
        boolean asks = REQUESTS.contains(word(line.get(0))) && line.get(1).startsOperand() && !line.touches(1);
        if (isRequest(line.get(0)) && line.has(end, "∫") && !line.get(0).is("int")) {
            line.cut(0, end);
        } else if (end > 1 || asks) {
            line.replace(0, end, "∫");
        }
    }

    private void conditions(Premises premises) {
        for (int at = 1; at < line.size(); at = line.after(at)) {
            if (!CONDITIONS.contains(word(line.get(at))) || line.touches(at + 1) && !line.has(at, ",")) {
                continue;
            }
            int start = at + 1;
            while (CONDITIONS.contains(word(line.get(start))) || line.has(start, "that")) {
                start++;
            }
            int next =
                    line.find(start, i -> CLAUSES.contains(word(line.get(i))) && !line.has(i, ",") || line.has(i, "="));
            boolean stated = line.has(at, "assuming") || Premises.isCondition(new Line(line.copy(start, next)), 0);
            if (stated && line.get(at - 1).type != Type.OPEN && !line.has(start, "respect")) {
                premises.add(line.copy(start, line.size()));
                line.cut(at, line.size());
                return;
            }
        }
        int open = line.opener(line.size() - 1);
        if (line.has(open, "(") && !line.touches(open) && Framing.isDifferential(line.get(open - 1))) {
            if (Premises.isCondition(line, open + 1)) {
                premises.add(line.copy(open + 1, line.size() - 1));
                line.cut(open, line.size());
            }
        }
    }

    /** A word is an operator only where it stands next to an operand, so {@code times*x} keeps its symbol. */
    static void arithmetic(Line line, Notes notes) {
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            Token next = line.get(at + 1);
            boolean apart = line.get(at - 1).endsOperand() || (!line.touches(at + 1) && next.startsOperand());
            if (!token.isName()
                    || token.text.length() < 2
                    || !apart
                    || line.hasComma(at + 1)
                    || (token.is("over") && line.has(line.find(at, ".."), ".."))) {
                continue;
            }
            if (token.is("the") && next.isName()) {
                line.cut(at, at-- + 1);
                continue;
            }
            for (String phrase : PHRASES) {
                if (phrase.startsWith(token.text) && phrase(line, at, phrase, notes)) {
                    break;
                }
            }
            if (line.has(at, "log", "_") && line.has(at + 3, "of")) {
                line.cut(at + 3, at + 4);
            } else if (line.has(at + 1, "of") && Vocabulary.meaning(line.get(at).text) != null && !isRequest(token)) {
                notes.read(token, line.get(at + 1), "applying to what follows, up to the next operator");
                line.cut(at + 1, at + 2);
            }
        }
    }

    private static boolean phrase(Line line, int at, String phrase, Notes notes) {
        String[] words = phrase.substring(0, phrase.indexOf(':')).split(" ");
        String meaning = phrase.substring(phrase.indexOf(':') + 1);
        if (!line.has(at, words)) {
            return false;
        }
        notes.read(line.get(at), line.get(at + words.length - 1), meaning.replace(" ", ""));
        line.replace(at, at + words.length, meaning);
        if (meaning.equals("^") && at + 1 < line.size()) {
            // All of "2x" is the exponent in "e to the 2x".
            int first = line.has(at + 1, "minus") || line.has(at + 1, "negative") ? at + 2 : at + 1;
            int end = line.find(line.after(first), i -> !line.touches(i) || line.has(i, ","));
            end += line.has(end, "squared") || line.has(end, "cubed") ? 1 : 0;
            line.replace(at + 1, end, Line.bracketed(line.copy(at + 1, end), line.get(at + 1)));
        }
        return true;
    }

    private void clauses() {
        for (int at = 0; at < line.size(); ) {
            int end = clause(at);
            if (end > at) {
                line.cut(at, end);
            } else {
                at = line.after(at);
            }
        }
    }

    /** Reads the clause that starts at an index, and gives the index after it; the same index if there is none. */
    private int clause(int at) {
        Token token = line.get(at);
        Token before = line.get(at - 1);
        boolean leading = before.is("∫") || isRequest(before);
        if (at == 0 || !(leading || before.endsOperand() || before.is("|"))) {
            return at;
        }
        int variable = line.has(at, "with", "respect", "to") ? at + 3 : line.has(at, "wrt") ? at + 1 : -1;
        if (variable > 0) {
            range.name(
                    variable < line.size()
                            ? line.get(variable)
                            : line.get(at - 1).made(","));
            return variable + (line.has(variable + 1, "of") ? 2 : 1);
        }
        if (line.has(at, "from") || line.has(at, "between")) {
            return bounds(at, at + 1, line.has(at, "from") ? "to" : line.holds("&&") ? "&&" : "and", leading);
        }
        if (token.is(",") && CLAUSES.contains(word(line.get(at + 1)))) {
            return at + 1;
        }
        if (line.has(at, "over") || line.has(at, "on")) {
            int open = line.has(at + 1, "interval") ? at + 2 : at + 1;
            if (line.hasComma(open)) {
                return listed(open + 1, token, line.after(open));
            }
            return line.has(line.find(open, ".."), "..") ? bounds(at, open, "..", leading) : at;
        }
        int name = token.is(",") || line.has(at, "for") || line.has(at, "as") ? at + 1 : at;
        if (line.get(name).isSymbol() && line.has(name + 1, "=") && (name > at || !line.touches(at))) {
            boolean dots = line.has(line.find(name, ".."), "..");
            return dots || line.has(line.find(name, "to"), "to") ? bounds(at, name, dots ? ".." : "to", leading) : at;
        }
        if (name > at && (line.has(name + 1, "in") || line.has(name + 1, "∈")) && line.hasComma(name + 2)) {
            range.name(line.get(name));
            return listed(name + 3, token, line.after(name + 2));
        }
        if (name > at && line.get(name).isSymbol() && (line.has(name + 1, "from") || line.has(name + 1, "goes"))) {
            range.name(line.get(name));
            return name + (line.has(name + 1, "goes") ? 2 : 1);
        }
        return token.is(",") ? arguments(at) : at;
    }

    /** What follows a comma when the name of the call was left out. */
    private int arguments(int comma) {
        Token next = line.get(comma + 1);
        if (comma + 2 == line.size() && next.isSymbol() && new Line(line.copy(0, comma)).holds(next.text)) {
            range.name(next);
            return line.size();
        }
        if (line.hasComma(comma + 1) && line.after(comma + 1) == line.size()) {
            return listed(comma + 2, next, line.size());
        }
        int count = line.items(comma + 1).size();
        return count == 3 || (count == 2 && Framing.isDifferential(line.get(comma - 1)))
                ? listed(comma + 1, next, line.size())
                : comma;
    }

    /** Two bounds that a comma parts, perhaps after the variable. */
    private int listed(int from, Token place, int end) {
        List<List<Token>> items = new ArrayList<>(line.items(from));
        if (items.size() == 3 && items.get(0).size() == 1) {
            range.name(items.remove(0).get(0));
        }
        range.bound(items.get(0), items.size() == 2 ? items.get(1) : List.of(), place);
        return end;
    }

    private int bounds(int start, int from, String link, boolean leading) {
        int middle = line.find(from, link);
        if (!line.has(middle, link)) {
            Token first = line.get(start);
            throw new SyntaxError("expected '" + link + "' and a second bound after '" + first.text + "'", first.start);
        }
        int end = line.find(
                middle + 2,
                at -> CLAUSES.contains(word(line.get(at)))
                        || line.has(at, "of")
                        || (!leading && Framing.isDifferential(line.get(at))));
        boolean marked = line.has(end, "of") || line.has(end, ",");
        if (leading && !marked) {
            int first = line.has(middle + 1, "-") ? middle + 2 : middle + 1;
            end = line.find(line.after(first), at -> !line.touches(at));
            end += Vocabulary.constant(line.get(end).text).equals("Pi") ? 1 : 0;
            notes.read(line.get(Math.min(middle + 1, end - 1)), line.get(end - 1), "the upper bound");
        }
        range.bound(line.copy(from, middle), line.copy(middle + 1, end), line.get(start));
        return leading && marked ? end + 1 : end;
    }
}
