package org.primitiva.internal.algebra.field;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Monomials;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Copies;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * An immutable element of a {@link Field}, kept factored: a rational times integer powers of atoms and primitive
 * polynomials. Factors of the denominator are irreducible, so cancelling takes trial division and no GCD. Equal values
 * may be factored differently: compare them by subtracting.
 */
public final class Fraction {
    private static final Factor[] NO_FACTORS = new Factor[0];
    private static final int MAX_EXPONENT = 1 << 24;

    final Field field;
    final Rat coefficient;
    final Factor[] factors;
    final int[] exponents;

    private Fraction(Field field, Rat coefficient, Factor[] factors, int[] exponents) {
        this.field = field;
        this.coefficient = coefficient;
        this.factors = factors;
        this.exponents = exponents;
    }

    Fraction(Field field, Rat value) {
        this(field, value, NO_FACTORS, Monomials.ONE);
    }

    Fraction(Field field, Factor factor, int exponent) {
        this(field, Rat.ONE, new Factor[] {factor}, new int[] {exponent});
    }

    public Field field() {
        return field;
    }

    public boolean isZero() {
        return coefficient.isZero();
    }

    public boolean isRational() {
        return factors.length == 0;
    }

    public boolean isInteger() {
        return isRational() && coefficient.isInteger();
    }

    /** The rational factor, which is the value if this {@link #isRational}. */
    public Rat coefficient() {
        return coefficient;
    }

    /** The number of terms in all factors: a measure of how costly this is to work with. */
    public int weight() {
        int weight = 0;
        for (Factor factor : factors) {
            weight += factor.poly.size();
        }
        return weight;
    }

    /** Roughly the number of leaves of the factors as terms. */
    public long leafEstimate() {
        long leaves = 0;
        for (int i = 0; i < factors.length; i++) {
            Poly poly = factors[i].poly;
            leaves += exponents[i] == 1 ? 0 : 2;
            for (int j = 0; j < poly.size(); j++) {
                leaves += poly.size() == 1 ? 0 : 2;
                for (int exponent : poly.monomial(j)) {
                    leaves += exponent > 1 ? 3 : exponent;
                }
            }
        }
        return leaves;
    }

    public Fraction negate() {
        return multiply(Rat.MINUS_ONE);
    }

    public Fraction multiply(Rat number) {
        if (number.isZero() || number.isOne() || isZero()) {
            return number.isZero() ? field.zero() : this;
        }
        return new Fraction(field, coefficient.multiply(number), factors, exponents);
    }

    public Fraction multiply(Fraction other) {
        if (isRational() || other.isRational()) {
            return isRational() ? other.multiply(coefficient) : multiply(other.coefficient);
        }
        return join(other, 1).settled();
    }

    /** Throws {@link Undefined} if the other is zero. */
    public Fraction divide(Fraction other) {
        return multiply(other.reciprocal());
    }

    public Fraction reciprocal() {
        return pow(-1);
    }

    public Fraction pow(int exponent) {
        if (exponent == 1 || isRational()) {
            return exponent == 1 ? this : field.of(coefficient.pow(exponent));
        }
        return exponent == 0 ? field.one() : field.one().join(this, exponent).settled();
    }

    public Fraction subtract(Fraction other) {
        return add(other.negate());
    }

    public Fraction add(Fraction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return isLike(other)
                ? withCoefficient(coefficient.add(other.coefficient))
                : field.sum(new Fraction[] {this, other}, 2);
    }

    /** Whether the two differ in their coefficients alone. */
    boolean isLike(Fraction other) {
        boolean like = factors.length == other.factors.length;
        for (int i = 0; like && i < factors.length; i++) {
            like = factors[i] == other.factors[i] && exponents[i] == other.exponents[i];
        }
        return like;
    }

    Fraction withCoefficient(Rat number) {
        return number.isZero() ? field.zero() : new Fraction(field, number, factors, exponents);
    }

    /** This with its numerator split into irreducible factors too. */
    public Fraction factored() {
        return split(true);
    }

    /** This with its numerator split as far as quick tests can. */
    public Fraction lightlyFactored() {
        return split(false);
    }

    private Fraction split(boolean fully) {
        Fraction settled = settled();
        for (Factor factor : settled.factors) {
            field.divisors.split(factor, fully);
        }
        return settled.settled();
    }

    /** The product of the factors with positive exponents, with the numerator of the coefficient. */
    public Fraction numerator() {
        return side(1, coefficient.numerator());
    }

    public Fraction denominator() {
        return side(-1, coefficient.denominator());
    }

    private Fraction side(int sign, Rat number) {
        int[] kept = new int[factors.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = Math.max(0, sign * exponents[i]);
        }
        return compacted(field, number, factors, kept, kept.length);
    }

    /** A term that shows the factors as they are held. */
    public Term toTerm() {
        return Rendering.render(settled(), false);
    }

    /** A term made short by light factoring and collecting. */
    public Term toShortTerm() {
        return isRational() ? coefficient : Rendering.render(lightlyFactored(), true);
    }

