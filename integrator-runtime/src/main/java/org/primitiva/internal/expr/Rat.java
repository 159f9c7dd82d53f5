package org.primitiva.internal.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * A rational in lowest terms with a positive denominator. Parts of up to 62 bits are always held as longs, and the
 * integers from -128 to 127 are unique objects, so {@code == Rat.ONE} is a valid test.
 */
public final class Rat extends Num implements Comparable<Rat> {
    private static final int LONG_BITS = 62;
    /** Arithmetic on numbers past this size is slow enough to look at the clock each time. */
    private static final int CLOCKED_BITS = 1 << 8;
    /** One operation on larger numbers could take seconds, and cannot be stopped. */
    private static final int MAX_PART_BITS = 1 << 19;

    private static final int TABLE_DENOMINATORS = 32;
    private static final int TABLE_NUMERATORS = 64;

    /** Small quotients in lowest terms, filled in on demand. Threads may race, as every field of a rational is final. */
    private static final @Nullable Rat[] FRACTIONS = new Rat[2 * TABLE_NUMERATORS * TABLE_DENOMINATORS];

    private static final Rat[] SMALL = new Rat[256];

    static {
        for (int i = 0; i < SMALL.length; i++) {
            SMALL[i] = new Rat(i - 128, 1);
        }
    }

    public static final Rat ZERO = of(0);
    public static final Rat ONE = of(1);
    public static final Rat TWO = of(2);
    public static final Rat MINUS_ONE = of(-1);
    public static final Rat HALF = of(1, 2);
    public static final Rat MINUS_HALF = of(-1, 2);

    private final long num;
    private final long den;
    /** The bits of the longer part; for big parts, just too many. */
    private final int width;

    private final BigInteger @Nullable [] big;

