package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.syntax.Node;

/**
 * A value is a term, so a variable cannot hold a predicate, a utility or a helper. This finds where one is handed to a
 * variable that is called. Release 0.1.0 compiled such text, so it is no error.
 */
public final class FunctionValues {
    /** The indices of the arguments that each helper calls. */
    private final Map<String, Set<Integer>> called = new HashMap<>();

    private final Vocabulary vocabulary;

    private FunctionValues(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** A warning for each definition that does so. */
    public static List<Diagnostic> in(List<Definition> definitions, Vocabulary vocabulary) {
        FunctionValues values = new FunctionValues(vocabulary);
        for (Definition helper : definitions) {
            for (int i = 0; !helper.isRule() && i < helper.left().args().size(); i++) {
                Node parameter = helper.left().arg(i);
                if (parameter.is("Pattern", 2) && calls(helper, parameter.arg(0).symbol())) {
                    values.called
                            .computeIfAbsent(helper.left().head(), name -> new HashSet<>())
                            .add(i);
                }
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        for (Definition definition : definitions) {
            definition.nodes().stream()
                    .filter(node -> values.handsOver(node, definition))
                    .findFirst()
                    .ifPresent(node -> warnings.add(definition
                            .error(
                                    node,
                                    "a variable cannot hold a predicate, a utility or a helper; call it by its name")
                            .asWarning()));
        }
        return warnings;
    }

    private static boolean calls(Definition definition, String name) {
        for (Node node : definition.nodes()) {
            Form form = Form.named(node.head());
            int at = form == null ? -1 : form == Form.APPLY ? 0 : form.functionIndex();
            if (node.is(name) || (at >= 0 && node.arg(at).symbol().equals(name))) {
                return true;
            }
        }
        return false;
    }

    private boolean handsOver(Node node, Definition definition) {
        if (node.is("Set", 2)) {
            String name = node.arg(0).symbol();
            return !name.isEmpty() && needsCode(node.arg(1), definition) && calls(definition, name);
        }
        Set<Integer> places = called.get(node.head());
        return places != null
                && places.stream().anyMatch(i -> i < node.args().size() && needsCode(node.arg(i), definition));
    }

    private boolean needsCode(Node function, Definition definition) {
        if (!function.is("Function")) {
            return runs(function.symbol())
                    && !BuiltInHeads.boundNames(definition).contains(function.symbol());
        }
        List<String> names = function.args().size() == 2 ? Destructuring.names(function.arg(0)) : List.of();
        return function.arg(function.args().size() - 1)
                .has(call -> runs(call.head()) && call.has(part -> part.is("Slot") || names.contains(part.symbol())));
    }

    private boolean runs(String name) {
        return vocabulary.isHelper(name)
                || Form.named(name) != null
                || !Builtins.named(name).isEmpty()
                || Builtins.isWolfram(name);
    }
}
