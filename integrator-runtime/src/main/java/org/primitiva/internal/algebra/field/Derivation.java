package org.primitiva.internal.algebra.field;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A derivation D of the polynomials in t over a {@link Field}.
 *
 * @param slope Dt, which is not zero: 1 for t = x, u' t for t = E^u, u'/u for t = Log[u], u' (1 + t^2) for t = Tan[u]
 * @param onCoefficients D on the field; null if all its elements are constants
 */
public record Derivation(UniPoly slope, @Nullable UnaryOperator<Fraction> onCoefficients) {
    /** d/dt. */
    public static Derivation ordinary(Field field) {
        return new Derivation(UniPoly.constant(field.one()), null);
    }

    public UniPoly of(UniPoly poly) {
        UniPoly throughT = poly.derivative().multiply(slope);
        return onCoefficients == null ? throughT : throughT.add(poly.map(onCoefficients));
    }
}