    private Rat(long num, long den) {
        super(Long.hashCode(num * 1_000_003 + den), den == 1 ? 1 : 3);
        this.num = num;
        this.den = den;
        this.width = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(num) | den);
        this.big = null;
    }

    private Rat(BigInteger num, BigInteger den) {
        super(num.hashCode() * 31 + den.hashCode(), den.equals(BigInteger.ONE) ? 1 : 3);
        this.num = num.signum();
        this.den = den.equals(BigInteger.ONE) ? 1 : 0;
        this.width = Long.SIZE;
        this.big = new BigInteger[] {num, den};
    }

    public static Rat of(long value) {
        if (value >= -128 && value < 128) {
            return SMALL[(int) value + 128];
        }
        return fits(value) ? new Rat(value, 1) : new Rat(BigInteger.valueOf(value), BigInteger.ONE);
    }

    public static Rat of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        if (denominator == 0 || !fits(numerator) || !fits(denominator)) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        if (denominator > 0 && denominator <= TABLE_DENOMINATORS && Math.abs(numerator) < TABLE_NUMERATORS) {
            int place = (int) ((denominator - 1) * 2 * TABLE_NUMERATORS + numerator) + TABLE_NUMERATORS;
            Rat known = FRACTIONS[place];
            if (known == null) {
                known = reduced(numerator, denominator);
                FRACTIONS[place] = known;
            }
            return known;
        }
        return reduced(numerator, denominator);
    }

    private static Rat reduced(long numerator, long denominator) {
        long divisor = gcd(numerator, denominator) * Long.signum(denominator);
        if (divisor == 1) {
            return new Rat(numerator, denominator);
        }
        long top = quotient(numerator, divisor);
        return divisor == denominator ? of(top) : new Rat(top, quotient(denominator, divisor));
    }

    /** The quick compiler divides ints in line, and calls a routine for longs. */
    private static long quotient(long a, long b) {
        return (Math.abs(a) | Math.abs(b)) <= Integer.MAX_VALUE ? (int) a / (int) b : a / b;
    }

    public static Rat of(BigInteger value) {
        checkSize(value.bitLength());
        return value.bitLength() <= LONG_BITS ? of(value.longValue()) : new Rat(value, BigInteger.ONE);
    }

    public static Rat of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new Undefined("division by zero");
        }
        checkSize(Math.max(numerator.bitLength(), denominator.bitLength()));
        BigInteger divisor = BigGcd.of(numerator, denominator);
        divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
        BigInteger top = numerator.divide(divisor);
        BigInteger bottom = denominator.divide(divisor);
        return top.bitLength() <= LONG_BITS && bottom.bitLength() <= LONG_BITS
                ? of(top.longValue(), bottom.longValue())
                : new Rat(top, bottom);
    }

    private static void checkSize(int bits) {
        if (bits > MAX_PART_BITS) {
            throw Undefined.pastLimit("a number is past the limit of " + MAX_PART_BITS + " bits");
        }
        if (bits > CLOCKED_BITS) {
            Deadline.check();
        }
    }

    /** The greatest common divisor, never negative. */
    public static long gcd(long first, long second) {
        long a = Math.abs(first);
        long b = Math.abs(second);
        if (a == 1 || b == 1) {
            return 1;
        }
        while (b != 0) {
            long remainder = (a | b) >>> (Integer.SIZE - 1) == 0 ? (int) a % (int) b : a % b;
            a = b;
            b = remainder;
        }
        return a;
    }

    private static boolean fits(long value) {
        return value >> LONG_BITS == value >> 63;
    }

    /** Whether products of the parts of this and the other, and sums of two such products, fit a long. */
    private boolean safeWith(Rat other) {
        return width + other.width <= LONG_BITS;
    }

    public BigInteger bigNumerator() {
        return big == null ? BigInteger.valueOf(num) : big[0];
    }

    public BigInteger bigDenominator() {
        return big == null ? BigInteger.valueOf(den) : big[1];
    }

    public Rat numerator() {
        return den == 1 ? this : big == null ? of(num) : of(big[0]);
    }

    public Rat denominator() {
        return big == null ? of(den) : of(big[1]);
    }

    public boolean isInteger() {
        return den == 1;
    }

    /** Whether this is an integer that {@link #intValue} can return. */
    public boolean isInt() {
        return big == null && den == 1 && Math.abs(num) <= Integer.MAX_VALUE;
    }

    public int intValue() {
        if (!isInt()) {
            throw new Undefined("a count or exponent is no integer of at most 31 bits");
        }
        return (int) num;
    }

    public double doubleValue() {
        if (big == null) {
            return (double) num / den;
        }
        checkSize(bitLength());
        return new BigDecimal(big[0])
                .divide(new BigDecimal(big[1]), MathContext.DECIMAL128)
                .doubleValue();
    }

    public int signum() {
        return Long.signum(num);
    }

    /** The bits of the longer of numerator and denominator. */
    public int bitLength() {
        return big == null ? width : Math.max(big[0].bitLength(), big[1].bitLength());
    }

    public Rat add(Rat other) {
        if (this == ZERO || other == ZERO) {
            return this == ZERO ? other : this;
        }
        if (safeWith(other)) {
            return den == other.den ? of(num + other.num, den) : of(num * other.den + other.num * den, den * other.den);
        }
        if (isInteger() && other.isInteger()) {
            return of(bigNumerator().add(other.bigNumerator()));
        }
        return of(
                bigNumerator()
                        .multiply(other.bigDenominator())
                        .add(other.bigNumerator().multiply(bigDenominator())),
                bigDenominator().multiply(other.bigDenominator()));
    }

    public Rat subtract(Rat other) {
        return den == 1 && other.den == 1 && safeWith(other) ? of(num - other.num) : add(other.negate());
    }

    public Rat multiply(Rat other) {
        if (this == ONE || other == ONE) {
            return this == ONE ? other : this;
        }
        if (safeWith(other)) {
            return of(num * other.num, den * other.den);
        }
        BigInteger top = bigNumerator().multiply(other.bigNumerator());
        return isInteger() && other.isInteger()
                ? of(top)
                : of(top, bigDenominator().multiply(other.bigDenominator()));
    }

    public Rat divide(Rat other) {
        return multiply(other.reciprocal());
    }

    public Rat abs() {
        return num < 0 ? negate() : this;
    }

    /** The largest integer that is not above this. */
    public Rat floor() {
        if (den == 1) {
            return this;
        }
        if (big == null) {
            return of(quotient(num, den) - (num < 0 ? 1 : 0));
        }
        return of(big[0].subtract(big[0].mod(big[1])).divide(big[1]));
    }

    /** The integer part, toward zero. */
    public Rat truncate() {
        return num < 0 ? negate().floor().negate() : floor();
    }

    /** The largest rational of which both are integer multiples; never negative. */
    public Rat gcd(Rat other) {
        if (safeWith(other)) {
            return of(gcd(num, other.num), den == other.den ? den : quotient(den, gcd(den, other.den)) * other.den);
        }
        BigInteger shared = BigGcd.of(bigDenominator(), other.bigDenominator());
        return of(
                BigGcd.of(bigNumerator(), other.bigNumerator()),
                bigDenominator().divide(shared).multiply(other.bigDenominator()));
    }

    @Override
    public Rat pow(long exponent) {
        if (this == ONE || exponent == 1 || exponent == -1) {
            return exponent == -1 ? reciprocal() : this;
        }
        return (Rat) super.pow(exponent);
    }

    @Override
    public Rat negate() {
        if (big == null && den > TABLE_DENOMINATORS && fits(-num)) {
            return new Rat(-num, den);
        }
        return big == null ? of(-num, den) : of(big[0].negate(), big[1]);
    }

    @Override
    public Rat reciprocal() {
        if (this == ONE || this == MINUS_ONE) {
            return this;
        }
        return big == null ? of(den, num) : of(big[1], big[0]);
    }

    @Override
    public Rat re() {
        return this;
    }

    @Override
    public Rat im() {
        return ZERO;
    }

    @Override
    public Term head() {
        return isInteger() ? Sym.INTEGER : Sym.RATIONAL;
    }

    @Override
    public int compareTo(Rat other) {
        if (safeWith(other)) {
            return Long.compare(num * other.den, other.num * den);
        }
        checkSize(Math.max(bitLength(), other.bitLength()));
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if (bigDenominator().equals(other.bigDenominator())) {
            return bigNumerator().compareTo(other.bigNumerator());
        }
        return bigNumerator()
                .multiply(other.bigDenominator())
                .compareTo(other.bigNumerator().multiply(bigDenominator()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rat rat
                && num == rat.num
                && den == rat.den
                && (big == rat.big || Arrays.equals(big, rat.big));
    }
}
