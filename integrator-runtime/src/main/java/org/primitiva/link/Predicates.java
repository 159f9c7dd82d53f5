package org.primitiva.link;

import org.primitiva.internal.Builtin;
import org.primitiva.internal.algebra.ZeroTest;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.numeric.Probe;

/**
 * The rule language's comparisons. Equality is for generic values of the parameters. An order holds only between
 * expressions that have a real value, so {@code GtQ[a, 0]} and {@code LeQ[a, 0]} are both false for a symbol.
 */
public final class Predicates {
    private static final int UNORDERED = 2;

    private Predicates() {}

    /** Whether u equals v, as {@code u == v}. */
    @Builtin({"EqQ", "Equal"})
    public static boolean eqQ(Term u, Term v) {
        if (u.equals(v) || (u instanceof Num && v instanceof Num)) {
            return u.equals(v);
        }
        return !Lists.listQ(u) && !Lists.listQ(v) && ZeroTest.isZero(Terms.subtract(u, v));
    }

    /** Whether u differs from v, as {@code u != v}. */
    @Builtin({"NeQ", "Unequal"})
    public static boolean neQ(Term u, Term v) {
        return !eqQ(u, v);
    }

    /** Whether u is zero. */
    @Builtin("ZeroQ")
    public static boolean zeroQ(Term u) {
        return eqQ(u, Rat.ZERO);
    }

    /** Whether u is not zero. */
    @Builtin("NonzeroQ")
    public static boolean nonzeroQ(Term u) {
        return !zeroQ(u);
    }

    /** Whether u is above v, as {@code u > v}. */
    @Builtin({"GtQ", "Greater"})
    public static boolean gtQ(Term u, Term v) {
        return order(u, v) == 1;
    }

    /** Whether u is at least v, as {@code u >= v}. */
    @Builtin({"GeQ", "GreaterEqual"})
    public static boolean geQ(Term u, Term v) {
        int order = order(u, v);
        return order == 0 || order == 1;
    }

    /** Whether u is below v, as {@code u < v}. */
    @Builtin({"LtQ", "Less"})
    public static boolean ltQ(Term u, Term v) {
        return gtQ(v, u);
    }

    /** Whether u is at most v, as {@code u <= v}. */
    @Builtin({"LeQ", "LessEqual"})
    public static boolean leQ(Term u, Term v) {
        return geQ(v, u);
    }

    /** Whether v lies strictly between u and w. */
    @Builtin("LtQ")
    public static boolean ltQ(Term u, Term v, Term w) {
        return ltQ(u, v) && ltQ(v, w);
    }

    /** Whether v lies from u to w, ends included. */
    @Builtin("LeQ")
    public static boolean leQ(Term u, Term v, Term w) {
        return leQ(u, v) && leQ(v, w);
    }

    /** Whether u is an integer above n. */
    @Builtin("IGtQ")
    public static boolean iGtQ(Term u, Term n) {
        return isInteger(u) && gtQ(u, n);
    }

    /** Whether u is an integer of at least n. */
    @Builtin("IGeQ")
    public static boolean iGeQ(Term u, Term n) {
        return isInteger(u) && geQ(u, n);
    }

    /** Whether u is an integer below n. */
    @Builtin("ILtQ")
    public static boolean iLtQ(Term u, Term n) {
        return isInteger(u) && ltQ(u, n);
    }

    /** Whether u is an integer of at most n. */
    @Builtin("ILeQ")
    public static boolean iLeQ(Term u, Term n) {
        return isInteger(u) && leQ(u, n);
    }

    /** Whether u is positive, or would look so with positive parameters. It chooses a form, and proves nothing. */
    @Builtin("PosQ")
    public static boolean posQ(Term u) {
        return apparentSign(u) > 0 && !(u.isPlus() && zeroQ(u));
    }

    /** Whether {@code PosQ[-u]} holds. Exactly one of the two does, unless u is zero. */
    @Builtin("NegQ")
    public static boolean negQ(Term u) {
        return apparentSign(u) < 0 && !(u.isPlus() && zeroQ(u));
    }

    /** Whether adding v to u makes it smaller to write. */
    @Builtin("SumSimplerQ")
    public static boolean sumSimplerQ(Term u, Term v) {
        Term sum = Terms.plus(u, v);
        Term before = u.isPlus() ? u.arg(0) : u;
        Term after = sum.isPlus() ? sum.arg(0) : sum;
        return before instanceof Rat old && after instanceof Rat now && v instanceof Rat
                ? now.abs().compareTo(old.abs()) < 0
                : sum.leafCount() < u.leafCount();
    }

    private static boolean isInteger(Term u) {
        return u instanceof Rat number && number.isInteger();
    }

    private static int order(Term u, Term v) {
        if (u instanceof Rat left && v instanceof Rat right) {
            return Integer.signum(left.compareTo(right));
        }
        boolean plainlySymbolic = v instanceof Num ? hasParameters(u) : u instanceof Num && hasParameters(v);
        Term difference = plainlySymbolic ? null : Terms.subtract(u, v);
        return difference == null || hasParameters(difference) ? UNORDERED : Probe.realSign(difference);
    }

    private static boolean hasParameters(Term u) {
        return u.symbolMask() != 0 && !Trees.symbols(u).isEmpty();
    }

    /** A sum has the sign of its first term. Negation keeps the order of terms, so the answer flips with it. */
    private static int apparentSign(Term u) {
        if (u instanceof Num number) {
            return number.isZero() ? 0 : number.looksNegative() ? -1 : 1;
        }
        int sign = hasParameters(u) ? UNORDERED : Probe.realSign(u);
        if (sign != UNORDERED) {
            return sign;
        }
        if (u.isTimes()) {
            sign = 1;
            for (int i = 0; i < u.size(); i++) {
                sign *= apparentSign(u.arg(i));
            }
            return sign;
        }
        return u.isPlus() || (u.isPower() && Numbers.oddQ(u.exponent())) ? apparentSign(u.arg(0)) : 1;
    }
}
