package org.primitiva.link;

import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;

/** The rule language's functions on exact numbers. A rule that hands one of them a symbol does not apply. */
public final class Numbers {
    private Numbers() {}

    /** Whether u is an exact number, real or complex. */
    @Builtin(value = "NumberQ", cheap = true, shapes = "CONSTANTS")
    public static boolean numberQ(Term u) {
        return u instanceof Num;
    }

    /** Whether all are integers. */
    @Builtin(
            value = {"IntegerQ", "IntegersQ"},
            cheap = true,
            shapes = "INTEGERS",
            exact = true)
    public static boolean integerQ(Term first, Term... others) {
        return Arithmetic.allHaveDenominator(Rat.ONE, first, others);
    }

    /** Whether all are odd multiples of 1/2. */
    @Builtin(value = "HalfIntegerQ", cheap = true, shapes = "HALVES", exact = true)
    public static boolean halfIntegerQ(Term first, Term... others) {
        return Arithmetic.allHaveDenominator(Rat.TWO, first, others);
    }

    /** Whether all are rational numbers. */
    @Builtin(value = "RationalQ", cheap = true, shapes = "RATIONALS", exact = true)
    public static boolean rationalQ(Term first, Term... others) {
        return Arithmetic.areRational(first, others);
    }

    /** Whether u is a rational number but no integer. */
    @Builtin(value = "FractionQ", cheap = true, shapes = "RATIONALS -INTEGERS", exact = true)
    public static boolean fractionQ(Term u) {
        return u instanceof Rat number && !number.isInteger();
    }

    /** Whether u is an even integer. */
    @Builtin(value = "EvenQ", cheap = true, shapes = "INTEGERS -MINUS_ONE -ONE -THREE")
    public static boolean evenQ(Term u) {
        return integerQ(u) && !oddQ(u);
    }

    /** Whether u is an odd integer. */
    @Builtin(value = "OddQ", cheap = true, shapes = "INTEGERS -ZERO -TWO -FOUR")
    public static boolean oddQ(Term u) {
        return Arithmetic.isOdd(u);
    }

    /** The integer part, toward zero, of the rational term of u; 0 if it has none. */
    @Builtin({"IntPart", "IntegerPart"})
    public static Term intPart(Term u) {
        return (u.isPlus() ? u.arg(0) : u) instanceof Rat number ? number.truncate() : Rat.ZERO;
    }

    /** u less {@code IntPart[u]}. */
    @Builtin({"FracPart", "FractionalPart"})
    public static Term fracPart(Term u) {
        return Terms.subtract(u, intPart(u));
    }

    /** The least integer that is not below u. */
    @Builtin("Ceiling")
    public static Term ceiling(Term u) {
        return Arithmetic.rational(u).negate().floor().negate();
    }

    /** The integer quotient of m by n, rounded down. */
    @Builtin("Quotient")
    public static Term quotient(Term m, Term n) {
        return Arithmetic.rational(m).divide(Arithmetic.rational(n)).floor();
    }

    /** The remainder of m by n, with the sign of n. */
    @Builtin("Mod")
    public static Term mod(Term m, Term n) {
        return Terms.subtract(m, Terms.times(n, quotient(m, n)));
    }

    /** The greatest common divisor of rationals, or of lists of them. */
    @Builtin("GCD")
    public static Term gcd(Term... numbers) {
        return Arithmetic.gcd(numbers);
    }

    /** The least common multiple of rationals, or of lists of them. */
    @Builtin("LCM")
    public static Term lcm(Term first, Term... others) {
        return Arithmetic.lcm(first, others);
    }

    /** The greatest of rationals, or of lists of them. */
    @Builtin("Max")
    public static Term max(Term... numbers) {
        return Arithmetic.extreme(numbers, 1);
    }

    /** The least of rationals, or of lists of them. */
    @Builtin("Min")
    public static Term min(Term... numbers) {
        return Arithmetic.extreme(numbers, -1);
    }

    /** The rising product {@code u*(u + 1)*...} of k factors, for any u. */
    @Builtin("Pochhammer")
    public static Term pochhammer(Term u, Term k) {
        return Arithmetic.pochhammer(u, k);
    }

    /** The binomial coefficient, for any u and an integer k. */
    @Builtin("Binomial")
    public static Term binomial(Term u, Term k) {
        return Arithmetic.binomial(u, k);
    }

    /** The numeric factor of u; 1 if it has none. */
    @Builtin("NumericFactor")
    public static Term numericFactor(Term u) {
        return Parts.coefficient(u);
    }
}
