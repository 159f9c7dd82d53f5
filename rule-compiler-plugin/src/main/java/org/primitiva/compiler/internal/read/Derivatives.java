package org.primitiva.compiler.internal.read;

import java.util.List;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * A listing declares a function by its derivative: {@code F'[z_] := ...} or {@code Derivative[0, 1][F][n_, z_] := ...}.
 * Each becomes a helper function whose name no rule text can spell: F, a prime, and the argument's number.
 */
public final class Derivatives {
    private Derivatives() {}

    public static boolean isDerivative(String helper) {
        return helper.indexOf('\'') > 0;
    }

    /** The declared function's name; any other helper's name itself. */
    public static String function(String helper) {
        return isDerivative(helper) ? helper.substring(0, helper.indexOf('\'')) : helper;
    }

    /** The index of the argument, from 0. */
    public static int argument(String helper) {
        return Integer.parseInt(helper.substring(helper.indexOf('\'') + 1)) - 1;
    }

    /** The left side of a definition as a call of that helper, if it is a derivative. */
    static Node asHelper(Node left) {
        Node head = left.callee();
        Node orders = head == null ? null : head.callee();
        if (head == null || orders == null || !(head.is("Derivative", 1) || orders.is("Derivative"))) {
            return left;
        }
        List<String> each = head.is("Derivative", 1)
                ? List.of("1")
                : orders.args().stream()
                        .map(order -> order.atom() instanceof Rat number ? number.toString() : "?")
                        .toList();
        if (head.args().size() != 1
                || head.arg(0).symbol().isEmpty()
                || each.size() != left.args().size()
                || !String.join("", each).matches("0*10*")) {
            throw new SyntaxError(
                    "declare a first derivative in one argument, as F'[z_] or Derivative[0, 1][F][n_, z_]",
                    left.start());
        }
        return Node.call(head.arg(0).symbol() + "'" + (each.indexOf("1") + 1), left.args(), left.start(), left.end());
    }
}
