package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.function.doubles.Complex;

/**
 * A complex number of whichever evaluator is at work. So one kernel serves twice: in doubles, where the evaluator bounds
 * its rounding errors, and at any precision where that bound is too wide. A {@code double} operand counts as exact.
 */
public interface Scalar {
    Scalar of(Complex exact);

    Scalar of(Rat number);

    /** A number of which only the nearest double is known. */
    Scalar ofRounded(double nearest);

    Scalar pi();

    Scalar plus(Scalar other);

    Scalar times(Scalar other);

    Scalar negate();

    Scalar pow(int exponent);

    Scalar pow(Scalar exponent);

    Scalar sqrt();

    Scalar exp();

    /** One of the functions that {@code Elementary} has. */
    Scalar apply(Kind elementary);

    /** The value of a formula in which this is {@code #1}, and the others follow. */
    Scalar in(String formula, Scalar... others);

    /** The nearest doubles, without a part that is only noise. */
    Complex near();

    /** Whether it is zero, as far as its rounding error lets one tell. */
    boolean isZero();

    /** Whether adding it would leave the other as it is. */
    boolean isNegligibleBeside(Scalar other);

    int digits();

    default boolean inDoubles() {
        return digits() <= 16;
    }

    default Scalar of(double exact) {
        return of(Complex.of(exact));
    }

    default Scalar plus(double exact) {
        return exact == 0 ? this : plus(of(exact));
    }

    default Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    default Scalar from(double exact) {
        return negate().plus(exact);
    }

    default Scalar times(double exact) {
        return exact == 1 ? this : times(of(exact));
    }

    default Scalar over(Scalar other) {
        return times(other.pow(-1));
    }

    default Scalar over(double exact) {
        return exact == 1 ? this : over(of(exact));
    }

    default Scalar log() {
        return apply(Kind.LOG);
    }

    /** So many times I Pi. */
    default Scalar halfTurns(double count) {
        return pi().times(of(Complex.of(0, count)));
    }

    default double re() {
        return near().re();
    }

    default double abs() {
        return near().abs();
    }

    default boolean isInteger() {
        return near().isInteger() && plus(-re()).isZero();
    }

    /** Whether it is one of 0, -1, -2, ... */
    default boolean isPoleOfGamma() {
        return re() <= 0 && isInteger();
    }
}
