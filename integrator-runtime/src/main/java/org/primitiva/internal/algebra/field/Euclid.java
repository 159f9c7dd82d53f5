package org.primitiva.internal.algebra.field;

import org.primitiva.internal.expr.Undefined;

/** Euclid's algorithm on polynomials in one variable, and what follows from it. */
public final class Euclid {
    private Euclid() {}

    /** A greatest common divisor without content; 1 if they are coprime. */
    public static UniPoly gcd(UniPoly first, UniPoly second) {
        if (first.degree() + second.degree() > 3 && Coprimality.isEvident(first, second)) {
            return UniPoly.constant(first.field().one());
        }
        UniPoly a = first;
        UniPoly b = second;
        while (b.degree() > 0) {
            UniPoly remainder = withoutHiddenZeros(a.remainder(b)).primitive();
            a = b;
            b = remainder;
        }
        return b.isZero() ? a.monic().primitive() : UniPoly.constant(a.field().one());
    }

    /** Drops leading coefficients that vanish by a relation that the field does not know. */
    private static UniPoly withoutHiddenZeros(UniPoly poly) {
        UniPoly rest = poly;
        while (!rest.isZero()
                && rest.leading().isEntangled()
                && ZeroTest.isZero(rest.leading().toTerm())) {
            rest = rest.truncate(rest.degree());
        }
        return rest;
    }

    /** The inverse modulo a polynomial. Throws {@link Undefined} if the two share a factor. */
    public static UniPoly inverse(UniPoly poly, UniPoly modulus) {
        Field field = poly.field();
        UniPoly a = modulus;
        UniPoly b = poly.remainder(modulus);
        UniPoly previous = new UniPoly(field);
        UniPoly current = UniPoly.constant(field.one());
        while (b.degree() > 0) {
            UniPoly[] division = a.divide(b);
            UniPoly next = previous.subtract(division[0].multiply(current));
            previous = current;
            current = next;
            a = b;
            b = division[1];
        }
        return current.multiply(b.coefficient(0).reciprocal());
    }

    public static Fraction resultant(UniPoly first, UniPoly second) {
        UniPoly a = first;
        UniPoly b = second;
        Fraction result = a.field().one();
        while (b.degree() > 0 && !a.isZero()) {
            UniPoly remainder = a.remainder(b);
            result = result.multiply(b.leading().pow(a.degree() - remainder.degree()));
            result = a.degree() % 2 == 1 && b.degree() % 2 == 1 ? result.negate() : result;
            a = b;
            b = remainder;
        }
        return a.isZero() || b.isZero()
                ? a.field().zero()
                : result.multiply(b.leading().pow(a.degree()));
    }
}
