package org.primitiva.internal.integrate.definite;

import java.util.Map;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/**
 * What quadrature alone makes of a definite integral without parameters.
 *
 * @param tolerance how far a right value may lie from this one
 */
public record Measurement(Complex value, double tolerance) {
    /** Throws {@link Undefined} unless the integral is seen to converge. */
    public static Measurement of(Term integral) {
        Pieces pieces = Pieces.of(integral, new Witness(Map.of()));
        Quadrature quadrature = pieces.pole() != null ? null : pieces.quadrature();
        if (quadrature == null || quadrature.isDoubtful()) {
            throw Quadrature.notConverging();
        }
        return new Measurement(quadrature.value().multiply(pieces.orientation()), quadrature.tolerance());
    }
}
