package org.primitiva.internal.integrate.trigonometric;

import java.util.Arrays;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Copies;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * An exact value on a {@link Conic}: a constant, times a polynomial in t, whole powers of the conic's places and of y,
 * and powers of the integrand's own radicands. Only a fresh {@link #copy} is ever changed.
 */
final class ConicElement {
    static final int CAPACITY = 14;
    private static final int MAX_POWER = 1 << 24;

    Fraction constant;
    /** The factor that no place accounts for. It is 1 if it is constant. */
    UniPoly rest;

    int ys;
    final int[] powers;
    final Term[] exponents;

    ConicElement(Fraction constant) {
        this.constant = constant;
        rest = UniPoly.constant(constant.field().one());
        powers = new int[CAPACITY];
        exponents = new Term[CAPACITY];
        Arrays.fill(exponents, Rat.ZERO);
    }

    private ConicElement(ConicElement other) {
        constant = other.constant;
        rest = other.rest;
        ys = other.ys;
        powers = Copies.of(other.powers);
        exponents = Parts.copy(other.exponents);
    }

    ConicElement copy() {
        return new ConicElement(this);
    }

    boolean isZero() {
        return constant.isZero();
    }

    boolean hasRadical() {
        for (Term exponent : exponents) {
            if (exponent != Rat.ZERO) {
                return true;
            }
        }
        return false;
    }

    /** The same powers with another polynomial in place of the constant and the rest. */
    ConicElement with(UniPoly polynomial) {
        ConicElement result = copy();
        Fraction one = constant.field().one();
        result.constant = polynomial.degree() > 0 ? one : polynomial.coefficient(0);
        result.rest = polynomial.degree() > 0 ? polynomial : UniPoly.constant(one);
        return result;
    }

    ConicElement bare() {
        return with(UniPoly.constant(constant.field().one()));
    }

    /** The constant times the rest. */
    UniPoly polynomial() {
        return rest.multiply(constant);
    }

    ConicElement times(Fraction factor) {
        ConicElement result = copy();
        result.constant = constant.multiply(factor);
        return result;
    }

    ConicElement shifted(int place, int power) {
        ConicElement result = copy();
        result.powers[place] = bounded((long) powers[place] + power);
        return result;
    }

    /** Keeps powers so far from overflow that a few of them can be added unchecked. */
    private static int bounded(long power) {
        if (Math.abs(power) > MAX_POWER) {
            throw Undefined.pastLimit("the exponent of a trigonometric function is too large");
        }
        return (int) power;
    }

    /** This times a power of the other, which must have no rest if the power is negative. */
    ConicElement times(ConicElement other, int power) {
        ConicElement result = copy();
        result.constant = constant.multiply(other.constant.pow(power));
        if (other.rest.degree() > 0 && power != 0) {
            result.rest = rest.degree() > 0 ? rest.multiply(other.rest.pow(power)) : other.rest.pow(power);
        }
        result.ys = bounded(ys + (long) other.ys * power);
        for (int i = 0; i < CAPACITY; i++) {
            if (other.powers[i] != 0) {
                result.powers[i] = bounded(powers[i] + (long) other.powers[i] * power);
            }
            if (other.exponents[i] != Rat.ZERO) {
                result.exponents[i] = Terms.plus(exponents[i], Sums.distribute(Rat.of(power), other.exponents[i]));
            }
        }
        return result;
    }
}
