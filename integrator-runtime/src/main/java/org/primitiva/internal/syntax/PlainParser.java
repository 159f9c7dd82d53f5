package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A short cut past the grammar for plain formulas: names, slots, integers, calls, lists, parentheses, {@code + - * / ^},
 * and one {@code !=} between two such. Starting ANTLR costs more than many integrals. It gives the very nodes that the
 * grammar would, and leaves all other text to the grammar, which so remains the only source of messages.
 *
 * <p>In thread CPU time, on {@code x^2*Sin[a + b*x]/(1 + x^2)}, the first parse of a process takes 3 ms here and 98 ms by
 * the grammar, and a warm one 6 and 23 microseconds. {@code PlainParserTest} holds the two together on random text.
 */
final class PlainParser {
    /** So shallow that the grammar could not find the text too deep. */
    private static final int MAX_LEVEL = Syntax.MAX_DEPTH / 5;

    private static final int MAX_DIGITS = 18;
    private static final int PLUS = Operator.of("+").precedence();
    private static final int TIMES = Operator.TIMES.precedence();
    private static final int POWER = Operator.of("^").precedence();

    private final String text;
    private final int end;
    private int at;

    private PlainParser(String text, int from, int to) {
        this.text = text;
        this.at = from;
        this.end = to;
    }

    /** Null if the stretch of text is not plain. */
    static @Nullable Node parse(String text, int from, int to) {
        PlainParser parser = new PlainParser(text, from, to);
        Node node = parser.operand(0, 0);
        if (node != null && text.startsWith("!=", parser.at) && parser.at + 2 < to) {
            parser.at += 2;
            Node right = parser.operand(0, 0);
            node = right == null ? null : Node.call("Unequal", List.of(node, right), node.start(), right.end());
        }
        return parser.at == to ? node : null;
    }

    /** Reads an operand, and all operators after it that bind at least as tightly as floor. */
    private @Nullable Node operand(int floor, int level) {
        if (level > MAX_LEVEL) {
            return null;
        }
        Node left = primary(level);
        for (int precedence = precedence(); left != null && precedence >= floor; precedence = precedence()) {
            left = precedence == POWER ? power(left, level) : chain(left, precedence, level);
        }
        return left;
    }

    private @Nullable Node power(Node base, int level) {
        at++;
        Node exponent = operand(POWER, level + 1);
        return exponent == null ? null : Node.call("Power", List.of(base, exponent), base.start(), exponent.end());
    }

    private @Nullable Node chain(Node first, int precedence, int level) {
        String head = precedence == PLUS ? "Plus" : "Times";
        List<Node> operands = new ArrayList<>(first.operandsOf(head));
        int last = first.end();
        while (precedence() == precedence) {
            int place = at++;
            Node right = operand(precedence + 1, level + 1);
            if (right == null) {
                return null;
            }
            operands.addAll(NodeBuilder.operandsAfter(text.substring(place, place + 1), place, right, head));
            last = right.end();
        }
        return Node.call(head, operands, first.start(), last);
    }

    private @Nullable Node primary(int level) {
        char first = peek();
        int start = at;
        if (takes('-')) {
            Node inner = operand(Operator.SIGN, level + 1);
            return inner == null ? null : NodeBuilder.negated(inner, start);
        }
        if (takes('(')) {
            Node inner = operand(0, level + 1);
            return inner == null || !takes(')')
                    ? null
                    : new Node(inner.atom(), inner.callee(), inner.args(), start, at);
        }
        if (takes('{')) {
            List<Node> items = sequence('}', level);
            return items == null ? null : Node.call("List", items, start, at);
        }
        boolean name = Names.isLatin(first);
        if (!name && !Names.isDigit(first) && first != '#') {
            return null;
        }
        do {
            at++;
        } while (Names.isDigit(current()) || (name && Names.isLatin(current())));
        if (!name && at - start > MAX_DIGITS) {
            return null;
        }
        int type = name ? WolframLexer.NAME : first == '#' ? WolframLexer.SLOT : WolframLexer.NUMBER;
        Node atom = Atoms.of(type, text.substring(start, at), start);
        return name && takes('[') ? call(atom, level) : atom;
    }

    private @Nullable Node call(Node callee, int level) {
        List<Node> args = sequence(']', level);
        return args == null ? null : Node.call(callee, args, callee.start(), at);
    }

    private @Nullable List<Node> sequence(char closer, int level) {
        List<Node> args = new ArrayList<>(2);
        do {
            Node arg = operand(0, level + 1);
            if (arg == null) {
                return null;
            }
            args.add(arg);
        } while (takes(','));
        return takes(closer) ? args : null;
    }

    /** That of the next operator; negative if something else follows. */
    private int precedence() {
        return switch (peek()) {
            case '+', '-' -> PLUS;
            case '*', '/' -> TIMES;
            case '^' -> POWER;
            default -> -1;
        };
    }

    private boolean takes(char mark) {
        boolean found = peek() == mark;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (current() == ' ') {
            at++;
        }
        return current();
    }

    private char current() {
        return at < end ? text.charAt(at) : 0;
    }
}
