package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;

/**
 * Draws {@link Facts} from a rule's conditions. It looks through {@code With} and through helpers that only name an
 * expression, and leaves the builtins to {@link Implications}.
 */
final class ConditionReader {
    private static final int MAX_DEPTH = 8;

    /** Stands for a value about which nothing is known. */
    private static final Node OPAQUE = Node.call("opaque value", List.of(), 0, 0);

    private final Map<String, List<Definition>> helpers;
    private final Implications implications;

    private ConditionReader(Clause clause, Map<String, List<Definition>> helpers) {
        this.helpers = helpers;
        this.implications = new Implications(clause);
    }

    static Facts read(Definition rule, Clause clause, Map<String, List<Definition>> helpers) {
        ConditionReader reader = new ConditionReader(clause, helpers);
        Map<String, Node> scope = new HashMap<>();
        clause.names().forEach(name -> scope.put(name, Node.atom(Sym.of(Implications.BOUND + name), 0, 0)));
        Facts facts = Facts.NONE;
        for (String name : clause.constants()) {
            facts = facts.and(Facts.shapes(name, Shape.CONSTANTS));
        }
        for (Node condition : clause.conditions()) {
            facts = facts.and(reader.given(reader.opened(condition, scope, 0), true));
        }
        return returnsEarly(rule) ? facts : facts.and(reader.ofResult(rule.result(), scope));
    }

    private static boolean returnsEarly(Definition definition) {
        return definition.whole().has(node -> node.is("Return"));
    }

    private Facts ofResult(Node result, Map<String, Node> scope) {
        if (result.is("With", 2) || result.is("Module", 2) || result.is("Block", 2)) {
            Facts fitted = given(Node.call("And", fits(result, scope, 0), 0, 0), true);
            // The variables of a Module may change, so only their first values count.
            return result.is("With") ? fitted.and(ofResult(result.arg(1), within(result, scope, 0))) : fitted;
        }
        return result.is("Condition", 2)
                ? given(opened(result.arg(1), scope, 0), true).and(ofResult(result.arg(0), scope))
                : Facts.NONE;
    }

    private Map<String, Node> within(Node with, Map<String, Node> scope, int depth) {
        Map<String, Node> inner = new HashMap<>(scope);
        for (Node local : with.arg(0).args()) {
            Node value = Destructuring.takesApart(local) ? OPAQUE : opened(local.arg(1), scope, depth);
            Destructuring.names(local.arg(0)).forEach(name -> inner.put(name, value));
        }
        return inner;
    }

    /** A test for each shape among the locals, which holds if the shape fits: False fits none. */
    private List<Node> fits(Node with, Map<String, Node> scope, int depth) {
        List<Node> tests = new ArrayList<>();
        for (Node local : with.arg(0).args()) {
            if (Destructuring.takesApart(local)) {
                tests.add(local.here("Not", local.here("FalseQ", opened(local.arg(1), scope, depth))));
            }
        }
        return tests;
    }

    /** The expression in terms of the pattern's names and builtins alone. */
    private Node opened(Node node, Map<String, Node> scope, int depth) {
        if (node.callee() == null) {
            return scope.getOrDefault(node.symbol(), helpers.containsKey(node.symbol()) ? OPAQUE : node);
        }
        if (node.is("With", 2) && !helpers.containsKey("With")) {
            List<Node> conjuncts = fits(node, scope, depth);
            conjuncts.add(opened(node.arg(1), within(node, scope, depth), depth));
            return conjuncts.size() == 1 ? conjuncts.get(0) : Node.call("And", conjuncts, 0, 0);
        }
        List<Definition> definitions = helpers.get(node.head());
        if (scope.containsKey(node.head()) || (definitions == null && !Implications.knows(node.head()))) {
            return OPAQUE;
        }
        List<Node> args =
                node.args().stream().map(arg -> opened(arg, scope, depth)).toList();
        if (definitions == null) {
            return Node.call(node.head(), args, 0, 0);
        }
        Map<String, Node> parameters =
                definitions.size() == 1 && depth < MAX_DEPTH ? parameters(definitions.get(0), args) : null;
        return parameters == null ? OPAQUE : opened(definitions.get(0).result(), parameters, depth + 1);
    }

    /** The arguments by name; null unless the definition surely applies to them. */
    private @Nullable Map<String, Node> parameters(Definition helper, List<Node> args) {
        Clause clause = Clause.of(helper);
        if (clause.patterns().size() != args.size()
                || !clause.conditions().isEmpty()
                || !clause.constants().isEmpty()
                || returnsEarly(helper)) {
            return null;
        }
        Map<String, Node> parameters = new HashMap<>();
        for (int i = 0; i < args.size(); i++) {
            if (!(clause.patterns().get(i) instanceof Pattern.Named named
                            && named.inner() instanceof Pattern.Blank blank
                            && blank.span() == Pattern.Span.ONE
                            && (blank.head().isEmpty()
                                    || (blank.head().equals("Symbol") && implications.isVariable(args.get(i)))))
                    || parameters.put(named.name(), args.get(i)) != null) {
                return null;
            }
        }
        return parameters;
    }

    private Facts given(Node condition, boolean holds) {
        if (condition.is("Not", 1)) {
            return given(condition.arg(0), !holds);
        }
        if (!(condition.is("And") || condition.is("Or")) || condition.args().isEmpty()) {
            return implications.of(condition, holds);
        }
        return condition.args().stream()
                .map(operand -> given(operand, holds))
                .reduce(condition.is("And") == holds ? Facts::and : Facts::or)
                .orElseThrow();
    }

    /** The helper definitions by their heads. */
    static Map<String, List<Definition>> helpers(List<Definition> definitions) {
        return definitions.stream()
                .filter(definition -> !definition.isRule())
                .collect(Collectors.groupingBy(definition -> definition.left().head()));
    }
}
