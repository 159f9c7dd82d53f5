package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Multiplies out those sums of a product that hold certain functions, and keeps its other factors whole. */
final class SelectiveExpansion {
    private SelectiveExpansion() {}

    /** Opens the sums with functions of the given kinds that hold x, or with any such functions if x is null. */
    static Term over(Term term, long kinds, @Nullable Term x) {
        if (((x == null ? term.kindMask() : Trees.kindsHolding(term, x)) & kinds) == 0) {
            return term;
        }
        if (term.isPlus()) {
            Term[] terms = term.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = over(terms[i], kinds, x);
            }
            return plus(terms);
        }
        List<Term> closed = new ArrayList<>();
        Term product = Rat.ONE;
        for (Term factor : Parts.factors(term)) {
            int count = Shapes.integerExponent(factor);
            long held = x == null ? factor.kindMask() : Trees.kindsHolding(factor, x);
            if (count > 0 && factor.base().kind() == Kind.PLUS && (held & kinds) != 0) {
                Term sum = over(factor.base(), kinds, x);
                for (int i = 0; i < count; i++) {
                    product = product(Parts.terms(product), Parts.terms(sum));
                }
            } else {
                closed.add(factor);
            }
        }
        return product(new Term[] {times(closed)}, Parts.terms(product));
    }

    /** Opens every sum that is a factor of the term or of one of its terms. */
    static Term all(Term term) {
        List<Term> terms = new ArrayList<>();
        for (Term summand : Parts.terms(term)) {
            Term product = Rat.ONE;
            for (Term factor : Parts.factors(summand)) {
                product = product(Parts.terms(product), Parts.terms(factor.isPlus() ? all(factor) : factor));
            }
            terms.add(product);
        }
        return plus(terms);
    }

    /** The sum of all products of one term from each side. */
    static Term product(Term[] left, Term[] right) {
        List<Term> terms = new ArrayList<>();
        for (Term a : left) {
            Deadline.check();
            for (Term b : right) {
                terms.add(times(a, b));
            }
        }
        return plus(terms);
    }
}
