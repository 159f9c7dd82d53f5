package org.primitiva.compiler.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.syntax.Node;

/**
 * Finds what cannot stay once some definitions are gone. A helper that lacks one case would give other values, so its
 * other cases for that number of arguments go too, and then all that calls it.
 */
public final class Dependents {
    private static final int ANY_COUNT = -1;

    private record Use(Definition user, Node at, int count) {}

    private final Map<String, List<Use>> uses = new HashMap<>();
    private final Vocabulary vocabulary;

    private Dependents(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Those of the sound definitions that depend on the faulty ones. Each gets one message. */
    public static Set<Definition> of(
            List<Definition> faulty, List<Definition> sound, Vocabulary vocabulary, List<Diagnostic> diagnostics) {
        Set<Definition> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Definition> open = new ArrayDeque<>();
        faulty.stream().filter(one -> vocabulary.isHelper(nameOf(one))).forEach(open::add);
        if (open.isEmpty()) {
            return gone;
        }
        Dependents index = new Dependents(vocabulary);
        sound.forEach(index::add);
        while (!open.isEmpty()) {
            Definition lost = open.remove();
            index.uses.getOrDefault(nameOf(lost), new ArrayList<>()).removeIf(use -> {
                boolean affected = use.count() == ANY_COUNT || lost.takes(use.count());
                if (affected && gone.add(use.user())) {
                    open.add(use.user());
                    diagnostics.add(use.user()
                            .error(
                                    use.at(),
                                    "this is left out with " + nameOf(lost).replace("$ ", "") + " at " + lost.place()));
                }
                return affected;
            });
        }
        return gone;
    }

    private static String nameOf(Definition definition) {
        return Derivatives.function(definition.left().head());
    }

    private void add(Definition definition) {
        Node left = definition.left();
        note(
                nameOf(definition),
                new Use(
                        definition,
                        left,
                        definition.takesSequence() ? ANY_COUNT : left.args().size()));
        left.args().forEach(arg -> add(definition, arg));
        add(definition, definition.result());
        definition.conditions().forEach(condition -> add(definition, condition));
    }

    private void add(Definition user, Node node) {
        Node callee = node.callee();
        if (callee == null) {
            note(node.symbol(), new Use(user, node, ANY_COUNT));
        } else if (node.head().isEmpty()) {
            add(user, callee);
        } else {
            note(node.head(), new Use(user, node, node.args().size()));
        }
        node.args().forEach(arg -> add(user, arg));
    }

    private void note(String name, Use use) {
        if (vocabulary.isHelper(name)) {
            uses.computeIfAbsent(name, key -> new ArrayList<>()).add(use);
        }
    }
}
