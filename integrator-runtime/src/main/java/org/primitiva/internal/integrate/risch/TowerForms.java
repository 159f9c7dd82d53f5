package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.risch.DifferentialExtension.Monomial;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes the elements of a tower as short terms in x. */
final class TowerForms {
    private final Field field;
    private final Map<Term, Term> meanings = new HashMap<>();

    /** Each offset as the difference between a symbol for its primitive and the known part. */
    private final Map<Term, Term> differences = new HashMap<>();

    TowerForms(TowerBuilder tower) {
        field = tower.extension.field;
        tower.offsets.forEach((symbol, offset) -> {
            Term primitive = Sym.of("primitive " + differences.size());
            differences.put(symbol, Terms.subtract(primitive, opened(offset.known()).toTerm()));
            meanings.put(primitive, offset.written());
        });
        for (Monomial t : tower.extension.monomials) {
            Term written = t.written();
            if (t.exponential() && written.base() == Sym.E) {
                written = Simplifier.shorter(written, Terms.power(Sym.E, term(t.logarithm())));
            }
            meanings.put(t.symbol(), written);
        }
    }

    private Fraction opened(Fraction fraction) {
        return differences.isEmpty() ? fraction : field.of(Trees.replace(fraction.toTerm(), differences));
    }

    Term term(Fraction fraction) {
        return Trees.replace(opened(fraction).toShortTerm(), meanings);
    }

    /** The sum as one quotient or term by term, whichever is shorter. */
    Term sum(List<Fraction> parts) {
        List<Term> terms = new ArrayList<>();
        parts.forEach(part -> terms.add(term(part)));
        return Simplifier.shorter(Terms.plus(terms), term(field.sum(parts)));
    }
}
