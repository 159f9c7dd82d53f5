package org.primitiva.internal.expr;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** Canonical sums: flat, ordered, with like terms collected and the number first. */
public final class Sums {
    /** Inserting moves the later terms, so more than so many are sorted first. */
    private static final int MANY = 400;

    private final Term[] terms;

    /** The sum of the coefficients at each place where like terms have met. Most sums have no such place. */
    private @Nullable Num @Nullable [] joined;

    private int count;

    private Sums(int capacity) {
        terms = new Term[capacity];
    }

    public static Term of(Term[] operands) {
        if (operands.length == 1) {
            return operands[0];
        }
        int capacity = 0;
        for (Term operand : operands) {
            capacity += operand.isPlus() ? operand.size() : 1;
        }
        Sums sum = new Sums(capacity);
        for (Term operand : capacity > MANY ? Order.IGNORING_COEFFICIENT.sorted(Kind.PLUS, operands) : operands) {
            if (!operand.isPlus()) {
                sum.insert(operand, 0);
                continue;
            }
            for (int i = 0, from = 0; i < operand.size(); i++) {
                from = sum.insert(operand.arg(i), from);
            }
        }
        return sum.toTerm();
    }

    /** Puts in a term whose place is not before the given one, and returns the place after its own. */
    private int insert(Term term, int from) {
        if (term == Rat.ZERO) {
            return from;
        }
        int low = from;
        int high = count;
        // Terms mostly come in order, so the last place is tried first.
        for (int place = high - 1; low < high; place = (low + high) >>> 1) {
            int order = Order.compareMonomials(terms[place], term);
            if (order == 0) {
                join(place, Parts.coefficient(term));
                return place + 1;
            }
            low = order < 0 ? place + 1 : low;
            high = order < 0 ? high : place;
        }
        if (low < count) {
            System.arraycopy(terms, low, terms, low + 1, count - low);
            if (joined != null) {
                System.arraycopy(joined, low, joined, low + 1, count - low);
                joined[low] = null;
            }
        }
        terms[low] = term;
        count++;
        return low + 1;
    }

    private void join(int place, Num coefficient) {
        if (joined == null) {
            joined = new Num[terms.length];
        }
        Num earlier = joined[place];
        joined[place] = coefficient.add(earlier == null ? Parts.coefficient(terms[place]) : earlier);
    }

    private Term toTerm() {
        boolean nested = false;
        int kept = count;
        if (joined != null) {
            kept = 0;
            for (int i = 0; i < count; i++) {
                Num coefficient = joined[i];
                if (coefficient != Rat.ZERO) {
                    Term term = coefficient == null ? terms[i] : Products.withCoefficient(coefficient, terms[i]);
                    // 3*(a + b) - 2*(a + b) leaves a bare sum, whose terms must join the others.
                    nested |= term.isPlus();
                    terms[kept++] = term;
                }
            }
        }
        if (kept < 2) {
            return kept == 0 ? Rat.ZERO : terms[0];
        }
        Term[] all = kept == terms.length ? terms : Parts.slice(terms, 0, kept);
        return nested ? of(all) : Call.raw(Kind.PLUS, all);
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
