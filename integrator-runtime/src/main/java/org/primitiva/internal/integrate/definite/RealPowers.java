package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Takes the factors that are known to be positive out of powers, so that equal bases meet. */
final class RealPowers {
    private static final int MAX_JOINED_LEAVES = 60;

    private final Assumptions known;

    /** Whether a sum under a power is first put over one denominator. */
    private final boolean joining;

    private RealPowers(Assumptions known, boolean joining) {
        this.known = known;
        this.joining = joining;
    }

    static Term separated(Term value, Assumptions known, boolean joining) {
        return new RealPowers(known, joining).of(value);
    }

    private Term of(Term u) {
        if (u.size() == 0) {
            return u;
        }
        Deadline.check();
        Term inside = Trees.mapArgs(u, this::of);
        if (inside.isTimes()) {
            return withoutSigns(inside);
        }
        if (!inside.isPower()) {
            return inside;
        }
        if (inside.base().kind() == Kind.ABS
                && inside.exponent() instanceof Rat n
                && n.multiply(Rat.HALF).isInteger()) {
            return known.isReal(inside.base().arg(0)) ? power(inside.base().arg(0), n) : inside;
        }
        return Trees.isIntegerPower(inside) ? inside : separated(inside.base(), inside.exponent());
    }

    private Term separated(Term base, Term exponent) {
        boolean join = joining && base.isPlus() && base.leafCount() < MAX_JOINED_LEAVES;
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term factor : Parts.factors(join ? Quotients.together(base) : base)) {
            Term total = Expansion.all(times(factor.exponent(), exponent));
            if (factor instanceof Rat n && !(exponent instanceof Rat)) {
                outside.add(divide(ofWhole(n.numerator().abs(), total), ofWhole(n.denominator(), total)));
                inside.add(Rat.of(n.signum()));
            } else if (known.isPositive(factor.base()) && !ShortValues.hasI(factor.exponent())) {
                outside.add(power(factor.base(), total));
            } else if (factor.exponent() instanceof Rat n && n.isInteger() && known.isNegative(factor.base())) {
                outside.add(power(Expansion.all(negate(factor.base())), total));
                inside.add(power(Rat.MINUS_ONE, n));
            } else if (factor.exponent() instanceof Rat n
                    && n.multiply(Rat.HALF).isInteger()
                    && known.isReal(factor.base())) {
                boolean even = total instanceof Rat m && m.multiply(Rat.HALF).isInteger();
                outside.add(power(even ? factor.base() : call(Kind.ABS, factor.base()), total));
            } else {
                inside.add(factor);
            }
        }
        return times(times(outside), power(times(inside), exponent));
    }

    /** Powers of 4 and of 2 should meet. */
    private static Term ofWhole(Rat base, Term exponent) {
        int twos = base.bigNumerator().getLowestSetBit();
        return times(
                power(Rat.TWO, Expansion.all(times(Rat.of(twos), exponent))),
                power(base.divide(Rat.TWO.pow(twos)), exponent));
    }

    /** Joins the whole powers of a, Abs[a] and Sign[a] in a product into one power, where their signs allow that. */
    private Term withoutSigns(Term product) {
        for (Term factor : product.args()) {
            Term base = factor.base();
            if ((base.kind() == Kind.ABS || base.kind() == Kind.SIGN) && known.isReal(base.arg(0))) {
                Term a = base.arg(0);
                Term abs = call(Kind.ABS, a);
                Term sign = call(Kind.SIGN, a);
                Rat own = wholeExponent(product, a);
                Rat ofAbs = wholeExponent(product, abs);
                Rat ofSign = wholeExponent(product, sign);
                Rat size = own.add(ofAbs);
                boolean odd = Arithmetic.isOdd(own.add(ofSign));
                if (!size.isZero() && (!odd || Arithmetic.isOdd(size))) {
                    Term joined = power(odd == Arithmetic.isOdd(size) ? a : abs, size);
                    Term result = divide(
                            times(product, joined), times(power(a, own), power(abs, ofAbs), power(sign, ofSign)));
                    if (result.leafCount() < product.leafCount()) {
                        return result.isTimes() ? withoutSigns(result) : result;
                    }
                }
            }
        }
        return product;
    }

    private static Rat wholeExponent(Term product, Term base) {
        for (Term factor : product.args()) {
            if (factor.base().equals(base) && factor.exponent() instanceof Rat n && n.isInteger()) {
                return n;
            }
        }
        return Rat.ZERO;
    }
}
