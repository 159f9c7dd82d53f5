package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Parallel;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/** Checked definitions with their patterns in canonical form, and the tree over the rules among them. */
public final class Plan {
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<Definition, Clause> clauses = new IdentityHashMap<>();
    private boolean inert;

    /** A definition whose pattern has no value, as with a division by zero, is reported and left out. */
    public Plan(List<Definition> checked, List<Diagnostic> diagnostics) {
        List<Optional<Clause>> read = Parallel.map(checked, diagnostics, Plan::clauseOf);
        for (int i = 0; i < checked.size(); i++) {
            if (read.get(i).isPresent()) {
                clauses.put(checked.get(i), read.get(i).get());
                definitions.add(checked.get(i));
            }
        }
    }

    private static Optional<Clause> clauseOf(Definition definition, List<Diagnostic> diagnostics) {
        try {
            Clause clause = Clause.of(definition);
            requireAllNames(definition, clause);
            return Optional.of(clause);
        } catch (SyntaxError error) {
            diagnostics.add(new Diagnostic(definition.source(), error.offset(), error.getMessage()));
            return Optional.empty();
        }
    }

    /** A plan from which definitions can be dropped without changing this one. */
    public Plan copy() {
        Plan copy = new Plan(List.of(), new ArrayList<>());
        copy.definitions.addAll(definitions);
        copy.clauses.putAll(clauses);
        copy.inert = inert;
        return copy;
    }

    /** Notes that the listing keeps sin to csc apart from Sin to Csc. */
    public void keepInert() {
        inert = true;
    }

    public boolean keepsInert() {
        return inert;
    }

    private static void requireAllNames(Definition definition, Clause clause) {
        Set<String> kept = clause.names();
        for (Node node : definition.left().walk()) {
            if (node.is("Pattern", 2) && !kept.contains(node.arg(0).symbol()) && !isInTest(node, definition.left())) {
                throw new SyntaxError(node.arg(0).symbol() + " cancels out of this pattern", node.start());
            }
        }
    }

    private static boolean isInTest(Node part, Node left) {
        return left.walk().stream()
                .filter(node -> node.is("Condition", 2) || node.is("PatternTest", 2))
                .anyMatch(node -> node.arg(1).walk().contains(part));
    }

    /** Reports each rule that an earlier one always takes the place of, and leaves it out. */
    public void dropUnreachable(List<Diagnostic> diagnostics) {
        Reachability.unreachable(this, diagnostics).forEach(clauses::remove);
        drop(definition -> !clauses.containsKey(definition));
    }

    public void drop(Predicate<Definition> faulty) {
        definitions.removeIf(faulty);
    }

    /** Rules and helper definitions, in declared order. */
    public List<Definition> definitions() {
        return definitions;
    }

    /** The rules for antiderivatives, in declared order. */
    public List<Definition> rules() {
        return definitions.stream()
                .filter(rule -> rule.isRule() && !rule.isDefinite())
                .toList();
    }

    /** The rules for definite integrals, in declared order. */
    public List<Definition> definiteRules() {
        return definitions.stream().filter(Definition::isDefinite).toList();
    }

    /** The number of rules of both kinds. */
    public int ruleCount() {
        return rules().size() + definiteRules().size();
    }

    public Clause clause(Definition definition) {
        return Objects.requireNonNull(clauses.get(definition));
    }

    /** Its attempts are indices into {@link #rules}. */
    public DecisionTree tree() {
        return tree(rules());
    }

    /** Its attempts are indices into {@link #definiteRules}. */
    public DecisionTree definiteTree() {
        return tree(definiteRules());
    }

    private DecisionTree tree(List<Definition> rules) {
        Map<String, List<Definition>> helpers = ConditionReader.helpers(definitions);
        return DecisionTree.plan(Parallel.map(
                rules, rule -> new Requirements(clause(rule), ConditionReader.read(rule, clause(rule), helpers))));
    }
}
