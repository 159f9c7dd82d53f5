package org.primitiva.internal.integrate.curve;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.curve.ModularDifferential.Verdict;
import org.primitiva.link.Term;

/** Asks small primes whether a rational function times roots of rational functions has an elementary integral. */
final class ModularTests {
    private static final int MAX_INDEX = 12;
    private static final int MAX_DEGREE = 200;

    /** About the degree of the power of the radicand in Cartier's operator. */
    private static final int MAX_POWER_DEGREE = 20_000;

    /** An integrand without an elementary integral passes at about one prime in so many. */
    private static final int LEAST_PRIME = 59;

    /** Some primes fail to hold the roots among the constants. */
    private static final int MAX_PRIMES = 30;

    private static final int MAX_WITNESSES = 16;

    private final Term integrand;
    private final Term x;

    /** The least common denominator of the exponents. */
    final int index;

    private int prime;
    private int primesLeft = MAX_PRIMES;
    private boolean faithful;

    private ModularTests(Term integrand, Term x, int index, int degree) {
        this.integrand = integrand;
        this.x = x;
        this.index = index;
        prime = Math.max(LEAST_PRIME - 1, index * (degree + 1));
    }

    /** Null if the integrand is no such product, or too large. */
    static @Nullable ModularTests of(Term integrand, Term x) {
        long index = 1;
        double degree = 0;
        double radicandDegree = 0;
        for (Term factor : Parts.factors(integrand)) {
            if (!factor.freeOf(x)) {
                if (!(factor.exponent() instanceof Rat exponent
                        && exponent.bitLength() < 16
                        && UniPoly.isRational(factor.base(), x))) {
                    return null;
                }
                int own = exponent.denominator().intValue();
                index = Math.min(MAX_INDEX + 1, index / Rat.gcd(index, own) * own);
                double baseDegree = degreeBound(factor.base(), x);
                degree += (Math.abs(exponent.doubleValue()) + 1) * baseDegree;
                radicandDegree += own > 1 ? baseDegree : 0;
                if (index > MAX_INDEX) {
                    return null;
                }
            }
        }
        return index > 1 && degree <= MAX_DEGREE && index * degree * radicandDegree <= MAX_POWER_DEGREE
                ? new ModularTests(integrand, x, (int) index, (int) degree + 1)
                : null;
    }

    /** A bound on the degrees of the numerator and denominator of a rational function. */
    private static double degreeBound(Term term, Term x) {
        if (term.freeOf(x) || term.equals(x)) {
            return term.equals(x) ? 1 : 0;
        }
        if (term.isPower()) {
            return Math.abs(((Rat) term.exponent()).doubleValue()) * degreeBound(term.base(), x);
        }
        boolean polynomialSum = term.isPlus() && UniPoly.isPolynomial(term, x);
        double bound = 0;
        for (int i = 0; i < term.size(); i++) {
            double own = degreeBound(term.arg(i), x);
            bound = polynomialSum ? Math.max(bound, own) : bound + own;
        }
        return bound;
    }

    private @Nullable ModularDifferential nextImage() {
        while (primesLeft-- > 0) {
            prime = Specialisation.nextPrime(prime, index);
            try {
                Specialisation images = new Specialisation(prime, integrand, x);
                ModularDifferential image = new ModularDifferential(integrand, index, images, x);
                faithful = images.isFaithful();
                return image;
            } catch (Undefined unluckyPrime) {
                // The next one may serve.
            }
        }
        return null;
    }

    /** Whether two primes allow an elementary integral. Curves with two branch points are left to simpler methods. */
    boolean mayBeElementary() {
        boolean branched = false;
        for (int passed = 0; passed < 2; passed++) {
            ModularDifferential image = nextImage();
            Verdict verdict = image == null ? null : image.verdict();
            if (image == null || (verdict != Verdict.EXACT && verdict != Verdict.LOGARITHMIC)) {
                return false;
            }
            branched |= image.branchPointCount() > 2;
        }
        return branched;
    }

    /**
     * Whether primes of good reduction show that no integral is elementary. One does if a multiple pole remains, or no
     * residue can exist. Otherwise Cartier's test fails for an elementary integral only at primes that divide the order
     * of the torsion, which the first good prime bounds.
     */
    boolean provesNonElementary() {
        double bitsLeft = Double.NaN;
        int passed = 0;
        for (int i = 0; i < MAX_WITNESSES; i++) {
            ModularDifferential image = nextImage();
            if (image == null || !faithful) {
                return false;
            }
            if (image.isGoodReduction()) {
                Verdict verdict = image.verdict();
                if (verdict == Verdict.SECOND_KIND || (verdict == Verdict.NO_LOGARITHMS && !image.mayHaveResidues())) {
                    return true;
                }
                if (verdict != Verdict.NO_LOGARITHMS && ++passed == 2) {
                    return false;
                }
                if (Double.isNaN(bitsLeft)) {
                    bitsLeft = torsionBits(image);
                } else if (verdict == Verdict.NO_LOGARITHMS) {
                    bitsLeft -= bits(prime);
                }
                if (bitsLeft < 0 || bitsLeft > (MAX_WITNESSES - 1 - i) * bits(2.0 * prime)) {
                    return bitsLeft < 0;
                }
            }
        }
        return false;
    }

    /**
     * The torsion prime to p embeds in the Jacobian over the field of q elements that holds the poles, and Weil's bound
     * for its order is (1 + Sqrt[q])^(2 g). The genus is largest if all sheets meet at each branch point.
     */
    private double torsionBits(ModularDifferential image) {
        int twiceGenus = (index - 1) * (image.branchPointCount() - 2);
        int poles = image.poleCount();
        // The degrees of the factors of the poles have no larger least common multiple than e^(poles/e).
        double fieldDegree = index * (poles <= 4 ? Math.max(1, poles) : Math.exp(poles / Math.E));
        return twiceGenus * bits(1 + Math.pow(prime, fieldDegree / 2));
    }

    private static double bits(double number) {
        return Math.log(number) / Math.log(2);
    }
}
