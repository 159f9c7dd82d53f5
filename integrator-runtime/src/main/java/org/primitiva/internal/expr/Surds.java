package org.primitiva.internal.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Roots of positive rationals. In canonical form each prime has an exponent between 0 and 1, and primes of equal
 * exponent share a base: 1/Sqrt[2] is Sqrt[2]/2. So equal surds are equal terms, and like terms always collect.
 */
public final class Surds {
    /** Beyond this, a cofactor is tested for being a square but not factored. */
    private static final int TRIAL_LIMIT = 2000;

    private Surds() {}

    /** Whether this is a fractional power of a positive rational. */
    public static boolean isSurd(Term term) {
        return term.isPower() && term.arg(0) instanceof Rat base && base.signum() > 0 && term.arg(1) instanceof Rat;
    }

    static Term power(Rat base, Rat exponent) {
        Map<BigInteger, Rat> primes = new TreeMap<>();
        addPrimes(primes, base.bigNumerator(), exponent);
        addPrimes(primes, base.bigDenominator(), exponent.negate());
        List<Term> factors = factorsOf(primes);
        factors.sort(Order.CANONICAL);
        return Parts.rejoin(Kind.TIMES, factors);
    }

    /** The factors with their surds in canonical form, or null if they are so already. */
    static @Nullable List<Term> merge(List<Term> factors) {
        if (areApart(factors)) {
            return null;
        }
        Map<BigInteger, Rat> primes = new TreeMap<>();
        List<Term> surds = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term factor : factors) {
            if (isSurd(factor)) {
                surds.add(factor);
                addPrimes(primes, ((Rat) factor.arg(0)).bigNumerator(), (Rat) factor.arg(1));
            } else {
                others.add(factor);
            }
        }
        List<Term> merged = factorsOf(primes);
        if (new HashSet<>(merged).equals(new HashSet<>(surds))) {
            return null;
        }
        others.addAll(merged);
        return others;
    }

    /** Whether the surds have coprime bases and distinct exponents, so that each stays as it is. */
    private static boolean areApart(List<Term> factors) {
        for (int i = 0; i < factors.size(); i++) {
            Term first = factors.get(i);
            for (int j = i + 1; isSurd(first) && j < factors.size(); j++) {
                Term second = factors.get(j);
                if (isSurd(second)
                        && (first.exponent().equals(second.exponent())
                                || !((Rat) first.base())
                                        .gcd((Rat) second.base())
                                        .isOne())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The real n-th root if it is rational, else null. */
    public static @Nullable Rat exactRoot(Rat number, int n) {
        if (number.signum() < 0) {
            Rat root = n % 2 == 0 ? null : exactRoot(number.negate(), n);
            return root == null ? null : root.negate();
        }
        if (!number.isInteger()) {
            Rat top = exactRoot(number.numerator(), n);
            Rat bottom = top == null ? null : exactRoot(number.denominator(), n);
            return top == null || bottom == null ? null : top.divide(bottom);
        }
        Rat root = number.bitLength() <= 50
                ? Rat.of(Math.round(Math.pow(number.doubleValue(), 1.0 / n)))
                : Rat.of(floorRoot(number.bigNumerator(), n));
        return root.pow(n).equals(number) ? root : null;
    }

    private static List<Term> factorsOf(Map<BigInteger, Rat> primes) {
        Rat coefficient = Rat.ONE;
        Map<Rat, Rat> bases = new TreeMap<>();
        for (Map.Entry<BigInteger, Rat> entry : primes.entrySet()) {
            Rat prime = Rat.of(entry.getKey());
            Rat whole = entry.getValue().floor();
            Rat fraction = entry.getValue().subtract(whole);
            coefficient = coefficient.multiply(prime.pow(whole.intValue()));
            if (!fraction.isZero()) {
                bases.put(fraction, bases.getOrDefault(fraction, Rat.ONE).multiply(prime));
            }
        }
        List<Term> factors = new ArrayList<>();
        if (!coefficient.isOne()) {
            factors.add(coefficient);
        }
        for (Map.Entry<Rat, Rat> entry : bases.entrySet()) {
            factors.add(Call.raw(Kind.POWER, entry.getValue(), entry.getKey()));
        }
        return factors;
    }

    private static void addPrimes(Map<BigInteger, Rat> primes, BigInteger number, Rat exponent) {
        BigInteger rest = number;
        for (long candidate = 2; candidate < TRIAL_LIMIT; candidate += candidate == 2 ? 1 : 2) {
            boolean small = rest.bitLength() < 63;
            if (small && rest.longValue() < candidate * candidate) {
                break;
            }
            if (small && rest.longValue() % candidate != 0) {
                continue;
            }
            if (!small) {
                Deadline.check();
            }
            BigInteger prime = BigInteger.valueOf(candidate);
            int multiplicity = 0;
            for (; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                Deadline.check();
                multiplicity++;
            }
            if (multiplicity > 0) {
                add(primes, prime, exponent.multiply(Rat.of(multiplicity)));
            }
        }
        Rat power = exponent;
        while (rest.bitLength() > 20 && rest.bitLength() < 4096) {
            BigInteger root = floorRoot(rest, 2);
            if (!root.pow(2).equals(rest)) {
                break;
            }
            rest = root;
            power = power.multiply(Rat.TWO);
        }
        if (!rest.equals(BigInteger.ONE)) {
            add(primes, rest, power);
        }
    }

    private static void add(Map<BigInteger, Rat> primes, BigInteger prime, Rat exponent) {
        primes.put(prime, primes.getOrDefault(prime, Rat.ZERO).add(exponent));
    }

    /** By Newton's method from above. */
    private static BigInteger floorRoot(BigInteger number, int n) {
        BigInteger root = BigInteger.ONE.shiftLeft(number.bitLength() / n + 1);
        while (true) {
            Deadline.check();
            BigInteger next = root.multiply(BigInteger.valueOf(n - 1))
                    .add(number.divide(root.pow(n - 1)))
                    .divide(BigInteger.valueOf(n));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }
}
