package org.primitiva.internal.integrate.pullback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** The images of constants and of polynomials in x modulo one prime, with fixed values for the parameters. */
final class Images {
    /**
     * It is 24 m + 1 with m prime to 6, and 2, 3, 5 and 7 are 24th powers. Such powers have one square root and one
     * cube root among them, so the common surds have images that obey their relations.
     */
    static final int PRIME = 2_006_734_921;

    static final ModularPoly ONE = new ModularPoly(PRIME, 1);
    static final ModularPoly X = new ModularPoly(PRIME, 0, 1);

    private static final int ORDER_OF_POWERS = (PRIME - 1) / 24;
    private static final long ROOT_OF_UNITY_24 = 1_746_106_138;

    private Images() {}

    /** Throws {@link Undefined} if the degree is lost. */
    static ModularPoly of(UniPoly poly) {
        long[] values = new long[poly.degree() + 1];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    poly.coefficient(i).isZero() ? 0 : value(poly.coefficient(i).toTerm());
        }
        ModularPoly image = new ModularPoly(PRIME, values);
        if (image.degree() != poly.degree()) {
            throw new Undefined("a leading coefficient vanishes modulo the prime");
        }
        return image;
    }

    static long value(Term term) {
        if (term instanceof Num number) {
            long real = Modular.residue(number.re(), PRIME);
            return number instanceof Rat
                    ? real
                    : (real + power(ROOT_OF_UNITY_24, 6) * Modular.residue(number.im(), PRIME)) % PRIME;
        }
        if (term.isPlus() || term.isTimes()) {
            long value = value(term.arg(0));
            for (int i = 1; i < term.size(); i++) {
                value = (term.isPlus() ? value + value(term.arg(i)) : value * value(term.arg(i))) % PRIME;
            }
            return value;
        }
        if (term.isPower() && term.exponent() instanceof Rat exponent) {
            long base = value(term.base());
            if (exponent.isInteger()) {
                return power(base, exponent.intValue());
            }
            if (base == PRIME - 1 && exponent.multiply(Rat.of(12)).isInteger()) {
                return power(ROOT_OF_UNITY_24, exponent.multiply(Rat.of(12)).intValue());
            }
            if (power(base, ORDER_OF_POWERS) == 1) {
                return power(base, Modular.residue(exponent, ORDER_OF_POWERS));
            }
        }
        long mixed = term.hashCode() * 0x9E3779B97F4A7C15L;
        return power((((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L) >>> 20) % PRIME, 24);
    }

    static long power(long base, long exponent) {
        return Modular.power(base, exponent, PRIME);
    }

    /** Whether the target is a linear combination of the polynomials. */
    static boolean spans(List<ModularPoly> polys, ModularPoly target) {
        return combination(polys, target) != null;
    }

    /** The polynomial whose coefficients combine the polynomials to the target; null if there is none. */
    static @Nullable ModularPoly combination(List<ModularPoly> polys, ModularPoly target) {
        int degree = target.degree();
        for (ModularPoly poly : polys) {
            degree = Math.max(degree, poly.degree());
        }
        long[][] rows = new long[degree + 1][polys.size() + 1];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= polys.size(); j++) {
                rows[i][j] = (j < polys.size() ? polys.get(j) : target).coefficient(i);
            }
        }
        long[] solution = LinearSystem.solveModulo(PRIME, rows, polys.size());
        return solution == null ? null : new ModularPoly(PRIME, solution);
    }
}
