package org.primitiva.internal.notation.latex;

import java.util.List;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/** The values of brackets that are no function's: groups, absolute values, floors and their kin. */
final class Fences {
    private final Scope scope;

    Fences(Scope scope) {
        this.scope = scope;
    }

    Node value(Box fence) {
        if (fence.text.equals("{.") && Box.isLone(fence.body, Type.TABLE)) {
            fence.body.get(0).text = "cases";
            return Expression.raised(Expression.of(fence.body, fence, scope), fence, scope);
        }
        if (fence.text.equals(".|")) {
            return substitution(fence);
        }
        if (fence.text.equals("()") && !fence.sub.isEmpty() && fence.primes == 0) {
            scope.guess(fence, fence, "with Pochhammer's rising factorial");
            Node rising = fence.call("Pochhammer", inside(fence), Expression.of(fence.sub, fence, scope));
            return Expression.power(rising, fence.sup, fence, scope);
        }
        Node value =
                switch (fence.text) {
                    case "()" -> inside(fence);
                    case "[]" -> square(fence);
                    case "{}" -> curly(fence);
                    case "||" -> fence.call("Abs", inside(fence));
                    case "\u230a\u230b" -> fence.call("Floor", inside(fence));
                    case "\u2308\u2309" -> fence.call("Ceiling", inside(fence));
                    case "\u230a\u2309" -> fence.call("Round", inside(fence));
                    case ".." -> inside(fence);
                    default ->
                        throw new SyntaxError(
                                "unbalanced brackets: '" + fence.text.charAt(1) + "' does not close '"
                                        + fence.text.charAt(0) + "'",
                                fence.start);
                };
        return Expression.raised(value, fence, scope);
    }

    private Node inside(Box fence) {
        return Expression.of(fence.body, fence, scope);
    }

    /** Around a condition these are Iverson's. Some books write the floor so. */
    private Node square(Box fence) {
        if (Conditions.isCondition(fence.body)) {
            return fence.call("Boole", new Conditions(scope).condition(fence.body, fence));
        }
        if (Box.isLone(fence.body, Type.LETTER)) {
            throw fence.fault(
                    "square brackets around one letter may mean its floor; write \\lfloor ... \\rfloor, or drop them");
        }
        if (fence.body.size() <= 3 && Box.find(fence.body, box -> box.type == Type.WORD || box.isBrackets()) < 0) {
            scope.guess(fence, fence, "with plain brackets; the floor is \\lfloor ... \\rfloor");
        }
        return inside(fence);
    }

    /** One short term needs no brackets, so there they mean its fractional part. */
    private Node curly(Box fence) {
        Node value = inside(fence);
        if (Box.isSum(fence.body) || Box.find(fence.body, box -> box.type == Type.WORD || box.isBrackets()) >= 0) {
            scope.guess(fence, fence, "with plain brackets, not as a fractional part");
            return value;
        }
        if (Box.holds(fence.body, box -> box.is(Type.FENCE, "{}"))) {
            throw fence.fault(
                    "these may be brackets or a fractional part; write round ones, or use \\lfloor ... \\rfloor");
        }
        scope.guess(fence, fence, "with the fractional part, which is the value less its floor");
        return fence.call("Plus", value, fence.call("Times", fence.atom(Rat.of(-1)), fence.call("Floor", value)));
    }

    private Node substitution(Box fence) {
        List<Box> sub = fence.sub;
        if (sub.size() < 3 || sub.get(0).type != Type.LETTER || !sub.get(1).isMark("=") || !fence.sup.isEmpty()) {
            throw fence.fault("a bar that evaluates takes one point, as in \\left. ... \\right|_{x = 1}");
        }
        Node variable = Expression.of(sub.subList(0, 1), fence, scope);
        return fence.call("Subst", inside(fence), variable, Expression.of(sub.subList(2, sub.size()), fence, scope));
    }
}
