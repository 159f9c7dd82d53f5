package org.primitiva.internal.assume;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Terms;

/** A set of real numbers between exact ends. Every operation gives an interval that holds all possible values. */
record Interval(End low, End high) {
    static final Interval ALL = new Interval(End.BOTTOM, End.TOP);
    static final Interval POSITIVE = new Interval(End.open(Rat.ZERO), End.TOP);
    static final Interval NONNEGATIVE = new Interval(End.closed(Rat.ZERO), End.TOP);
    static final Interval EMPTY = new Interval(End.open(Rat.ZERO), End.open(Rat.ZERO));
    static final Interval UNIT = closed(Rat.MINUS_ONE, Rat.ONE);

    /** Far more than the error of StrictMath's functions, between the sizes that {@link #image} admits. */
    private static final double MARGIN = 1e-11;

    private static final double HUGE = 1e30;
    private static final int MAX_POWER_BITS = 2000;

    /** An infinite end has its sign for a value. */
    record End(Rat value, boolean infinite, boolean open) {
        static final End BOTTOM = new End(Rat.MINUS_ONE, true, true);
        static final End TOP = new End(Rat.ONE, true, true);

        /** A record's own takes milliseconds to link in a new process. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof End end && value.equals(end.value) && infinite == end.infinite && open == end.open;
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        static End open(Rat value) {
            return new End(value, false, true);
        }

        static End closed(Rat value) {
            return new End(value, false, false);
        }

        int compare(End other) {
            return infinite || other.infinite
                    ? Integer.compare(infinite ? value.signum() : 0, other.infinite ? other.value.signum() : 0)
                    : value.compareTo(other.value);
        }

        End negate() {
            return new End(value.negate(), infinite, open);
        }

        End plus(End other) {
            return infinite
                    ? this
                    : other.infinite ? other : new End(value.add(other.value), false, open || other.open);
        }

        End times(End other) {
            if (value.isZero() || other.value.isZero()) {
                return new End(Rat.ZERO, false, (open || !value.isZero()) && (other.open || !other.value.isZero()));
            }
            if (infinite || other.infinite) {
                return value.signum() == other.value.signum() ? TOP : BOTTOM;
            }
            return new End(value.multiply(other.value), false, open || other.open);
        }
    }

    static Interval point(Rat value) {
        return closed(value, value);
    }

    static Interval closed(Rat low, Rat high) {
        return new Interval(End.closed(low), End.closed(high));
    }

    /** The numbers around a value that is good to nearly all its digits. */
    static Interval around(double value) {
        if (!(Math.abs(value) < HUGE)) {
            Interval huge = new Interval(End.open(decimal(HUGE / 2)), End.TOP);
            return Double.isNaN(value) ? ALL : value > 0 ? huge : huge.negate();
        }
        double error = MARGIN * (1 + Math.abs(value));
        return new Interval(End.open(decimal(value - error)), End.open(decimal(value + error)));
    }

    private static Rat decimal(double value) {
        BigDecimal digits = new BigDecimal(value, MathContext.DECIMAL64);
        return digits.scale() <= 0
                ? Rat.of(digits.toBigInteger())
                : Rat.of(digits.unscaledValue(), BigInteger.TEN.pow(digits.scale()));
    }

    boolean isEmpty() {
        int order = low.compare(high);
        return order > 0 || (order == 0 && (low.open || high.open));
    }

    boolean isPoint() {
        return low.compare(high) == 0 && !isEmpty();
    }

    boolean mayBePositive() {
        return high.value.signum() > 0;
    }

    boolean mayBeNegative() {
        return low.value.signum() < 0;
    }

    boolean contains(Rat value) {
        return !meet(point(value)).isEmpty();
    }

    boolean isWithin(Interval other) {
        return meet(other).equals(this);
    }

    /** Whether all its numbers have the same sign. */
    boolean hasSign() {
        return isPoint() || !contains(Rat.ZERO);
    }

    Interval meet(Interval other) {
        return new Interval(pick(low, other.low, 1, true), pick(high, other.high, -1, true));
    }

