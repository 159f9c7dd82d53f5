package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Parallel;
import org.primitiva.internal.syntax.Node;

/** The second pass. Later passes rely on what it establishes: known names, right arities, well-formed binders. */
public final class Checker {
    private Checker() {}

    /** Reports every fault, and gives back the definitions that have none. */
    public static List<Definition> check(
            List<Definition> definitions, Vocabulary vocabulary, List<Diagnostic> diagnostics) {
        List<Definition> sound = new ArrayList<>();
        Map<String, Definition> named = new HashMap<>();
        List<List<Diagnostic>> faults = Parallel.map(definitions, definition -> faultsOf(definition, vocabulary));
        for (int i = 0; i < definitions.size(); i++) {
            Definition definition = definitions.get(i);
            int before = diagnostics.size();
            diagnostics.addAll(faults.get(i));
            String name = definition.heading().name();
            boolean hasName = definition.isRule() && !name.contains(":");
            Definition earlier = hasName ? named.putIfAbsent(name, definition) : null;
            if (earlier != null) {
                diagnostics.add(
                        definition.error(definition.whole(), "the name " + name + " is taken by " + earlier.place()));
            }
            if (diagnostics.size() == before) {
                sound.add(definition);
            }
        }
        return sound;
    }

    private static List<Diagnostic> faultsOf(Definition definition, Vocabulary vocabulary) {
        List<Diagnostic> faults = new ArrayList<>();
        checkLeftSide(definition, vocabulary, faults);
        new NameCheck(definition, vocabulary, faults).run();
        return faults;
    }

    /** Whether the left side of any of the replacements of a {@code /.} is a pattern. */
    public static boolean replacesPatterns(Node replacement) {
        return NameCheck.hasPatterns(replacement.arg(1));
    }

    private static void checkLeftSide(Definition definition, Vocabulary vocabulary, List<Diagnostic> diagnostics) {
        Node left = definition.left();
        if (!definition.isRule()) {
            String name = Derivatives.function(left.head());
            if (!vocabulary.mayDefine(name)) {
                diagnostics.add(definition.error(left, name + " is part of the language and cannot be defined"));
            }
        } else if (left.args().size() != 2 || !isVariable(definition.arguments().get(1))) {
            diagnostics.add(definition.error(
                    left, "a rule has the form Int[pattern, x_Symbol] or Int[pattern, {x_, lower, upper}]"));
        }
    }

    private static boolean isVariable(Node node) {
        return node.is("Pattern", 2)
                && node.arg(1).is("Blank")
                && node.arg(1).args().stream().allMatch(head -> head.symbol().equals("Symbol"));
    }
}