    @Override
    public String toString() {
        return toTerm().toString();
    }

    boolean isEntangled() {
        for (Factor factor : factors) {
            if (field.isEntangled(factor.poly)) {
                return true;
            }
        }
        return false;
    }

    int exponentOf(Factor factor) {
        Deadline.checkAmong(factors.length);
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] == factor) {
                return exponents[i];
            }
        }
        return 0;
    }

    Fraction withExponent(int index, int exponent) {
        int[] changed = Copies.of(exponents);
        changed[index] = exponent;
        return compacted(field, coefficient, factors, changed, changed.length);
    }

    /** This times a power of the other, with equal factors merged and nothing else done. */
    Fraction join(Fraction other, int power) {
        if (power == 1 && factors.length == 0) {
            return other.multiply(coefficient);
        }
        Rat number = power == 1 ? other.coefficient : other.coefficient.pow(power);
        if (other.factors.length == 0) {
            return multiply(number);
        }
        return merge(other, power, false, coefficient.multiply(number));
    }

    /** Each factor to the lesser of its two exponents. */
    Fraction common(Fraction other) {
        return merge(other, 1, true, Rat.ONE);
    }

    private Fraction merge(Fraction other, int power, boolean least, Rat number) {
        int capacity = factors.length + other.factors.length;
        Deadline.checkAmong(capacity);
        Factor[] merged = field.factorScratch(capacity);
        int[] powers = field.exponentScratch(capacity);
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < factors.length || j < other.factors.length) {
            int order = i == factors.length ? 1 : j == other.factors.length ? -1 : factors[i].id - other.factors[j].id;
            Factor factor = order <= 0 ? factors[i] : other.factors[j];
            long left = order <= 0 ? exponents[i++] : 0;
            long right = order >= 0 ? (long) other.exponents[j++] * power : 0;
            long exponent = least ? Math.min(left, right) : left + right;
            if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT) {
                throw Poly.tooLarge();
            }
            if (exponent != 0) {
                merged[count] = factor;
                powers[count++] = (int) exponent;
            }
        }
        if (count == 0 || number.isZero()) {
            return field.of(number);
        }
        Factor[] kept = new Factor[count];
        int[] keptPowers = new int[count];
        for (int k = 0; k < count; k++) {
            kept[k] = merged[k];
            keptPowers[k] = powers[k];
        }
        return new Fraction(field, number, kept, keptPowers);
    }

    private static Fraction compacted(Field field, Rat number, Factor[] factors, int[] exponents, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += exponents[i] == 0 ? 0 : 1;
        }
        if (count == factors.length || number.isZero()) {
            return number.isZero() ? field.zero() : new Fraction(field, number, factors, exponents);
        }
        Factor[] kept = new Factor[count];
        int[] powers = new int[count];
        for (int i = length - 1; i >= 0; i--) {
            if (exponents[i] != 0) {
                kept[--count] = factors[i];
                powers[count] = exponents[i];
            }
        }
        return new Fraction(field, number, kept, powers);
    }

    /** Restores the invariants, and puts in whatever splittings have been found since the factors were made. */
    Fraction settled() {
        if (!field.isAlgebraic() && isMonomial()) {
            return this;
        }
        Fraction current = this;
        for (Fraction next = step(); next != null; next = current.step()) {
            current = next;
        }
        return current;
    }

    boolean isPolynomial() {
        for (int exponent : exponents) {
            if (exponent < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isMonomial() {
        for (Factor factor : factors) {
            if (factor.variable < 0) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Fraction step() {
        for (int i = 0; i < factors.length; i++) {
            if (exponents[i] < 0 && factors[i].variable < 0 && !factors[i].numeric) {
                field.divisors.admit(factors[i]);
            }
        }
        int numeric = -1;
        for (int i = 0; i < factors.length; i++) {
            Factor factor = factors[i];
            int exponent = exponents[i];
            if (factor.period > 0 && (exponent < 0 || exponent >= factor.period)) {
                return withExponent(i, Math.floorMod(exponent, factor.period))
                        .join(field.radicand(factor.variable), Math.floorDiv(exponent, factor.period));
            }
            if (factor.numeric) {
                if (exponent < 0) {
                    return withExponent(i, 0).join(field.rationalisedReciprocal(factor.poly), -exponent);
                }
                if (exponent > 1 || numeric >= 0) {
                    Poly product =
                            field.power(factor, exponent).multiply(numeric < 0 ? Poly.ONE : factors[numeric].poly);
                    Fraction rest = withExponent(i, 0);
                    return (numeric < 0 ? rest : rest.withExponent(numeric, 0)).join(field.of(product), 1);
                }
                numeric = i;
            } else if (!factor.irreducible) {
                Fraction split = field.divisors.knownSplit(factor);
                if (split != null) {
                    return withExponent(i, 0).join(split, exponent);
                }
            }
        }
        return null;
    }
}
