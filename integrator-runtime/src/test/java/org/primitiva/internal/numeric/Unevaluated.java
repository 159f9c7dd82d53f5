package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Evaluates text as it is written: each head is applied to numbers, so canonical form has nothing to work on. */
final class Unevaluated {
    private Unevaluated() {}

    static <T> T value(Node node, Evaluator<T> numbers) {
        if (node.callee() == null || node.is("RootSum") || node.is("HypergeometricPFQ")) {
            return numbers.value(Syntax.term(node));
        }
        List<T> args = new ArrayList<>();
        List<Term> slots = new ArrayList<>();
        for (Node arg : node.args()) {
            args.add(value(arg, numbers));
            slots.add(Trees.slot(args.size()));
        }
        Term head = Objects.requireNonNull(node.callee().atom());
        return numbers.valueAtSlots(Terms.call(head, slots.toArray(new Term[0])), args);
    }
}
