package org.primitiva.internal.expr;

import java.util.Comparator;
import org.primitiva.link.Term;

/**
 * The total order of operands in sums and products. Like Wolfram's it compares from the last factor, so polynomials
 * come out in rising powers. Numeric coefficients only break ties: negating a sum never reorders it.
 */
public enum Order implements Comparator<Term> {
    /** The full order. */
    CANONICAL,
    /** Like terms of a sum compare equal. */
    IGNORING_COEFFICIENT,
    /** Like factors of a product compare equal. */
    BY_BASE;

    @Override
    public int compare(Term a, Term b) {
        if (this == BY_BASE) {
            return compareBases(a.base(), b.base());
        }
        return this == CANONICAL ? compareTerms(a, b) : compareMonomials(a, b);
    }

    private static int compareTerms(Term a, Term b) {
        if (a == b) {
            return 0;
        }
        int order = compareMonomials(a, b);
        return order != 0 ? order : compareNumbers(Parts.coefficient(a), Parts.coefficient(b));
    }

    private static int compareNumbers(Num a, Num b) {
        int order = a.re().compareTo(b.re());
        return order != 0 ? order : a.im().compareTo(b.im());
    }

    private static int compareMonomials(Term a, Term b) {
        int i = a.isTimes() ? a.size() - 1 : 0;
        int j = b.isTimes() ? b.size() - 1 : 0;
        while (true) {
            Term left = i < 0 ? Rat.ONE : a.isTimes() ? a.arg(i) : a;
            Term right = j < 0 ? Rat.ONE : b.isTimes() ? b.arg(j) : b;
            if (left instanceof Num || right instanceof Num) {
                return Boolean.compare(right instanceof Num, left instanceof Num);
            }
            int order = compareBases(left.base(), right.base());
            if (order == 0) {
                order = compareTerms(left.exponent(), right.exponent());
            }
            if (order != 0) {
                return order;
            }
            i--;
            j--;
        }
    }

    /** By leading leaf first, so that {@code a + b} sorts before {@code x} and {@code a + b*x} after it. */
    private static int compareBases(Term a, Term b) {
        if (a.equals(b)) {
            return 0;
        }
        int order = compareLeaves(leadingLeaf(a), leadingLeaf(b));
        if (order == 0) {
            order = Integer.compare(rank(a), rank(b));
        }
        for (int i = a.size() - 1, j = b.size() - 1; order == 0; i--, j--) {
            order = i < 0 || j < 0 ? Integer.compare(i, j) : compareTerms(a.arg(i), b.arg(j));
            if (i < 0 || j < 0) {
                break;
            }
        }
        return order;
    }

    private static int rank(Term term) {
        return term.isPower() ? 1 : term.isTimes() ? 2 : term.isPlus() ? 3 : 0;
    }

    private static Term leadingLeaf(Term term) {
        Term leaf = term;
        while (rank(leaf) > 0) {
            leaf = leaf.arg(leaf.isPower() ? 0 : leaf.size() - 1);
        }
        return leaf;
    }

    private static int compareLeaves(Term a, Term b) {
        if (a.equals(b)) {
            return 0;
        }
        if (a instanceof Num left) {
            return b instanceof Num right ? compareNumbers(left, right) : -1;
        }
        if (a instanceof Sym left) {
            return b instanceof Sym right ? compareNames(left.name(), right.name()) : b instanceof Num ? 1 : -1;
        }
        if (!(b instanceof Call)) {
            return 1;
        }
        int order = compareTerms(a.head(), b.head());
        for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
            order = compareTerms(a.arg(i), b.arg(i));
        }
        return order != 0 ? order : Integer.compare(a.size(), b.size());
    }

    /** Alphabetical, with a lower-case letter just before its capital. */
    private static int compareNames(String a, String b) {
        int order = (a.charAt(0) | 32) - (b.charAt(0) | 32);
        if (order == 0) {
            order = b.charAt(0) - a.charAt(0);
        }
        return order != 0 ? order : a.compareTo(b);
    }
}
