package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** An immutable dense polynomial in one variable, with coefficients in a {@link Field}. Zero has degree -1. */
public final class UniPoly {
    public static final int MAX_DEGREE = 20_000;

    private final Field field;
    private final Fraction[] coefficients;

    /** The coefficients come by rising power. */
    public UniPoly(Field field, Fraction... coefficients) {
        this(field, coefficients, false);
    }

    private UniPoly(Field field, Fraction[] coefficients, boolean owned) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].isZero()) {
            length--;
        }
        this.field = field;
        this.coefficients = owned && length == coefficients.length ? coefficients : new Fraction[length];
        if (this.coefficients != coefficients) {
            System.arraycopy(coefficients, 0, this.coefficients, 0, length);
        }
    }

    /** Takes over the array. */
    private static UniPoly owning(Field field, Fraction... coefficients) {
        return new UniPoly(field, coefficients, true);
    }

    public static UniPoly constant(Fraction value) {
        return owning(value.field, value);
    }

    public static UniPoly monomial(Fraction coefficient, int degree) {
        return constant(coefficient).shift(degree);
    }

    /** Whether the term is built from x and terms free of x by sums, products and positive integer powers. */
    public static boolean isPolynomial(Term term, Term x) {
        return isBuiltFrom(term, x, false);
    }

    /** Like {@link #isPolynomial}, with negative powers too. */
    public static boolean isRational(Term term, Term x) {
        return isBuiltFrom(term, x, true);
    }

    private static boolean isBuiltFrom(Term term, Term x, boolean quotients) {
        if (term.freeOf(x) || term.equals(x)) {
            return true;
        }
        if (term.isPower()) {
            return term.exponent() instanceof Rat exponent
                    && exponent.isInteger()
                    && (quotients || exponent.signum() > 0)
                    && isBuiltFrom(term.base(), x, quotients);
        }
        for (int i = 0; i < term.size(); i++) {
            if (!(term.isPlus() || term.isTimes()) || !isBuiltFrom(term.arg(i), x, quotients)) {
                return false;
            }
        }
        return true;
    }

    /** Throws {@link Undefined} unless the term {@link #isPolynomial}. */
    public static UniPoly of(Field field, Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? owning(field, field.zero(), field.one()) : constant(field.of(term));
        }
        if (Trees.isIntegerPower(term) && !Parts.looksNegative(term.exponent())) {
            return of(field, term.base(), x).pow(((Rat) term.exponent()).intValue());
        }
        if (!term.isPlus() && !term.isTimes()) {
            throw new Undefined("not a polynomial");
        }
        List<UniPoly> parts = new ArrayList<>(term.size());
        for (int i = 0; i < term.size(); i++) {
            parts.add(of(field, term.arg(i), x));
        }
        if (term.isPlus()) {
            return sum(field, parts);
        }
        UniPoly product = parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            product = product.multiply(parts.get(i));
        }
        return product;
    }

    public static UniPoly sum(Field field, List<UniPoly> parts) {
        UniPoly[] polys = new UniPoly[parts.size()];
        int length = 0;
        for (int j = 0; j < polys.length; j++) {
            polys[j] = parts.get(j);
            length = Math.max(length, polys[j].coefficients.length);
        }
        Fraction[] sums = new Fraction[length];
        Fraction[] column = new Fraction[polys.length];
        for (int i = 0; i < length; i++) {
            Deadline.checkAmong(polys.length);
            for (int j = 0; j < polys.length; j++) {
                column[j] = polys[j].coefficient(i);
            }
            sums[i] = field.sum(column, column.length);
        }
        return owning(field, sums);
    }

    public Field field() {
        return field;
    }

    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    /** The coefficient of a power; zero outside the range. */
    public Fraction coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : field.zero();
    }

    public Fraction leading() {
        return coefficient(degree());
    }

    /** The lowest power that occurs; 0 for zero. */
    public int order() {
        int order = 0;
        while (order < degree() && coefficients[order].isZero()) {
            order++;
        }
        return order;
    }

    /** The greatest common divisor of the powers that occur; 0 for a constant. */
    public int stride() {
        long stride = 0;
        for (int i = 1; i < coefficients.length; i++) {
            stride = coefficients[i].isZero() ? stride : Rat.gcd(stride, i);
        }
        return (int) stride;
    }

    private Fraction[] zeros(long length) {
        if (length > MAX_DEGREE) {
            throw Poly.tooLarge();
        }
        Fraction[] zeros = new Fraction[(int) Math.max(length, 0)];
        Arrays.fill(zeros, field.zero());
        return zeros;
    }

    public UniPoly add(UniPoly other) {
        Fraction[] sums = new Fraction[Math.max(coefficients.length, other.coefficients.length)];
        for (int i = 0; i < sums.length; i++) {
            Fraction left = coefficient(i);
            Fraction right = other.coefficient(i);
            sums[i] = left.isZero() ? right : right.isZero() ? left : field.sum(new Fraction[] {left, right}, 2);
        }
        return owning(field, sums);
    }

    public UniPoly subtract(UniPoly other) {
        return add(other.negate());
    }

    public UniPoly map(UnaryOperator<Fraction> onCoefficients) {
        return new UniPoly(
                field, Arrays.stream(coefficients).map(onCoefficients).toArray(Fraction[]::new));
    }

    public UniPoly negate() {
        return multiply(field.one().negate());
    }

    public UniPoly multiply(Fraction factor) {
        if (factor.isRational() && factor.coefficient.isOne()) {
            return this;
        }
        Fraction[] products = new Fraction[coefficients.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = coefficients[i].multiply(factor);
        }
        return owning(field, products);
    }

    public UniPoly multiply(UniPoly other) {
        if (degree() == 0 || other.degree() == 0) {
            return degree() == 0 ? other.multiply(coefficients[0]) : multiply(other.coefficients[0]);
        }
        return multiply(other, degree() + other.degree() + 1);
    }

    /** The first terms of the product. */
    public UniPoly multiply(UniPoly other, int length) {
        Fraction[] products = zeros(Math.min(length, degree() + other.degree() + 1));
        Fraction[] column = new Fraction[coefficients.length];
        for (int k = 0; k < products.length; k++) {
            Deadline.checkAmong(products.length);
            int count = 0;
            for (int i = Math.max(0, k - other.degree()); i <= Math.min(k, degree()); i++) {
                if (!coefficients[i].isZero() && !other.coefficients[k - i].isZero()) {
                    column[count++] = coefficients[i].multiply(other.coefficients[k - i]);
                }
            }
            products[k] = field.sum(column, count);
        }
        return owning(field, products);
    }

    public UniPoly pow(int exponent) {
        if (exponent == 1 || isZero()) {
            return exponent == 0 ? constant(field.one()) : this;
        }
        if ((long) degree() * exponent > MAX_DEGREE) {
            throw Poly.tooLarge();
        }
        int order = order();
        if (order == degree() && exponent > 0) {
            return monomial(leading().pow(exponent), order * exponent);
        }
        if (degree() - order <= Math.max(1, shift(-order).stride())) {
            return shift(-order)
                    .series(exponent, (degree() - order) * exponent + 1)
                    .shift(order * exponent);
        }
        UniPoly power = constant(field.one());
        for (int i = 0; i < exponent; i++) {
            Deadline.checkAmong(exponent);
            power = power.multiply(this);
        }
        return power;
    }

    /** The first terms of the power series of any integer power of this, whose constant term must not be zero. */
    public UniPoly series(int exponent, int length) {
        if (exponent == 1) {
            return truncate(length);
        }
        UniPoly unit = unitSeries(
                field.of(Rat.of(exponent)),
                exponent < 0 ? length : (int) Math.min(length, (long) degree() * exponent + 1));
        return unit.multiply(coefficient(0).pow(exponent));
    }

    /** The first terms of the series of (this / its constant term)^exponent, by J. C. P. Miller's recurrence. */
    public UniPoly unitSeries(Fraction exponent, int length) {
        Fraction[] series = zeros(length);
        UniPoly unit = length > 1 && degree() > 0
                ? truncate(length).multiply(coefficient(0).reciprocal())
                : constant(field.one());
        Fraction[] column = new Fraction[unit.coefficients.length];
        for (int k = 0; k < length; k++) {
            Deadline.checkAmong(length);
            int count = 0;
            for (int j = 1; j <= Math.min(k, unit.degree()); j++) {
                if (!unit.coefficients[j].isZero() && !series[k - j].isZero()) {
                    Fraction weight = exponent.multiply(Rat.of(j, k)).add(field.of(Rat.of(j - k, k)));
                    column[count++] =
                            unit.coefficients[j].multiply(series[k - j]).multiply(weight);
                }
            }
            series[k] = k == 0 ? field.one() : field.sum(column, count);
        }
        return owning(field, series);
    }

    /** The polynomial part at infinity of the n-th root of this made monic, whose degree n must divide. */
    public UniPoly rootAtInfinity(int n) {
        UniPoly series = reverse().unitSeries(field.of(Rat.of(1, n)), degree() / n + 1);
        return series.reverse().shift(degree() / n - series.degree());
    }

    /** The terms of degree below the length. */
    public UniPoly truncate(int length) {
        return length > degree() ? this : owning(field, Arrays.copyOf(coefficients, Math.max(length, 0)));
    }

    /** This times a power of the variable, without the terms whose power would be negative. */
    public UniPoly shift(int power) {
        if (power == 0) {
            return this;
        }
        Fraction[] shifted = zeros((long) coefficients.length + power);
        for (int i = Math.max(power, 0); i < shifted.length; i++) {
            shifted[i] = coefficients[i - power];
        }
        return owning(field, shifted);
    }

    /** The coefficients in the opposite order. */
    public UniPoly reverse() {
        Fraction[] reversed = new Fraction[coefficients.length];
        for (int i = 0; i < reversed.length; i++) {
            reversed[i] = coefficients[degree() - i];
        }
        return owning(field, reversed);
    }

    public UniPoly derivative() {
        Fraction[] slopes = zeros(degree());
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = coefficients[i + 1].multiply(Rat.of(i + 1));
        }
        return owning(field, slopes);
    }

    public Fraction at(Fraction point) {
        return taylor(point, 1).coefficient(0);
    }

    /** The first terms of this at point + t, as a polynomial in t. */
    public UniPoly taylor(Fraction point, int length) {
        if (point.isZero()) {
            return truncate(length);
        }
        Fraction[] shifted = zeros(Math.min(length, coefficients.length));
        Fraction[] column = new Fraction[coefficients.length];
        for (int k = 0; k < shifted.length; k++) {
            Deadline.checkAmong(degree());
            int count = 0;
            Fraction weight = field.one();
            for (int i = k; i <= degree(); i++) {
                column[count++] = coefficients[i].multiply(weight);
                weight = weight.multiply(point).multiply(Rat.of(i + 1, i + 1 - k));
            }
            shifted[k] = field.sum(column, count);
        }
        return owning(field, shifted);
    }

    /** The first terms of this as a polynomial in a linear one. */
    public UniPoly inPowersOf(UniPoly linear, int length) {
        Fraction step = linear.leading().reciprocal();
        Fraction root = linear.coefficient(0).multiply(step).negate();
        Fraction[] scaled = taylor(root, length).coefficients.clone();
        for (int i = 1; i < scaled.length; i++) {
            scaled[i] = scaled[i].multiply(step.pow(i));
        }
        return owning(field, scaled);
    }

    /** The quotient and the remainder. */
    public UniPoly[] divide(UniPoly divisor) {
        int n = divisor.degree();
        if (degree() < n) {
            return new UniPoly[] {new UniPoly(field), this};
        }
        Fraction inverse = divisor.leading().reciprocal();
        Fraction[] quotient = zeros(degree() - n + 1);
        Fraction[] remainder = zeros(n);
        Fraction[] column = new Fraction[n + 1];
        for (int k = degree(); k >= 0; k--) {
            Deadline.checkAmong(n);
            int count = 0;
            column[count++] = coefficients[k];
            for (int j = Math.max(0, k - quotient.length + 1); j < n && j <= k; j++) {
                if (!divisor.coefficients[j].isZero()) {
                    column[count++] =
                            quotient[k - j].multiply(divisor.coefficients[j]).negate();
                }
            }
            if (k >= n) {
                quotient[k - n] = field.sum(column, count).multiply(inverse);
            } else {
                remainder[k] = field.sum(column, count);
            }
        }
        return new UniPoly[] {owning(field, quotient), owning(field, remainder)};
    }

    public UniPoly quotient(UniPoly divisor) {
        return divide(divisor)[0];
    }

    public UniPoly remainder(UniPoly divisor) {
        return divide(divisor)[1];
    }

    public UniPoly monic() {
        return isZero() ? this : multiply(leading().reciprocal());
    }

    /** The factor that the coefficients visibly share, with their common denominator and the sign of the lowest. */
    public Fraction content() {
        Fraction common = null;
        Rat number = Rat.ZERO;
        for (Fraction coefficient : coefficients) {
            if (!coefficient.isZero()) {
                Fraction settled = coefficient.settled();
                common = settled.common(common == null ? settled : common);
                number = number.gcd(settled.coefficient);
            }
        }
        return common == null
                ? field.one()
                : common.multiply(coefficients[order()].coefficient.signum() < 0 ? number.negate() : number);
    }

    /** This divided by its {@link #content}. */
    public UniPoly primitive() {
        Fraction content = content();
        Fraction[] parts = coefficients.clone();
        for (int i = 0; i < parts.length; i++) {
            parts[i] = parts[i].settled().join(content, -1).settled();
        }
        return owning(field, parts);
    }

    /** The sum of the powers of the given term, each with its coefficient in short form. */
    public Term toTerm(Term x) {
        return Terms.plus(terms(x));
    }

    List<Term> terms(Term x) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < coefficients.length; i++) {
            if (!coefficients[i].isZero()) {
                Term coefficient = coefficients[i].toShortTerm();
                terms.add(i == 0 ? coefficient : Terms.times(coefficient, Terms.power(x, Rat.of(i))));
            }
        }
        return terms;
    }

    /** Like {@link #toTerm}, with the content in front. */
    public Term toFactoredTerm(Term x) {
        return Terms.times(content().toShortTerm(), primitive().toTerm(x));
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients);
    }
}
