package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Functions of exact numbers. Each throws {@link Undefined} where it needs a rational and gets none. */
public final class Arithmetic {
    private static final int MAX_COUNT = 1_000_000;

    private Arithmetic() {}

    /** The values of the iterator {@code {k, first, last, step}}. */
    public static Term[] range(Term first, Term last, Term step) {
        if (!(Terms.divide(Terms.subtract(last, first), step) instanceof Rat steps)
                || steps.compareTo(Rat.of(MAX_COUNT)) > 0) {
            throw new Undefined("a loop has no known end within " + MAX_COUNT + " turns");
        }
        Term[] values = new Term[Math.max(0, steps.floor().intValue() + 1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = Terms.plus(first, Terms.times(Rat.of(i), step));
        }
        return values;
    }

    /** The greatest common divisor of rationals, or of lists of them. */
    public static Term gcd(Term... numbers) {
        Rat divisor = Rat.ZERO;
        for (Term number : flat(numbers)) {
            divisor = divisor.gcd(rational(number));
        }
        return divisor;
    }

    /** The least common multiple of rationals, or of lists of them. */
    public static Term lcm(Term first, Term... others) {
        Rat inverse = Rat.ZERO;
        for (Term number : flat(first, Terms.list(others))) {
            inverse = inverse.gcd(rational(number).reciprocal());
        }
        return inverse.isZero() ? Rat.ONE : inverse.reciprocal();
    }

    /** The rising product {@code u*(u + 1)*...} of k factors, for any u. */
    public static Term pochhammer(Term u, Term k) {
        int count = rational(k).intValue();
        Term product = Rat.ONE;
        for (int i = Math.min(count, 0); i < Math.max(count, 0); i++) {
            Deadline.check();
            product = Terms.times(product, Terms.plus(u, Rat.of(i)));
        }
        return count < 0 ? Terms.reciprocal(product) : product;
    }

    /** The binomial coefficient, for any u and an integer k. */
    public static Term binomial(Term u, Term k) {
        return rational(k).signum() < 0
                ? Rat.ZERO
                : Terms.divide(pochhammer(Terms.plus(u, Terms.subtract(Rat.ONE, k)), k), pochhammer(Rat.ONE, k));
    }

    /** Whether u is an odd integer. */
    public static boolean isOdd(Term u) {
        return u instanceof Rat number
                && number.isInteger()
                && number.bigNumerator().testBit(0);
    }

    /** Whether all are rational numbers. */
    public static boolean areRational(Term first, Term... others) {
        boolean all = first instanceof Rat;
        for (Term other : others) {
            all &= other instanceof Rat;
        }
        return all;
    }

    public static boolean allHaveDenominator(Rat denominator, Term first, Term[] others) {
        boolean all = first instanceof Rat number && number.denominator() == denominator;
        for (Term other : others) {
            all &= other instanceof Rat number && number.denominator() == denominator;
        }
        return all;
    }

    /** The greatest of rationals, or of lists of them, for a direction of 1; the least for -1. */
    public static Term extreme(Term[] items, int direction) {
        Term[] numbers = flat(items);
        Rat best = rational(numbers.length == 0 ? Sym.NULL : numbers[0]);
        for (Term number : numbers) {
            best = rational(number).compareTo(best) * direction > 0 ? rational(number) : best;
        }
        return best;
    }

    private static Term[] flat(Term... numbers) {
        List<Term> all = new ArrayList<>();
        for (Term number : numbers) {
            Collections.addAll(all, Arguments.items(number));
        }
        return Parts.array(all);
    }

    public static Rat rational(Term u) {
        if (u instanceof Rat number) {
            return number;
        }
        throw new Undefined("a rational number is needed");
    }
}
