package org.primitiva.internal.algebra.poly;

import java.util.Arrays;
import org.primitiva.internal.support.Copies;
import org.primitiva.internal.support.Deadline;

/**
 * Proves polynomials irreducible from their images in one variable modulo small primes: the degree of a true factor
 * is a sum of degrees of factors in every image.
 */
final class DegreePatterns {
    private static final int[] PRIMES = {101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167};
    private static final int MAX_DEGREE = 40;

    private final int prime;

    private DegreePatterns(int prime) {
        this.prime = prime;
    }

    /** The polynomial must have no factor that is free of the variable. False means only that no proof was found. */
    static boolean proveIrreducible(Poly poly, int variable) {
        int degree = poly.degree(variable);
        long possible = (1L << degree) - 2;
        for (int i = 0; i < PRIMES.length && degree <= MAX_DEGREE; i++) {
            Deadline.check();
            DegreePatterns patterns = new DegreePatterns(PRIMES[i]);
            int[] image = patterns.image(poly, variable);
            if (image.length == degree + 1) {
                possible &= patterns.factorDegrees(image);
                if (possible == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] image(Poly poly, int variable) {
        int[] image = new int[poly.degree(variable) + 1];
        for (int i = 0; i < poly.size(); i++) {
            long value = Modular.residue(poly.coefficient(i), prime);
            int[] monomial = poly.monomial(i);
            for (int v = 0; v < monomial.length; v++) {
                if (v != variable && monomial[v] > 0) {
                    long point = 2 + Math.floorMod((v + 1) * (v + prime) * 0x9E3779B1 >> 8, prime - 2);
                    value = value * Modular.power(point, monomial[v], prime) % prime;
                }
            }
            int exponent = Monomials.exponent(monomial, variable);
            image[exponent] = (int) ((image[exponent] + value) % prime);
        }
        return Monomials.trim(image);
    }

    /** The bits of the degrees that a divisor can have, by distinct-degree factoring. */
    private long factorDegrees(int[] image) {
        int[] derivative = new int[image.length - 1];
        for (int i = 1; i < image.length; i++) {
            derivative[i - 1] = image[i] * i % prime;
        }
        if (gcd(image, Monomials.trim(derivative)).length > 1) {
            return -1;
        }
        int left = image.length - 1;
        int[] found = new int[image.length];
        long sums = 1;
        int[] frobenius = {0, 1};
        for (int d = 1; 2 * d <= left; d++) {
            frobenius = primePower(frobenius, image);
            int[] shifted = Arrays.copyOf(frobenius, Math.max(2, frobenius.length));
            shifted[1] = (shifted[1] + prime - 1) % prime;
            found[d] = gcd(image, Monomials.trim(shifted)).length - 1;
            for (int e = 1; e < d; e++) {
                found[d] -= d % e == 0 ? found[e] : 0;
            }
            for (int k = 0; k < found[d]; k += d) {
                sums |= sums << d;
            }
            left -= found[d];
        }
        return sums | sums << left;
    }

    private int[] primePower(int[] base, int[] modulus) {
        int[] result = base;
        for (int bit = Integer.highestOneBit(prime) >> 1; bit > 0; bit >>= 1) {
            result = product(result, result, modulus);
            result = (prime & bit) == 0 ? result : product(result, base, modulus);
        }
        return result;
    }

    private int[] product(int[] a, int[] b, int[] modulus) {
        int[] product = new int[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return remainder(product, modulus);
    }

    private int[] remainder(int[] dividend, int[] divisor) {
        int[] rest = Copies.of(dividend);
        int degree = divisor.length - 1;
        int inverse = (int) Modular.inverse(divisor[degree], prime);
        for (int i = rest.length - 1; i >= 0; i--) {
            rest[i] %= prime;
            if (i >= degree) {
                int multiple = prime - rest[i] * inverse % prime;
                for (int j = 0; j < degree; j++) {
                    rest[i - degree + j] += multiple * divisor[j];
                }
                rest[i] = 0;
            }
        }
        return Monomials.trim(rest);
    }

    private int[] gcd(int[] a, int[] b) {
        return b.length == 0 ? a : gcd(b, remainder(a, b));
    }
}
