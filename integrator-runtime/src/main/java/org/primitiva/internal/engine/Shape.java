package org.primitiva.internal.engine;

import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * What the decision tree sees of a term. A constant has one shape, the range of its value. A term that holds the
 * variable has two: a level and a form. Generated code holds sets of shapes as bits, so their order is fixed for good.
 */
public enum Shape {
    INTEGER_BELOW_MINUS_ONE,
    MINUS_ONE,
    ZERO,
    ONE,
    TWO,
    THREE,
    FOUR,
    INTEGER_ABOVE_FOUR,
    HALVES_BELOW_MINUS_ONE,
    MINUS_HALF,
    HALF,
    HALVES_ABOVE_ONE,
    NEGATIVE_FRACTION,
    POSITIVE_FRACTION,
    OTHER_CONSTANT,

    /** The first level. A term is of the lowest level that its spelling allows. */
    LINEAR,
    QUADRATIC,
    CUBIC,
    QUARTIC,
    HIGHER_POLYNOMIAL,
    RATIONAL,
    ALGEBRAIC,
    /** The variable occurs in an exponent, and in no function. */
    EXPONENTIAL,
    TRANSCENDENTAL,

    /** The first form. */
    VARIABLE,
    PRODUCT,
    POWER,
    CALL,
    /** Constant terms, and one that holds the variable. */
    BINOMIAL,
    /** Constant terms, and two that hold the variable. */
    TRINOMIAL,
    /** Two terms, which both hold the variable. */
    IMPROPER_BINOMIAL,
    LONGER_SUM;

    public static final int ANY = -1;
    public static final int INTEGERS = range(INTEGER_BELOW_MINUS_ONE, INTEGER_ABOVE_FOUR);
    public static final int HALVES = range(HALVES_BELOW_MINUS_ONE, HALVES_ABOVE_ONE);
    public static final int RATIONALS = range(INTEGER_BELOW_MINUS_ONE, POSITIVE_FRACTION);
    public static final int CONSTANTS = range(INTEGER_BELOW_MINUS_ONE, OTHER_CONSTANT);
    public static final int LEVELS = range(LINEAR, TRANSCENDENTAL);
    public static final int POLYNOMIALS = range(LINEAR, HIGHER_POLYNOMIAL);
    public static final int FORMS = range(VARIABLE, LONGER_SUM);
    public static final int SUMS = range(BINOMIAL, LONGER_SUM);

    public int bit() {
        return 1 << ordinal();
    }

    /** The bits from one shape to another, both included. */
    public static int range(Shape first, Shape last) {
        return (last.bit() << 1) - first.bit();
    }

    /** The bit of a term that is free of the variable. */
    public static int ofConstant(Term constant) {
        if (!(constant instanceof Rat number)) {
            return OTHER_CONSTANT.bit();
        }
        boolean negative = number.signum() < 0;
        if (number.isInteger()) {
            int clamped = number.isInt() ? Math.max(-2, Math.min(5, number.intValue())) : negative ? -2 : 5;
            return 1 << (ZERO.ordinal() + clamped);
        }
        if (number.denominator() != Rat.TWO) {
            return (negative ? NEGATIVE_FRACTION : POSITIVE_FRACTION).bit();
        }
        Rat top = number.numerator();
        return negative
                ? (top == Rat.MINUS_ONE ? MINUS_HALF : HALVES_BELOW_MINUS_ONE).bit()
                : (top == Rat.ONE ? HALF : HALVES_ABOVE_ONE).bit();
    }

    /** The form of a sum with so many terms that hold the variable. */
    public static Shape ofSum(int varying, boolean constants) {
        if (varying == 2) {
            return constants ? TRINOMIAL : IMPROPER_BINOMIAL;
        }
        return varying == 1 ? BINOMIAL : LONGER_SUM;
    }

    /** The first word that describes a factor: the shapes of its base and of its exponent. */
    public static long outer(int base, int exponent) {
        return Integer.toUnsignedLong(base) | (long) exponent << Integer.SIZE;
    }

    /**
     * The second word.
     *
     * @param argument of the last argument of the function that the factor is built on
     * @param innerExponent of the n in a base {@code a + b*v^n}, if it is constant
     * @param whole of the factor itself, where only the level counts
     */
    public static long inner(int argument, int innerExponent, int whole) {
        return outer(argument, (innerExponent & CONSTANTS) | (whole & LEVELS));
    }
}
