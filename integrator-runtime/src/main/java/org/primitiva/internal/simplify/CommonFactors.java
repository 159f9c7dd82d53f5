package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** The factors that the terms of a sum have in common. */
public final class CommonFactors {
    /** How far a common denominator may outgrow the coefficients. That of 1, 1/2, ..., 1/n has about 1.44 n bits. */
    private static final int SPARE_BITS = 128;

    private CommonFactors() {}

    /** The exponent of a base among the factors of a product; 0 if it is not there. */
    static Term exponentIn(Term product, Term base) {
        if ((base.symbolMask() & ~product.symbolMask()) != 0) {
            return Rat.ZERO;
        }
        if (!product.isTimes()) {
            return isSame(product.base(), base) && !(product instanceof Num) ? product.exponent() : Rat.ZERO;
        }
        for (int i = 0; i < product.size(); i++) {
            if (isSame(product.arg(i).base(), base) && !(product.arg(i) instanceof Num)) {
                return product.arg(i).exponent();
            }
        }
        return Rat.ZERO;
    }

    private static boolean isSame(Term a, Term b) {
        return a == b || (a.hashCode() == b.hashCode() && a.equals(b));
    }

    /**
     * The number that leaves coprime integer coefficients, most of them positive, and real if all were imaginary. It is 1
     * if those integers would be far longer than the coefficients.
     */
    static Num number(Term[] terms) {
        Rat common = Rat.ZERO;
        int balance = 0;
        int imaginary = 0;
        int longest = 0;
        for (Term term : terms) {
            Num coefficient = Parts.coefficient(term);
            if (common.isOne() && coefficient instanceof Rat whole && whole.isInt()) {
                longest = Math.max(longest, whole.bitLength());
                balance += whole.signum() < 0 ? -1 : 1;
                imaginary += whole.isZero() ? 1 : 0;
                continue;
            }
            common = common.gcd(coefficient.re());
            common = coefficient instanceof Cx ? common.gcd(coefficient.im()) : common;
            longest = Math.max(
                    longest,
                    Math.max(coefficient.re().bitLength(), coefficient.im().bitLength()));
            if (common.bitLength() > 2 * longest + SPARE_BITS) {
                return Rat.ONE;
            }
            balance += coefficient.looksNegative() ? -1 : 1;
            imaginary += coefficient.re().isZero() ? 1 : 0;
        }
        Num signed = balance < 0 ? common.negate() : common;
        return common.isZero() ? Rat.ONE : imaginary == terms.length ? signed.multiply(Cx.I) : signed;
    }

    /** The product of the lowest powers of those bases that every term has. */
    static Term shared(Term[] terms) {
        List<Term> common = new ArrayList<>();
        for (int k = 0; k < Parts.factorCount(terms[0]); k++) {
            Term factor = Parts.factor(terms[0], k);
            Term lowest = factor instanceof Num ? null : factor.exponent();
            for (int i = 1; i < terms.length && lowest != null; i++) {
                Term exponent = exponentIn(terms[i], factor.base());
                lowest = exponent == Rat.ZERO ? null : lower(lowest, exponent);
            }
            if (lowest != null) {
                common.add(power(factor.base(), lowest));
            }
        }
        return times(common);
    }

    /** The shared factors over the least common denominator, so that what is left has no denominators. */
    public static Term overCommonDenominator(Term[] terms) {
        Term shared = shared(terms);
        Map<Term, Rat> lowest = new LinkedHashMap<>();
        for (Term term : terms) {
            for (int i = 0; i < Parts.factorCount(term); i++) {
                Term factor = Parts.factor(term, i);
                if (factor.exponent() instanceof Rat exponent
                        && exponent.signum() < 0
                        && exponent.compareTo(lowest.getOrDefault(factor.base(), Rat.ZERO)) < 0
                        && exponentIn(shared, factor.base()) == Rat.ZERO) {
                    lowest.put(factor.base(), exponent);
                }
            }
        }
        if (lowest.isEmpty()) {
            return shared;
        }
        List<Term> factors = new ArrayList<>();
        factors.add(shared);
        for (Map.Entry<Term, Rat> entry : lowest.entrySet()) {
            factors.add(power(entry.getKey(), entry.getValue()));
        }
        return times(factors);
    }

    /** The lower of two exponents, or null if they differ by more than a rational number. */
    private static @Nullable Term lower(Term a, Term b) {
        if (a instanceof Rat left && b instanceof Rat right) {
            return left.compareTo(right) <= 0 ? a : b;
        }
        return a.equals(b) ? a : subtract(a, b) instanceof Rat difference ? (difference.signum() <= 0 ? a : b) : null;
    }

    /** Each term divided by a product. Exponents are subtracted base by base, so that no sum is opened. */
    public static Term[] divided(Term[] terms, Term divisor) {
        if (divisor == Rat.ONE) {
            return terms;
        }
        int count = Parts.factorCount(divisor);
        Term[] factors = new Term[count + 1];
        for (int i = 0; i < count; i++) {
            factors[i] = reciprocal(Parts.factor(divisor, i));
        }
        Term[] quotients = new Term[terms.length];
        for (int i = 0; i < terms.length; i++) {
            factors[count] = terms[i];
            quotients[i] = times(factors);
        }
        return quotients;
    }
}
