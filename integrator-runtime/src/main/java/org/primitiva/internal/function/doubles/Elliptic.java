package org.primitiva.internal.function.doubles;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;

/** Legendre's elliptic integrals in the parameter m, from Carlson's symmetric ones. */
public final class Elliptic {
    private static final double NOISE = 1e-14;
    private static final double OFF_AXIS = 1e-30;

    private Elliptic() {}

    /** The arguments are (phi, m) for the first two kinds, and (n, m) or (n, phi, m) for the third. */
    public static Complex value(Kind kind, Complex[] args) {
        Complex n = args[0];
        Complex m = args[args.length - 1];
        try {
            if (kind == Kind.ELLIPTIC_PI && args.length == 2) {
                return inStrip(kind, n, Complex.ONE, Complex.ZERO, m);
            }
            Complex amplitude = args[args.length - 2];
            // ArcSin of a real past 1 lies on the strip's edge, and belongs to the strip.
            double periods = Math.abs(amplitude.re()) <= Math.PI / 2 ? 0 : Math.rint(amplitude.re() / Math.PI);
            Complex reduced = amplitude.add(-periods * Math.PI);
            Complex sine = Elementary.value(Kind.SIN, reduced);
            Complex cosine = Elementary.value(Kind.COS, reduced);
            if (Math.abs(reduced.re()) == Math.PI / 2 && reduced.im() != 0) {
                sine = Complex.of(sine.re(), Math.signum(sine.im()) * OFF_AXIS);
            }
            Complex value = inStrip(kind, n, sine, cosine.multiply(cosine), m);
            return periods == 0
                    ? value
                    : value.add(inStrip(kind, n, Complex.ONE, Complex.ZERO, m).multiply(2 * periods));
        } catch (MathRuntimeException failure) {
            throw new Undefined(kind.wolframName() + " has no finite value there");
        }
    }

    private static Complex inStrip(Kind kind, Complex n, Complex sine, Complex cosineSquared, Complex m) {
        Complex square = sine.multiply(sine);
        Complex third = sine.multiply(square).multiply(1.0 / 3);
        Complex delta = aboveTheCut(Complex.ONE.subtract(m.multiply(square)));
        if (kind == Kind.ELLIPTIC_E && m.add(-1).isZero()) {
            return sine;
        }
        var x = theirs(cosineSquared);
        var y = theirs(delta);
        var z = theirs(Complex.ONE);
        Complex first = sine.multiply(ours(CarlsonEllipticIntegral.rF(x, y, z)));
        if (kind == Kind.ELLIPTIC_F) {
            return first;
        }
        if (kind == Kind.ELLIPTIC_E) {
            return first.subtract(m.multiply(third).multiply(ours(CarlsonEllipticIntegral.rD(x, y, z))));
        }
        var p = theirs(aboveTheCut(Complex.ONE.subtract(n.multiply(square))));
        return first.add(n.multiply(third).multiply(ours(CarlsonEllipticIntegral.rJ(x, y, z, p))));
    }

    /** A product of complex numbers is real only up to rounding, which must not choose the side of a branch cut. */
    private static Complex aboveTheCut(Complex z) {
        boolean noisy = z.re() < 0 && Math.abs(z.im()) < NOISE * (1 - z.re());
        return noisy ? Complex.of(z.re(), OFF_AXIS) : z;
    }

    private static org.hipparchus.complex.Complex theirs(Complex z) {
        return new org.hipparchus.complex.Complex(z.re(), z.im());
    }

    private static Complex ours(org.hipparchus.complex.Complex z) {
        return Complex.of(z.getReal(), z.getImaginary());
    }
}
