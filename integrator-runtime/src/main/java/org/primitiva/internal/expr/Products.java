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
        int capacity = 0;
        Term only = Rat.ONE;
        for (Term operand : operands) {
            if (operand != Rat.ONE) {
                capacity += operand.isTimes() ? operand.size() : 1;
                only = operand;
            }
        }
        if (capacity <= (only.isTimes() ? only.size() : 1)) {
            return only;
        }
        // The first place is left for the coefficient.
        Term[] factors = new Term[capacity + 1];
        int end = 1;
        boolean alike = false;
        Num coefficient = Rat.ONE;
        for (Term operand : capacity > MANY ? Order.BY_BASE.sorted(Kind.TIMES, operands) : operands) {
            int size = operand.isTimes() ? operand.size() : 1;
            int first = size > 1 && operand.arg(0) instanceof Num ? 1 : 0;
            if (first == 1 || operand instanceof Num) {
                coefficient = coefficient.multiply(Parts.coefficient(operand));
                if (first == 0) {
                    continue;
                }
            }
            // Both are in order, and are merged from the back.
            int next = end - 1;
            end += size - first;
            for (int i = size - 1, place = end - 1; i >= first; i--) {
                Term factor = size > 1 ? operand.arg(i) : operand;
                int order = -1;
                while (next > 0 && (order = Order.compareFactors(factors[next], factor)) > 0) {
                    factors[place--] = factors[next--];
                }
                alike |= order == 0;
                factors[place--] = factor;
            }
        }
        if (coefficient.isZero()) {
            return Rat.ZERO;
        }
        boolean surds = end > 2 && factors[2].orderKey() <= Order.NUMBER_KEY;
        return alike || surds ? collect(coefficient, factors, end) : assemble(coefficient, factors, 1, end);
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

    /** Joins like factors. The first place of the array is unused. */
    private static Term collect(Num coefficient, Term[] sorted, int count) {
        int kept = 1;
        int surds = 0;
        boolean again = false;
        int next = 1;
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
                factor = Powers.of(base, totalExponent(sorted, first, next));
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
            List<Term> factors = Arrays.asList(sorted).subList(1, kept);
            List<Term> changed = again ? new ArrayList<>(factors) : Surds.merge(factors);
            if (changed != null) {
                changed.add(coefficient);
                return of(Parts.array(changed));
            }
        }
        return assemble(coefficient, sorted, 1, kept);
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
