package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.curve.Specialisation.Quotient;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * An integrand modulo a prime, as N/(D y) with y^n = P, where no factor occurs n times in P. Constant factors are
 * dropped. The prime leaves 1 modulo n, and exceeds n times every degree.
 */
final class ModularDifferential {
    /** What the image says of the integral. */
    enum Verdict {
        /** It may be algebraic. */
        EXACT,
        /** It may be algebraic but for logarithms. */
        LOGARITHMIC,
        /** No derivative takes away all multiple poles. */
        SECOND_KIND,
        /** The simple poles that are left are not those of logarithms. */
        NO_LOGARITHMS,
        /** Cartier's test cannot fail on this curve, and the residues are too many for so slim a chance. */
        UNLIKELY
    }

    private static final int MAX_UNTESTED_RESIDUES = 6;

    private final int prime;
    private final int index;
    private ModularPoly top;
    private ModularPoly bottom;
    private ModularPoly radicand;

    /** The product of the factors of P, each once. */
    private ModularPoly branchPoints;

    /** The product of the other factors of D, each once. */
    private final ModularPoly poles;

    /** The product of the bases under roots and in the denominator; null if one is no polynomial of its own degree. */
    private @Nullable ModularPoly singularBases;

    /** Throws {@link Undefined} if the integrand has no image. */
    ModularDifferential(Term integrand, int index, Specialisation images, Term x) {
        this.index = index;
        prime = images.prime;
        top = new ModularPoly(prime, 1);
        bottom = top;
        radicand = top;
        branchPoints = top;
        singularBases = top;
        for (Term factor : Parts.factors(integrand)) {
            if (!factor.freeOf(x)) {
                Rat exponent = (Rat) factor.exponent();
                Quotient base = images.quotient(factor.base());
                multiplyBy(base.top(), exponent);
                if (base.bottom() != null) {
                    multiplyBy(base.bottom(), exponent.negate());
                }
                if (base.top().degree() != Degrees.of(factor.base(), x)) {
                    singularBases = null;
                } else if (singularBases != null && (exponent.signum() < 0 || !exponent.isInteger())) {
                    singularBases = singularBases.multiply(base.top());
                }
            }
        }
        takeOutPowers();
        ModularPoly distinct = bottom.squareFreePart();
        poles = distinct.quotient(distinct.gcd(branchPoints));
    }

    private void multiplyBy(ModularPoly base, Rat exponent) {
        if (base.isZero()) {
            throw new Undefined("a base vanishes");
        }
        Rat ceiling = exponent.negate().floor().negate();
        if (ceiling.signum() > 0) {
            top = top.multiply(base.pow(ceiling.intValue()));
        } else {
            bottom = bottom.multiply(base.pow(-ceiling.intValue()));
        }
        radicand = radicand.multiply(
                base.pow(ceiling.subtract(exponent).multiply(Rat.of(index)).intValue()));
    }

    /** Moves n-th powers from P to D. */
    private void takeOutPowers() {
        ModularPoly atLeast = radicand.squareFreePart();
        ModularPoly rest = radicand.quotient(atLeast);
        for (int multiplicity = 1; atLeast.degree() > 0; multiplicity++) {
            ModularPoly more = atLeast.gcd(rest);
            if (multiplicity % index == 0) {
                radicand = radicand.quotient(atLeast.pow(index));
                bottom = bottom.multiply(atLeast);
            } else {
                branchPoints = branchPoints.multiply(atLeast.quotient(more));
            }
            rest = rest.quotient(more);
            atLeast = more;
        }
    }

    /** Whether the bases keep their degrees and no two singular points meet, so that the curve has good reduction. */
    boolean isGoodReduction() {
        return singularBases != null && singularBases.squareFreePart().degree() == singularBases.degree();
    }

    /** Infinity among them. */
    int branchPointCount() {
        return branchPoints.degree() + (radicand.degree() % index == 0 ? 0 : 1);
    }

    /** The number of values of x, infinity aside, at which there may be residues. */
    int poleCount() {
        return poles.degree();
    }

    boolean mayHaveResidues() {
        return poleCount() > 0 || (radicand.degree() % index == 0 && top.degree() + 1 >= bottom.degree() + growth());
    }

    /** The degree of y, rounded down. */
    private int growth() {
        return radicand.degree() / index;
    }

    Verdict verdict() {
        ModularPoly simple = withSimplePoles();
        if (simple == null || simple.isZero()) {
            return simple == null ? Verdict.SECOND_KIND : Verdict.EXACT;
        }
        if (radicand.degree() <= index && !residues(simple).isZero()) {
            // No differential of the first kind is a multiple of 1/y.
            return hasFewResidues(simple) ? Verdict.LOGARITHMIC : Verdict.UNLIKELY;
        }
        return isLogarithmic(simple) ? Verdict.LOGARITHMIC : Verdict.NO_LOGARITHMS;
    }

