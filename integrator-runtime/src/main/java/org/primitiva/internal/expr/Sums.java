package org.primitiva.internal.expr;

import org.primitiva.link.Term;

/** Canonical sums: flat, ordered, with like terms collected and the number first. */
public final class Sums {
    private Sums() {}

    public static Term of(Term[] operands) {
        if (operands.length == 1) {
            return operands[0];
        }
        int capacity = 0;
        for (Term operand : operands) {
            capacity += operand.isPlus() ? operand.size() : 1;
        }
        Term[] terms = new Term[capacity];
        int count = 0;
        for (Term operand : operands) {
            if (operand.isPlus()) {
                for (int i = 0; i < operand.size(); i++) {
                    terms[count++] = operand.arg(i);
                }
            } else if (operand != Rat.ZERO) {
                terms[count++] = operand;
            }
        }
        Order.IGNORING_COEFFICIENT.sort(terms, count);
        return collect(terms, count);
    }

    private static Term collect(Term[] sorted, int count) {
        int kept = 0;
        boolean nested = false;
        int next = 0;
        while (next < count) {
            Term term = sorted[next];
            int first = next++;
            Num coefficient = Parts.coefficient(term);
            while (next < count && Order.IGNORING_COEFFICIENT.compare(term, sorted[next]) == 0) {
                coefficient = coefficient.add(Parts.coefficient(sorted[next++]));
            }
            if (next - first > 1) {
                term = Products.scale(coefficient, Parts.withoutCoefficient(term));
                // 3*(a + b) - 2*(a + b) leaves a bare sum, whose terms must join the others.
                nested |= term.isPlus();
            }
            if (term != Rat.ZERO) {
                sorted[kept++] = term;
            }
        }
        if (kept < 2) {
            return kept == 0 ? Rat.ZERO : sorted[0];
        }
        Term[] terms = kept == sorted.length ? sorted : Parts.slice(sorted, 0, kept);
        return nested ? of(terms) : Call.raw(Kind.PLUS, terms);
    }

    /** Multiplies each term of a sum, or a lone term, by the factor. */
    public static Term distribute(Term factor, Term sum) {
        if (factor == Rat.ONE || !sum.isPlus()) {
            return Products.of(factor, sum);
        }
        Term[] terms = sum.args();
        for (int i = 0; i < terms.length; i++) {
            terms[i] = Products.of(factor, terms[i]);
        }
        return of(terms);
    }
}
