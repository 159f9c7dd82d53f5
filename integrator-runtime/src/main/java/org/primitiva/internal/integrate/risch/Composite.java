package org.primitiva.internal.integrate.risch;

import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.link.Term;

/**
 * A part of an integral that lies outside the field: the constant {@code coefficient E^exponent}, times the integral of
 * {@code outer}, a term in x, taken at {@code inner}. The rules supply that integral.
 *
 * @param derivative that of the whole part, which does lie in the field
 */
record Composite(Fraction coefficient, Fraction exponent, Term outer, Fraction inner, Fraction derivative) {
    Composite times(Fraction constant) {
        return new Composite(coefficient.multiply(constant), exponent, outer, inner, derivative.multiply(constant));
    }
}
