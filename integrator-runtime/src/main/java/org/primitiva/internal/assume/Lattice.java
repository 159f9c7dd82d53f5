package org.primitiva.internal.assume;

import org.primitiva.internal.assume.Interval.End;
import org.primitiva.internal.expr.Rat;

/** The numbers {@code offset + k*step} for all integers k. The odd numbers have offset 1 and step 2. */
record Lattice(Rat offset, Rat step) {
    static final Lattice INTEGERS = new Lattice(Rat.ZERO, Rat.ONE);
    static final Lattice ODD = new Lattice(Rat.ONE, Rat.TWO);

    static Lattice point(Rat value) {
        return new Lattice(value, Rat.ZERO);
    }

    Lattice plus(Lattice other) {
        return new Lattice(offset.add(other.offset), step.gcd(other.step));
    }

    Lattice times(Lattice other) {
        Rat mixed = offset.multiply(other.step).gcd(other.offset.multiply(step));
        return new Lattice(offset.multiply(other.offset), mixed.gcd(step.multiply(other.step)));
    }

    boolean hasZero() {
        return step.isZero() ? offset.isZero() : offset.divide(step).isInteger();
    }

    /** Whether all its numbers are integers, or none is. */
    Truth integrality() {
        return offset.isInteger() && step.isInteger()
                ? Truth.YES
                : plus(INTEGERS).hasZero() ? Truth.UNKNOWN : Truth.NO;
    }

    /** The least interval that holds all its numbers in the given one. */
    Interval within(Interval range) {
        if (step.isZero()) {
            return range.meet(Interval.point(offset));
        }
        return new Interval(
                new Lattice(offset.negate(), step).below(range.low().negate()).negate(), below(range.high()));
    }

    private End below(End end) {
        if (end.infinite()) {
            return end;
        }
        Rat count = end.value().subtract(offset).divide(step);
        return End.closed(
                offset.add(step.multiply(end.open() && count.isInteger() ? count.subtract(Rat.ONE) : count.floor())));
    }
}
