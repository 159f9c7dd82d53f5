package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.compiler.internal.read.Heading;
import org.primitiva.compiler.internal.read.Parallel;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;

/**
 * Decides which names in a listing mean built-in functions. A name that the listing defines, declares or binds is its
 * own, so that a new built-in function changes no listing.
 */
final class BuiltInHeads {
    private static final Set<String> WITH_LOCALS = Set.of("With", "Module", "Block", "Function");
    private static final Set<String> WITH_ITERATOR = Set.of("Sum", "Product", "Table", "Do");

    private BuiltInHeads() {}

    static List<Definition> resolve(List<Definition> definitions) {
        Set<String> defined = new HashSet<>();
        definitions.forEach(
                definition -> defined.add(Derivatives.function(definition.left().head())));
        return Parallel.map(definitions, definition -> resolve(definition, defined));
    }

    private static Definition resolve(Definition definition, Set<String> defined) {
        Set<String> bound = boundNames(definition);
        Predicate<String> own = name -> defined.contains(name) || bound.contains(name);
        // A builtin keeps its meaning where it is called. In a pattern its name can only mean the function.
        Predicate<String> ownOrCalled = own.or(name -> !Builtins.named(name).isEmpty() || Form.named(name) != null);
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

    /** The names that the definition binds anywhere. */
    static Set<String> boundNames(Definition definition) {
        return boundNames(definition, node -> true);
    }

    /** Those that some of its binders do. */
    static Set<String> boundNames(Definition definition, Predicate<Node> counts) {
        Set<String> names = new HashSet<>();
        for (Node node : definition.nodes()) {
            if (node.callee() != null && counts.test(node)) {
                binders(node).forEach(names::add);
            }
        }
        names.remove("");
        return names;
    }

    private static List<String> binders(Node node) {
        if (node.is("Pattern", 2)) {
            return List.of(node.arg(0).symbol());
        }
        if (node.args().size() == 2 && WITH_LOCALS.contains(node.head())) {
            return node.arg(0).operandsOf("List").stream()
                    .flatMap(local -> Destructuring.names(local.is("Set", 2) ? local.arg(0) : local).stream())
                    .toList();
        }
        if (!WITH_ITERATOR.contains(node.head())) {
            return List.of();
        }
        return node.args().stream()
                .skip(1)
                .filter(iterator -> iterator.args().size() > 1)
                .flatMap(iterator -> Destructuring.names(iterator.arg(0)).stream())
                .toList();
    }

    private static Node resolve(Node node, Predicate<String> own, Predicate<String> ownInTests) {
        Node callee = node.callee();
        if (callee == null) {
            Node builtIn = Syntax.builtIn(node, Set.of());
            return builtIn.atom() == node.atom() || own.test(node.symbol()) ? node : builtIn;
        }
        List<Node> args = new ArrayList<>(node.args().size());
        for (Node arg : node.args()) {
            boolean test = !args.isEmpty() && (node.is("Condition") || node.is("PatternTest"));
            args.add(resolve(arg, test ? ownInTests : own, ownInTests));
        }
        return node.with(resolve(callee, own, ownInTests), args);
    }
}
