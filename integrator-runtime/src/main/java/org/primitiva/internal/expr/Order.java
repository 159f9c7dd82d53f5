package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.primitiva.internal.support.Deadline;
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

    // A term's key sums up its leading leaf. Keys that differ order their terms, unless one is unknown.
    static final int NUMBER_KEY = 1;
    private static final int UNKNOWN_KEY = 0;
    private static final int SYMBOL_KEYS = 1 << 29;
    private static final int KEY_CHARACTERS = 4;
    private static final int LATER_CHARACTERS = (1 << 7 * (KEY_CHARACTERS - 1)) - 1;
    private static final int LAST_ASCII = 127;

    private static final int LONG_SORT = 2_000;

    /** Packs the first characters of a name, as far as they are ASCII, in the order of {@link #compareNames}. */
    static int symbolKey(String name) {
        if (name.isEmpty() || (name.charAt(0) | 32) >= LAST_ASCII) {
            return UNKNOWN_KEY;
        }
        int key = 2 * (name.charAt(0) | 32) + ((name.charAt(0) & 32) == 0 ? 1 : 0);
        int character = 0;
        for (int i = 1; i < KEY_CHARACTERS; i++) {
            if (character < LAST_ASCII) {
                character = i < name.length() ? Math.min(name.charAt(i), LAST_ASCII) : 0;
            }
            key = key << 7 | character;
        }
        return SYMBOL_KEYS + key;
    }

    static int callKey(Kind kind, Term head, Term[] args) {
        if (kind == Kind.POWER || kind == Kind.TIMES || kind == Kind.PLUS) {
            return args[kind == Kind.POWER ? 0 : args.length - 1].orderKey();
        }
        return head instanceof Sym && head.orderKey() != UNKNOWN_KEY ? SYMBOL_KEYS + head.orderKey() : UNKNOWN_KEY;
    }

    /** The operands, with those that are themselves of the operation opened, sorted stably. */
    Term[] sorted(Kind operation, Term[] operands) {
        List<Term> flat = new ArrayList<>();
        for (Term operand : operands) {
            Collections.addAll(flat, operand.kind() == operation ? operand.args() : new Term[] {operand});
        }
        flat.sort(flat.size() > LONG_SORT ? this::compareInTime : this);
        return Parts.array(flat);
    }

    private int compareInTime(Term a, Term b) {
        Deadline.tick();
        return compare(a, b);
    }

    @Override
    public int compare(Term a, Term b) {
        if (this == BY_BASE) {
            return compareFactors(a, b);
        }
        return this == CANONICAL ? compareTerms(a, b) : compareMonomials(a, b);
    }

    private static int compareTerms(Term a, Term b) {
        if (a == b) {
            return 0;
        }
        if (a instanceof Rat left && b instanceof Rat right) {
            return left.compareTo(right);
        }
        int order = compareMonomials(a, b);
        return order != 0 ? order : compareNumbers(Parts.coefficient(a), Parts.coefficient(b));
    }

    private static int compareNumbers(Num a, Num b) {
        int order = a.re().compareTo(b.re());
        return order != 0 ? order : a.im().compareTo(b.im());
    }

    /** As {@link #IGNORING_COEFFICIENT}. A product has the key of its last factor. */
    static int compareMonomials(Term a, Term b) {
        int left = a.orderKey();
        int right = b.orderKey();
        return left != right && left != UNKNOWN_KEY && right != UNKNOWN_KEY ? left - right : compareFromLast(a, b);
    }

    private static int compareFromLast(Term a, Term b) {
        int i = a.isTimes() ? a.size() - 1 : 0;
        int j = b.isTimes() ? b.size() - 1 : 0;
        while (true) {
            Term left = i < 0 ? Rat.ONE : a.isTimes() ? a.arg(i) : a;
            Term right = j < 0 ? Rat.ONE : b.isTimes() ? b.arg(j) : b;
            if (left instanceof Num || right instanceof Num) {
                return Boolean.compare(right instanceof Num, left instanceof Num);
            }
            int order = left == right ? 0 : compareFactors(left, right);
            if (order == 0 && left != right) {
                order = compareTerms(left.exponent(), right.exponent());
            }
            if (order != 0) {
                return order;
            }
            i--;
            j--;
        }
    }

    /**
     * As {@link #BY_BASE}: by leading leaf first, so that {@code a + b} sorts before {@code x} and {@code a + b*x} after
     * it. A power has the key of its base.
     */
    static int compareFactors(Term a, Term b) {
        int left = a.orderKey();
        int right = b.orderKey();
        if (left != right && left != UNKNOWN_KEY && right != UNKNOWN_KEY) {
            return left - right;
        }
        Term first = a.base();
        Term second = b.base();
        return first == second ? 0 : compareBasesInFull(first, second);
    }

    private static int compareBasesInFull(Term a, Term b) {
        if (a.hashCode() == b.hashCode() && a.equals(b)) {
            return 0;
        }
        boolean sameLeaf = a.orderKey() == b.orderKey() && isKeyOfLetter(a.orderKey());
        int order = sameLeaf ? 0 : compareLeaves(leadingLeaf(a), leadingLeaf(b));
        if (order == 0) {
            order = Integer.compare(rank(a), rank(b));
        }
        for (int back = 1; order == 0 && back <= Math.min(a.size(), b.size()); back++) {
            order = compareTerms(a.arg(a.size() - back), b.arg(b.size() - back));
        }
        return order != 0 ? order : Integer.compare(a.size(), b.size());
    }

    private static boolean isKeyOfLetter(int key) {
        return key >= SYMBOL_KEYS && key < 2 * SYMBOL_KEYS && (key & LATER_CHARACTERS) == 0;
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
        if (a == b || (a.hashCode() == b.hashCode() && a.equals(b))) {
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
