package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** The numeric factor; 1 if there is none. */
    public static Num coefficient(Term term) {
        return (term.isTimes() ? term.arg(0) : term) instanceof Num number ? number : Rat.ONE;
    }

    public static Term withoutCoefficient(Term term) {
        if (!term.isTimes() || !(term.arg(0) instanceof Num)) {
            return term instanceof Num ? Rat.ONE : term;
        }
        return term.size() == 2 ? term.arg(1) : Call.raw(Kind.TIMES, Arrays.copyOfRange(term.args(), 1, term.size()));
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
        if (operands.size() < 2) {
            return operands.isEmpty() ? identity(operation) : operands.get(0);
        }
        if (operation == Kind.TIMES && operands.size() == 2 && operands.get(0) == Rat.MINUS_ONE) {
            return Products.scale(Rat.MINUS_ONE, operands.get(1));
        }
        return Call.raw(operation, operands.toArray(new Term[0]));
    }

    private static Term identity(Kind operation) {
        return operation == Kind.PLUS ? Rat.ZERO : Rat.ONE;
    }

    private static Term select(Kind operation, Term term, Term x, boolean constant) {
        if (term.kind() != operation || term.freeOf(x)) {
            return term.freeOf(x) == constant ? term : identity(operation);
        }
        List<Term> chosen = new ArrayList<>(term.size());
        for (int i = 0; i < term.size(); i++) {
            if (term.arg(i).freeOf(x) == constant) {
                chosen.add(term.arg(i));
            }
        }
        return chosen.size() == term.size() ? term : rejoin(operation, chosen);
    }
}
