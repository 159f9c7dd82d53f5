package org.primitiva.internal.expr;

import org.primitiva.link.Term;

/** A complex rational whose imaginary part is not zero. */
public final class Cx extends Num {
    public static final Cx I = new Cx(Rat.ZERO, Rat.ONE);

    private final Rat re;
    private final Rat im;

    private Cx(Rat re, Rat im) {
        super(re.hashCode() * 31 + im.hashCode() + 17, 1 + re.leafCount() + im.leafCount());
        this.re = re;
        this.im = im;
    }

    public static Num of(Rat re, Rat im) {
        return im.isZero() ? re : new Cx(re, im);
    }

    @Override
    public Rat re() {
        return re;
    }

    @Override
    public Rat im() {
        return im;
    }

    @Override
    public Num negate() {
        return new Cx(re.negate(), im.negate());
    }

    @Override
    public Num reciprocal() {
        Rat norm = re.multiply(re).add(im.multiply(im));
        return new Cx(re.divide(norm), im.negate().divide(norm));
    }

    @Override
    public Term head() {
        return Sym.COMPLEX;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cx cx && re.equals(cx.re) && im.equals(cx.im);
    }
}
