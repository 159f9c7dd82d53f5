package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.syntax.Node;

/** The arguments in which comparisons and connectives build a condition instead of deciding it. */
public final class HeldConditions {
    private HeldConditions() {}

    /** Whether the builtin that the node calls takes a condition at this index. */
    public static boolean isHeld(Node call, int index) {
        Builtin builtin = Builtins.declaration(call);
        return builtin != null && builtin.condition() == index;
    }

    /** Whether the operands are conditions in turn. */
    public static boolean isConnective(Node node) {
        return node.is("And") || node.is("Or") || node.is("Not", 1) || node.is("List");
    }

    public static boolean isComparison(Node node) {
        return node.args().size() == 2 && Relation.named(node.head()) != null;
    }

    public static boolean isMembership(Node node) {
        return node.is("Element", 2) && Conditions.isDomain(Sym.of(node.arg(1).symbol()));
    }

    /** The parts of a held condition that are evaluated as usual. */
    static List<Node> evaluatedParts(Node condition) {
        if (!isConnective(condition)) {
            return isComparison(condition)
                    ? condition.args()
                    : List.of(isMembership(condition) ? condition.arg(0) : condition);
        }
        List<Node> parts = new ArrayList<>();
        condition.args().forEach(operand -> parts.addAll(evaluatedParts(operand)));
        return parts;
    }
}
