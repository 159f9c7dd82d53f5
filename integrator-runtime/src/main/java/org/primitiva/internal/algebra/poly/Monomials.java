package org.primitiva.internal.algebra.poly;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Exponent vectors. None ends in a zero, so they stay valid when a field gains variables, and none is ever changed. */
public final class Monomials {
    public static final int[] ONE = new int[0];

    /** Lexicographic, greatest first. */
    static final Comparator<int[]> DESCENDING = new Comparator<>() {
        @Override
        public int compare(int[] a, int[] b) {
            return Monomials.compare(b, a);
        }
    };

    private Monomials() {}

    /** Lexicographic. */
    static int compare(int[] a, int[] b) {
        for (int i = 0; i < a.length && i < b.length; i++) {
            if (a[i] != b[i]) {
                return a[i] - b[i];
            }
        }
        return a.length - b.length;
    }

    public static int[] of(int variable, int exponent) {
        return with(ONE, variable, exponent);
    }

    public static int exponent(int[] monomial, int variable) {
        return variable < monomial.length ? monomial[variable] : 0;
    }

    static int[] with(int[] monomial, int variable, int exponent) {
        if (exponent(monomial, variable) == exponent) {
            return monomial;
        }
        int[] changed = Arrays.copyOf(monomial, Math.max(monomial.length, variable + 1));
        changed[variable] = exponent;
        return trim(changed);
    }

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (b.length == 0) {
            return a;
        }
        int[] product = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = i < b.length ? a[i] + b[i] : a[i];
            if (product[i] < 0) {
                // The sum of two exponents has overflowed.
                throw Poly.tooLarge();
            }
        }
        return product;
    }

    /** The quotient, or null if it has a negative exponent. */
    static int @Nullable [] divide(int[] a, int[] b) {
        if (b.length > a.length) {
            return null;
        }
        int[] quotient = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            quotient[i] = i < b.length ? a[i] - b[i] : a[i];
            if (quotient[i] < 0) {
                return null;
            }
        }
        return trim(quotient);
    }

    /** The n-th root, or null if there is none. */
    static int @Nullable [] root(int[] monomial, int n) {
        int[] root = new int[monomial.length];
        for (int i = 0; i < root.length; i++) {
            if (monomial[i] % n != 0) {
                return null;
            }
            root[i] = monomial[i] / n;
        }
        return root;
    }

    public static int[] trim(int[] exponents) {
        int length = exponents.length;
        while (length > 0 && exponents[length - 1] == 0) {
            length--;
        }
        return length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
    }
}
