package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.compiler.internal.check.Guide;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/**
 * Finds the rules that an earlier one always takes the place of: its pattern is at least as general, and each of its
 * conditions is one of the later rule's, or is plainly true there.
 *
 * <p>No two rules are compared. The rules of one pattern are a family, and two families are compared once. A family
 * keeps its conditions in a trie, of which a later rule follows only the edges that its own conditions open.
 */
final class Reachability {
    private static final class Family {
        final Clause clause;
        final int index;
        final Trie earlier = new Trie();
        int rulesLeft;

        /** The families that may be as general, with the proofs that they are, once those were needed. */
        final Map<Family, Optional<List<Proof>>> general = new LinkedHashMap<>();

        Family(Clause clause, int index) {
            this.clause = clause;
            this.index = index;
        }
    }

    /** The rules whose conditions are those on the way here, and the edges to those that have more. */
    private static final class Trie {
        final List<Definition> rules = new ArrayList<>();
        final Map<Term, Trie> byCondition = new HashMap<>(2);
        final List<Edge> edges = new ArrayList<>(1);
    }

    /** It is plain if it calls no helper, and so means what the builtins of its names do. */
    private record Edge(Node written, Term condition, boolean plain, Trie below) {}

    /** The edges of one node of a trie, in the names of a special pattern. */
    private static final class Translation {
        final List<Trie> open = new ArrayList<>(0);
        final Map<Term, List<Trie>> byCondition = new HashMap<>(2);
        int edges;
    }

    /** One way in which a general pattern matches all that a special one does. */
    private static final class Proof {
        private final Map<Term, Term> replacements = new HashMap<>();
        private final Map<String, @Nullable Term> numbers = new HashMap<>();
        private final Map<Trie, Translation> translations = new IdentityHashMap<>(2);

        Proof(Clause general, Map<String, Term> values) {
            values.forEach((name, value) -> {
                replacements.put(Sym.of(name), value);
                numbers.put(name, Trees.symbols(value).isEmpty() ? value : null);
            });
            general.patterns().get(0).names().forEach(name -> numbers.putIfAbsent(name, null));
        }

        @Nullable
        Definition winnerIn(Trie node, Set<Term> conditions) {
            for (Definition rule : node.rules) {
                if (hasValue(rule)) {
                    return rule;
                }
            }
            Translation edges = translated(node);
            List<Trie> next = new ArrayList<>(edges.open);
            conditions.forEach(condition -> next.addAll(edges.byCondition.getOrDefault(condition, List.of())));
            for (Trie below : next) {
                Definition winner = winnerIn(below, conditions);
                if (winner != null) {
                    return winner;
                }
            }
            return null;
        }

        private Translation translated(Trie node) {
            Translation known = translations.computeIfAbsent(node, key -> new Translation());
            while (known.edges < node.edges.size()) {
                Edge edge = node.edges.get(known.edges++);
                try {
                    if (edge.plain() && Guide.value(edge.written(), numbers) == Sym.TRUE) {
                        known.open.add(edge.below());
                    } else {
                        known.byCondition
                                .computeIfAbsent(
                                        Trees.replace(edge.condition(), replacements), key -> new ArrayList<>(1))
                                .add(edge.below());
                    }
                } catch (Undefined divisionByZero) {
                    // The earlier rule does not apply here, so the edge stays shut.
                    continue;
                }
            }
            return known;
        }

        /** A rule does not apply where it divides by zero, so a later one may well take up that very case. */
        private boolean hasValue(Definition rule) {
            try {
                for (Node part : rule.result().walk()) {
                    if (part.is("Power") && part.walk().stream().allMatch(node -> !node.is("Slot"))) {
                        Trees.replace(Syntax.term(part), replacements);
                    }
                }
                return true;
            } catch (Undefined | SyntaxError divisionByZero) {
                return false;
            }
        }
    }

    private final List<Family> families = new ArrayList<>();
    private final List<Family> familyOfRule = new ArrayList<>();
    private final Set<String> helpers = new HashSet<>();
    private final PatternIndex index;

    private Reachability(Plan plan, List<Definition> rules) {
        plan.definitions().stream()
                .filter(one -> !one.isRule())
                .forEach(one -> helpers.add(one.left().head()));
        Map<List<Object>, Family> byPattern = new HashMap<>();
        for (Definition rule : rules) {
            Clause clause = plan.clause(rule);
            Family family = byPattern.computeIfAbsent(List.of(clause.patterns(), clause.constants()), key -> {
                families.add(new Family(clause, families.size()));
                return families.get(families.size() - 1);
            });
            family.rulesLeft++;
            familyOfRule.add(family);
        }
        index = new PatternIndex(families.stream().map(family -> family.clause).toList());
    }

    /** Reports the rules that cannot be reached, and gives them back. */
    static List<Definition> unreachable(Plan plan, List<Diagnostic> diagnostics) {
        List<Definition> rules = plan.rules();
        Reachability earlier = new Reachability(plan, rules);
        List<Definition> unreachable = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            Definition rule = rules.get(i);
            Family family = earlier.familyOfRule.get(i);
            try {
                Definition winner = earlier.winnerOver(rule, plan.clause(rule).conditions(), family);
                if (winner != null) {
                    String name = winner.heading().name();
                    diagnostics.add(rule.error(
                            rule.whole(),
                            "this rule is unreachable: the rule " + (name.contains(":") ? "" : name + " ") + "at "
                                    + winner.place() + " applies to all that it matches"));
                    unreachable.add(rule);
                }
            } catch (SyntaxError | Undefined valueless) {
                // The emitter reports a constant that has no value.
                continue;
            } finally {
                if (--family.rulesLeft == 0) {
                    family.general.clear();
                }
            }
        }
        return unreachable;
    }

    private @Nullable Definition winnerOver(Definition rule, List<Node> written, Family family) {
        List<Term> conditions = written.stream().map(Syntax::term).toList();
        Set<Term> asked = new LinkedHashSet<>(conditions);
        if (family.general.isEmpty()) {
            index.candidatesOver(family.index)
                    .forEach(other -> family.general.put(families.get(other), Optional.empty()));
        }
        Subsumption special = new Subsumption(family.clause);
        for (Map.Entry<Family, Optional<List<Proof>>> entry : family.general.entrySet()) {
            Family wide = entry.getKey();
            if (entry.getValue().isEmpty() && !(wide.earlier.rules.isEmpty() && wide.earlier.edges.isEmpty())) {
                entry.setValue(Optional.of(special.proofs(wide.clause).stream()
                        .distinct()
                        .map(values -> new Proof(wide.clause, values))
                        .toList()));
            }
            for (Proof proof : entry.getValue().orElse(List.of())) {
                Definition winner = proof.winnerIn(wide.earlier, asked);
                if (winner != null) {
                    return winner;
                }
            }
        }
        if (!rule.result().has(node -> node.is("Condition") || node.is("Throw") || Destructuring.mayMisfit(node))) {
            add(rule, written, conditions, family.earlier);
        }
        return null;
    }

    private void add(Definition rule, List<Node> written, List<Term> conditions, Trie root) {
        Trie node = root;
        for (int i = 0; i < conditions.size(); i++) {
            Trie below = node.byCondition.get(conditions.get(i));
            if (below == null) {
                below = new Trie();
                boolean plain = !written.get(i).has(part -> helpers.contains(part.symbol()));
                node.byCondition.put(conditions.get(i), below);
                node.edges.add(new Edge(written.get(i), conditions.get(i), plain, below));
            }
            node = below;
        }
        node.rules.add(rule);
    }
}
