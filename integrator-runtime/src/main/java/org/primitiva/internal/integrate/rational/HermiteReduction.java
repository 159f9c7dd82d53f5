package org.primitiva.internal.integrate.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;

/**
 * Hermite's reduction for a polynomial N times constant powers p^e of square-free, coprime kernels, under a derivation
 * D. With P the product of the kernels whose exponents are not 0, and T the sum of (e + 1) Dp P/p, the derivative of S
 * times the product of the p^(e + 1) is (DS P + S T) times that of the p^e. Subtracting such derivatives makes N
 * divisible by a kernel, which raises its exponent, or lowers the degree of N. After every step the integrand is the
 * derivative of the {@link #integrated} parts, plus N times the powers.
 *
 * <p>A kernel is either coprime to its derivative or divides it, as E^x does. One that divides it is never raised.
 */
public final class HermiteReduction {
    /** A polynomial times the powers of the kernels that have these shifts. */
    public record Part(UniPoly coefficient, int[] shifts) {}

    private final Derivation derivation;
    private final Field field;
    private final List<UniPoly> kernels;
    private final Exponents exponents;
    private final List<Part> integrated = new ArrayList<>();
    private UniPoly numerator;
    private List<Integer> pair = List.of();

    /** The kernels in P, and Dp P/p for each. Empty until a step needs them. */
    private final List<Integer> active = new ArrayList<>();

    private final List<UniPoly> cofactors = new ArrayList<>();
    private UniPoly product;

    /** The exponents are moved in place. */
    public HermiteReduction(Derivation derivation, UniPoly numerator, List<UniPoly> kernels, Exponents exponents) {
        this.derivation = derivation;
        this.numerator = numerator;
        this.kernels = kernels;
        this.exponents = exponents;
        field = numerator.field();
        product = UniPoly.constant(field.one());
        for (int i = 0; i < kernels.size(); i++) {
            if (exponents.excess(i) < 0
                    && derivation.of(kernels.get(i)).remainder(kernels.get(i)).isZero()) {
                exponents.moveTarget(i, exponents.excess(i));
            }
        }
    }

    /** The finished reduction of the fractions over the powers of one kernel, given from the highest power down. */
    public static HermiteReduction ofPole(Derivation derivation, UniPoly kernel, List<UniPoly> numerators) {
        Field field = kernel.field();
        int power = numerators.size();
        HermiteReduction hermite = new HermiteReduction(
                derivation, new UniPoly(field), List.of(kernel), new Exponents(List.of(field.zero()), new int[] {-power
                }));
        for (UniPoly numerator : numerators) {
            hermite.add(numerator);
            if (--power > 0) {
                hermite.raise(0);
            }
        }
        return hermite;
    }

    /** Lets two kernels move as one while their exponents and targets agree. */
    public void pair(int first, int second) {
        pair = List.of(first, second);
    }

    /** Takes every exponent to its target, and N to the least degree that needs no differential equation solved. */
    public void reduce() {
        while (!numerator.isZero()) {
            Deadline.check();
            int low = next(-1);
            int high = next(1);
            if (low < 0) {
                lowerDegree();
            }
            if (high >= 0 && (low < 0 || canTrade(high, low))) {
                for (int i : movingWith(high)) {
                    lower(i, 1);
                }
            }
            if (low >= 0) {
                raise(low);
            } else if (high < 0) {
                return;
            }
        }
        for (int i = 0; i < kernels.size(); i++) {
            exponents.move(i, -exponents.excess(i));
        }
    }

    /**
     * The kernel furthest above (1) or below (-1) its target, or -1 if there is none. Polynomial factors go first, the
     * lowest power first, so that the highest stays a factor of the answer.
     */
    private int next(int side) {
        int best = -1;
        int factor = -1;
        for (int i = 0; i < kernels.size(); i++) {
            int distance = side * exponents.excess(i);
            if (distance > 0
                    && exponents.isPolynomialFactor(i)
                    && (factor < 0 || distance < exponents.excess(factor))) {
                factor = i;
            }
            best = distance > (best < 0 ? 0 : side * exponents.excess(best)) ? i : best;
        }
        return factor < 0 ? best : factor;
    }

    private List<Integer> movingWith(int i) {
        boolean together = pair.contains(i)
                && exponents.excess(pair.get(0)) == exponents.excess(pair.get(1))
                && exponents
                        .value(pair.get(0))
                        .subtract(exponents.value(pair.get(1)))
                        .isZero();
        return together ? pair : List.of(i);
    }

    /** Whether one step can both lower and raise. It should not where raising alone ends with no remainder. */
    private boolean canTrade(int high, int low) {
        findActiveKernels();
        Fraction degree = field.of(Rat.of(numerator.degree()));
        for (int i : active) {
            degree =
                    degree.add(exponents.value(i).multiply(Rat.of(kernels.get(i).degree())));
        }
        boolean endsExactly = !exponents.isPolynomialFactor(high)
                && !exponents.hasPole()
                && degree.isInteger()
                && degree.coefficient().intValue() <= -2;
        int after = numerator.degree()
                + kernels.get(high).degree()
                - kernels.get(low).degree();
        return !endsExactly && after <= product.degree() - 2;
    }

    /** Adds to N, so that the fractions over the powers of a kernel can be fed in as it is raised. */
    void add(UniPoly summand) {
        numerator = numerator.add(summand);
    }

