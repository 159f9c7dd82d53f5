package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Turns parsed input into a condition. A list stands for all its items. */
final class ConditionMeaning {
    private ConditionMeaning() {}

    static Term of(Node node, List<String> declared) {
        if (node.symbol().equalsIgnoreCase("True") || node.symbol().equalsIgnoreCase("False")) {
            return Terms.truth(node.symbol().equalsIgnoreCase("True"));
        }
        Relation relation = relation(node.head());
        if (relation != null && node.args().size() >= 2) {
            return chain(relation, node.args(), declared);
        }
        if (node.is("And") || node.is("Or") || node.is("List")) {
            List<Term> operands = new ArrayList<>();
            for (Node operand : node.args()) {
                operands.add(of(operand, declared));
            }
            return node.is("Or") ? Conditions.or(operands) : Conditions.and(operands);
        }
        if (node.is("Not", 1)) {
            return Conditions.not(of(node.arg(0), declared));
        }
        if (node.is("Element", 2) || node.is("Contains", 2) || node.is("NotElement", 2)) {
            List<Term> each = new ArrayList<>();
            for (Node member : node.arg(0).operandsOf(node.arg(0).is("List") ? "List" : "Alternatives")) {
                Term membership = membership(Meaning.of(member, false, declared), node.arg(1));
                each.add(node.is("NotElement") ? Conditions.not(membership) : membership);
            }
            return Conditions.and(each);
        }
        throw new SyntaxError("expected a condition, such as a > 0 or n in Integers", node.start());
    }

    private static @Nullable Relation relation(String head) {
        return switch (head) {
            case "Eq", "Set" -> Relation.EQUAL;
            case "Ne" -> Relation.UNEQUAL;
            case "Lt" -> Relation.LESS;
            case "Le" -> Relation.LESS_EQUAL;
            case "Gt" -> Relation.GREATER;
            case "Ge" -> Relation.GREATER_EQUAL;
            default -> Relation.named(head);
        };
    }

    /** Unequal holds between all pairs, and the others between neighbours. */
    private static Term chain(Relation relation, List<Node> sides, List<String> declared) {
        List<Term> values = new ArrayList<>();
        List<Term> pairs = new ArrayList<>();
        for (Node side : sides) {
            Term value = Meaning.of(side, false, declared);
            int first = relation == Relation.UNEQUAL ? 0 : Math.max(0, values.size() - 1);
            for (Term earlier : values.subList(first, values.size())) {
                pairs.add(relation.of(earlier, value));
            }
            values.add(value);
        }
        return Conditions.and(pairs);
    }

    private static Term membership(Term member, Node domain) {
        Term integer = Conditions.element(member, Conditions.INTEGERS);
        return switch (domain.symbol()) {
            case "Integers", "Z" -> integer;
            case "Reals", "R" -> Conditions.element(member, Conditions.REALS);
            case "Complexes", "C" -> Conditions.element(member, Conditions.COMPLEXES);
            case "PositiveIntegers" -> Conditions.and(integer, Relation.GREATER.of(member, Rat.ZERO));
            case "NonNegativeIntegers" -> Conditions.and(integer, Relation.GREATER_EQUAL.of(member, Rat.ZERO));
            case "NegativeIntegers" -> Conditions.and(integer, Relation.LESS.of(member, Rat.ZERO));
            case "PositiveReals" -> Relation.GREATER.of(member, Rat.ZERO);
            case "NonNegativeReals" -> Relation.GREATER_EQUAL.of(member, Rat.ZERO);
            case "NegativeReals" -> Relation.LESS.of(member, Rat.ZERO);
            default -> throw new SyntaxError("expected a domain: Integers, Reals or Complexes", domain.start());
        };
    }
}
