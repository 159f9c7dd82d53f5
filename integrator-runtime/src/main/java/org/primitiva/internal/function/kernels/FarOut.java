package org.primitiva.internal.function.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * HypergeometricPFQ at a large argument: a series in 1/z for each upper parameter and, if the function is entire, the
 * exponential solutions of its differential equation.
 */
final class FarOut {
    /** Below this the exponential is past the range of all the numbers. */
    private static final double VANISHING_EXPONENT = -1e16;

    private final List<Scalar> upper;
    private final List<Scalar> lower;

    /** The function grows like the exponential of this root of z. */
    private final int degree;

    private FarOut(List<Scalar> upper, List<Scalar> lower) {
        this.upper = upper;
        this.lower = lower;
        degree = lower.size() + 1 - upper.size();
    }

    /** Null where z is not large enough for the digits that are wanted. */
    static @Nullable Scalar value(List<Scalar> upper, List<Scalar> lower, Scalar z) {
        FarOut function = new FarOut(upper, lower);
        int degree = function.degree;
        if (degree > 0 && degree * Math.pow(z.abs(), 1.0 / degree) < 2.6 * z.digits()) {
            return null;
        }
        if (!function.haveWholeDifference()) {
            return function.at(z);
        }
        if (z.inDoubles()) {
            return null;
        }
        // The series have poles that cancel. A nudge parts them, and its effect shrinks as the precision is raised.
        Scalar nudge = z.of(10).pow(-z.digits() / upper.size());
        List<Scalar> parted = new ArrayList<>();
        for (Scalar parameter : upper) {
            parted.add(parameter.plus(nudge.times(parted.size())));
        }
        return new FarOut(parted, lower).at(z);
    }

    private boolean haveWholeDifference() {
        for (int i = 0; i < upper.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (upper.get(i).minus(upper.get(j)).isInteger()) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Scalar at(Scalar z) {
        Scalar total = z.of(0);
        for (int i = 0; i < upper.size(); i++) {
            Scalar part = algebraic(i, z);
            if (part == null) {
                return null;
            }
            total = total.plus(part);
        }
        double angle = z.near().arg();
        for (int turns = -degree; turns <= degree; turns++) {
            double halfTurns = angle / Math.PI + 2 * turns;
            if (halfTurns > -degree && halfTurns <= degree) {
                Scalar part = exponential(z.log().plus(z.halfTurns(2 * turns)).over(degree), z);
                if (part == null) {
                    return null;
                }
                total = total.plus(part);
            }
        }
        return total.times(gammas(lower, upper, z));
    }

    private @Nullable Scalar algebraic(int index, Scalar z) {
        Scalar a = upper.get(index);
        List<Scalar> others = new ArrayList<>();
        List<Scalar> rests = new ArrayList<>();
        for (int i = 0; i < upper.size(); i++) {
            if (i != index) {
                others.add(upper.get(i).minus(a));
            }
        }
        for (Scalar b : lower) {
            rests.add(b.minus(a));
        }
        Scalar factor = gammas(others, rests, z);
        Scalar term = z.of(1);
        Scalar total = term;
        double settled = others.stream().mapToDouble(Scalar::re).max().orElse(0);
        for (int k = 0; !factor.near().isZero() || !factor.isZero(); k = Rounds.next(k)) {
            Scalar ratio = Hypergeometric.shifted(rests, -k - 1, a.plus(k))
                    .over(Hypergeometric.shifted(others, -k - 1, z.times(k + 1)));
            term = term.times(ratio);
            if (k > settled && term.isNegligibleBeside(total)) {
                break;
            }
            if (degree > 0 && k > settled + 1 && ratio.abs() > 1) {
                return null;
            }
            total = total.plus(term);
        }
        return factor.times(a.in("Gamma[#]")).times(z.negate().pow(a.negate())).times(total);
    }

    /** The solution {@code E^t t^nu (1 + c1/t + ...)}, where t is the degree times the root that has this logarithm. */
    private @Nullable Scalar exponential(Scalar logarithm, Scalar z) {
        Scalar t = degree == 1 ? z : logarithm.exp().times(degree);
        if (t.re() < VANISHING_EXPONENT && t.re() < -1e-9 * t.abs()) {
            return z.of(0);
        }
        Scalar nu = z.of((degree - 1) / 2.0);
        List<Scalar> shifts = new ArrayList<>(List.of(z.of(0)));
        for (Scalar b : lower) {
            nu = nu.minus(b);
            shifts.add(b.plus(-1));
        }
        for (Scalar a : upper) {
            nu = nu.plus(a);
        }
        // What the equation makes of each term so far; the next term must cancel the highest power that is left.
        int top = lower.size();
        Scalar[] left = new Scalar[top + 1];
        Arrays.fill(left, z.of(0));
        Scalar coefficient = z.of(1);
        Scalar power = coefficient;
        Scalar total = coefficient;
        for (int k = 0, small = 0; small < Math.max(top, 1); k = Rounds.next(k)) {
            Scalar[] plus = applied(shifts, nu.plus(-k));
            Scalar[] minus = applied(upper, nu.plus(-k));
            for (int j = top - 1; j >= 0; j--) {
                Scalar share = j < degree ? plus[j] : plus[j].minus(minus[j - degree]);
                left[j + 1] = left[j].plus(coefficient.times(share));
            }
            coefficient = left[top].over(degree * (k + 1.0));
            power = power.over(t);
            Scalar term = coefficient.times(power);
            small = term.isNegligibleBeside(total) ? small + 1 : 0;
            total = total.plus(term);
            if (k > t.abs() || k > 4 * z.digits()) {
                return null;
            }
        }
        Scalar scale = z.pi().times(2).sqrt().pow(1 - degree).over(z.of(degree).sqrt());
        return t.plus(nu.times(logarithm)).exp().times(scale).times(total);
    }

    /** The product of {@code t d/dt + degree shift} takes {@code E^t t^mu} to itself times this polynomial in t. */
    private Scalar[] applied(List<Scalar> shifts, Scalar mu) {
        Scalar[] polynomial = new Scalar[shifts.size() + 1];
        Arrays.fill(polynomial, mu.of(0));
        polynomial[0] = mu.of(1);
        for (int i = 0; i < shifts.size(); i++) {
            Scalar constant = mu.plus(shifts.get(i).times(degree));
            for (int j = i + 1; j >= 0; j--) {
                Scalar kept = polynomial[j].times(constant.plus(j));
                polynomial[j] = j == 0 ? kept : kept.plus(polynomial[j - 1]);
            }
        }
        return polynomial;
    }

    /** A quotient of products of Gamma functions, which is zero at a pole of the denominator. */
    static Scalar gammas(List<Scalar> above, List<Scalar> below, Scalar like) {
        Scalar quotient = like.of(1);
        for (Scalar z : below) {
            if (z.isPoleOfGamma()) {
                return like.of(0);
            }
            quotient = quotient.over(z.in("Gamma[#]"));
        }
        for (Scalar z : above) {
            quotient = quotient.times(z.in("Gamma[#]"));
        }
        return quotient;
    }
}
