package org.primitiva.compiler.internal.emit;

import java.util.Set;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** Says which conditions may run before the match is complete. */
final class Conditions {
    /** Quick, and with a value for any arguments, so they need no earlier condition to protect them. */
    private static final Set<String> CHEAP = Set.of(
            "And",
            "Or",
            "Not",
            "List",
            "Plus",
            "Times",
            "FreeQ",
            "SameQ",
            "UnsameQ",
            "MemberQ",
            "AtomQ",
            "SumQ",
            "ProductQ",
            "PowerQ",
            "NumberQ",
            "IntegerQ",
            "IntegersQ",
            "HalfIntegerQ",
            "RationalQ",
            "FractionQ",
            "EvenQ",
            "OddQ",
            "EqQ",
            "NeQ",
            "GtQ",
            "GeQ",
            "LtQ",
            "LeQ",
            "IGtQ",
            "IGeQ",
            "ILtQ",
            "ILeQ",
            "Greater",
            "GreaterEqual",
            "Less",
            "LessEqual",
            "Equal",
            "Unequal",
            "TrigQ",
            "HyperbolicQ");

    private Conditions() {}

    static boolean isCheap(Node node) {
        if (node.is("Power", 2)) {
            return isCheap(node.arg(0))
                    && node.arg(1).atom() instanceof Rat exponent
                    && (exponent.signum() > 0 || (node.arg(0).atom() instanceof Rat base && !base.isZero()));
        }
        return node.callee() == null
                || (CHEAP.contains(node.head()) && node.args().stream().allMatch(Conditions::isCheap));
    }
}
