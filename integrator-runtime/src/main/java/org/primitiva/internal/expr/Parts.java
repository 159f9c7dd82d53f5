package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** Reads any term as a sum or as a product. */
public final class Parts {
    private Parts() {}

    /** The terms of a sum, or else the term alone. */
    public static Term[] terms(Term term) {
        return term.isPlus() ? term.args() : new Term[] {term};
    }

    /** The factors of a product, or else the term alone. */
    public static Term[] factors(Term term) {
        return term.isTimes() ? term.args() : new Term[] {term};
    }

    /** The length of {@link #factors}, for loops that are too hot to copy them. */
    public static int factorCount(Term term) {
        return term.isTimes() ? term.size() : 1;
    }

    public static Term factor(Term term, int index) {
        return term.isTimes() ? term.arg(index) : term;
    }

    /** The numeric factor; 1 if there is none. */
    public static Num coefficient(Term term) {
        return (term.isTimes() ? term.arg(0) : term) instanceof Num number ? number : Rat.ONE;
    }

    public static Term withoutCoefficient(Term term) {
        if (!term.isTimes() || !(term.arg(0) instanceof Num)) {
            return term instanceof Num ? Rat.ONE : term;
        }
        return term.size() == 2 ? term.arg(1) : Call.raw(Kind.TIMES, tail(term));
    }

    /** Whether the term is written with a leading minus sign. Exactly one of u and -u is, unless u is 0. */
    public static boolean looksNegative(Term term) {
        return coefficient(term.isPlus() ? term.arg(0) : term).looksNegative();
    }

    /** The sum of the terms that are free of x. */
    public static Term constantTerms(Term term, Term x) {
        return select(Kind.PLUS, term, x, true);
    }

    /** The sum of the terms that hold x. */
    public static Term variableTerms(Term term, Term x) {
        return select(Kind.PLUS, term, x, false);
    }

    /** The product of the factors that are free of x. */
    public static Term constantFactors(Term term, Term x) {
        return select(Kind.TIMES, term, x, true);
    }

    /** The product of the factors that hold x. */
    public static Term variableFactors(Term term, Term x) {
        return select(Kind.TIMES, term, x, false);
    }

    /** Joins some operands of one canonical sum or product, given in their order, without sorting them again. */
    public static Term rejoin(Kind operation, List<Term> operands) {
        return joined(operation, array(operands));
    }

    /** The same for an array, which stays the caller's. */
    public static Term rejoin(Kind operation, Term[] operands) {
        return joined(operation, operands.length < 2 ? operands : slice(operands, 0, operands.length));
    }

    /** Unlike {@code Arrays.copyOfRange}, this needs no reflection before the optimising compiler has run. */
    static Term[] slice(Term[] terms, int from, int to) {
        Term[] slice = new Term[to - from];
        System.arraycopy(terms, from, slice, 0, slice.length);
        return slice;
    }

    /** Unlike {@code clone}, this is no call into the virtual machine. */
    public static Term[] copy(Term[] terms) {
        return slice(terms, 0, terms.length);
    }

    /** Unlike {@code toArray}, this needs neither reflection nor a checking copy. */
    public static Term[] array(List<Term> terms) {
        Term[] array = new Term[terms.size()];
        if (terms instanceof ArrayList<Term> list) {
            for (int i = 0; i < array.length; i++) {
                array[i] = list.get(i);
            }
            return array;
        }
        return terms.toArray(array);
    }

    public static boolean isCall(Term term) {
        return term.kind() != Kind.NUMBER && term.kind() != Kind.SYMBOL;
    }

    /** The arguments of a call, the two parts of a fraction or of a complex number, and nothing for other atoms. */
    public static Term[] ofAnyHead(Term term) {
        if (term instanceof Rat number && !number.isInteger()) {
            return new Term[] {number.numerator(), number.denominator()};
        }
        return term instanceof Num number && !number.im().isZero()
                ? new Term[] {number.re(), number.im()}
                : term.args();
    }

    private static Term[] tail(Term term) {
        Term[] tail = new Term[term.size() - 1];
        for (int i = 0; i < tail.length; i++) {
            tail[i] = term.arg(i + 1);
        }
        return tail;
    }

    private static Term joined(Kind operation, Term[] operands) {
        if (operands.length < 2) {
            return operands.length == 0 ? identity(operation) : operands[0];
        }
        if (operation == Kind.TIMES && operands.length == 2 && operands[0] == Rat.MINUS_ONE) {
            return Products.scale(Rat.MINUS_ONE, operands[1]);
        }
        return Call.raw(operation, operands);
    }

    private static Term identity(Kind operation) {
        return operation == Kind.PLUS ? Rat.ZERO : Rat.ONE;
    }

    private static Term select(Kind operation, Term term, Term x, boolean constant) {
        if (term.kind() != operation || term.freeOf(x)) {
            return term.freeOf(x) == constant ? term : identity(operation);
        }
        Term[] chosen = new Term[term.size()];
        int count = 0;
        for (int i = 0; i < chosen.length; i++) {
            if (term.arg(i).freeOf(x) == constant) {
                chosen[count++] = term.arg(i);
            }
        }
        return count == chosen.length ? term : count == 1 ? chosen[0] : joined(operation, slice(chosen, 0, count));
    }

    /** The one term or factor that holds x; null if there are more or none. */
    public static @Nullable Term onlyOperand(Kind operation, Term term, Term x) {
        if (term.kind() != operation) {
            return term.freeOf(x) ? null : term;
        }
        Term found = null;
        for (int i = 0; i < term.size(); i++) {
            if (!term.arg(i).freeOf(x)) {
                if (found != null) {
                    return null;
                }
                found = term.arg(i);
            }
        }
        return found;
    }
}
