package org.primitiva.internal.function.kernels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Undefined;

/** HypergeometricPFQ by its series at zero, and at its branch point 1. */
public final class Hypergeometric {
    private final List<Scalar> upper;
    private final List<Scalar> lower;

    private Hypergeometric(List<Scalar> upper, List<Scalar> lower) {
        this.upper = upper;
        this.lower = lower;
    }

    /** Null where the function has a branch point at 1, and z is too near the unit circle for a series. */
    public static @Nullable Scalar value(List<Scalar> upper, List<Scalar> lower, Scalar z) {
        Hypergeometric function = new Hypergeometric(upper, lower);
        int excess = upper.size() - lower.size() - 1;
        if (z.isZero() || upper.stream().anyMatch(Scalar::isPoleOfGamma)) {
            return function.bySeries(z);
        }
        if (excess > 0 || lower.stream().anyMatch(Scalar::isPoleOfGamma)) {
            throw new Undefined("the hypergeometric series does not converge there");
        }
        if (excess == 0) {
            if (z.plus(-1).isZero()) {
                return function.atOne(z.of(1));
            }
            if (z.inDoubles()) {
                return z.abs() < 0.7 ? function.bySeries(z) : null;
            }
            return upper.size() == 2 ? function.gauss(z) : function.offTheCircle(z, 0.02);
        }
        Scalar far = FarOut.value(upper, lower, z);
        if (far == null && upper.size() == 1 && lower.size() == 1 && z.re() < 0) {
            // Kummer's transformation, whose series does not alternate.
            List<Scalar> rest = List.of(lower.get(0).minus(upper.get(0)));
            return new Hypergeometric(rest, lower).bySeries(z.negate()).times(z.exp());
        }
        return far != null ? far : function.bySeries(z);
    }

    private @Nullable Scalar offTheCircle(Scalar z, double gap) {
        return z.abs() < 1 - gap ? bySeries(z) : z.abs() > 1 + gap ? FarOut.value(upper, lower, z) : null;
    }

    /** Null near the two points where the unit circles about 0 and 1 meet. apfloat has a value there. */
    private @Nullable Scalar gauss(Scalar z) {
        Scalar a = upper.get(0);
        Scalar b = upper.get(1);
        Scalar c = lower.get(0);
        Scalar rest = z.from(1);
        if (z.re() < 0.5 && rest.abs() > 1 && z.abs() < 0.8 * rest.abs()) {
            Hypergeometric pfaff = new Hypergeometric(List.of(a, c.minus(b)), lower);
            return pfaff.bySeries(z.over(rest).negate()).times(rest.pow(a.negate()));
        }
        if (z.abs() < 0.8 || rest.abs() > 0.8) {
            return offTheCircle(z, 0.2);
        }
        // For a whole s the two series at 1 have poles that cancel, which a nudge parts.
        c = c.minus(a).minus(b).isInteger() ? c.plus(z.of(10).pow(-z.digits() / 2)) : c;
        Scalar s = c.minus(a).minus(b);
        List<Scalar> rests = List.of(c.minus(a), c.minus(b));
        Scalar regular = new Hypergeometric(upper, List.of(s.from(1))).bySeries(rest);
        Scalar singular =
                new Hypergeometric(rests, List.of(s.plus(1))).bySeries(rest).times(rest.pow(s));
        return regular.times(FarOut.gammas(List.of(c, s), rests, z))
                .plus(singular.times(FarOut.gammas(List.of(c, s.negate()), upper, z)));
    }

    private Scalar bySeries(Scalar z) {
        // The terms can grow again until the index has passed each negative lower parameter.
        double settled = 0;
        for (Scalar parameter : lower) {
            settled = Math.max(settled, -parameter.re());
        }
        Scalar term = z.of(1);
        Scalar total = term;
        for (int k = 0; ; k = Rounds.next(k)) {
            Scalar numerator = shifted(upper, k, z);
            if (numerator.near().isZero() && numerator.isZero()) {
                return total;
            }
            Scalar ratio = numerator.over(shifted(lower, k, z.of(k + 1)));
            // An upper parameter near zero makes a term tiny, and yet those after it may grow.
            if (k > settled && term.isNegligibleBeside(total) && ratio.abs() <= 1) {
                return total;
            }
            term = term.times(ratio);
            total = total.plus(term);
        }
    }

    /** The n-th partial sum is off by {@code n^-s} times a series in 1/n, which a high difference removes. */
    private Scalar atOne(Scalar one) {
        Scalar s = one.of(0);
        double largest = 0;
        for (Scalar parameter : lower) {
            s = s.plus(parameter);
            largest = Math.max(largest, parameter.abs());
        }
        for (Scalar parameter : upper) {
            s = s.minus(parameter);
            largest = Math.max(largest, parameter.abs());
        }
        if (s.re() <= 0 || s.isZero()) {
            throw new Undefined("the hypergeometric function has no finite value at 1");
        }
        if (upper.size() == 2) {
            List<Scalar> rests = List.of(s.plus(upper.get(0)), s.plus(upper.get(1)));
            return FarOut.gammas(List.of(lower.get(0), s), rests, one);
        }
        if (one.inDoubles()) {
            throw new Undefined("the hypergeometric function at 1 needs more digits");
        }
        int order = one.digits() / 2;
        double first = 2 * order + Math.ceil(4 * largest);
        List<Scalar> sums = new ArrayList<>();
        Scalar term = one;
        Scalar total = one;
        for (int k = 0; sums.size() <= order; k = Rounds.next(k)) {
            if (k >= first) {
                sums.add(total);
            }
            term = term.times(shifted(upper, k, one)).over(shifted(lower, k, one.of(k + 1)));
            total = total.plus(term);
        }
        Scalar numerator = one.of(0);
        Scalar denominator = numerator;
        Scalar binomial = one;
        for (int j = 0; j <= order; j++) {
            Scalar weight = binomial.times(one.of(first + j).pow(s.plus(order - 1)));
            numerator = numerator.plus(weight.times(sums.get(j)));
            denominator = denominator.plus(weight);
            binomial = binomial.times(j - order).over(j + 1);
        }
        return numerator.over(denominator);
    }

    static Scalar shifted(List<Scalar> parameters, int shift, Scalar factor) {
        Scalar product = factor;
        for (Scalar parameter : parameters) {
            product = product.times(parameter.plus(shift));
        }
        return product;
    }
}
