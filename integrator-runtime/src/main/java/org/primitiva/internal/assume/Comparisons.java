package org.primitiva.internal.assume;

import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Decides equality for generic values, and order between terms that have a real value or assumed signs. */
public final class Comparisons {
    private static final int UNORDERED = 2;

    private Comparisons() {}

    /** Whether u equals v, as {@code u == v}. */
    public static boolean equal(Term u, Term v) {
        if (u.equals(v) || (u instanceof Num && v instanceof Num)) {
            return u.equals(v);
        }
        if (u.kind() == Kind.LIST || v.kind() == Kind.LIST) {
            return false;
        }
        Term difference = Terms.subtract(u, v);
        Assumptions known = Assumptions.current();
        return ZeroTest.isZero(difference) || (known.hasEquations() && known.isZero(difference));
    }

    /** Whether u is above v, as {@code u > v}. */
    public static boolean above(Term u, Term v) {
        int order = order(u, v);
        return order == 1 || (order == UNORDERED && isAssumed(Relation.GREATER, u, v));
    }

    /** Whether u is at least v, as {@code u >= v}. */
    public static boolean atLeast(Term u, Term v) {
        int order = order(u, v);
        return order == 0 || order == 1 || (order == UNORDERED && isAssumed(Relation.GREATER_EQUAL, u, v));
    }

    private static boolean isAssumed(Relation relation, Term u, Term v) {
        Assumptions known = Assumptions.current();
        return !known.isEmpty() && known.proves(relation.of(u, v));
    }

    /** Whether u is positive, or would look so with positive parameters. It chooses a form, and proves nothing. */
    public static boolean looksPositive(Term u) {
        return apparentSign(u) > 0 && !(u.isPlus() && equal(u, Rat.ZERO));
    }

    /** Whether {@code PosQ[-u]} holds. Exactly one of the two does, unless u is zero. */
    public static boolean looksNegative(Term u) {
        return apparentSign(u) < 0 && !(u.isPlus() && equal(u, Rat.ZERO));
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
        Assumptions known = Assumptions.current();
        sign = known.isEmpty() ? 0 : known.strictSign(u);
        if (sign != 0) {
            return sign;
        }
        if (u.isTimes()) {
            sign = 1;
            for (int i = 0; i < u.size(); i++) {
                sign *= apparentSign(u.arg(i));
            }
            return sign;
        }
        return u.isPlus() || (u.isPower() && Arithmetic.isOdd(u.exponent())) ? apparentSign(u.arg(0)) : 1;
    }
}
