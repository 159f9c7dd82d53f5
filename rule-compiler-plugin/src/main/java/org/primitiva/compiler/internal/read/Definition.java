package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;

/**
 * One {@code left := result /; conditions}, with any twin placeholders replaced.
 *
 * @param whole the statement as written
 * @param conditions the conjuncts of the conditions, in order
 * @param internal whether its file may call the functions that only the built-in rules use
 */
public record Definition(
        Source source, Heading heading, Node whole, Node left, Node result, List<Node> conditions, boolean internal) {
    private static final Set<String> INERT = Set.of("sin", "cos", "tan", "cot", "sec", "csc");

    static Definition of(Source source, Heading heading, Node written, boolean internal) {
        Node whole = modernised(written);
        List<Node> conditions = new ArrayList<>();
        Node left = Derivatives.asHelper(withoutConditions(whole.arg(0), conditions));
        // A global is a function of no arguments.
        left = left.symbol().startsWith("$") ? left.here(left.symbol()) : left;
        Node result = withoutConditions(whole.arg(1), conditions);
        return new Definition(source, heading, whole, left, result, conditions, internal);
    }

    /** Rubi writes {@code Defer[Int]} to decline an integral, and {@code sin} for a sine that is to stay as it is. */
    private static Node modernised(Node node) {
        Node callee = node.callee();
        if (callee == null) {
            return node;
        }
        List<Node> args = node.args().stream().map(Definition::modernised).toList();
        if (INERT.contains(node.head())) {
            String head =
                    Character.toUpperCase(node.head().charAt(0)) + node.head().substring(1);
            return Node.call(head, args, node.start(), node.end());
        }
        return callee.is("Defer", 1) && callee.arg(0).symbol().equals("Int")
                ? Node.call("Unintegrable", args, node.start(), node.end())
                : Node.call(callee, args, node.start(), node.end());
    }

    /** The node without its {@code /;} tests, whose conjuncts are added to the list. */
    public static Node withoutConditions(Node node, List<Node> conditions) {
        if (!node.is("Condition", 2)) {
            return node;
        }
        Node bare = withoutConditions(node.arg(0), conditions);
        conditions.addAll(node.arg(1).operandsOf("And"));
        return bare;
    }

    /** Whether this is an integration rule, not a helper function. */
    public boolean isRule() {
        return left.is("Int");
    }

    /** Whether this is a rule for a definite integral, {@code Int[pattern, {x_, lower, upper}]}. */
    public boolean isDefinite() {
        return left.is("Int", 2) && left.arg(1).is("List", 3);
    }

    /** The arguments of the left side, with the variable and the bounds of a definite rule taken out of their list. */
    public List<Node> arguments() {
        List<Node> arguments = new ArrayList<>(left.args());
        if (isDefinite()) {
            arguments.addAll(arguments.remove(1).args());
        }
        return arguments;
    }

    /** Whether this only holds the place of a definition that could not be read. */
    public boolean isStandIn() {
        return result.start() == whole.start() && result.atom() == Sym.FALSE;
    }

    /** Whether some calls with this number of arguments could match. */
    public boolean takes(int count) {
        return left.args().size() == count || takesSequence();
    }

    public boolean takesSequence() {
        return left.args().stream().anyMatch(Definition::isSequence);
    }

    /** Whether the pattern can stand for several arguments. */
    public static boolean isSequence(Node pattern) {
        return switch (pattern.head()) {
            case "BlankSequence", "BlankNullSequence" -> true;
            case "Pattern", "Condition", "PatternTest", "Alternatives", "Optional" ->
                pattern.args().stream().anyMatch(Definition::isSequence);
            default -> false;
        };
    }

    /** {@code file:line}. */
    public String place() {
        return source.name() + ":" + source.line(whole.start());
    }

    /** Whether the fault lies in this definition or in its examples. */
    public boolean holds(Diagnostic fault) {
        Node first = heading.examples().isEmpty() ? whole : heading.examples().get(0);
        return fault.source() == source && first.start() <= fault.offset() && fault.offset() < whole.end();
    }

    public Diagnostic error(Node at, String message) {
        return new Diagnostic(source, at.start(), message);
    }
}