    Interval hull(Interval other) {
        return new Interval(pick(low, other.low, -1, false), pick(high, other.high, 1, false));
    }

    private static End pick(End first, End second, int direction, boolean open) {
        int order = first.compare(second) * direction;
        return order > 0 || (order == 0 && first.open == open) ? first : second;
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate());
    }

    Interval plus(Interval other) {
        return new Interval(low.plus(other.low), high.plus(other.high));
    }

    Interval times(Interval other) {
        return between(low.times(other.low), low.times(other.high))
                .hull(between(high.times(other.low), high.times(other.high)));
    }

    private static Interval between(End first, End second) {
        return new Interval(pick(first, second, -1, false), pick(first, second, 1, false));
    }

    Interval abs() {
        return !mayBeNegative()
                ? this
                : !mayBePositive() ? negate() : hull(negate()).meet(NONNEGATIVE);
    }

    /** Without an end at zero. */
    Interval withoutZero() {
        return new Interval(
                low.value.isZero() ? End.open(Rat.ZERO) : low, high.value.isZero() ? End.open(Rat.ZERO) : high);
    }

    /** The reciprocals of its numbers other than zero. */
    Interval reciprocal() {
        if (mayBeNegative()) {
            return mayBePositive() ? ALL : negate().reciprocal().negate();
        }
        return !mayBePositive() ? ALL : new Interval(reciprocal(high), reciprocal(low));
    }

    private static End reciprocal(End end) {
        return end.infinite
                ? End.open(Rat.ZERO)
                : end.value.isZero() ? End.TOP : new End(end.value.reciprocal(), false, end.open);
    }

    /** The powers of its numbers. Unless the exponent is an integer, none of them may be negative. */
    Interval power(Rat exponent) {
        if (exponent.signum() < 0) {
            return power(exponent.negate()).reciprocal();
        }
        Interval base = exponent.multiply(Rat.HALF).isInteger() ? abs() : this;
        return new Interval(power(base.low, exponent, false), power(base.high, exponent, true));
    }

    private static End power(End end, Rat exponent, boolean upper) {
        if (end.infinite || end.value.isZero() || end.value.isOne()) {
            return end;
        }
        if (end.value.signum() < 0) {
            return power(end.negate(), exponent, !upper).negate();
        }
        double size = exponent.doubleValue();
        if (size * end.value.bitLength() > MAX_POWER_BITS || size > MAX_POWER_BITS || end.value.bitLength() > 200) {
            boolean large = end.value.compareTo(Rat.ONE) > 0;
            return upper && large ? End.TOP : End.open(upper || large ? Rat.ONE : Rat.ZERO);
        }
        if (Terms.power(end.value, exponent) instanceof Rat exact) {
            return new End(exact, false, end.open);
        }
        Interval near = around(StrictMath.pow(end.value.doubleValue(), size)).meet(POSITIVE);
        return upper ? near.high : near.low;
    }

    /** The image under an increasing function, of which one value is known exactly. */
    Interval image(DoubleUnaryOperator function, Rat at, Rat value) {
        return new Interval(image(low, function, at, value, false), image(high, function, at, value, true));
    }

    private static End image(End end, DoubleUnaryOperator function, Rat at, Rat value, boolean upper) {
        int side = end.compare(End.closed(at));
        if (side == 0) {
            return new End(value, false, end.open);
        }
        double argument = end.infinite ? end.value.signum() * Double.POSITIVE_INFINITY : end.value.doubleValue();
        double outward = upper ? Math.nextUp(Math.nextUp(argument)) : Math.nextDown(Math.nextDown(argument));
        Interval near = around(function.applyAsDouble(outward))
                .meet(side > 0 ? new Interval(End.open(value), End.TOP) : new Interval(End.BOTTOM, End.open(value)));
        return upper ? near.high : near.low;
    }

    /** A record's own takes milliseconds to link in a new process. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval interval && low.equals(interval.low) && high.equals(interval.high);
    }

    @Override
    public int hashCode() {
        return 31 * low.hashCode() + high.hashCode();
    }
}
