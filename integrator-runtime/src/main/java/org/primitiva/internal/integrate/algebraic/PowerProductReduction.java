package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.integrate.rational.Exponents;
import org.primitiva.internal.integrate.rational.HermiteReduction;
import org.primitiva.internal.integrate.rational.HermiteReduction.Part;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Hands a {@link PowerProduct} to the {@link HermiteReduction}, and writes the outcome with its radicals. */
final class PowerProductReduction {
    /** From this many steps on, a reduction with many parameters is done in powers of a kernel. */
    private static final int LONG_REDUCTION = 14;

    private final PowerProduct product;
    private final int size;
    private final Exponents exponents;

    PowerProductReduction(PowerProduct product) {
        this.product = product;
        size = product.size();
        List<Fraction> inRadicals = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            inRadicals.add(product.field.of(product.exponentInRadicals(i)));
        }
        exponents = new Exponents(inRadicals, product.shifts());
    }

    /** The algebraic part of the integral, and the integrand that is left. */
    Term[] run() {
        int only = onlySingularKernel();
        return only < 0 ? reduce() : new Term[] {algebraicPart(powersOf(only)), Rat.ZERO};
    }

    Term[] reduce() {
        UniPoly numerator = product.numerator();
        aimSymbolicExponents();
        int centre = centre();
        if (centre >= 0) {
            product.centreOn(centre);
            numerator = product.numerator();
        }
        HermiteReduction hermite =
                new HermiteReduction(Derivation.ordinary(product.field), numerator, product.kernels(), exponents);
        // A high power with parameters is taken into the numerator one step at a time, which keeps coefficients short.
        boolean numeric = isNumeric();
        for (int i = 0; i < size; i++) {
            if (exponents.isPolynomialFactor(i) && (numeric || exponents.excess(i) <= 1)) {
                hermite.lower(i, exponents.excess(i));
            }
        }
        hermite.reduce();
        return new Term[] {algebraicPart(hermite.integrated()), remainder(hermite)};
    }

    /**
     * Symbolic exponents stay, unless infinity is no branch point: then one moves until the product falls off as x^-2
     * times the branched kernels, where no degree of the numerator resists reduction.
     */
    private void aimSymbolicExponents() {
        Fraction excess = product.field.one().negate();
        for (int i = 0; i < size; i++) {
            if (exponents.isBranched(i)) {
                Fraction raised = exponents.plus(i, 1L - exponents.excess(i));
                excess = excess.add(raised.multiply(Rat.of(product.kernel(i).degree())));
            }
        }
        int sign = excess.coefficient().signum();
        if (!excess.isInteger() || (sign > 0 && !exponents.hasPole())) {
            return;
        }
        for (int steps = excess.coefficient().abs().intValue(); steps > 0; ) {
            Deadline.check();
            int chosen = -1;
            for (int i = 0; i < size; i++) {
                if (!exponents.isRational(i) && (chosen < 0 || movesFirst(i, chosen, sign))) {
                    chosen = i;
                }
            }
            if (chosen < 0) {
                return;
            }
            exponents.moveTarget(chosen, -sign);
            steps -= product.kernel(chosen).degree();
        }
    }

    /** Kernels of low degree move first, and then those whose exponents are furthest from a bare symbol. */
    private boolean movesFirst(int i, int other, int sign) {
        int order = product.kernel(other).degree() - product.kernel(i).degree();
        return order != 0 ? order > 0 : sign * targetOffset(i).compareTo(targetOffset(other)) > 0;
    }

    private Rat targetOffset(int i) {
        Rat shift = Rat.of(exponents.target(i));
        return Parts.terms(product.exponentInRadicals(i))[0] instanceof Rat offset ? offset.add(shift) : shift;
    }

    /** The one kernel that is no polynomial factor, if it is linear and branched; or else -1. */
    private int onlySingularKernel() {
        int only = -1;
        for (int i = 0; i < size; i++) {
            if (!exponents.isPolynomialFactor(i)) {
                if (only >= 0 || !exponents.isBranched(i) || product.kernel(i).degree() > 1) {
                    return -1;
                }
                only = i;
            }
        }
        return only;
    }

    /**
     * Writes all else in powers of one linear kernel, which the power rule integrates term by term. Without this, 536
     * answers of Rubi's suite change: they have 25% more characters in all, and take about twice as long.
     */
    private List<Part> powersOf(int index) {
        UniPoly linear = product.kernel(index);
        UniPoly series = product.numerator().inPowersOf(linear, Integer.MAX_VALUE);
        int[] shifts = exponents.shifts();
        for (int i = 0; i < size; i++) {
            if (i != index) {
                series = series.multiply(
                        product.kernel(i).inPowersOf(linear, Integer.MAX_VALUE).pow(exponents.excess(i)));
                shifts[i] = exponents.target(i);
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k <= series.degree(); k++) {
            shifts[index]++;
            Fraction coefficient =
                    series.coefficient(k).divide(exponents.plus(index, k + 1).multiply(linear.leading()));
            if (!coefficient.isZero()) {
                parts.add(new Part(UniPoly.constant(coefficient), shifts.clone()));
            }
        }
        return parts;
    }

    /** The linear kernel in whose powers to work; -1 for x itself. */
    private int centre() {
        long steps = 0;
        int centre = -1;
        for (int i = 0; i < size; i++) {
            int distance = Math.abs(exponents.excess(i));
            steps += distance;
            if (product.kernel(i).degree() == 1) {
                if (product.kernel(i).order() == 1) {
                    return -1;
                }
                centre = centre < 0 || distance > Math.abs(exponents.excess(centre)) ? i : centre;
            }
        }
        return steps >= LONG_REDUCTION && product.parameterCount() > 3 ? centre : -1;
    }

    private boolean isNumeric() {
        boolean numeric = true;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= product.kernel(i).degree(); k++) {
                numeric &= exponents.isRational(i)
                        && product.kernel(i).coefficient(k).isRational();
            }
        }
        return numeric;
    }

    /** The partial fractions of what is left, the polynomial part in powers of a linear radicand if there is one. */
    private Term remainder(HermiteReduction hermite) {
        if (hermite.numerator().isZero()) {
            return Rat.ZERO;
        }
        List<Term> terms = new ArrayList<>();
        int[] free = hermite.shiftsWithoutPoles();
        int pivot = -1;
        for (int i = 0; i < size; i++) {
            UniPoly kernel = product.kernel(i);
            if (exponents.isPole(i)) {
                free[i]--;
                terms.add(product.toCancelledTerm(hermite.residue(i), free));
                free[i]++;
            } else if (exponents.isBranched(i) && kernel.degree() == 1 && (pivot < 0 || kernel.order() == 1)) {
                pivot = i;
            }
        }
        UniPoly polynomial = hermite.polynomialPart();
        polynomial = pivot < 0 ? polynomial : polynomial.inPowersOf(product.kernel(pivot), Integer.MAX_VALUE);
        for (int k = 0; k <= polynomial.degree(); k++) {
            terms.add(product.toTerm(UniPoly.monomial(polynomial.coefficient(k), pivot < 0 ? k : 0), free));
            if (pivot >= 0) {
                free[pivot]++;
            }
        }
        return Terms.plus(terms);
    }

    /** The sum of the integrated parts as it stands, or as one quotient if that is cheap to find and shorter. */
    private Term algebraicPart(List<Part> parts) {
        List<Term> terms = new ArrayList<>();
        for (Part part : parts) {
            Deadline.check();
            terms.add(product.toTerm(product.coordinate().overSlope(part.coefficient()), part.shifts()));
        }
        Term sum = Terms.plus(terms);
        // With few parameters, multiplying out gives little more than one term for each power of x.
        boolean worthCollecting = product.parameterCount() <= 2 && parts.size() > 1 && parts.size() <= 60;
        return worthCollecting ? Simplifier.shorter(sum, collected(parts)) : sum;
    }

    private Term collected(List<Part> parts) {
        int[] lowest = parts.get(0).shifts().clone();
        for (Part part : parts) {
            for (int i = 0; i < lowest.length; i++) {
                lowest[i] = Math.min(lowest[i], part.shifts()[i]);
            }
        }
        List<UniPoly> numerators = new ArrayList<>();
        for (Part part : parts) {
            UniPoly numerator = product.coordinate().overSlope(part.coefficient());
            for (int i = 0; i < lowest.length; i++) {
                int count = part.shifts()[i] - lowest[i];
                numerator = count == 0
                        ? numerator
                        : numerator.multiply(product.kernel(i).pow(count));
            }
            numerators.add(numerator);
        }
        return product.toCancelledTerm(UniPoly.sum(product.field, numerators), lowest);
    }
}
