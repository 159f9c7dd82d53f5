package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.syntax.Node;

/**
 * Patterns with their conditions, ready to be turned into a matcher.
 *
 * @param variable the name of the symbol that the patterns are taken apart around; empty if there is none
 * @param constants the names that {@code FreeQ} requires to be free of it. That test is made in the match
 * @param conditions the other conjuncts, in order
 */
public record Clause(List<Pattern> patterns, String variable, Set<String> constants, List<Node> conditions) {
    private static final Set<String> NUMBERS = Set.of("Integer", "Rational", "Complex");

    /** Whether all that a pattern matches holds the variable, none of it does, or either may be. */
    public enum Dependence {
        VARIABLE,
        CONSTANT,
        EITHER
    }

    /** The clause of a definition: one pattern for each of its {@link Definition#arguments}. */
    public static Clause of(Definition definition) {
        PatternReader reader = new PatternReader(Set.of(), "");
        List<Node> conditions = new ArrayList<>();
        List<Pattern> patterns = definition.arguments().stream()
                .map(arg -> reader.read(Definition.withoutConditions(arg, conditions)))
                .toList();
        conditions.addAll(definition.conditions());
        String variable = "";
        for (Pattern pattern : definition.isDefinite() ? patterns.subList(1, 2) : patterns) {
            if (pattern instanceof Pattern.Named named
                    && named.inner() instanceof Pattern.Blank blank
                    && (definition.isRule() || blank.head().equals("Symbol"))) {
                variable = named.name();
            }
        }
        return separated(patterns, variable, conditions);
    }

    /** The clause of a pattern inside a result, as in {@code MatchQ}. */
    public static Clause inner(Node pattern, List<Node> tests, Set<String> outerNames, String variable) {
        List<Node> conditions = new ArrayList<>();
        Node bare = Definition.withoutConditions(pattern, conditions);
        conditions.addAll(tests);
        return separated(List.of(new PatternReader(outerNames, variable).read(bare)), variable, conditions);
    }

    private static Clause separated(List<Pattern> patterns, String variable, List<Node> conditions) {
        Set<String> names = names(patterns);
        names.remove(variable);
        Set<String> constants = new HashSet<>();
        List<Node> others = new ArrayList<>();
        for (Node condition : conditions) {
            if (!condition.is("FreeQ", 2)
                    || variable.isEmpty()
                    || !condition.arg(1).symbol().equals(variable)) {
                others.add(condition);
                continue;
            }
            for (Node item : condition.arg(0).operandsOf("List")) {
                if (names.contains(item.symbol())) {
                    constants.add(item.symbol());
                } else {
                    others.add(condition.here("FreeQ", item, condition.arg(1)));
                }
            }
        }
        return new Clause(patterns, variable, constants, others);
    }

    /** The names that the patterns bind. */
    public Set<String> names() {
        return names(patterns);
    }

    private static Set<String> names(List<Pattern> patterns) {
        Set<String> names = new HashSet<>();
        patterns.forEach(pattern -> pattern.addNamesTo(names));
        return names;
    }

    /** Whether the pattern stands for the variable itself. */
    public boolean isVariable(Pattern pattern) {
        Pattern inner = pattern.wrapped();
        return (pattern instanceof Pattern.Named named && named.name().equals(variable))
                || (pattern instanceof Pattern.Reference reference
                        && reference.name().equals(variable))
                || (inner != null && isVariable(inner));
    }

    /** Whether, as an operand of a sum or product, the pattern takes any group of operands rather than exactly one. */
    public boolean takesGroup(Pattern operand) {
        Pattern core = operand.core();
        return !isVariable(operand)
                && (operand.optional()
                        || core instanceof Pattern.Reference
                        || (core instanceof Pattern.Blank blank && blank.head().isEmpty()));
    }

    public Dependence dependence(Pattern pattern) {
        if (isVariable(pattern)) {
            return pattern.optional() ? Dependence.EITHER : Dependence.VARIABLE;
        }
        // A literal may hold a symbol such as E, but no one integrates in a constant.
        if (pattern instanceof Pattern.Literal
                || (pattern instanceof Pattern.Named named && constants.contains(named.name()))
                || (pattern instanceof Pattern.Blank blank && NUMBERS.contains(blank.head()))) {
            return Dependence.CONSTANT;
        }
        List<Pattern> children = pattern.children();
        int free = 0;
        int holding = 0;
        for (int i = 0; i < children.size(); i++) {
            Dependence inner = dependence(children.get(i));
            free += inner == Dependence.CONSTANT ? 1 : 0;
            holding += inner == Dependence.VARIABLE ? 1 : 0;
        }
        if (free > 0 && free == children.size()) {
            return Dependence.CONSTANT;
        }
        boolean holds = pattern instanceof Pattern.Either ? holding == children.size() : holding > 0;
        return holds && !pattern.optional() ? Dependence.VARIABLE : Dependence.EITHER;
    }
}
