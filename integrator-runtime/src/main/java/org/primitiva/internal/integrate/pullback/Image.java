package org.primitiva.internal.integrate.pullback;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** An immutable polynomial in x modulo a prime, with fixed values for the parameters. Zero has degree -1. */
final class Image {
    /**
     * It is 24 m + 1 with m prime to 6, and 2, 3, 5 and 7 are 24th powers. Such powers have one square root and one
     * cube root among them, so the common surds have images that obey their relations.
     */
    static final int PRIME = 2_006_734_921;

    static final Image ONE = new Image(1);
    static final Image X = new Image(0, 1);

    private static final int ORDER_OF_POWERS = (PRIME - 1) / 24;
    private static final long ROOT_OF_UNITY_24 = 1_746_106_138;

    private final long[] coefficients;

    private Image(long... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    /** Throws {@link Undefined} if the degree is lost. */
    static Image of(UniPoly poly) {
        long[] values = new long[poly.degree() + 1];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    poly.coefficient(i).isZero() ? 0 : value(poly.coefficient(i).toTerm());
        }
        Image image = new Image(values);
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

    static Image constant(long value) {
        return new Image(value);
    }

    int degree() {
        return coefficients.length - 1;
    }

    long coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : 0;
    }

    long leading() {
        return coefficient(degree());
    }

    /** This less a multiple of the other. */
    Image subtract(long multiple, Image other) {
        long[] result = new long[Math.max(degree(), other.degree()) + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = (coefficient(i) + (PRIME - multiple) * other.coefficient(i)) % PRIME;
        }
        return new Image(result);
    }

    Image multiply(Image other) {
        long[] result = new long[Math.max(0, degree() + other.degree() + 1)];
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree() && coefficients[i] != 0; j++) {
                result[i + j] = (result[i + j] + coefficients[i] * other.coefficients[j]) % PRIME;
            }
        }
        return new Image(result);
    }

    Image pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        Image half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    Image derivative() {
        long[] result = new long[Math.max(0, degree())];
        for (int i = 0; i < result.length; i++) {
            result[i] = coefficients[i + 1] * (i + 1) % PRIME;
        }
        return new Image(result);
    }

    /** The numerator of the derivative of this over the other. */
    Image wronskian(Image other) {
        return derivative().multiply(other).subtract(1, multiply(other.derivative()));
    }

    Image monic() {
        return leading() == 1 ? this : multiply(constant(power(leading(), -1)));
    }

    /** The remainder by a monic polynomial. */
    Image remainder(Image divisor) {
        return degree() < divisor.degree() ? this : new Image(Arrays.copyOf(divided(divisor), divisor.degree()));
    }

    /** The quotient by a monic polynomial; null if there is a remainder. */
    @Nullable
    Image exactQuotient(Image divisor) {
        if (degree() < divisor.degree()) {
            return null;
        }
        long[] parts = divided(divisor);
        return new Image(Arrays.copyOf(parts, divisor.degree())).degree() < 0
                ? new Image(Arrays.copyOfRange(parts, divisor.degree(), parts.length))
                : null;
    }

    /** The coefficients of the remainder, followed by those of the quotient. */
    private long[] divided(Image divisor) {
        long[] rest = coefficients.clone();
        int degree = divisor.degree();
        for (int i = degree(); i >= degree; i--) {
            for (int j = 0; j < degree && rest[i] != 0; j++) {
                rest[i - degree + j] = (rest[i - degree + j] + (PRIME - rest[i]) * divisor.coefficients[j]) % PRIME;
            }
        }
        return rest;
    }

    /** Whether this is a constant multiple of the other, and neither is zero. */
    boolean isProportionalTo(Image other) {
        boolean proportional = degree() == other.degree() && degree() >= 0;
        for (int i = 0; i < degree() && proportional; i++) {
            proportional = (coefficients[i] * other.leading() - other.coefficients[i] * leading()) % PRIME == 0;
        }
        return proportional;
    }

    /** Whether the target is a linear combination of the polynomials. */
    static boolean spans(List<Image> polys, Image target) {
        return combination(polys, target) != null;
    }

    /** The polynomial whose coefficients combine the polynomials to the target; null if there is none. */
    static @Nullable Image combination(List<Image> polys, Image target) {
        int degree = target.degree();
        for (Image poly : polys) {
            degree = Math.max(degree, poly.degree());
        }
        long[][] rows = new long[degree + 1][polys.size() + 1];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= polys.size(); j++) {
                rows[i][j] = (j < polys.size() ? polys.get(j) : target).coefficient(i);
            }
        }
        long[] solution = LinearSystem.solveModulo(PRIME, rows, polys.size());
        return solution == null ? null : new Image(solution);
    }
}
