package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A rational function as x^order times a rest in x^stride, the greatest that its form shows: 0 for a monomial. */
record Deflation(Term rest, int order, int stride) {
    /** The term must be {@link UniPoly#isRational} in x. */
    static Deflation of(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? new Deflation(Rat.ONE, 1, 0) : new Deflation(term, 0, 0);
        }
        if (term.isPower()) {
            Deflation base = of(term.base(), x);
            Rat exponent = (Rat) term.exponent();
            return new Deflation(
                    Terms.power(base.rest, exponent),
                    exponent.multiply(Rat.of(base.order)).intValue(),
                    base.stride);
        }
        Deflation[] parts = new Deflation[term.size()];
        long order = term.isPlus() ? Integer.MAX_VALUE : 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(term.arg(i), x);
            order = term.isPlus() ? Math.min(order, parts[i].order) : order + parts[i].order;
        }
        Term[] rests = new Term[parts.length];
        long stride = 0;
        for (int i = 0; i < parts.length; i++) {
            long excess = term.isPlus() ? parts[i].order - order : 0;
            stride = Rat.gcd(Rat.gcd(stride, parts[i].stride), excess);
            rests[i] = Terms.times(parts[i].rest, Terms.power(x, Rat.of(excess)));
        }
        return new Deflation(
                term.isPlus() ? Terms.plus(rests) : Terms.times(rests),
                Rat.of(order).intValue(),
                Rat.of(stride).intValue());
    }

    /** The S for which the term is x^(order mod step) S(x^step). The step must divide the stride. */
    Term deflated(Term x, int step) {
        Term root = Terms.power(x, Rat.of(1, step));
        return Terms.times(Terms.power(x, Rat.of(Math.floorDiv(order, step))), Trees.replace(rest, x, root));
    }
}
