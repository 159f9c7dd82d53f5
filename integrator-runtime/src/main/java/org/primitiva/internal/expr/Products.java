package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.link.Term;

/**
 * Canonical products: flat, ordered, with powers of one base collected and the number first. As in Wolfram's, a bare
 * -1 is distributed over a sum and no other factor is.
 */
public final class Products {
    /** Inserting moves the later factors, so more than so many are sorted first. */
    private static final int MANY = 16;

    private Products() {}

    public static Term of(Term a, Term b) {
        if (a instanceof Num number) {
            return scale(number, b);
        }
        if (b instanceof Num number) {
            return scale(number, a);
        }
        if (!a.isTimes() && !b.isTimes() && !(a.base() instanceof Num)) {
            int order = Order.compareFactors(a, b);
            if (order != 0) {
                return order < 0 ? Call.raw(Kind.TIMES, a, b) : Call.raw(Kind.TIMES, b, a);
            }
        }
        return of(new Term[] {a, b});
    }

    public static Term of(Term[] operands) {
        int count = 0;
        int others = 0;
        Term only = Rat.ONE;
        Num coefficient = Rat.ONE;
        for (Term operand : operands) {
            if (operand != Rat.ONE) {
                others++;
                only = operand;
                count += Parts.factorCount(operand);
                if (Parts.factor(operand, 0) instanceof Num number) {
                    coefficient = coefficient == Rat.ONE ? number : coefficient.multiply(number);
                    count--;
                }
            }
        }
        if (others < 2 || count == 0 || coefficient.isZero()) {
            return others < 2 ? only : coefficient;
        }

        // A place is left for the coefficient, so that the array can become the product's.
        int start = coefficient.isOne() ? 0 : 1;
        Term[] factors = new Term[start + count];
        int end = start;
        boolean alike = false;
        for (Term operand : count > MANY ? Order.BY_BASE.sorted(Kind.TIMES, operands) : operands) {
            int size = Parts.factorCount(operand);
            int first = Parts.factor(operand, 0) instanceof Num ? 1 : 0;

            // Both are in order, and are merged from the back.
            int next = end - 1;
            end += size - first;
            for (int i = size - 1, place = end - 1; i >= first; i--) {
                Term factor = size > 1 ? operand.arg(i) : operand;
                int order = -1;
                while (next >= start && (order = Order.compareFactors(factors[next], factor)) > 0) {
                    factors[place--] = factors[next--];
                }
                alike |= order == 0;
                factors[place--] = factor;
            }
        }

        boolean surds = count > 1 && factors[start + 1].orderKey() <= Order.NUMBER_KEY;
        return alike || surds ? collect(coefficient, factors, start) : assemble(coefficient, factors, start, end);
    }

    /** The product of a number and a term. */
    public static Term scale(Num number, Term term) {
        if (number.isOne() || number.isZero()) {
            return number.isOne() ? term : Rat.ZERO;
        }
        if (term instanceof Num other) {
            return number.multiply(other);
        }
        if (!term.isTimes() && !term.isPlus()) {
            return Call.raw(Kind.TIMES, number, term);
        }
        return withCoefficient(number.multiply(Parts.coefficient(term)), term);
    }

    /** The term with its numeric factor replaced by a number other than zero. */
    static Term withCoefficient(Num number, Term term) {
        if (!term.isTimes()) {
            return term instanceof Num ? number : assemble(number, new Term[] {term}, 0, 1);
        }
        return assemble(number, term.args(), term.arg(0) instanceof Num ? 1 : 0, term.size());
    }

    /** Joins the like factors that stand from the start on. */
    private static Term collect(Num coefficient, Term[] sorted, int start) {
        int count = sorted.length;
        int kept = start;
        int surds = 0;
        boolean again = false;
        int next = start;
        while (next < count) {
            Term factor = sorted[next];
            Term base = factor.base();
            int first = next++;
            while (next < count
                    && base.hashCode() == sorted[next].base().hashCode()
                    && base.equals(sorted[next].base())) {
                next++;
            }
            if (next - first > 1) {
                Term exponent = totalExponent(sorted, first, next);
                factor = exponent == Rat.ZERO && base != Rat.ZERO ? Rat.ONE : Powers.of(base, exponent);
                if (factor == Rat.ONE) {
                    continue;
                }
                again |= factor instanceof Num
                        || factor.isTimes()
                        || (factor.base() != base && !factor.base().equals(base));
            }
            surds += Surds.isSurd(factor) ? 1 : 0;
            sorted[kept++] = factor;
        }
        if (again || surds > 1) {
            List<Term> factors = Arrays.asList(sorted).subList(start, kept);
            List<Term> changed = again ? new ArrayList<>(factors) : Surds.merge(factors);
            if (changed != null) {
                changed.add(coefficient);
                return of(Parts.array(changed));
            }
        }
        return assemble(coefficient, sorted, start, kept);
    }

    private static Term totalExponent(Term[] powers, int from, int to) {
        if (to - from == 2
                && powers[from].exponent() instanceof Rat first
                && powers[from + 1].exponent() instanceof Rat second) {
            return first.add(second);
        }
        Term[] exponents = new Term[to - from];
        for (int i = from; i < to; i++) {
            exponents[i - from] = powers[i].exponent();
        }
        return Sums.of(exponents);
    }

    /** May take over the array. */
    private static Term assemble(Num coefficient, Term[] factors, int from, int to) {
        if (from == to) {
            return coefficient;
        }
        if (coefficient.isOne()) {
            return to - from == 1
                    ? factors[from]
                    : Call.raw(Kind.TIMES, to - from == factors.length ? factors : Parts.slice(factors, from, to));
        }
        if (coefficient == Rat.MINUS_ONE && to - from == 1 && factors[from].isPlus()) {
            return Sums.distribute(coefficient, factors[from]);
        }
        Term[] all = from == 1 && to == factors.length ? factors : new Term[to - from + 1];
        if (all != factors) {
            System.arraycopy(factors, from, all, 1, to - from);
        }
        all[0] = coefficient;
        return Call.raw(Kind.TIMES, all);
    }
}
