package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.syntax.Node;

/**
 * Inert functions, approximate numbers and the symbols for failures mean something only inside a listing. In one that
 * can make them, this keeps them out of the results of rules, and lets comparisons read approximate numbers.
 */
final class AnswerGuards {
    private static final String APPROXIMATION = Builtins.SYSTEM + "N";
    private static final Set<String> INEXACT =
            Set.of(APPROXIMATION, "Indeterminate", "ComplexInfinity", "$Aborted", "$Failed");
    private static final Set<String> READ_NUMBERS =
            Set.of(("Equal Unequal Less LessEqual Greater GreaterEqual EqQ NeQ LtQ LeQ GtQ GeQ ZeroQ NonzeroQ PosQ NegQ"
                            + " NumberQ Abs Sign Floor Ceiling Round IntegerPart Max Min")
                    .split(" "));
    private static final Set<String> ARITHMETIC = Set.of("Plus", "Times", "Power", "Sqrt");

    private AnswerGuards() {}

    static List<Definition> add(List<Definition> definitions, boolean inert) {
        Set<String> used = new HashSet<>();
        Set<String> helpers = new HashSet<>();
        for (Definition definition : definitions) {
            helpers.add(definition.left().head());
            definition.nodes().stream()
                    .map(Node::symbol)
                    .filter(INEXACT::contains)
                    .forEach(used::add);
        }
        if (used.isEmpty() && !inert) {
            return definitions;
        }
        String exact = used.isEmpty() ? "$1" : "requireExact[$1]";
        String guard = inert ? "activatedResult[" + exact + "]" : exact;
        List<Definition> guarded = new ArrayList<>();
        for (Definition written : definitions) {
            Set<String> matched = new HashSet<>(written.isRule() ? NameCheck.patternNames(written.left()) : List.of());
            Definition definition = written.map(
                            node -> used.contains(APPROXIMATION) ? readingNumbers(node, matched, helpers) : node)
                    .map(node -> inert ? decliningActive(node, helpers) : node);
            UnaryOperator<Node> wrap = value -> Template.fill(guard, value, value);
            guarded.add(
                    definition.isRule()
                            ? definition.with(
                                    definition.left(),
                                    atEnd(atReturns(definition.result(), wrap), wrap),
                                    definition.conditions())
                            : definition);
        }
        return guarded;
    }

    private static Node atEnd(Node result, UnaryOperator<Node> wrap) {
        int last = result.is("Condition", 2)
                ? 0
                : Form.passesTail(result) ? result.args().size() - 1 : -1;
        if (last < 0) {
            return wrap.apply(result);
        }
        List<Node> args = new ArrayList<>(result.args());
        args.set(last, atEnd(args.get(last), wrap));
        return result.withArgs(args);
    }

    /** A Return inside Do or Scan gives the value of that loop, and not that of the rule. */
    private static Node atReturns(Node node, UnaryOperator<Node> wrap) {
        if (node.is("Do") || node.is("Scan")) {
            return node;
        }
        return node.withArgs(node.args().stream()
                .map(arg -> node.is("Return") ? wrap.apply(arg) : atReturns(arg, wrap))
                .toList());
    }

    /** A declined integral is tried by no rule, and so would keep its inert functions. */
    private static Node decliningActive(Node node, Set<String> helpers) {
        List<Node> args = new ArrayList<>(node.args());
        args.replaceAll(arg -> decliningActive(arg, helpers));
        String name = Builtins.spelling(node.head());
        if (args.size() == 2
                && !helpers.contains(node.head())
                && (name.equals("Unintegrable") || name.equals("CannotIntegrate"))) {
            args.set(0, Template.fill("activated[$1]", args.get(0), args.get(0)));
        }
        return node.withArgs(args);
    }

    private static Node readingNumbers(Node node, Set<String> matched, Set<String> helpers) {
        boolean reads = READ_NUMBERS.contains(Builtins.spelling(node.head()))
                && !helpers.contains(node.head())
                && node.walk().stream().noneMatch(part -> part.head().startsWith("Blank"));
        List<Node> args = new ArrayList<>();
        for (Node arg : node.args()) {
            Node inner = readingNumbers(arg, matched, helpers);
            args.add(reads && !isExact(arg, matched) ? Template.fill("exact[$1]", arg, inner) : inner);
        }
        Node callee = node.callee();
        return callee == null ? node : node.with(readingNumbers(callee, matched, helpers), args);
    }

    /** What a rule's pattern has matched is exact, and the planner reads comparisons of that. */
    private static boolean isExact(Node node, Set<String> matched) {
        return node.callee() == null
                ? node.symbol().isEmpty() || matched.contains(node.symbol())
                : ARITHMETIC.contains(node.head()) && node.args().stream().allMatch(arg -> isExact(arg, matched));
    }
}