    /** Takes a power of a kernel into N. */
    public void lower(int i, int steps) {
        if (steps > 0) {
            numerator = numerator.multiply(kernels.get(i).pow(steps));
            exponents.move(i, -steps);
            if (!exponents.isBranched(i) && exponents.value(i).isZero()) {
                active.clear();
            }
        }
    }

    /** Adds 1 to an exponent other than -1 and 0, with the S for which N - S T is a multiple of the kernel. */
    void raise(int i) {
        findActiveKernels();
        List<Integer> moving = movingWith(i);
        UniPoly kernel =
                moving.size() == 1 ? kernels.get(i) : kernels.get(pair.get(0)).multiply(kernels.get(pair.get(1)));
        UniPoly part = numerator.remainder(kernel);
        // Inverting T factor by factor keeps the resultants apart.
        for (int j : active) {
            if (j == i || !moving.contains(j)) {
                part = divideModulo(part, j == i ? derivation.of(kernel) : kernels.get(j), kernel);
            }
        }
        part = part.multiply(exponents.plus(i, 1).reciprocal());
        record(part);
        UniPoly[] division = numerator.subtract(image(part)).divide(kernel);
        if (!division[1].isZero()) {
            throw new Undefined("two kernels share a factor");
        }
        numerator = division[0];
        for (int j : moving) {
            exponents.move(j, 1);
        }
    }

    private static UniPoly divideModulo(UniPoly top, UniPoly bottom, UniPoly modulus) {
        return top.isZero()
                ? top
                : top.multiply(Euclid.inverse(bottom, modulus)).remainder(modulus);
    }

    /**
     * Cancels the terms of N from the top with S = c t^k, but for the one degree, if any, that no derivative leads
     * with. If Dc can reach the leading term, c solves a differential equation, and N is left as it is.
     */
    private void lowerDegree() {
        findActiveKernels();
        int gain = product.degree() + derivation.slope().degree() - 1;
        boolean constants = derivation.onCoefficients() == null;
        if (numerator.degree() < gain || (!constants && derivation.slope().degree() < 2)) {
            return;
        }
        UniPoly weighted = weightedCofactors().shift(1);
        UniPoly sloped = product.multiply(derivation.slope());
        Fraction[] part = new Fraction[numerator.degree() - gain + 1];
        Arrays.fill(part, field.zero());
        for (int k = part.length - 1; k >= 0; k--) {
            Deadline.check();
            Fraction top = numerator.coefficient(k + gain);
            // The image of t^k, over t^(k - 1).
            UniPoly image = top.isZero() ? new UniPoly(field) : weighted.add(sloped.multiply(field.of(Rat.of(k))));
            if (image.degree() > gain) {
                part[k] = top.divide(image.leading());
                numerator = numerator.subtract(
                        constants ? image.multiply(part[k]).shift(k - 1) : image(UniPoly.monomial(part[k], k)));
            }
        }
        record(new UniPoly(field, part));
    }

    /** DS P + S T. */
    UniPoly image(UniPoly part) {
        findActiveKernels();
        return derivation.of(part).multiply(product).add(part.multiply(weightedCofactors()));
    }

    private void findActiveKernels() {
        if (!active.isEmpty()) {
            return;
        }
        cofactors.clear();
        product = UniPoly.constant(field.one());
        for (int i = 0; i < kernels.size(); i++) {
            if (exponents.isBranched(i) || !exponents.value(i).isZero()) {
                UniPoly kernel = kernels.get(i);
                for (int k = 0; k < cofactors.size(); k++) {
                    cofactors.set(k, cofactors.get(k).multiply(kernel));
                }
                active.add(i);
                cofactors.add(product.multiply(derivation.of(kernel)));
                product = product.multiply(kernel);
            }
        }
    }

    /** T. */
    private UniPoly weightedCofactors() {
        List<UniPoly> terms = new ArrayList<>();
        for (int k = 0; k < active.size(); k++) {
            terms.add(cofactors.get(k).multiply(exponents.plus(active.get(k), 1)));
        }
        return UniPoly.sum(field, terms);
    }

    private void record(UniPoly part) {
        if (!part.isZero()) {
            int[] raised = exponents.shifts();
            for (int i : active) {
                raised[i]++;
            }
            integrated.add(new Part(part, raised));
        }
    }

    public List<Part> integrated() {
        return integrated;
    }

    public UniPoly numerator() {
        return numerator;
    }

    /** The shifts of what multiplies the partial fractions of N over the simple poles. */
    public int[] shiftsWithoutPoles() {
        int[] shifts = exponents.shifts();
        for (int i = 0; i < kernels.size(); i++) {
            shifts[i] += exponents.isPole(i) ? 1 : 0;
        }
        return shifts;
    }

    /** The polynomial among those partial fractions. */
    public UniPoly polynomialPart() {
        UniPoly polynomial = numerator;
        for (int i = 0; i < kernels.size(); i++) {
            polynomial = exponents.isPole(i) ? polynomial.quotient(kernels.get(i)) : polynomial;
        }
        return polynomial;
    }

    /** The numerator of the one over a pole. */
    public UniPoly residue(int pole) {
        UniPoly residue = numerator.remainder(kernels.get(pole));
        for (int i = 0; i < kernels.size(); i++) {
            if (i != pole && exponents.isPole(i)) {
                residue = divideModulo(residue, kernels.get(i), kernels.get(pole));
            }
        }
        return residue;
    }
}
