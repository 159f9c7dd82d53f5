package org.primitiva.compiler.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The globals that are set so far, which decide an {@code If} at the top level as they would while a package loads. */
final class Switches {
    private final Map<String, Node> values = new HashMap<>();

    /** Says whether this is the first value, which is the one that counts. */
    boolean set(String name, Node value) {
        return values.putIfAbsent(name, value) == null;
    }

    /** The statements of the branch that is taken. */
    List<Node> branch(Node choice) {
        if (choice.args().size() < 2 || choice.args().size() > 3) {
            throw new SyntaxError("expected If[test, definitions] or If[test, definitions, others]", choice.start());
        }
        int taken = holds(choice.arg(0), 0) ? 1 : 2;
        return taken < choice.args().size() ? choice.arg(taken).operandsOf("CompoundExpression") : List.of();
    }

    private boolean holds(Node test, int depth) {
        Term value = value(test, depth);
        if (value != Sym.TRUE && value != Sym.FALSE) {
            throw undecided(test);
        }
        return value == Sym.TRUE;
    }

    private Term value(Node node, int depth) {
        Term atom = node.atom();
        if (atom != null) {
            Node known = values.get(node.symbol());
            if (known == null || depth > values.size()) {
                return atom;
            }
            try {
                return value(known, depth + 1);
            } catch (SyntaxError elsewhere) {
                throw undecided(node);
            }
        }
        List<Node> args = node.args();
        return Terms.truth(
                switch (node.head() + (node.is("And") || node.is("Or") ? "" : "/" + args.size())) {
                    case "And" -> args.stream().allMatch(arg -> holds(arg, depth));
                    case "Or" -> args.stream().anyMatch(arg -> holds(arg, depth));
                    case "Not/1" -> !holds(node.arg(0), depth);
                    case "TrueQ/1" -> value(node.arg(0), depth) == Sym.TRUE;
                    case "ValueQ/1" -> values.containsKey(node.arg(0).symbol());
                    case "SameQ/2" -> value(node.arg(0), depth).equals(value(node.arg(1), depth));
                    case "UnsameQ/2" -> !value(node.arg(0), depth).equals(value(node.arg(1), depth));
                    case "Equal/2" -> order(node, depth) == 0;
                    case "Unequal/2" -> order(node, depth) != 0;
                    case "Less/2" -> order(node, depth) < 0;
                    case "LessEqual/2" -> order(node, depth) <= 0;
                    case "Greater/2" -> order(node, depth) > 0;
                    case "GreaterEqual/2" -> order(node, depth) >= 0;
                    default -> throw undecided(node);
                });
    }

    private int order(Node comparison, int depth) {
        if (value(comparison.arg(0), depth) instanceof Rat left
                && value(comparison.arg(1), depth) instanceof Rat right) {
            return left.compareTo(right);
        }
        throw undecided(comparison);
    }

    private static SyntaxError undecided(Node test) {
        return new SyntaxError(
                "this test cannot be decided as the listing is read; it may ask only about globals that are set above,"
                        + " or TrueQ of one that is not",
                test.start());
    }
}
