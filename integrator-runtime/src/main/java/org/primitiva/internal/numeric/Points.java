package org.primitiva.internal.numeric;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** Fixed generic values for symbols. They depend on the names and their order alone, so every run sees the same. */
final class Points {
    /** How many different kinds of point {@link #scattered} has. */
    static final int SCATTERED = 10;

    /** How many regions {@link #nearAxis} has. */
    static final int REGIONS = 9;

    /** Where the variable lies in each region: inside and outside the unit circle, and in each quarter period. */
    private static final double[] CENTRES = {0.4, 1.6, -0.6, 0.8, -1.5, -0.3, 2.7, -2.6, 1.2};

    /** Past an eighth of a turn, where a fourth power crosses the cut of its root. */
    private static final double FAR_TURN = 1.15;

    private Points() {}

    /**
     * One of many points in a region on or near the real axis. The first symbol is the variable. The others are
     * positive in the first three regions, negative in the last, and of mixed signs between.
     */
    static Map<Term, Complex> nearAxis(Collection<Term> symbols, int region, int draw, boolean real) {
        Map<Term, Complex> point = new HashMap<>();
        for (Term symbol : symbols) {
            long seed = ((symbol.hashCode() * 16L + region) * 16 + draw) * 4;
            boolean negative = region == REGIONS - 1
                    || (region >= 6
                            ? fraction(seed + 2) < 0.5
                            : region >= 3 && (point.size() >> (region - 3) & 1) == 1);
            double re = point.isEmpty()
                    ? CENTRES[region] * (0.8 + 0.4 * fraction(seed))
                    : (0.35 + 1.4 * fraction(seed)) * (negative ? -1 : 1);
            point.put(symbol, Complex.of(re, real ? 0 : 0.3 * fraction(seed + 1) - 0.15));
        }
        return point;
    }

    /** A point of a region with the variable turned far from the real axis, into a quadrant that the region picks. */
    static Map<Term, Complex> farFromAxis(Collection<Term> symbols, int region) {
        Map<Term, Complex> point = nearAxis(symbols, region, 0, false);
        Complex turn = Complex.polar(1, region % 2 == 0 ? FAR_TURN : -FAR_TURN);
        point.computeIfPresent(symbols.iterator().next(), (variable, value) -> value.multiply(turn));
        return point;
    }

    /** A number in [0, 1) that looks random: the output function of SplitMix64. */
    static double fraction(long seed) {
        long bits = (seed + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1.0p-53;
    }

    /** A number of modulus about 1. */
    static Complex generic(long seed) {
        return Complex.polar(0.6 + 0.8 * fraction(2 * seed), 2 * Math.PI * fraction(2 * seed + 1));
    }

    /**
     * A point at which identities that hold on part of the plane break. Among the first {@link #SCATTERED}, any two of
     * eight symbols have like and unlike signs, products wind past the cut of Log, and values leave the first period.
     */
    static Map<Term, Complex> scattered(Collection<Term> symbols, int index) {
        Map<Term, Complex> point = new HashMap<>();
        for (Term symbol : symbols) {
            long seed = (symbol.hashCode() * 64L + index) * 2;
            double modulus = 0.6 + fraction(seed);
            double turn = fraction(seed + 1);
            boolean negative = index > 2 && (point.size() >> (index % 3) & 1) == 1;
            Complex value =
                    switch (index) {
                        case 0 -> Complex.polar(modulus, 0.1 + 0.4 * turn);
                        case 1 -> Complex.polar(modulus, 2.5 + 0.5 * turn);
                        case 2 -> Complex.polar(modulus / 2, -1.7 - 0.5 * turn);
                        case 3, 4, 5 -> Complex.polar(negative ? -modulus : modulus, 1.4 * turn - 0.7);
                        case 6, 7, 8 -> Complex.polar(1.5 * modulus, negative ? -2 - turn : 2 + turn);
                        default -> Complex.polar(5 + modulus, 0.7 + 0.2 * turn);
                    };
            point.put(symbol, value);
        }
        return point;
    }
}
