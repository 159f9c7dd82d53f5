package org.primitiva.internal.algebra.field;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A rational function seen as x^order R(x^stride), with the greatest stride that its form shows. */
public final class Deflation {
    private final Term x;
    private final Term rest;
    private final int order;
    private final int stride;

    private Deflation(Term x, Term rest, int order, int stride) {
        this.x = x;
        this.rest = rest;
        this.order = order;
        this.stride = stride;
    }

    /** Null if the term is not rational in x. */
    public static @Nullable Deflation of(Term term, Term x) {
        return UniPoly.isRational(term, x) ? read(term, x) : null;
    }

    private static Deflation read(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? new Deflation(x, Rat.ONE, 1, 0) : new Deflation(x, term, 0, 0);
        }
        if (term.isPower()) {
            Deflation base = read(term.base(), x);
            Rat exponent = (Rat) term.exponent();
            return new Deflation(
                    x,
                    Terms.power(base.rest, exponent),
                    exponent.multiply(Rat.of(base.order)).intValue(),
                    base.stride);
        }
        Deflation[] parts = new Deflation[term.size()];
        long order = term.isPlus() ? Integer.MAX_VALUE : 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = read(term.arg(i), x);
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
                x,
                term.isPlus() ? Terms.plus(rests) : Terms.times(rests),
                Rat.of(order).intValue(),
                Rat.of(stride).intValue());
    }

    public int order() {
        return order;
    }

    /** 0 for a monomial. */
    public int stride() {
        return stride;
    }

    /** The S for which the term is x^(order mod step) S(x^step). The step must divide the stride. */
    public Term deflated(int step) {
        Term root = Terms.power(x, Rat.of(1, step));
        return Terms.times(Terms.power(x, Rat.of(Math.floorDiv(order, step))), Trees.replace(rest, x, root));
    }
}
