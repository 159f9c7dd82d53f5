package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** Writes a helper with arguments such as {@code n_:1} as one definition for each choice of those that are given. */
final class OptionalArguments {
    /** Each doubles the definitions. One that is not expanded is reported by the check of names. */
    private static final int MAX_OPTIONAL = 6;

    private OptionalArguments() {}

    static List<Definition> expand(List<Definition> definitions) {
        List<Definition> all = new ArrayList<>();
        for (Definition written : definitions) {
            Definition definition =
                    written.with(withUsualDefaults(written.left()), written.result(), written.conditions());
            long count = definition.left().args().stream()
                    .filter(OptionalArguments::isOptional)
                    .count();
            if (count == 0 || count > MAX_OPTIONAL || definition.isRule()) {
                all.add(definition);
            } else {
                addChoices(definition, new ArrayList<>(), List.of(), 0, all);
            }
        }
        return all;
    }

    /** The parser reads {@code n_:1} as it reads {@code name:pattern}. */
    static boolean isOptional(Node pattern) {
        return pattern.is("Pattern", 2)
                && (pattern.arg(0).is("Pattern", 2) || pattern.arg(0).is("Blank"));
    }

    /** With {@code a_.} for {@code a_:0} in a sum, and for {@code a_:1} in a product or an exponent. */
    private static Node withUsualDefaults(Node pattern) {
        List<Node> args = new ArrayList<>();
        for (Node arg : pattern.args()) {
            boolean one = pattern.is("Times") || (pattern.is("Power") && !args.isEmpty());
            boolean usual =
                    isOptional(arg) && (one || pattern.is("Plus")) && arg.arg(1).atom() == (one ? Rat.ONE : Rat.ZERO);
            args.add(usual ? arg.here("Optional", arg.arg(0)) : withUsualDefaults(arg));
        }
        return pattern.withArgs(args);
    }

    /** Arguments go to the earlier of the optional patterns first, as in Wolfram's system. */
    private static void addChoices(
            Definition helper, List<Node> given, List<Node> omitted, int at, List<Definition> all) {
        if (at == helper.left().args().size()) {
            all.add(withDefaults(helper, helper.left().withArgs(given), omitted));
            return;
        }
        Node arg = helper.left().arg(at);
        addChoices(helper, with(given, isOptional(arg) ? arg.arg(0) : arg), omitted, at + 1, all);
        if (isOptional(arg)) {
            addChoices(helper, given, arg.arg(0).is("Pattern") ? with(omitted, arg) : omitted, at + 1, all);
        }
    }

    private static Definition withDefaults(Definition helper, Node left, List<Node> omitted) {
        if (omitted.isEmpty()) {
            return helper.with(left, helper.result(), helper.conditions());
        }
        List<Node> locals = new ArrayList<>();
        List<Node> repeats = new ArrayList<>();
        for (Node optional : omitted) {
            Node name = optional.arg(0).arg(0);
            locals.add(optional.here("Set", name, optional.arg(1)));
            if (left.walk().stream()
                    .anyMatch(node ->
                            node.is("Pattern", 2) && node.arg(0).symbol().equals(name.symbol()))) {
                repeats.add(optional.here("SameQ", name, optional.arg(1)));
            }
        }
        Node result = helper.result();
        for (Node condition : helper.conditions()) {
            result = helper.result().here("Condition", result, condition);
        }
        return helper.with(left, result.here("With", left.here("List", locals.toArray(new Node[0])), result), repeats);
    }

    private static List<Node> with(List<Node> nodes, Node last) {
        List<Node> all = new ArrayList<>(nodes);
        all.add(last);
        return all;
    }
}
