package org.primitiva.internal.integrate.definite;

import org.primitiva.internal.function.doubles.Complex;

/**
 * The result of a rule of quadrature.
 *
 * @param mass the integral of the absolute value, as far as it was summed
 * @param persistence for a tail that was faded out, the share of its swing that is left at eight times the distance.
 *     Fading gives some divergent integrals a value too, and they show here
 */
record Area(Complex value, double mass, double error, double persistence) {
    static final Area NONE = new Area(Complex.ZERO, 0, 0, 0);

    Area add(Area other) {
        return new Area(
                value.add(other.value),
                mass + other.mass,
                error + other.error,
                Math.max(persistence, other.persistence));
    }
}
