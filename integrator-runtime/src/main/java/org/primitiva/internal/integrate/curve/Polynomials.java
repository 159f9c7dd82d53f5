package org.primitiva.internal.integrate.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.poly.ModularPoly;

/** The arithmetic that lets one set of equations be written both exactly and modulo a prime. */
interface Polynomials<P> {
    P of(UniPoly poly);

    P add(P a, P b);

    P subtract(P a, P b);

    /** The product modulo the modulus; without one, all of it. */
    P multiply(P a, P b, @Nullable P modulus);

    P inverse(P poly, P modulus);

    /** Horner's rule for the constants by rising power. */
    default P at(List<P> coefficients, P point, P modulus) {
        P value = coefficients.get(coefficients.size() - 1);
        for (int i = coefficients.size() - 2; i >= 0; i--) {
            value = add(multiply(value, point, modulus), coefficients.get(i));
        }
        return value;
    }

    /** Over the field of the integrand's constants. */
    final class Exact implements Polynomials<UniPoly> {
        @Override
        public UniPoly of(UniPoly poly) {
            return poly;
        }

        @Override
        public UniPoly add(UniPoly a, UniPoly b) {
            return a.add(b);
        }

        @Override
        public UniPoly subtract(UniPoly a, UniPoly b) {
            return a.subtract(b);
        }

        @Override
        public UniPoly multiply(UniPoly a, UniPoly b, @Nullable UniPoly modulus) {
            return modulus == null ? a.multiply(b) : a.multiply(b).remainder(modulus);
        }

        @Override
        public UniPoly inverse(UniPoly poly, UniPoly modulus) {
            return Euclid.inverse(poly, modulus);
        }
    }

    /** Modulo the prime of the images. */
    record Residues(Specialisation images) implements Polynomials<ModularPoly> {
        @Override
        public ModularPoly of(UniPoly poly) {
            return images.of(poly);
        }

        @Override
        public ModularPoly add(ModularPoly a, ModularPoly b) {
            return a.add(1, b);
        }

        @Override
        public ModularPoly subtract(ModularPoly a, ModularPoly b) {
            return a.add(-1, b);
        }

        @Override
        public ModularPoly multiply(ModularPoly a, ModularPoly b, @Nullable ModularPoly modulus) {
            return modulus == null ? a.multiply(b) : a.multiply(b).remainder(modulus);
        }

        @Override
        public ModularPoly inverse(ModularPoly poly, ModularPoly modulus) {
            return poly.inverse(modulus);
        }
    }
}
