package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Surds;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Some n-th root of a term, not always the principal one: all that holds is that its n-th power is the term. */
public final class Roots {
    private Roots() {}

    /** The simplest root in sight, so 2 a for the square root of 4 a^2. */
    public static Term simplest(Term term, int n) {
        if (n == 1 || term == Rat.ZERO) {
            return term;
        }
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        Term simple = term.isPlus() && term.leafCount() < 12 ? term : Simplifier.simplify(term);
        for (Term factor : Parts.factors(simple)) {
            if (factor.base().isPlus()
                    && factor.exponent() instanceof Rat exponent
                    && exponent.isInteger()
                    && !divides(n, exponent)) {
                Term[] parts = withoutPowers(factor.base(), n);
                outside.add(Terms.power(parts[0], exponent));
                inside.add(Terms.power(parts[1], exponent));
            } else {
                inside.add(factor);
            }
        }
        Term rest = Terms.times(inside);
        Term[] factors = Parts.factors(rest);
        if (rest == Rat.ZERO) {
            return rest;
        }
        boolean negative = factors[0] instanceof Rat number && number.signum() < 0;
        int carrier = negative && n % 2 == 0 ? signCarrier(factors) : -1;
        for (int i = 0; i < factors.length; i++) {
            Term base = i == carrier || (i == 0 && negative) ? Terms.negate(factors[i].base()) : factors[i].base();
            outside.add(Terms.power(base, Terms.times(Rat.of(1, n), factors[i].exponent())));
        }
        if (negative && carrier < 0) {
            outside.add(n % 2 == 1 ? Rat.MINUS_ONE : Terms.power(Rat.MINUS_ONE, Rat.of(1, n)));
        }
        return Terms.times(outside);
    }

    /** Some n-th root of u, the simplest in sight: Rt[4 a^2, 2] is 2 a. */
    public static Term simplest(Term u, Term n) {
        return n instanceof Rat index && index.isInt() && index.signum() > 0
                ? simplest(u, index.intValue())
                : Terms.power(u, Terms.reciprocal(n));
    }

    private static boolean divides(int n, Rat exponent) {
        return exponent.divide(Rat.of(n)).isInteger();
    }

    /** The factor of odd exponent that best takes a minus sign: a sum if there is one. */
    private static int signCarrier(Term[] factors) {
        int carrier = -1;
        int best = 0;
        for (int i = 1; i < factors.length; i++) {
            if (factors[i].exponent() instanceof Rat exponent && exponent.isInteger() && !divides(2, exponent)) {
                Term base = factors[i].base();
                int merit =
                        !base.isPlus() ? 1 : Parts.looksNegative(base) ? 4 : Parts.looksNegative(base.arg(1)) ? 3 : 2;
                carrier = merit > best ? i : carrier;
                best = Math.max(best, merit);
            }
        }
        return carrier;
    }

    /** The pair r, s with sum = r^n s, where r is as large as quick factoring shows. */
    private static Term[] withoutPowers(Term sum, int n) {
        Term denested = n == 2 ? denested(sum) : null;
        if (denested != null) {
            return new Term[] {denested, Rat.ONE};
        }
        Field field = new Field(sum);
        Fraction whole = field.of(sum).lightlyFactored();
        if (whole.isZero()) {
            return new Term[] {Rat.ONE, Rat.ZERO};
        }
        Fraction root = field.of(Parts.coefficient(Terms.power(whole.coefficient.abs(), Rat.of(1, n))));
        for (int i = 0; i < whole.factors.length; i++) {
            Factor factor = whole.factors[i];
            int unit = factor.variable < 0 ? 1 : field.atoms.get(factor.variable).index;
            int count = whole.exponents[i] / (n * unit) * unit;
            root = count == 0 ? root : root.join(new Fraction(field, factor, count), 1);
        }
        if (root.isRational() && root.coefficient.isOne()) {
            return new Term[] {Rat.ONE, sum};
        }
        Term rest = whole.join(root, -n).toShortTerm();
        boolean scaledSum = rest.isTimes()
                && rest.size() == 2
                && rest.arg(0) instanceof Rat
                && rest.arg(1).isPlus();
        return new Term[] {root.toTerm(), scaledSum ? Sums.distribute(rest.arg(0), rest.arg(1)) : rest};
    }

    /** A square root of a + b Sqrt[c] with rational a, b, c as a sum of two surds, if it is one. */
    private static @Nullable Term denested(Term sum) {
        if (sum.size() != 2
                || !(sum.arg(0) instanceof Rat a)
                || !(Terms.power(sum.arg(1), Rat.TWO) instanceof Rat square)) {
            return null;
        }
        Rat norm = Surds.exactRoot(a.multiply(a).subtract(square), 2);
        if (norm == null) {
            return null;
        }
        Term first = Terms.sqrt(a.add(norm).multiply(Rat.HALF));
        Term root = first == Rat.ZERO ? null : Terms.plus(first, Terms.divide(sum.arg(1), Terms.times(Rat.TWO, first)));
        return root != null
                        && root.leafCount() <= sum.leafCount() + 6
                        && (Parts.terms(root)[0] instanceof Rat || root.leafCount() <= sum.leafCount() + 2)
                ? root
                : null;
    }
}
