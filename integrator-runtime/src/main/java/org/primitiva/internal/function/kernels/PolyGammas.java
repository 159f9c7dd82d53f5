package org.primitiva.internal.function.kernels;

import org.primitiva.internal.expr.Undefined;

/** Gamma, and the derivatives and the repeated integrals of its logarithm. */
public final class PolyGammas {
    private static final int REFLECTED_FROM = -8;
    private static final int MAX_INTEGRATIONS = 200;

    private PolyGammas() {}

    public static Scalar gamma(Scalar z) {
        if (z.re() < REFLECTED_FROM) {
            double whole = Math.rint(z.re());
            Scalar value = z.plus(-whole).in("Pi*E^-LogGamma[1 - #2]/Sin[Pi*#]", z);
            return whole % 2 == 0 ? value : value.negate();
        }
        Scalar product = z.of(1);
        if (!z.inDoubles() && z.re() > 0 && z.re() < z.digits() && z.times(2).isInteger()) {
            for (double k = z.re() - 1; k > 0; k--) {
                product = product.times(k);
            }
            return z.isInteger() ? product : product.times(z.pi().sqrt());
        }
        Scalar x = z;
        for (int k = 1; isNear(x); x = z.plus(k++)) {
            product = product.times(x);
        }
        return balanced(0, x).exp().times(z.pi().times(2).sqrt()).over(product);
    }

    public static Scalar logGamma(Scalar z) {
        if (z.isInteger() && (z.re() == 1 || z.re() == 2)) {
            return z.of(0);
        }
        return balanced(0, z).plus(z.pi().times(2).log().times(0.5));
    }

    /** An order below -1 is a repeated integral of LogGamma from zero. */
    public static Scalar polyGamma(Scalar order, Scalar z) {
        if (!order.isInteger() || order.re() < -MAX_INTEGRATIONS) {
            throw new Undefined("PolyGamma is evaluated for whole orders only");
        }
        if (order.re() > 0) {
            Scalar size = order.plus(1).in("Gamma[#]").times(Zetas.hurwitz(order.plus(1), z));
            return order.re() % 2 == 0 ? size.negate() : size;
        }
        int m = -1 - (int) order.re();
        if (m <= 0) {
            return m == 0 ? logGamma(z) : balanced(m, z);
        }
        if (z.isZero()) {
            return z.of(0);
        }
        Scalar total = balanced(m, z);
        Scalar power = z.of(1);
        for (int j = 0; j <= m; j++) {
            total = total.minus(power.times(balanced(m - j, z.of(1))));
            power = power.times(z).over(j + 1);
        }
        return total;
    }

    /**
     * The m-fold integral of {@code LogGamma[z] - Log[2 Pi]/2} whose mean over (0, 1) is zero; digamma for m = -1. It
     * grows by {@link #integratedLog} from z to z + 1, so the Euler-Maclaurin formula gives it with no constant.
     */
    static Scalar balanced(int m, Scalar z) {
        if (z.re() < REFLECTED_FROM) {
            return reflected(m, z);
        }
        Scalar total = z.of(0);
        Scalar x = z;
        for (int k = 1; isNear(x); x = z.plus(k++)) {
            total = total.minus(integratedLog(m, x));
        }
        Scalar last = integratedLog(m, x);
        Scalar integral = m == 0 ? last.plus(-1).times(x) : integratedLog(m + 1, x);
        Scalar tail = integral.minus(last.times(0.5));
        Scalar inverseSquare = x.pow(-2);
        Scalar derivative = tail;
        for (int k = 1; k < Math.PI * x.abs() + m; k = Rounds.next(k)) {
            int j = m + 1 - 2 * k;
            derivative = j >= -2
                    ? integratedLog(j, x)
                    : derivative.times(inverseSquare).times((j + 1.0) * (j + 2));
            Scalar term = derivative.times(Bernoulli.weight(k, z));
            tail = tail.plus(term);
            if (j < 0 && term.isNegligibleBeside(tail)) {
                break;
            }
        }
        return total.plus(tail);
    }

    private static boolean isNear(Scalar x) {
        return x.re() < 0 || x.abs() < (x.inDoubles() ? 6.5 : 0.6 * x.digits());
    }

    /** The reflection formula, integrated m times. On the cut the value is that from above. */
    private static Scalar reflected(int m, Scalar z) {
        Scalar halfTurn = z.halfTurns(z.near().im() < 0 ? -1 : 1);
        Scalar circling = z.plus(-Math.rint(z.re())).times(halfTurn).times(2).exp();
        Scalar periodic = z.of(m + 1)
                .in("PolyLog[#1, #2]", circling)
                .times(halfTurn.times(2).pow(-m));
        Scalar mirror = balanced(m, z.from(1));
        return periodic.minus(halfTurn.times(balancedPolynomial(m, z))).plus(m % 2 == 0 ? mirror.negate() : mirror);
    }

    /** The m-fold integral of 1/2 - z whose mean over (0, 1) is zero. */
    static Scalar balancedPolynomial(int m, Scalar z) {
        return m < 0 ? z.of(-1) : Zetas.hurwitz(z.of(-m), z).over(z.of(m + 1).in("Gamma[#]"));
    }

    /** The j-fold integral of Log from zero; its derivatives for j = -1 and -2. */
    private static Scalar integratedLog(int j, Scalar x) {
        if (j < 0) {
            return j == -1 ? x.pow(j) : x.pow(j).negate();
        }
        if (j > 0 && x.isZero()) {
            return x;
        }
        Scalar logarithm = x.log();
        Scalar power = x.of(1);
        for (int i = 1; i <= j; i++) {
            logarithm = logarithm.minus(x.of(1).over(i));
            power = power.times(x).over(i);
        }
        return logarithm.times(power);
    }
}
