package org.primitiva.internal.lesson;

import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.school.Notebook.Page;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * One way to go on from an integrand.
 *
 * @param result what the rule made of it, with inner integrals in the same variable
 */
record Move(String rule, Term result, Page page) {
    static final String GENERAL = "general";

    /** The integrands that are left. */
    List<Term> left() {
        return Trees.calls(result, Kind.INT.bit()).stream()
                .map(integral -> integral.arg(0))
                .collect(Portable.toList());
    }

    /** How much reading the step takes, where a plain one takes 1. */
    int cost() {
        return page.method.equals("parts") || page.method.equals("trig-substitution") ? 2 : 1;
    }

    boolean is(String method) {
        return page.method.equals(method);
    }

    /** The step that stands for all the work of the main rules. */
    static Move general(Term result, List<Term> assumptions) {
        Page page = new Page(false, 0);
        page.method = GENERAL;
        page.prose =
                Terms.list(Terms.string("The methods of a calculus course do not reach this. General methods give:"));
        page.assumptions.addAll(assumptions);
        return new Move(GENERAL, result, page);
    }
}
