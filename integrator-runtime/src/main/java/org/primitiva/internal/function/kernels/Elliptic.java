package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;

/**
 * Legendre's elliptic integrals in the parameter m, from Carlson's symmetric ones by duplication. Those of Hipparchus
 * return after 16 rounds whether or not they have converged.
 */
public final class Elliptic {
    private Elliptic() {}

    /** The arguments are n for the third kind, the amplitude unless the integral is complete, and m. */
    public static Scalar value(Kind kind, Scalar[] args) {
        Scalar n = args[0];
        Scalar m = args[args.length - 1];
        if (args.length == (kind == Kind.ELLIPTIC_PI ? 2 : 1)) {
            return inStrip(kind, n, m.of(1), m.of(0), m);
        }
        Scalar amplitude = args[args.length - 2];
        Scalar periods = m.of(0);
        // ArcSin of a real past 1 lies on the strip's edge, and belongs to the strip.
        for (int round = 0; Math.abs(amplitude.re()) > Math.PI / 2; round = Rounds.next(round)) {
            double more = Math.copySign(Math.max(1, Math.rint(Math.abs(amplitude.re()) / Math.PI)), amplitude.re());
            amplitude = amplitude.minus(m.pi().times(more));
            periods = periods.plus(more);
        }
        Scalar value = inStrip(kind, n, amplitude.apply(Kind.SIN), amplitude.apply(Kind.COS), m);
        return periods.re() == 0
                ? value
                : value.plus(
                        inStrip(kind, n, m.of(1), m.of(0), m).times(periods).times(2));
    }

    private static Scalar inStrip(Kind kind, Scalar n, Scalar sine, Scalar cosine, Scalar m) {
        if (kind == Kind.ELLIPTIC_E && m.plus(-1).isZero()) {
            return sine;
        }
        Scalar[] roots = {cosine, root(m, sine, cosine), m.of(1)};
        if (roots[0].plus(roots[1]).isZero()) {
            throw new Undefined(kind.wolframName() + " has no finite value there");
        }
        boolean firstKind = kind == Kind.ELLIPTIC_F || kind == Kind.ELLIPTIC_K;
        Symmetric carlson = symmetric(roots, kind == Kind.ELLIPTIC_PI ? root(n, sine, cosine) : roots[2], !firstKind);
        Scalar first = sine.times(carlson.f());
        Scalar weight = kind == Kind.ELLIPTIC_E ? m.negate() : n;
        return firstKind ? first : first.plus(weight.times(sine.pow(3).over(3)).times(carlson.j()));
    }

    /** R_F and R_J, which share their duplications. */
    private record Symmetric(Scalar f, Scalar j) {}

    /** The root of {@code 1 - m sine^2}, by the form that cancels less. */
    private static Scalar root(Scalar m, Scalar sine, Scalar cosine) {
        Scalar square = sine.times(sine);
        boolean nearOne = m.near().add(-1).abs() < 0.5;
        return (nearOne
                        ? cosine.times(cosine).plus(m.from(1).times(square))
                        : m.times(square).from(1))
                .sqrt();
    }

    /** It takes the square roots of the arguments, which choose the side of a cut. R_J is zero unless it is asked for. */
    private static Symmetric symmetric(Scalar[] roots, Scalar pole, boolean thirdKind) {
        Scalar x = roots[0];
        Scalar y = roots[1];
        Scalar z = roots[2];
        Scalar p = pole;
        Scalar total = x.of(0);
        Scalar weight = x.of(1);
        Scalar half = x.of(0.5);
        Scalar quarter = x.of(0.25);
        for (int round = 0; !(isClose(x, z) && isClose(y, z) && isClose(p, z)); round = Rounds.next(round)) {
            Scalar xy = x.plus(y);
            Scalar yz = y.plus(z);
            Scalar zx = z.plus(x);
            Scalar next = zx.times(yz).sqrt().times(half);
            if (thirdKind) {
                total = total.plus(
                        (p == z ? zx.times(yz).times(z.plus(z)).pow(-1) : elementaryPart(x, y, z, p)).times(weight));
                weight = weight.times(quarter);
            }
            p = p == z
                    ? next
                    : p.times(p).plus(x.times(y)).plus(z.times(xy)).sqrt().times(half);
            x = xy.times(zx).sqrt().times(half);
            y = xy.times(yz).sqrt().times(half);
            z = next;
        }
        Scalar[] squares = {x.times(x), y.times(y), z.times(z), p.times(p), p.times(p)};
        return new Symmetric(
                nearMean(squares, 3),
                thirdKind ? total.times(6).plus(nearMean(squares, 5).times(weight)) : total);
    }

    /** Whether the fourth power of their relative distance, which {@link #nearMean} leaves out, is negligible. */
    private static boolean isClose(Scalar left, Scalar right) {
        if (left.inDoubles()) {
            return left.near().subtract(right.near()).abs() < 5e-5 * right.abs();
        }
        return left.over(right).plus(-1).pow(4).isNegligibleBeside(left.of(1));
    }

    /** What one duplication splits off R_J, but for the factor 6. */
    private static Scalar elementaryPart(Scalar x, Scalar y, Scalar z, Scalar p) {
        Scalar inverse = p.plus(x).times(p.plus(y)).times(p.plus(z)).pow(-1);

        Scalar e = p.minus(x).times(p.minus(y)).times(p.minus(z)).times(inverse);
        if (e.abs() < 1e-3) {
            Scalar power = inverse;
            Scalar total = inverse;
            for (int k = 3; !power.isNegligibleBeside(total); k += 2) {
                power = power.times(e).negate();
                total = total.plus(power.over(k));
            }
            return total;
        }
        Scalar root = e.sqrt();
        return root.apply(Kind.ARC_TAN).over(root).times(inverse);
    }

    /** The Taylor series about the mean of the first so many arguments, in the power sums of their deviations. */
    private static Scalar nearMean(Scalar[] args, int count) {
        Scalar mean = args[0].of(0);
        for (int i = 0; i < count; i++) {
            mean = mean.plus(args[i]);
        }
        mean = mean.over(count);
        Scalar inverse = mean.pow(-1).negate();
        Scalar squares = mean.of(0);
        Scalar cubes = squares;
        for (int i = 0; i < count; i++) {
            Scalar deviation = args[i].times(inverse).plus(1);
            Scalar square = deviation.times(deviation);
            squares = squares.plus(square);
            cubes = cubes.plus(square.times(deviation));
        }
        int order = count - 2;
        Scalar correction = squares.over(4 * (order + 4)).plus(cubes.over(6 * (order + 6)));
        return correction.times(order).plus(1).times(mean.sqrt().pow(-order));
    }
}
