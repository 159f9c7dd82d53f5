package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.primitiva.internal.expr.Kind;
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
    private static final Set<String> CONSTANTS = Set.of("True", "False", "Null", "Infinity", "EulerGamma", "Catalan");

    private static final int USUAL_NODES = 512;

    /** Starts the helper's name for a global that is spelt without $. No rule text can spell it. */
    private static final String PLAIN_GLOBAL = "$ ";

    static Definition of(Source source, Heading heading, Node whole, boolean internal) {
        List<Node> conditions = new ArrayList<>();
        Node left = withoutConditions(whole.arg(0), conditions);
        left = left.is("HoldPattern", 1) && !left.arg(0).is("Pattern") ? left.arg(0) : left;
        left = Derivatives.asHelper(left);
        // A global is a function of no arguments.
        left = isGlobal(left) ? left.here(global(left.symbol())) : left;
        Node result = withoutConditions(whole.arg(1), conditions);
        return new Definition(source, heading, whole, left, result, conditions, internal);
    }

    /** A definition that goes by its place. */
    public static Definition unnamed(Source source, Node whole) {
        return of(source, Heading.ofPlace(source, whole), whole, false);
    }

    /** A definition that never applies, in the place of a faulty one, so that its sound callers draw no message. */
    public static Definition standIn(Source source, String name, Node place) {
        return unnamed(source, standIn(name, place));
    }

    static Node standIn(String name, Node place) {
        Node never = Node.atom(Sym.FALSE, place.start(), place.end());
        Node symbol = Node.atom(Sym.of(name), place.start(), place.end());
        Node left = name.startsWith("$") ? symbol : never.here(name, never.here("BlankNullSequence"));
        return never.here("SetDelayed", left, never.here("Condition", never, never));
    }

    /** Whether a value can be given to this at the top level. A short name there is more likely damage. */
    static boolean isGlobal(Node node) {
        String name = node.symbol();
        return name.startsWith("$") || (name.length() > 2 && Kind.named(name) == null && !CONSTANTS.contains(name));
    }

    /** The name of the helper that gives a global its value. */
    public static String global(String name) {
        return name.startsWith("$") ? name : PLAIN_GLOBAL + name;
    }

    public static boolean isPlainGlobal(String helper) {
        return helper.startsWith(PLAIN_GLOBAL);
    }

    /** Rubi writes {@code sin} for a sine that is to stay as it is. */
    public static boolean isInert(String name) {
        return INERT.contains(name);
    }

    /** The function that an inert one stands for. */
    public static String active(String inert) {
        return Character.toUpperCase(inert.charAt(0)) + inert.substring(1);
    }

    /** The same statement, read another way. */
    public Definition with(Node newLeft, Node newResult, List<Node> newConditions) {
        return new Definition(source, heading, whole, newLeft, newResult, newConditions, internal);
    }

    /** With the arguments of the left side, the result and each condition rewritten. */
    public Definition map(UnaryOperator<Node> rewriting) {
        return with(
                left.withArgs(left.args().stream().map(rewriting).toList()),
                rewriting.apply(result),
                conditions.stream().map(rewriting).toList());
    }

    /** All nodes of the left side, the result and the conditions. */
    public List<Node> nodes() {
        List<Node> nodes = result.addTo(left.addTo(new ArrayList<>(USUAL_NODES)));
        conditions.forEach(condition -> condition.addTo(nodes));
        return nodes;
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
