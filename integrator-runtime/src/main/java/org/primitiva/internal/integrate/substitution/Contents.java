package org.primitiva.internal.integrate.substitution;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Quick tests of what an integrand is made of, for the rules that every integrand reaches. */
public final class Contents {
    private static final double HUGE = 1e9;

    private Contents() {}

    /** Whether x occurs in a circular or hyperbolic function. */
    @Builtin(
            value = "HoldsTrigQ",
            calls = {"circular", "hyperbolic"})
    public static boolean holdsTrig(Term u, Term x) {
        return u.contains(Kind.TRIGONOMETRIC) && (Trees.kindsHolding(u, x) & Kind.TRIGONOMETRIC) != 0;
    }

    /** A bound on the number of terms of u once its sums in x are multiplied out. */
    @Builtin("ExpansionSize")
    public static Term expansionSize(Term u, Term x) {
        return Rat.of((long) termsWhenExpanded(u, x));
    }

    public static double termsWhenExpanded(Term u, Term x) {
        if (u.freeOf(x)) {
            return 1;
        }
        double count = u.isPlus() ? 0 : 1;
        if (u.isPlus() || u.isTimes()) {
            for (int i = 0; i < u.size(); i++) {
                double inner = termsWhenExpanded(u.arg(i), x);
                count = u.isPlus() ? count + inner : count * inner;
            }
        } else if (Trees.isIntegerPower(u)) {
            double exponent = Math.abs(((Rat) u.exponent()).doubleValue());
            double others = termsWhenExpanded(u.base(), x) - 1;
            // A binomial coefficient. Taken from its smaller side, each step at least doubles it.
            for (int k = 1; k <= Math.min(exponent, others) && count < HUGE; k++) {
                count = count * (Math.max(exponent, others) + k) / k;
            }
        }
        return Math.min(count, HUGE);
    }
}
