package org.primitiva.compiler.internal.emit;

import java.util.Set;
import java.util.function.Predicate;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.syntax.Node;

/** Says which conditions may run before the match is complete. */
final class Conditions {
    /** Like a cheap builtin, these are quick and have a value for any arguments. */
    private static final Set<String> TOTAL = Set.of("And", "Or", "Not", "List", "Plus", "Times");

    private Conditions() {}

    static boolean isCheap(Node node, Predicate<String> isHelper) {
        if (isHelper.test(node.head())) {
            return false;
        }
        if (node.is("Power", 2)) {
            return isCheap(node.arg(0), isHelper)
                    && node.arg(1).atom() instanceof Rat exponent
                    && (exponent.signum() > 0 || (node.arg(0).atom() instanceof Rat base && !base.isZero()));
        }
        Builtin builtin = Builtins.declaration(node);
        boolean cheap = builtin == null ? TOTAL.contains(node.head()) : builtin.cheap();
        return node.callee() == null || (cheap && node.args().stream().allMatch(arg -> isCheap(arg, isHelper)));
    }
}