    /**
     * With Q the product of the poles and branch points, the M for which the integrand is the derivative of some S Q/(D
     * y) plus M/(poles y), whose poles are all simple. Null if there is none.
     */
    private @Nullable ModularPoly withSimplePoles() {
        ModularPoly all = poles.multiply(branchPoints);
        ModularPoly slope = all.derivative()
                .add(-1, all.multiply(bottom.derivative()).quotient(bottom))
                .add(
                        -Modular.power(index, -1, prime),
                        all.multiply(radicand.derivative()).quotient(radicand));
        int simple = poles.degree() + growth();
        int exact = Math.max(0, Math.max(top.degree() + 1, bottom.degree() + growth()) - all.degree() + 1);
        ModularPoly cofactor = bottom.quotient(poles);
        long[][] rows = new long[Math.max(top.degree() + 1, bottom.degree() + growth())][exact + simple + 1];
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < exact; k++) {
                rows[i][k] = (k * all.coefficient(i - k + 1) + slope.coefficient(i - k)) % prime;
            }
            for (int k = 0; k < simple; k++) {
                rows[i][exact + k] = cofactor.coefficient(i - k);
            }
            rows[i][exact + simple] = top.coefficient(i);
        }
        long[] solution = LinearSystem.solveModulo(prime, rows, exact + simple);
        return solution == null ? null : new ModularPoly(prime, Arrays.copyOfRange(solution, exact, exact + simple));
    }

    /**
     * Cartier's operator fixes logarithmic derivatives, and takes p-th roots of their constant factors. So if M/(poles y)
     * is a sum of such, any combination of its images that has no residues is zero.
     */
    private boolean isLogarithmic(ModularPoly numerator) {
        if (residues(numerator).isZero()) {
            return false;
        }
        // The differential is M times this, over the p-th power of poles y.
        ModularPoly multiplier =
                poles.frobenius().multiply(radicand.pow((prime - 1) / index)).quotient(poles);
        List<ModularPoly> basis = new ArrayList<>();
        List<ModularPoly> basisResidues = new ArrayList<>();
        ModularPoly image = numerator;
        while (true) {
            Deadline.check();
            ModularPoly residues = residues(image);
            for (int i = 0; i < basis.size(); i++) {
                ModularPoly known = basisResidues.get(i);
                int pivot = known.degree();
                long multiple =
                        -residues.coefficient(pivot) * Modular.power(known.coefficient(pivot), -1, prime) % prime;
                residues = residues.add(multiple, known);
                image = image.add(multiple, basis.get(i));
            }
            if (residues.isZero()) {
                return image.isZero();
            }
            basis.add(image);
            basisResidues.add(residues);
            image = cartier(image, multiplier);
        }
    }

    /** Whether the n-th powers of the residues are the roots of a polynomial of low degree. */
    private boolean hasFewResidues(ModularPoly numerator) {
        if (poles.degree() <= MAX_UNTESTED_RESIDUES) {
            return true;
        }
        ModularPoly value =
                numerator.multiply(poles.derivative().inverse(poles)).remainder(poles);
        ModularPoly nthPower =
                value.pow(index).multiply(radicand.inverse(poles)).remainder(poles);
        long[][] rows = new long[poles.degree()][MAX_UNTESTED_RESIDUES + 1];
        ModularPoly power = new ModularPoly(prime, 1);
        for (int k = 0; k <= MAX_UNTESTED_RESIDUES; k++) {
            for (int i = 0; i < rows.length; i++) {
                rows[i][k] = power.coefficient(i);
            }
            power = power.multiply(nthPower).remainder(poles);
        }
        return LinearSystem.solveModulo(prime, rows, MAX_UNTESTED_RESIDUES) != null;
    }

    /** Linear in M, and zero just if all residues are: M modulo the poles, and above that its part at infinity. */
    private ModularPoly residues(ModularPoly numerator) {
        long atInfinity = radicand.degree() % index == 0 ? numerator.coefficient(poles.degree() + growth() - 1) : 0;
        return numerator.remainder(poles).add(atInfinity, new ModularPoly(prime, 1).shift(poles.degree()));
    }

    /** Every p-th coefficient of the product, from that of x^(p - 1) on. */
    private ModularPoly cartier(ModularPoly numerator, ModularPoly multiplier) {
        long[] image = new long[poles.degree() + growth()];
        for (int k = 0; k < image.length; k++) {
            for (int i = 0; i <= numerator.degree(); i++) {
                image[k] += numerator.coefficient(i) * multiplier.coefficient((k + 1) * prime - 1 - i);
            }
        }
        return new ModularPoly(prime, image);
    }
}
