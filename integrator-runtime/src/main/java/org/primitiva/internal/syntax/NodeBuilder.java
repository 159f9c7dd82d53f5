package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Operator.Grouping;
import org.primitiva.internal.syntax.WolframParser.ExpressionContext;
import org.primitiva.internal.syntax.WolframParser.LinkContext;
import org.primitiva.internal.syntax.WolframParser.OperandContext;
import org.primitiva.internal.syntax.WolframParser.PrimaryContext;
import org.primitiva.internal.syntax.WolframParser.SequenceContext;
import org.primitiva.internal.syntax.WolframParser.SuffixContext;

/** Groups one flat chain of operands and operators by precedence. */
final class NodeBuilder {
    private final String text;
    private final int offset;
    private final List<LinkContext> links;
    private int next;

    private NodeBuilder(String text, int offset, List<LinkContext> links) {
        this.text = text;
        this.offset = offset;
        this.links = links;
    }

    /** The tokens' indices count from the given offset into the text. */
    static Node build(ExpressionContext chain, String text, int offset, int depth) {
        return new NodeBuilder(text, offset, chain.link()).operand(chain.operand(), 0, 0, depth);
    }

    /** Reads an operand from one of its prefixes on, and all links after it that bind at least as tightly as floor. */
    private Node operand(OperandContext operand, int prefix, int floor, int level) {
        Syntax.requireDepth(level, start(operand.start));
        if (prefix == operand.prefixes.size()) {
            return extend(suffixed(primary(operand.primary(), level), operand.suffix(), level), floor, level);
        }
        Token sign = operand.prefixes.get(prefix);
        boolean not = sign.getText().equals("!");
        Node inner = operand(operand, prefix + 1, not ? Operator.NOT : Operator.SIGN, level + 1);
        Node signed = not
                ? Node.call("Not", List.of(inner), start(sign), inner.end())
                : sign.getText().equals("-") ? negated(inner, start(sign)) : inner;
        return extend(signed, floor, level);
    }

    private Node extend(Node first, int floor, int level) {
        Node left = first;
        for (int nesting = level; next < links.size(); nesting++) {
            LinkContext link = links.get(next);
            Syntax.requireDepth(nesting, start(link.start));
            Operator operator = operatorOf(link);
            if ((operator == null ? Operator.FUNCTION : operator.precedence()) < floor) {
                break;
            }
            if (operator == null) {
                next++;
                Node function = Node.call("Function", List.of(left), left.start(), start(link.start) + 1);
                left = suffixed(function, link.suffix(), nesting);
            } else {
                left = operator.grouping() == Grouping.FLAT
                        ? chain(left, operator, nesting)
                        : binary(left, operator, nesting);
            }
        }
        return left;
    }

    private Node binary(Node left, Operator operator, int level) {
        Node right = right(operator, level);
        return switch (operator.head()) {
            case "Prefix" -> Node.call(left, List.of(right), left.start(), right.end());
            case "Postfix" -> Node.call(right, List.of(left), left.start(), right.end());
            default -> Node.call(operator.head(), List.of(left, right), left.start(), right.end());
        };
    }

    /** A chain of comparisons becomes a conjunction of the neighbouring pairs. */
    private Node chain(Node first, Operator operator, int level) {
        boolean comparison = operator.precedence() == Operator.COMPARISON;
        List<Node> operands = new ArrayList<>(comparison ? List.of() : first.operandsOf(operator.head()));
        Node last = first;
        while (next < links.size()) {
            LinkContext link = links.get(next);
            Operator current = operatorOf(link);
            if (current == null || current.precedence() != operator.precedence()) {
                break;
            }
            Node right = right(current, level);
            if (comparison) {
                operands.add(Node.call(current.head(), List.of(last, right), last.start(), right.end()));
            } else {
                String mark = link.infix == null ? "" : link.infix.getText();
                operands.addAll(operandsAfter(mark, start(link.start), right, operator.head()));
            }
            last = right;
        }
        return comparison && operands.size() == 1
                ? operands.get(0)
                : Node.call(comparison ? "And" : operator.head(), operands, first.start(), last.end());
    }

    /** What an operand adds to a flat chain, after the operator's mark at a place. */
    static List<Node> operandsAfter(String mark, int place, Node right, String head) {
        if (mark.equals("/")) {
            return List.of(right.here("Power", right, Node.atom(Rat.MINUS_ONE, right.start(), right.end())));
        }
        return (mark.equals("-") ? negated(right, place) : right).operandsOf(head);
    }

    private Node right(Operator operator, int level) {
        Deadline.checkAmong(links.size());
        LinkContext link = links.get(next++);
        int floor = operator.precedence() + (operator.grouping() == Grouping.RIGHT ? 0 : 1);
        if (link.operand() != null) {
            return operand(link.operand(), 0, floor, level + 1);
        }
        return link.semicolon != null
                ? Node.atom(Sym.NULL, start(link.semicolon), start(link.semicolon) + 1)
                : extend(suffixed(primary(link.primary(), level), link.suffix(), level), floor, level + 1);
    }

    /** Null stands for the {@code &} that ends a pure function. */
    private static @Nullable Operator operatorOf(LinkContext link) {
        if (link.ampersand != null) {
            return null;
        }
        return link.infix != null || link.semicolon != null ? Operator.of(link.start.getText()) : Operator.TIMES;
    }

    static Node negated(Node operand, int start) {
        if (operand.atom() instanceof Rat number) {
            return Node.atom(number.negate(), start, operand.end());
        }
        List<Node> factors = new ArrayList<>();
        factors.add(Node.atom(Rat.MINUS_ONE, start, start + 1));
        factors.addAll(operand.operandsOf("Times"));
        return Node.call("Times", factors, start, operand.end());
    }

    private Node primary(PrimaryContext primary, int level) {
        int start = start(primary.start);
        int end = end(primary.stop);
        if (primary.atom != null) {
            return Atoms.of(primary.atom.getType(), text.substring(start, end), start);
        }
        if (primary.sequence() != null) {
            return Node.call("List", sequence(primary.sequence(), level), start, end);
        }
        Node inner = build(primary.expression(), text, offset, level + 1);
        return new Node(inner.atom(), inner.callee(), inner.args(), start, end);
    }

    private Node suffixed(Node primary, List<SuffixContext> suffixes, int level) {
        Syntax.requireDepth(level + suffixes.size(), primary.start());
        Node node = primary;
        for (SuffixContext suffix : suffixes) {
            int end = end(suffix.stop);
            if (suffix.mark != null) {
                String head =
                        switch (suffix.mark.getText()) {
                            case "!" -> "Factorial";
                            case "++" -> "Increment";
                            case "--" -> "Decrement";
                            default -> "Derivative";
                        };
                node = Node.call(head, List.of(node), node.start(), end);
            } else if (suffix.part != null) {
                List<Node> args = sequence(suffix.sequence(), level);
                args.add(0, node);
                node = Node.call("Part", args, node.start(), end);
            } else {
                node = Node.call(node, sequence(suffix.sequence(), level), node.start(), end);
            }
        }
        return node;
    }

    private List<Node> sequence(SequenceContext sequence, int level) {
        List<Node> items = new ArrayList<>();
        for (ExpressionContext item : sequence.expression()) {
            items.add(build(item, text, offset, level + 1));
        }
        return items;
    }

    private int start(Token token) {
        return offset + token.getStartIndex();
    }

    private int end(Token token) {
        return offset + token.getStopIndex() + 1;
    }
}
