package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 */
final class Reachability {
    /** The rules of one pattern, so that the pattern is compared once. */
    private record Family(Clause clause, Set<Term> literals, List<Earlier> rules) {}

    /** The shapes are those of its conditions. */
    private record Earlier(Definition rule, Clause clause, List<Term> conditions, Set<Integer> shapes) {}

    /** A family stands under its rarest literal. A pattern that lacks that literal cannot be a special case of it. */
    private final Map<Term, List<Family>> byLiteral = new HashMap<>();

    private final Map<List<Object>, Family> families = new HashMap<>();
    private final Map<Term, Integer> frequency = new HashMap<>();

    private Reachability() {}

    /** Reports the rules that cannot be reached, and gives them back. */
    static List<Definition> unreachable(Plan plan, List<Diagnostic> diagnostics) {
        Reachability earlier = new Reachability();
        List<Definition> unreachable = new ArrayList<>();
        for (Definition rule : plan.rules()) {
            literals(plan.clause(rule)).forEach(literal -> earlier.frequency.merge(literal, 1, Integer::sum));
        }
        for (Definition rule : plan.rules()) {
            try {
                Definition winner = earlier.winnerOver(rule, plan.clause(rule));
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
            }
        }
        return unreachable;
    }

    private @Nullable Definition winnerOver(Definition rule, Clause clause) {
        List<Term> conditions = clause.conditions().stream().map(Syntax::term).toList();
        Set<Integer> shapes = new HashSet<>();
        conditions.forEach(condition -> shapes.add(shape(condition)));
        Earlier later = new Earlier(rule, clause, conditions, shapes);
        Set<Term> literals = literals(clause);
        for (Term literal : literals) {
            for (Family family : byLiteral.getOrDefault(literal, List.of())) {
                Definition winner = literals.containsAll(family.literals()) ? winnerIn(family, later) : null;
                if (winner != null) {
                    return winner;
                }
            }
        }
        if (rule.result().walk().stream()
                .noneMatch(node -> node.is("Condition") || node.is("Throw") || Destructuring.mayMisfit(node))) {
            families.computeIfAbsent(List.of(clause.patterns(), clause.constants()), key -> family(clause, literals))
                    .rules()
                    .add(later);
        }
        return null;
    }

    private Family family(Clause clause, Set<Term> literals) {
        Family family = new Family(clause, literals, new ArrayList<>());
        Term rarest = Sym.NULL;
        for (Term literal : literals) {
            rarest = frequency.getOrDefault(literal, 0) < frequency.getOrDefault(rarest, 0) ? literal : rarest;
        }
        byLiteral.computeIfAbsent(rarest, key -> new ArrayList<>()).add(family);
        return family;
    }

    private static @Nullable Definition winnerIn(Family family, Earlier later) {
        for (Map<String, Term> values : Subsumption.proofs(family.clause(), later.clause())) {
            boolean renaming = values.values().stream().allMatch(Sym.class::isInstance);
            for (Earlier earlier : family.rules()) {
                if ((!renaming || later.shapes().containsAll(earlier.shapes())) && applies(earlier, values, later)) {
                    return earlier.rule();
                }
            }
        }
        return null;
    }

    /** A rule does not apply where it divides by zero, so a later one may well take up that very case. */
    private static boolean applies(Earlier earlier, Map<String, Term> values, Earlier later) {
        Map<Term, Term> replacements = new HashMap<>();
        Map<String, @Nullable Term> numbers = new HashMap<>();
        values.forEach((name, value) -> {
            replacements.put(Sym.of(name), value);
            numbers.put(name, Trees.symbols(value).isEmpty() ? value : null);
        });
        earlier.clause().patterns().get(0).names().forEach(name -> numbers.putIfAbsent(name, null));
        try {
            for (int i = 0; i < earlier.conditions().size(); i++) {
                if (Guide.value(earlier.clause().conditions().get(i), numbers) != Sym.TRUE
                        && !later.conditions()
                                .contains(Trees.replace(earlier.conditions().get(i), replacements))) {
                    return false;
                }
            }
            for (Node part : earlier.rule().result().walk()) {
                if (part.is("Power") && part.walk().stream().allMatch(node -> !node.is("Slot"))) {
                    Trees.replace(Syntax.term(part), replacements);
                }
            }
            return true;
        } catch (Undefined | SyntaxError divisionByZero) {
            return false;
        }
    }

    /** The heads and numbers that the pattern spells out, in order, after Null, which every pattern counts. */
    private static Set<Term> literals(Clause clause) {
        Map<Term, Term> found = new LinkedHashMap<>(Map.of(Sym.NULL, Sym.NULL));
        addLiterals(clause.patterns().get(0), found);
        return found.keySet();
    }

    private static void addLiterals(Pattern pattern, Map<Term, Term> found) {
        if (pattern instanceof Pattern.Literal literal) {
            found.put(literal.value(), literal.value());
        } else if (!(pattern instanceof Pattern.Either)) {
            pattern.children().forEach(child -> addLiterals(child, found));
        }
    }

    /** A hash that renaming does not change. */
    private static int shape(Term term) {
        if (term.size() == 0) {
            return term instanceof Sym ? 1 : term.hashCode();
        }
        int sum = 0;
        for (Term arg : term.args()) {
            sum += shape(arg);
        }
        return Integer.rotateLeft(sum * 0x9E3779B1, 13) + term.kind().ordinal();
    }
}
