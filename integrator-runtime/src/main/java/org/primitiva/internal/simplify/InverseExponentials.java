package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Undoes the exponentials of logarithms and of ProductLog that substitutions leave behind. */
final class InverseExponentials {
    private static final long INVERSES = Kind.LOG.bit() | Kind.PRODUCT_LOG.bit();
    private static final int MAX_PRODUCTS = 12;

    private InverseExponentials() {}

    /** E to the given power with E^(k*Log[z]) as z^k and E^ProductLog[z] as z/ProductLog[z]; null if it has neither. */
    static @Nullable Term of(Term exponent, Term x) {
        Term expanded = exponent.contains(INVERSES) ? BoundedExpansion.of(exponent, MAX_PRODUCTS) : null;
        if (expanded == null) {
            return null;
        }
        List<Term> factors = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        for (Term term : Parts.terms(expanded)) {
            Term inverse = Parts.variableFactors(term, x);
            Term multiple = Parts.constantFactors(term, x);
            Term logarithm = inverse == Rat.ONE ? null : logarithmIn(multiple);
            if (inverse.kind() == Kind.LOG) {
                factors.add(power(inverse.arg(0), multiple));
            } else if (inverse.kind() == Kind.PRODUCT_LOG && multiple instanceof Rat number && number.isInteger()) {
                factors.add(power(divide(inverse.arg(0), inverse), multiple));
            } else if (logarithm != null) {
                factors.add(power(logarithm.arg(0), divide(term, logarithm)));
            } else if (Trees.kindsHolding(term, x) == 0) {
                rest.add(term);
            } else {
                return null;
            }
        }
        return factors.isEmpty() ? null : times(times(factors), power(Sym.E, plus(rest)));
    }

    private static @Nullable Term logarithmIn(Term product) {
        for (Term factor : Parts.factors(product)) {
            if (factor.kind() == Kind.LOG) {
                return factor;
            }
        }
        return null;
    }
}
