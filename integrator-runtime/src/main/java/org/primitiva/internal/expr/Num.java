package org.primitiva.internal.expr;

import org.primitiva.link.Term;

/** An exact number: a {@link Rat} or a {@link Cx}. */
public abstract class Num extends Term {
    /** No power is computed whose result would have more bits than this. */
    private static final long MAX_BITS = 1 << 18;

    Num(int hash, int leafCount) {
        super(Kind.NUMBER, Order.NUMBER_KEY, hash, leafCount, 0);
    }

    public abstract Rat re();

    public abstract Rat im();

    public abstract Num negate();

    public abstract Num reciprocal();

    public final Num add(Num other) {
        if (this instanceof Rat left && other instanceof Rat right) {
            return left.add(right);
        }
        return Cx.of(re().add(other.re()), im().add(other.im()));
    }

    public final Num multiply(Num other) {
        if (this instanceof Rat left && other instanceof Rat right) {
            return left.multiply(right);
        }
        return Cx.of(
                re().multiply(other.re()).subtract(im().multiply(other.im())),
                re().multiply(other.im()).add(im().multiply(other.re())));
    }

    public Num pow(long exponent) {
        long count = Math.abs(exponent);
        long bits = Math.max(re().bitLength(), im().bitLength()) - (re().isZero() || im().isZero() ? 1 : 0);
        if (bits > 0 && count > MAX_BITS / bits) {
            throw tooLarge();
        }
        Num square = exponent < 0 ? reciprocal() : this;
        Num result = Rat.ONE;
        for (; count > 0; count >>= 1) {
            if ((count & 1) == 1) {
                result = result.multiply(square);
            }
            if (count > 1) {
                square = square.multiply(square);
            }
        }
        return result;
    }

    static Undefined tooLarge() {
        return Undefined.pastLimit("a power is past the limit of " + MAX_BITS + " bits for a number");
    }

    /** Whether the first part that is not zero, real before imaginary, is negative. */
    public final boolean looksNegative() {
        return (re().isZero() ? im() : re()).signum() < 0;
    }

    public final boolean isZero() {
        return this == Rat.ZERO;
    }

    public final boolean isOne() {
        return this == Rat.ONE;
    }
}
