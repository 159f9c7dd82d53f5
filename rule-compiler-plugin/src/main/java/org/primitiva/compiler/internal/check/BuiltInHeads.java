package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.compiler.internal.read.Heading;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;

/**
 * Decides which names in a listing mean built-in functions. A name that the listing defines, declares or binds is its
 * own, so that a new built-in function changes no listing.
 */
public final class BuiltInHeads {
    private static final Set<String> WITH_LOCALS = Set.of("With", "Module", "Block", "Function");
    private static final Set<String> WITH_ITERATOR = Set.of("Sum", "Product", "Table", "Do");

    private BuiltInHeads() {}

    public static List<Definition> resolve(List<Definition> definitions) {
        Set<String> defined = new HashSet<>();
        definitions.forEach(
                definition -> defined.add(Derivatives.function(definition.left().head())));
        return definitions.stream()
                .map(definition -> resolve(definition, defined))
                .toList();
    }

    private static Definition resolve(Definition definition, Set<String> defined) {
        Set<String> own = new HashSet<>(defined);
        definition.whole().walk().forEach(node -> binders(node).forEach(name -> own.add(name.symbol())));
        // A builtin keeps its meaning where it is called. In a pattern its name can only mean the function.
        Set<String> ownOrCalled = new HashSet<>(own);
        ownOrCalled.addAll(Builtins.names());
        ownOrCalled.addAll(Form.names());
        Heading heading = definition.heading();
        List<Node> examples = heading.examples().stream()
                .map(example -> Syntax.withBuiltInHeads(example, defined))
                .toList();
        return new Definition(
                definition.source(),
                new Heading(heading.name(), heading.description(), examples),
                definition.whole(),
                resolve(definition.left(), own, ownOrCalled),
                resolve(definition.result(), ownOrCalled, ownOrCalled),
                definition.conditions().stream()
                        .map(condition -> resolve(condition, ownOrCalled, ownOrCalled))
                        .toList(),
                definition.internal());
    }

    private static List<Node> binders(Node node) {
        if (node.is("Pattern", 2)) {
            return List.of(node.arg(0));
        }
        if (node.args().size() == 2 && WITH_LOCALS.contains(node.head())) {
            return node.arg(0).operandsOf("List").stream()
                    .flatMap(local -> (local.is("Set", 2) ? local.arg(0) : local).walk().stream())
                    .toList();
        }
        boolean loop = node.args().size() == 2
                && WITH_ITERATOR.contains(node.head())
                && node.arg(1).args().size() > 1;
        return loop ? List.of(node.arg(1).arg(0)) : List.of();
    }

    private static Node resolve(Node node, Set<String> own, Set<String> ownInTests) {
        Node callee = node.callee();
        if (callee == null) {
            return Syntax.builtIn(node, own);
        }
        List<Node> args = new ArrayList<>();
        for (Node arg : node.args()) {
            boolean test = !args.isEmpty() && (node.is("Condition") || node.is("PatternTest"));
            args.add(resolve(arg, test ? ownInTests : own, ownInTests));
        }
        return Node.call(resolve(callee, own, ownInTests), args, node.start(), node.end());
    }
}
