package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.link.Term;

/**
 * An atom, or a primitive polynomial with no monomial factor. A field holds one object for each, which remembers what
 * has been found out about it.
 */
final class Factor {
    final Poly poly;

    /** The order of creation, by which a fraction sorts its factors. */
    final int id;

    /** The number of the atom that this is, or -1. */
    final int variable;

    /** The exponent at which an algebraic atom reduces; otherwise 0. */
    int period;

    /** Whether this is a sum of square roots of rationals. Such factors are multiplied out and never divide. */
    boolean numeric;

    boolean irreducible;

    /** Whether this is among the field's divisors. */
    boolean listed;

    /** How many of the field's divisors are known not to divide this. */
    int tried;

    /** Whether the cheap ways to factor this have failed. */
    boolean resists;

    /** This as a product of smaller factors, once it is known to be one. */
    @Nullable
    Fraction split;

    /** The sign with which the input wrote this; 0 if it did not. */
    int writtenSign;

    @Nullable
    Term shortTerm;

    final List<Poly> powers = new ArrayList<>(0);

    Factor(Poly poly, int id, int variable) {
        this.poly = poly;
        this.id = id;
        this.variable = variable;
        this.irreducible = variable >= 0;
    }
}
