package org.primitiva.internal.integrate.rational;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Finds by undetermined coefficients whether a product of powers is the derivative of a product of the same bases. */
public final class ExactProducts {
    private ExactProducts() {}

    /**
     * For u = P v1^n1 v2^n2 ... with polynomials P, v1, v2 ... and exponents free of x, an antiderivative of the form S
     * v1^(n1+1) v2^(n2+1) ... with a polynomial S of at most the given degree; False if there is none.
     */
    @Builtin("ExactProduct")
    public static Term antiderivative(Term u, Term x, Term maxDegree) {
        List<Term> plain = new ArrayList<>();
        List<Term> powers = new ArrayList<>();
        long degree = 1;
        Term atInfinity = Terms.ZERO;
        for (Term factor : Parts.factors(u)) {
            boolean raised = factor.isPower() && !factor.freeOf(x);
            int baseDegree = Degrees.of(raised ? factor.base() : factor, x);
            if (baseDegree == Degrees.NONE
                    || !factor.exponent().freeOf(x)
                    || factor.exponent() == Rat.MINUS_ONE && raised) {
                return Terms.FALSE;
            }
            (raised ? powers : plain).add(factor);
            degree += raised ? -baseDegree : baseDegree;
            atInfinity = raised
                    ? Terms.subtract(
                            atInfinity, Sums.distribute(Rat.of(baseDegree), Terms.plus(factor.exponent(), Terms.ONE)))
                    : atInfinity;
        }
        // The leading terms cancel if the antiderivative tends to a constant, and S may then have that degree.
        if (atInfinity instanceof Rat special && special.isInt() && special.compareTo((Rat) maxDegree) <= 0) {
            degree = Math.max(degree, special.intValue());
        }
        if (powers.isEmpty() || degree < 0 || degree > ((Rat) maxDegree).intValue()) {
            return Terms.FALSE;
        }
        return solve(new Field(u), Terms.times(plain), powers, (int) degree, x);
    }

    /**
     * For a polynomial over powers of polynomials, an antiderivative whose denominator has each of those powers lowered by
     * one, and whose numerator has at most the given degree; False if there is none.
     */
    @Builtin("ExactQuotient")
    public static Term antiderivativeOfQuotient(Term u, Term x, Term maxDegree) {
        List<Term> plain = new ArrayList<>();
        List<Term> poles = new ArrayList<>();
        long degree = 1;
        for (Term factor : Parts.factors(u)) {
            boolean pole = factor.exponent() instanceof Rat n && n.signum() < 0 && !factor.freeOf(x);
            int own = Degrees.of(pole ? factor.base() : factor, x);
            if (own == Degrees.NONE || pole && factor.exponent() == Rat.MINUS_ONE) {
                return Terms.FALSE;
            }
            (pole ? poles : plain).add(factor);
            degree += pole ? -own : own;
        }
        return poles.isEmpty() || degree < 0 || degree > ((Rat) maxDegree).intValue()
                ? Terms.FALSE
                : solve(new Field(u), Terms.times(plain), poles, (int) degree, x);
    }

    /** The condition is S' V + S W = P, where V is the product of the bases and W/V the logarithmic derivative. */
    private static Term solve(Field field, Term plain, List<Term> powers, int degree, Term x) {
        UniPoly v = UniPoly.constant(field.one());
        UniPoly w = new UniPoly(field);
        List<Term> raised = new ArrayList<>();
        for (Term power : powers) {
            UniPoly base = UniPoly.of(field, power.base(), x);
            Term exponent = Terms.plus(power.exponent(), Terms.ONE);
            w = w.multiply(base).add(v.multiply(base.derivative()).multiply(field.of(exponent)));
            v = v.multiply(base);
            raised.add(Terms.power(power.base(), exponent));
        }
        List<UniPoly> images = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            images.add(w.shift(k).add(v.shift(k - 1).multiply(field.of(Rat.of(k)))));
        }
        Fraction[] solution = LinearSystem.combination(images, UniPoly.of(field, plain, x));
        if (solution == null) {
            return Terms.FALSE;
        }
        raised.add(new UniPoly(field, solution).toFactoredTerm(x));
        return Terms.times(raised);
    }
}
