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
    private Products() {}

    public static Term of(Term a, Term b) {
        if (a instanceof Num number) {
            return scale(number, b);
        }
        if (b instanceof Num number) {
            return scale(number, a);
        }
        if (!a.isTimes() && !b.isTimes() && !(a.base() instanceof Num)) {
            int order = Order.BY_BASE.compare(a, b);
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
        Term[] factors = new Term[capacity];
        int count = 0;
        Num coefficient = Rat.ONE;
        for (Term operand : operands) {
            int size = operand.isTimes() ? operand.size() : 1;
            for (int i = 0; i < size; i++) {
                Term factor = operand.isTimes() ? operand.arg(i) : operand;
                if (factor instanceof Num number) {
                    coefficient = coefficient.multiply(number);
                } else {
                    factors[count++] = factor;
                }
            }
        }
        if (coefficient.isZero()) {
            return Rat.ZERO;
        }
        Order.BY_BASE.sort(factors, count);
        return collect(coefficient, factors, count);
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
        Term[] factors = Parts.factors(term);
        if (factors[0] instanceof Num other && factors.length > 2) {
            Num product = number.multiply(other);
            factors[0] = product;
            return Call.raw(Kind.TIMES, product.isOne() ? Parts.slice(factors, 1, factors.length) : factors);
        }
        return factors[0] instanceof Num other
                ? assemble(number.multiply(other), factors, 1, factors.length)
                : assemble(number, factors, 0, factors.length);
    }

    private static Term collect(Num coefficient, Term[] sorted, int count) {
        int kept = 0;
        int surds = 0;
        boolean again = false;
        int next = 0;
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
                Term[] exponents = new Term[next - first];
                for (int i = first; i < next; i++) {
                    exponents[i - first] = sorted[i].exponent();
                }
                factor = Powers.of(base, Sums.of(exponents));
                if (factor == Rat.ONE) {
                    continue;
                }
                again |= factor instanceof Num
                        || factor.isTimes()
                        || !factor.base().equals(base);
            }
            surds += Surds.isSurd(factor) ? 1 : 0;
            sorted[kept++] = factor;
        }
        if (again || surds > 1) {
            List<Term> factors = Arrays.asList(sorted).subList(0, kept);
            List<Term> changed = again ? new ArrayList<>(factors) : Surds.merge(factors);
            if (changed != null) {
                changed.add(coefficient);
                return of(changed.toArray(new Term[0]));
            }
        }
        return assemble(coefficient, sorted, 0, kept);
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
        Term[] all = new Term[to - from + 1];
        all[0] = coefficient;
        System.arraycopy(factors, from, all, 1, to - from);
        return Call.raw(Kind.TIMES, all);
    }
}
