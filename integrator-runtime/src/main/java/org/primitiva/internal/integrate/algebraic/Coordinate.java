package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The variable that a reduction's polynomials are written in: x, or a linear kernel. In powers of a kernel, the
 * coefficients of the others are resultants and the like. Those are sealed as atoms, so a long reduction works in two or
 * three of them and does not multiply them out in all the parameters.
 */
final class Coordinate {
    private final Term variable;
    private final @Nullable UniPoly linear;
    private final List<Term> sealed = new ArrayList<>();

    /** Without a linear kernel, the variable is x itself. */
    Coordinate(Term variable, @Nullable UniPoly linear) {
        this.variable = variable;
        this.linear = linear;
    }

    /** A polynomial in x, written in this coordinate. */
    UniPoly convert(UniPoly poly) {
        if (linear == null) {
            return poly;
        }
        UniPoly shifted = poly.inPowersOf(linear, Integer.MAX_VALUE);
        Fraction[] coefficients = new Fraction[shifted.degree() + 1];
        for (int k = 0; k < coefficients.length; k++) {
            Term[] factors = Parts.factors(shifted.coefficient(k).toShortTerm());
            for (int i = 0; i < factors.length; i++) {
                if (factors[i].isPlus()
                        || (Trees.isIntegerPower(factors[i])
                                && factors[i].base().isPlus())) {
                    factors[i] = Terms.power(seal(factors[i].base()), factors[i].exponent());
                }
            }
            coefficients[k] = poly.field().of(Terms.times(factors));
        }
        return new UniPoly(poly.field(), coefficients);
    }

    private Term seal(Term sum) {
        Term atom = Terms.call(Terms.string("sealed"), sum);
        if (!sealed.contains(atom)) {
            sealed.add(atom);
        }
        return atom;
    }

    /** Turns a factor of an integral in this coordinate into one of the integral in x. */
    UniPoly overSlope(UniPoly poly) {
        return linear == null ? poly : poly.multiply(linear.leading().reciprocal());
    }

    Term toTerm(UniPoly poly) {
        Term term = poly.degree() == 0 ? poly.leading().toShortTerm() : poly.toFactoredTerm(variable);
        for (Term atom : sealed) {
            term = Trees.replace(term, atom, atom.arg(0));
        }
        return term;
    }
}
