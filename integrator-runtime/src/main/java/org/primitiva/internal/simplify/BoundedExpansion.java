package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Multiplies out and divides sums within a budget of work. The last pass only tries forms, so where general algebra
 * would go on, this gives up.
 */
public final class BoundedExpansion {
    private int budget;

    private BoundedExpansion(int budget) {
        this.budget = budget;
    }

    /** The term with all sums in its numerators multiplied out, or null if that takes more products than allowed. */
    public static @Nullable Term of(Term term, int products) {
        if (!Shapes.isNestedSum(term) && (term.isPlus() || !isOpen(term))) {
            return term;
        }
        List<Term> terms = new ArrayList<>();
        return new BoundedExpansion(products).add(term, terms) ? plus(terms) : null;
    }

    private boolean add(Term term, List<Term> terms) {
        if (term.isPlus()) {
            for (int i = 0; i < term.size(); i++) {
                if (!add(term.arg(i), terms)) {
                    return false;
                }
            }
            return true;
        }
        if (!isOpen(term)) {
            return terms.add(term);
        }
        Deadline.tick();
        Term[] factors = Parts.factors(term);
        Term product = Rat.ONE;
        for (int i = 0; i < factors.length; i++) {
            int count = wholePowers(factors[i]);
            if (count > 0) {
                Term sum = factors[i].base();
                factors[i] = power(sum, subtract(factors[i].exponent(), Rat.of(count)));
                for (; count > 0; count--) {
                    List<Term> next = new ArrayList<>();
                    if (!addProducts(product, sum, next)) {
                        return false;
                    }
                    product = plus(next);
                }
            }
        }
        return addProducts(product, times(factors), terms);
    }

    private boolean addProducts(Term left, Term right, List<Term> terms) {
        for (Term a : Parts.terms(left)) {
            for (Term b : Parts.terms(right)) {
                if (--budget < 0 || !add(times(a, b), terms)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isOpen(Term term) {
        for (int i = 0; term.isTimes() && i < term.size(); i++) {
            if (wholePowers(term.arg(i)) > 0) {
                return true;
            }
        }
        return wholePowers(term) > 0;
    }

    private static int wholePowers(Term factor) {
        return factor.base().isPlus()
                        && factor.exponent() instanceof Rat exponent
                        && exponent.floor().isInt()
                ? exponent.floor().intValue()
                : 0;
    }

    /**
     * The exact quotient of two expanded sums without common factors, or null if none is found. The canonical order of
     * terms is lexicographic, so the last term of a sum leads it. The list, empty at first, gets each term that is tried.
     */
    static @Nullable Term quotient(Term dividend, Term divisor, DivisibilityFilter filter, List<Term> quotient) {
        if (!dividend.isPlus()
                || (divisor.symbolMask() & ~dividend.symbolMask()) != 0
                || (divisor.kindMask() & ~dividend.kindMask()) != 0
                || !divides(divisor.arg(0), dividend.arg(0))
                || !divides(divisor.arg(divisor.size() - 1), dividend.arg(dividend.size() - 1))
                || !filter.mayDivide(divisor, dividend)) {
            return null;
        }
        Term lead = divisor.arg(divisor.size() - 1);
        Term inverse = reciprocal(lead);
        Term remainder = dividend;
        while (remainder.isPlus() && quotient.size() < dividend.size() + 4) {
            Deadline.tick();
            Term top = remainder.arg(remainder.size() - 1);
            if (!divides(lead, top)) {
                return null;
            }
            Term step = times(top, inverse);
            quotient.add(step);
            remainder = plus(remainder, Sums.distribute(negate(step), divisor));
        }
        return remainder == Rat.ZERO ? plus(quotient) : null;
    }

    private static boolean divides(Term monomial, Term multiple) {
        if ((monomial.symbolMask() & ~multiple.symbolMask()) != 0) {
            return false;
        }
        for (int i = 0; i < Parts.factorCount(monomial); i++) {
            Term factor = Parts.factor(monomial, i);
            if (!(factor.base() instanceof Num)
                    && factor.exponent() instanceof Rat needed
                    && !(CommonFactors.exponentIn(multiple, factor.base()) instanceof Rat held
                            && held.compareTo(needed) >= 0)) {
                return false;
            }
        }
        return true;
    }
}
