package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Hermite's reduction for a polynomial N times a product of powers p^e. With P the product of the kernels p, and T the
 * sum of (e + 1) p' P/p, the derivative of S times the product of the p^(e + 1) is (S' P + S T) times that of the p^e.
 * Subtracting such derivatives makes N divisible by a kernel, which raises its exponent, or lowers the degree of N. N
 * stays of degree below that of P - 1, so two linear kernels give coefficients that are plain products.
 */
final class PowerProductReduction {
    /** From this many steps on, a reduction with many parameters is done in powers of a kernel. */
    private static final int LONG_REDUCTION = 14;

    private final PowerProduct product;
    private final Field field;
    private final UniPoly one;
    private final int size;
    private final Fraction[] radicalExponents;
    private final int[] shifts;
    private final int[] targets;
    private final AlgebraicPart algebraic;
    private UniPoly numerator;

    /** The kernels whose exponents are not 0, with P and each p' P/p for them. */
    private final List<Integer> active = new ArrayList<>();

    private final List<UniPoly> cofactors = new ArrayList<>();
    private UniPoly allKernels;

    PowerProductReduction(PowerProduct product) {
        this.product = product;
        field = product.field;
        one = UniPoly.constant(field.one());
        allKernels = one;
        size = product.size();
        shifts = product.shifts();
        targets = new int[size];
        radicalExponents = new Fraction[size];
        for (int i = 0; i < size; i++) {
            radicalExponents[i] = field.of(product.exponentInRadicals(i));
        }
        numerator = product.numerator();
        algebraic = new AlgebraicPart(product);
    }

    /** The algebraic part of the integral, and the integrand that is left. */
    Term[] run() {
        chooseTargets();
        int only = onlySingularKernel();
        if (only >= 0) {
            integratePowersOf(only);
        } else {
            chooseCoordinate();
            absorbPolynomialFactors();
            reduce();
        }
        return new Term[] {algebraic.toTerm(), remainder()};
    }

    private Fraction exponent(int i) {
        return radicalExponents[i].add(field.of(Rat.of(shifts[i])));
    }

    private boolean isBranched(int i) {
        return !isInteger(radicalExponents[i]);
    }

    private static boolean isInteger(Fraction value) {
        return value.isRational() && value.coefficient().isInteger();
    }

    private boolean isPole(int i) {
        return !isBranched(i) && exponent(i).coefficient().signum() < 0;
    }

    private boolean isPolynomialFactor(int i) {
        return !isBranched(i) && !isPole(i);
    }

