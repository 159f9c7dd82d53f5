package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * An integrand as a rational function times w, the product of its radicals as they were written. Nothing is used about
 * w but its n-th power, which is rational, so whatever is derived from this holds on every branch.
 */
final class Differential {
    private static final int BUDGET = 400_000;
    private static final int MAX_INDEX = 12;
    private static final int MAX_DEGREE = 120;

    final Places places;

    /** The least n that clears the denominators of the exponents. */
    final int index;

    final Factored rational;

    /** The n-th power of w. */
    final Factored radicand;

    private final List<Term> radicals = new ArrayList<>();
    private final List<Factored> bases = new ArrayList<>();

    private Differential(Term[] factors, Field field, int index, Term x) {
        this.places = new Places(field, x);
        this.index = index;
        Factored outside = Factored.constant(field.one());
        Factored inside = outside;
        for (Term factor : factors) {
            if (factor.freeOf(x)) {
                outside = outside.multiply(Factored.constant(field.of(factor)));
                continue;
            }
            Rat exponent = (Rat) factor.exponent();
            Factored base = places.factor(factor.base());
            if (exponent.isInteger()) {
                outside = outside.multiply(base.pow(exponent.intValue()));
            } else {
                inside = inside.multiply(
                        base.pow(exponent.multiply(Rat.of(index)).intValue()));
                radicals.add(factor);
                bases.add(base);
            }
        }
        this.rational = outside;
        this.radicand = inside;
    }

    /** Null unless u is a product of rational powers of rational functions, and of moderate degree and index. */
    static @Nullable Differential of(Term u, Term x) {
        Term[] factors = Parts.factors(u);
        Term[] shown = new Term[factors.length];
        Rat step = Rat.ONE;
        for (int i = 0; i < factors.length; i++) {
            shown[i] = factors[i].freeOf(x) ? factors[i] : factors[i].base();
            if (!factors[i].freeOf(x)) {
                if (!(factors[i].exponent() instanceof Rat exponent) || !UniPoly.isRational(shown[i], x)) {
                    return null;
                }
                step = step.gcd(exponent);
            }
        }
        if (step.denominator().compareTo(Rat.of(MAX_INDEX)) > 0 || degreeBound(u, x) > MAX_DEGREE) {
            return null;
        }
        return new Differential(
                factors, new Field(shown).limit(BUDGET), step.denominator().intValue(), x);
    }

    private static double degreeBound(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? 1 : 0;
        }
        if (term.isPower()) {
            return Math.ceil(Math.abs(((Rat) term.exponent()).doubleValue())) * degreeBound(term.base(), x);
        }
        double bound = 0;
        for (Term part : term.args()) {
            bound = term.isPlus() ? Math.max(bound, degreeBound(part, x)) : bound + degreeBound(part, x);
        }
        return bound;
    }

    /** The n-th power of the integrand. */
    Factored power() {
        return rational.pow(index).multiply(radicand);
    }

    /** The term for w^k times a rational function, with each radical's exponent moved to where that is shortest. */
    Term toTerm(int k, Factored cofactor) {
        Factored rest = cofactor;
        Term[] powers = new Term[radicals.size()];
        for (int i = 0; i < powers.length; i++) {
            Rat exponent = ((Rat) radicals.get(i).exponent()).multiply(Rat.of(k));
            powers[i] = Terms.power(radicals.get(i).base(), exponent.subtract(exponent.floor()));
            rest = rest.multiply(bases.get(i).pow(exponent.floor().intValue()));
        }
        Term best = Terms.times(Terms.times(powers), places.toTerm(rest));
        for (int i = 0; i < powers.length; i++) {
            for (int shift : new int[] {-1, -1, 1}) {
                Term[] moved = powers.clone();
                moved[i] = Terms.times(powers[i], Terms.power(radicals.get(i).base(), Rat.of(shift)));
                Factored other = rest.multiply(bases.get(i).pow(-shift));
                Term term = Terms.times(Terms.times(moved), places.toTerm(other));
                if (term.leafCount() < best.leafCount()) {
                    best = term;
                    powers = moved;
                    rest = other;
                }
            }
        }
        return best;
    }
}
