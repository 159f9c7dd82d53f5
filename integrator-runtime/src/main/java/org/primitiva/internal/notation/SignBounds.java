package org.primitiva.internal.notation;

import java.util.List;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.SyntaxError;

/** The bounds that are written at an integral sign. */
final class SignBounds {
    private final Line line;
    private final Set<String> variables;
    private final Notes notes;

    /** The variables are those that some differential of the text names. */
    SignBounds(Line line, Set<String> variables, Notes notes) {
        this.line = line;
        this.variables = variables;
        this.notes = notes;
    }

    /** Moves the bounds that start at an index from the line into the range. */
    void take(int at, Range range) {
        Token first = line.get(at);
        int open = first.is("_") ? at + 1 : at;
        int to = line.get(open).type == Type.OPEN ? line.find(open + 1, i -> isLink(line.get(i))) : -1;
        if (isLink(line.get(to)) && !line.has(line.after(open), "^")) {
            int from = line.has(open + 1, "from") ? open + 2 : open + 1;
            range.bound(line.copy(from, to), line.copy(to + 1, line.after(open) - 1), first);
            line.cut(at, line.after(open));
        } else if (first.is("_") && line.get(at + 1).is("R") && !line.has(at + 2, "^")) {
            range.bound(Token.spelt("- Infinity", first.start, first.end), List.of(first.made("Infinity")), first);
            line.cut(at, at + 2);
        } else if (first.is("_") || first.is("^")) {
            String other = first.is("_") ? "^" : "_";
            int mark = unitEnd(at + 1);
            int run = line.find(mark, i -> !line.touches(i) || line.has(i, other));
            mark = line.has(run, other) ? run : mark;
            int end = line.has(mark, other) ? boundEnd(mark + 1) : mark;
            List<Token> near = unbraced(at + 1, mark);
            List<Token> far = end < line.size() ? unbraced(mark + 1, end) : List.of();
            range.bound(first.is("_") ? near : far, first.is("_") ? far : near, first);
            line.cut(at, end);
        } else if (first.type == Type.NUMBER || first.is("-")) {
            unmarked(at, range);
        }
        if (line.has(at, "of")) {
            line.cut(at, at + 1);
        }
    }

    private static boolean isLink(Token token) {
        return token.is(",") || token.is("to") || token.is("..") || token.is("->") || token.is(";");
    }

    /** Copying from a page loses the marks of the bounds: {@code ∫0^1 x dx}, {@code ∫01 x dx}, {@code ∫ 0 to 1 x dx}. */
    private void unmarked(int at, Range range) {
        Token first = line.get(at);
        int mark = unitEnd(at);
        Token lower = line.get(mark - 1);
        boolean constant = lower.type == Type.NUMBER || Vocabulary.isConstant(lower.text);
        Token upper = line.get(mark + 1);
        // Nobody starts an integrand with 1^a or with 2^3, as they may with 2^x.
        boolean degenerate = lower.is("0")
                || lower.is("1")
                || lower.is("Infinity")
                || ((upper.type == Type.NUMBER || upper.is("Infinity")) && (lower.type == Type.NUMBER || first.is("-")))
                || (first.is("-") && upper.is(lower.text));
        if (constant && (line.has(mark, "to") || (line.has(mark, "^") && degenerate && line.touches(at)))) {
            int end = boundEnd(mark + 1);
            if (line.get(end).startsOperand()) {
                notes.read(first, line.get(end - 1), "the bounds");
                range.bound(line.copy(at, mark), unbraced(mark + 1, end), first);
                line.cut(at, end);
                return;
            }
        }
        boolean zero = first.text.startsWith("0") && first.text.indexOf('.') < 0;
        if (zero
                && !Framing.isDifferential(line.get(at + 1))
                && line.get(at + 1).startsOperand()) {
            throw new SyntaxError("these may be bounds that lost their places; write them as in ∫_0^1", first.start);
        }
        if (first.type == Type.NUMBER && line.touches(at) && !line.touches(at + 1) && first.text.length() > 1) {
            notes.read(first, first, "a number, not as bounds");
        }
    }

    /** The index after a signed token, group, root or call. */
    private int unitEnd(int from) {
        int at = line.has(from, "-") || line.has(from, "+") ? from + 1 : from;
        Token token = line.get(at);
        boolean applied = token.type == Type.ROOT || (token.isElementary() && line.touches(at + 1));
        return Math.min(line.after(applied ? at + 1 : at), line.size());
    }

    /** In {@code ∫_0^2π cos x dx} the bound runs to the space; in {@code ∫_0^1x dx} it is one token. */
    private int boundEnd(int from) {
        int unit = unitEnd(from);
        int end = unit;
        while (end < line.size() && line.touches(end) && isConstantPiece(line.get(end))) {
            end++;
        }
        boolean operand =
                line.get(end).startsOperand() || line.has(end, "-") || line.has(end, "|") || line.has(end, "∫");
        boolean closed = line.get(unit - 1).type == Type.CLOSE && !line.has(unit, "/");
        boolean factor = line.has(from, "1") && line.get(unit).startsOperand();
        if (end == unit
                || line.touches(end)
                || !operand
                || closed
                || factor
                || !line.get(end - 1).endsOperand()) {
            return unit;
        }
        notes.read(line.get(from), line.get(end - 1), "a bound");
        return end;
    }

    private boolean isConstantPiece(Token token) {
        boolean letter = token.text.length() == 1 && !variables.contains(token.text) && !token.is("x");
        return token.type == Type.NUMBER
                || token.type == Type.ROOT
                || token.is("/")
                || token.is("*")
                || (token.isName() && (letter || Vocabulary.isConstant(token.text)));
    }

    private List<Token> unbraced(int from, int to) {
        boolean group = line.get(from).type == Type.OPEN && line.after(from) == to;
        return group ? line.copy(from + 1, to - 1) : line.copy(from, to);
    }
}
