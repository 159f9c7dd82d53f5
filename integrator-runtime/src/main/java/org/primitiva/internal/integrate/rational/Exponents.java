package org.primitiva.internal.integrate.rational;

import java.util.List;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Copies;

/**
 * The exponents of the kernels during a {@link HermiteReduction}. Each is a fixed constant plus a whole shift, which
 * moves to a target. The targets first put poles at -1, other rational exponents in (-1, 0], and leave the rest alone.
 */
public final class Exponents {
    private final List<Fraction> fixed;
    private final int[] shifts;
    private final int[] targets;

    public Exponents(List<Fraction> fixed, int[] shifts) {
        this.fixed = fixed;
        this.shifts = Copies.of(shifts);
        targets = Copies.of(shifts);
        for (int i = 0; i < fixed.size(); i++) {
            if (fixed.get(i).isRational()) {
                targets[i] = fixed.get(i).coefficient().negate().floor().intValue() - (isPole(i) ? 1 : 0);
            }
        }
    }

    public Fraction value(int i) {
        return plus(i, 0);
    }

    /** The exponent plus a whole number. */
    public Fraction plus(int i, long whole) {
        return fixed.get(i).add(fixed.get(i).field().of(Rat.of(shifts[i] + whole)));
    }

    public int[] shifts() {
        return Copies.of(shifts);
    }

    public int target(int i) {
        return targets[i];
    }

    /** How far the exponent is above its target. */
    public int excess(int i) {
        return shifts[i] - targets[i];
    }

    public void moveTarget(int i, int steps) {
        targets[i] += steps;
    }

    void move(int i, int steps) {
        shifts[i] += steps;
    }

    public boolean isRational(int i) {
        return fixed.get(i).isRational();
    }

    public boolean isBranched(int i) {
        return !fixed.get(i).isInteger();
    }

    public boolean isPole(int i) {
        return !isBranched(i) && value(i).coefficient().signum() < 0;
    }

    public boolean isPolynomialFactor(int i) {
        return !isBranched(i) && !isPole(i);
    }

    public boolean hasPole() {
        for (int i = 0; i < fixed.size(); i++) {
            if (isPole(i)) {
                return true;
            }
        }
        return false;
    }
}
