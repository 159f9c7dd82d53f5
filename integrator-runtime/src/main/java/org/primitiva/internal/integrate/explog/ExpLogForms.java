package org.primitiva.internal.integrate.explog;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** The algebra that the rules for exponentials, logarithms and special functions call. */
public final class ExpLogForms {
    private static final long LOGARITHMS = Kind.LOG.bit() | Kind.POLY_LOG.bit();

    private ExpLogForms() {}

    /** The constant w'/w for a product w of exponentials of linear terms and of their powers; 0 for any other w. */
    @Builtin(value = "ExponentialRate", shapes = "EXPONENTIAL TRANSCENDENTAL", traits = "exponential", failure = "0")
    public static Term exponentialRate(Term w, Term x) {
        Term rate = w.contains(Kind.POWER.bit()) ? growth(w, x, true) : null;
        return rate == null || (rate.isPlus() && ZeroTest.isZero(rate)) ? Rat.ZERO : rate;
    }

    /** The constant w'/w of a product of exponentials, or else x*w'/w of a product of powers of x; null for other w. */
    static @Nullable Term growth(Term w, Term x, boolean exponential) {
        if (w.freeOf(x) || (!exponential && w.equals(x))) {
            return w.equals(x) ? Rat.ONE : Rat.ZERO;
        }
        if (exponential && w.isPower() && w.base().freeOf(x)) {
            Term slope = Derivative.of(w.exponent(), x);
            return slope.freeOf(x) ? times(slope, call(Kind.LOG, w.base())) : null;
        }
        if (w.isPower()) {
            Term inner = w.exponent().freeOf(x) ? growth(w.base(), x, exponential) : null;
            return inner == null ? null : times(inner, w.exponent());
        }
        Term total = w.isTimes() ? Rat.ZERO : null;
        for (int i = 0; i < w.size() && total != null; i++) {
            Term part = growth(w.arg(i), x, exponential);
            total = part == null ? null : plus(total, part);
        }
        return total;
    }

    /** A symbol that does not occur in u. */
    @Builtin("UnusedSymbol")
    public static Term unusedSymbol(Term u) {
        int index = 1;
        while (!u.freeOf(Sym.of("K" + index))) {
            index++;
        }
        return Sym.of("K" + index);
    }

    /** Whether x occurs in an exponent, and in no function. */
    @Builtin(value = "ExponentialsOnlyQ", shapes = "EXPONENTIAL", traits = "exponential")
    public static boolean exponentialsOnlyQ(Term u, Term x) {
        return Forms.inExponent(u, x) && Trees.kindsHolding(u, x) == Kind.POWER.bit();
    }

    /** Whether x occurs in a logarithm or polylogarithm, and in no other function. */
    @Builtin(
            value = "LogarithmsOnlyQ",
            calls = {"Log", "PolyLog"})
    public static boolean logarithmsOnlyQ(Term u, Term x) {
        long kinds = u.contains(LOGARITHMS) ? Trees.kindsHolding(u, x) & ~Kind.POWER.bit() : 0;
        return kinds != 0 && (kinds & ~LOGARITHMS) == 0;
    }

    /** Whether x occurs in a circular or hyperbolic function. */
    @Builtin(
            value = "HoldsTrigQ",
            calls = {"circular", "hyperbolic"})
    public static boolean holdsTrigQ(Term u, Term x) {
        return u.contains(Kind.TRIGONOMETRIC) && (Trees.kindsHolding(u, x) & Kind.TRIGONOMETRIC) != 0;
    }

    /** Whether x occurs in a logarithm. */
    @Builtin(value = "HoldsLogQ", calls = "Log")
    public static boolean holdsLogQ(Term u, Term x) {
        return u.contains(Kind.LOG.bit()) && Kind.LOG.in(Trees.kindsHolding(u, x));
    }

    /** Whether u holds an inverse circular or hyperbolic function of x. */
    @Builtin(value = "HoldsInverseQ", calls = "inverse")
    public static boolean holdsInverseQ(Term u, Term x) {
        return u.contains(Kind.INVERSE_TRIGONOMETRIC) && (Trees.kindsHolding(u, x) & Kind.INVERSE_TRIGONOMETRIC) != 0;
    }

    /** Whether x occurs in a special function. */
    @Builtin(value = "HoldsSpecialQ", calls = "special")
    public static boolean holdsSpecialQ(Term u, Term x) {
        return u.contains(Kind.SPECIAL) && (Trees.kindsHolding(u, x) & Kind.SPECIAL) != 0;
    }

    /** Whether x occurs in a ProductLog. */
    @Builtin(value = "HoldsProductLogQ", calls = "ProductLog")
    public static boolean holdsProductLogQ(Term u, Term x) {
        return u.contains(Kind.PRODUCT_LOG.bit()) && Kind.PRODUCT_LOG.in(Trees.kindsHolding(u, x));
    }

    /** A short form of u/v if that is elementary and its derivative in x vanishes; or else False. */
    @Builtin("SteadyRatio")
    public static Term steadyRatio(Term u, Term v, Term x) {
        Term ratio = v == Rat.ZERO ? x : divide(u, v);
        if (ratio.freeOf(x) || holdsSpecialQ(ratio, x) || Probe.plainlyVaries(ratio, x)) {
            return ratio.freeOf(x) ? ratio : Sym.FALSE;
        }
        Term simple = Quotients.together(ratio);
        if (!simple.freeOf(x) && !ZeroTest.isZero(Derivative.of(simple, x))) {
            return Sym.FALSE;
        }
        // A rational function is constant on the whole plane, even where roots in its coefficients hide that.
        boolean hidden = !simple.freeOf(x) && Trees.kindsHolding(simple, x) == 0;
        return Simplifier.simplify(hidden ? atSomePoint(simple, x) : simple);
    }

    private static Term atSomePoint(Term term, Term x) {
        try {
            return Trees.replace(term, x, Rat.ZERO);
        } catch (Undefined pole) {
            return term;
        }
    }
}