    private boolean hasPole() {
        for (int i = 0; i < size; i++) {
            if (isPole(i)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Rational exponents go into (-1, 0], and poles to -1. Symbolic exponents stay, unless infinity is no branch point:
     * then one moves until the product falls off as x^-2 times P, where no degree of N resists reduction.
     */
    private void chooseTargets() {
        Fraction excess = field.one().negate();
        for (int i = 0; i < size; i++) {
            Fraction exponent = radicalExponents[i];
            targets[i] = exponent.isRational()
                    ? exponent.coefficient().negate().floor().intValue() - (isPole(i) ? 1 : 0)
                    : shifts[i];
            if (isBranched(i)) {
                Fraction raised = exponent.add(field.of(Rat.of(targets[i] + 1L)));
                excess = excess.add(raised.multiply(Rat.of(product.kernel(i).degree())));
            }
        }
        int sign = excess.coefficient().signum();
        if (!isInteger(excess) || (sign > 0 && !hasPole())) {
            return;
        }
        for (int steps = excess.coefficient().abs().intValue(); steps > 0; ) {
            Deadline.check();
            int chosen = -1;
            for (int i = 0; i < size; i++) {
                if (!radicalExponents[i].isRational() && (chosen < 0 || movesFirst(i, chosen, sign))) {
                    chosen = i;
                }
            }
            if (chosen < 0) {
                return;
            }
            targets[chosen] -= sign;
            steps -= product.kernel(chosen).degree();
        }
    }

    /** Kernels of low degree move first, and then those whose exponents are furthest from a bare symbol. */
    private boolean movesFirst(int i, int other, int sign) {
        int order = product.kernel(other).degree() - product.kernel(i).degree();
        return order != 0 ? order > 0 : sign * targetOffset(i).compareTo(targetOffset(other)) > 0;
    }

    private Rat targetOffset(int i) {
        Rat shift = Rat.of(targets[i]);
        return Parts.terms(product.exponentInRadicals(i))[0] instanceof Rat offset ? offset.add(shift) : shift;
    }

    /** The one kernel that is no polynomial factor, if it is linear and branched; or else -1. */
    private int onlySingularKernel() {
        int only = -1;
        for (int i = 0; i < size; i++) {
            if (!isPolynomialFactor(i)) {
                if (only >= 0 || !isBranched(i) || product.kernel(i).degree() > 1) {
                    return -1;
                }
                only = i;
            }
        }
        return only;
    }

    /** Writes all else in powers of one linear kernel, where the reduction is term by term. */
    private void integratePowersOf(int index) {
        UniPoly linear = product.kernel(index);
        UniPoly series = numerator.inPowersOf(linear, Integer.MAX_VALUE);
        for (int i = 0; i < size; i++) {
            if (i != index) {
                series = series.multiply(
                        product.kernel(i).inPowersOf(linear, Integer.MAX_VALUE).pow(shifts[i] - targets[i]));
                shifts[i] = targets[i];
            }
        }
        for (int k = 0; k <= series.degree(); k++) {
            shifts[index]++;
            Fraction coefficient = series.coefficient(k).divide(exponent(index).multiply(linear.leading()));
            algebraic.add(UniPoly.constant(coefficient), shifts.clone());
        }
        numerator = new UniPoly(field);
    }

    private void chooseCoordinate() {
        long steps = 0;
        int centre = -1;
        for (int i = 0; i < size; i++) {
            int distance = Math.abs(shifts[i] - targets[i]);
            steps += distance;
            if (product.kernel(i).degree() == 1) {
                if (product.kernel(i).order() == 1) {
                    return;
                }
                centre = centre < 0 || distance > Math.abs(shifts[centre] - targets[centre]) ? i : centre;
            }
        }
        if (centre >= 0 && steps >= LONG_REDUCTION && product.parameterCount() > 3) {
            product.centreOn(centre);
            numerator = product.numerator();
        }
    }

    /** A high power with parameters is taken into N one step at a time, which keeps coefficients short. */
    private void absorbPolynomialFactors() {
        boolean numeric = true;
        for (int i = 0; i < size; i++) {
            numeric &= radicalExponents[i].isRational() && AlgebraicPart.isNumeric(product.kernel(i));
        }
        for (int i = 0; i < size; i++) {
            if (isPolynomialFactor(i) && (numeric || shifts[i] - targets[i] <= 1)) {
                numerator = numerator.multiply(product.kernel(i).pow(shifts[i] - targets[i]));
                shifts[i] = targets[i];
            }
        }
        findActiveKernels();
    }

    private void findActiveKernels() {
        active.clear();
        cofactors.clear();
        allKernels = one;
        for (int i = 0; i < size; i++) {
            if (!exponent(i).isZero()) {
                UniPoly kernel = product.kernel(i);
                for (int k = 0; k < cofactors.size(); k++) {
                    cofactors.set(k, cofactors.get(k).multiply(kernel));
                }
                active.add(i);
                cofactors.add(allKernels.multiply(kernel.derivative()));
                allKernels = allKernels.multiply(kernel);
            }
        }
    }

    private void reduce() {
        while (!numerator.isZero()) {
            Deadline.check();
            int low = furthest(-1);
            int high = furthest(1);
            if (low >= 0) {
                if (high >= 0 && canTrade(high, low)) {
                    lower(high);
                }
                raise(low);
            } else {
                lowerDegree();
                if (high < 0) {
                    return;
                }
                lower(high);
            }
        }
    }

    /** The kernel to move next among those above (1) or below (-1) their targets; polynomial factors go first. */
    private int furthest(int side) {
        int best = -1;
        for (int i : active) {
            if (side * (shifts[i] - targets[i]) > 0) {
                if (isPolynomialFactor(i)) {
                    return i;
                }
                best = best < 0 || side * (shifts[i] - targets[i]) > side * (shifts[best] - targets[best]) ? i : best;
            }
        }
        return best;
    }

    /** Whether one step can both lower and raise. It should not where raising alone ends with no remainder. */
    private boolean canTrade(int high, int low) {
        Fraction degree = field.of(Rat.of(numerator.degree()));
        for (int i : active) {
            degree = degree.add(exponent(i).multiply(Rat.of(product.kernel(i).degree())));
        }
        if (!isPolynomialFactor(high)
                && !hasPole()
                && isInteger(degree)
                && degree.coefficient().intValue() <= -2) {
            return false;
        }
        int after = numerator.degree()
                + product.kernel(high).degree()
                - product.kernel(low).degree();
        return after <= allKernels.degree() - 2;
    }

    private void lower(int i) {
        numerator = numerator.multiply(product.kernel(i));
        shifts[i]--;
        if (exponent(i).isZero()) {
            findActiveKernels();
        }
    }

    private void raise(int i) {
        UniPoly kernel = product.kernel(i);
        UniPoly part = numerator.remainder(kernel);
        // Inverting factor by factor keeps the resultants apart.
        for (int j : active) {
            UniPoly factor = j == i ? kernel.derivative() : product.kernel(j);
            part = part.isZero()
                    ? part
                    : part.multiply(Euclid.inverse(factor, kernel)).remainder(kernel);
        }
        part = part.multiply(exponent(i).add(field.one()).reciprocal());
        UniPoly derivative = part.derivative().multiply(allKernels).add(part.multiply(weightedCofactors()));
        record(part);
        numerator = numerator.subtract(derivative).quotient(kernel);
        shifts[i]++;
    }

    /** Stops early at the one degree, if any, whose leading term no derivative has; a later exponent passes it. */
    private void lowerDegree() {
        int top = numerator.degree() - allKernels.degree() + 1;
        if (top < 0) {
            return;
        }
        UniPoly weighted = weightedCofactors();
        Fraction[] part = new Fraction[top + 1];
        Arrays.fill(part, field.zero());
        for (int k = top; k >= 0; k = Math.min(k - 1, numerator.degree() - allKernels.degree() + 1)) {
            Deadline.check();
            UniPoly derivative = weighted.shift(1).add(allKernels.multiply(field.of(Rat.of(k))));
            if (derivative.degree() < allKernels.degree()) {
                break;
            }
            part[k] = numerator.leading().divide(derivative.leading());
            int degree = numerator.degree();
            numerator = numerator
                    .truncate(degree)
                    .subtract(derivative
                            .truncate(derivative.degree())
                            .multiply(part[k])
                            .shift(k - 1));
        }
        record(new UniPoly(field, part));
    }

    private UniPoly weightedCofactors() {
        List<UniPoly> terms = new ArrayList<>();
        for (int k = 0; k < active.size(); k++) {
            terms.add(cofactors.get(k).multiply(exponent(active.get(k)).add(field.one())));
        }
        return UniPoly.sum(field, terms);
    }

    private void record(UniPoly part) {
        int[] raised = shifts.clone();
        for (int i : active) {
            raised[i]++;
        }
        algebraic.add(part, raised);
    }

    /** The partial fractions of what is left, the polynomial part in powers of a linear radicand if there is one. */
    private Term remainder() {
        if (numerator.isZero()) {
            return Rat.ZERO;
        }
        List<Term> terms = new ArrayList<>();
        int[] free = shifts.clone();
        UniPoly polynomial = numerator;
        int pivot = -1;
        for (int i : active) {
            UniPoly kernel = product.kernel(i);
            if (isPole(i)) {
                free[i]++;
                polynomial = polynomial.quotient(kernel);
            } else if (kernel.degree() == 1 && (pivot < 0 || kernel.order() == 1)) {
                pivot = i;
            }
        }
        for (int i : active) {
            if (isPole(i)) {
                free[i]--;
                terms.add(product.toCancelledTerm(residue(i), free));
                free[i]++;
            }
        }
        polynomial = pivot < 0 ? polynomial : polynomial.inPowersOf(product.kernel(pivot), Integer.MAX_VALUE);
        for (int k = 0; k <= polynomial.degree(); k++) {
            terms.add(product.toTerm(UniPoly.monomial(polynomial.coefficient(k), pivot < 0 ? k : 0), free));
            if (pivot >= 0) {
                free[pivot]++;
            }
        }
        return Terms.plus(terms);
    }

    private UniPoly residue(int pole) {
        UniPoly kernel = product.kernel(pole);
        UniPoly residue = numerator.remainder(kernel);
        for (int j : active) {
            if (j != pole && isPole(j)) {
                residue = residue.multiply(Euclid.inverse(product.kernel(j), kernel))
                        .remainder(kernel);
            }
        }
        return residue;
    }
}
