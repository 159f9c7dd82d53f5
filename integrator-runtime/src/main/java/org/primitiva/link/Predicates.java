package org.primitiva.link;

import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Comparisons;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;

/**
 * The rule language's comparisons. Equality is for generic values of the parameters. An order holds only between
 * expressions that have a real value, so {@code GtQ[a, 0]} and {@code LeQ[a, 0]} are both false for a symbol,
 * unless the assumptions of the integral decide them.
 */
public final class Predicates {
    private Predicates() {}

    /** Whether u equals v, as {@code u == v}. */
    @Builtin(
            value = {"EqQ", "Equal"},
            cheap = true,
            meaning = Meaning.EQUAL)
    public static boolean eqQ(Term u, Term v) {
        return Comparisons.equal(u, v);
    }

    /** Whether u differs from v, as {@code u != v}. */
    @Builtin(
            value = {"NeQ", "Unequal"},
            cheap = true)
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
    @Builtin(
            value = {"GtQ", "Greater"},
            cheap = true,
            meaning = Meaning.GREATER)
    public static boolean gtQ(Term u, Term v) {
        return Comparisons.above(u, v);
    }

    /** Whether u is at least v, as {@code u >= v}. */
    @Builtin(
            value = {"GeQ", "GreaterEqual"},
            cheap = true,
            meaning = Meaning.AT_LEAST)
    public static boolean geQ(Term u, Term v) {
        return Comparisons.atLeast(u, v);
    }

    /** Whether u is below v, as {@code u < v}. */
    @Builtin(
            value = {"LtQ", "Less"},
            cheap = true,
            meaning = Meaning.LESS)
    public static boolean ltQ(Term u, Term v) {
        return gtQ(v, u);
    }

    /** Whether u is at most v, as {@code u <= v}. */
    @Builtin(
            value = {"LeQ", "LessEqual"},
            cheap = true,
            meaning = Meaning.AT_MOST)
    public static boolean leQ(Term u, Term v) {
        return geQ(v, u);
    }

    /** Whether v lies strictly between u and w. */
    @Builtin(value = "LtQ", cheap = true, meaning = Meaning.LESS)
    public static boolean ltQ(Term u, Term v, Term w) {
        return ltQ(u, v) && ltQ(v, w);
    }

    /** Whether v lies from u to w, ends included. */
    @Builtin(value = "LeQ", cheap = true, meaning = Meaning.AT_MOST)
    public static boolean leQ(Term u, Term v, Term w) {
        return leQ(u, v) && leQ(v, w);
    }

    /** Whether u is an integer above n. */
    @Builtin(value = "IGtQ", cheap = true, shapes = "INTEGERS", meaning = Meaning.GREATER)
    public static boolean iGtQ(Term u, Term n) {
        return Numbers.integerQ(u) && gtQ(u, n);
    }

    /** Whether u is an integer of at least n. */
    @Builtin(value = "IGeQ", cheap = true, shapes = "INTEGERS", meaning = Meaning.AT_LEAST)
    public static boolean iGeQ(Term u, Term n) {
        return Numbers.integerQ(u) && geQ(u, n);
    }

    /** Whether u is an integer below n. */
    @Builtin(value = "ILtQ", cheap = true, shapes = "INTEGERS", meaning = Meaning.LESS)
    public static boolean iLtQ(Term u, Term n) {
        return Numbers.integerQ(u) && ltQ(u, n);
    }

    /** Whether u is an integer of at most n. */
    @Builtin(value = "ILeQ", cheap = true, shapes = "INTEGERS", meaning = Meaning.AT_MOST)
    public static boolean iLeQ(Term u, Term n) {
        return Numbers.integerQ(u) && leQ(u, n);
    }

    /** Whether u is positive, or would look so with positive parameters. It chooses a form, and proves nothing. */
    @Builtin("PosQ")
    public static boolean posQ(Term u) {
        return Comparisons.looksPositive(u);
    }

    /** Whether {@code PosQ[-u]} holds. Exactly one of the two does, unless u is zero. */
    @Builtin("NegQ")
    public static boolean negQ(Term u) {
        return Comparisons.looksNegative(u);
    }

    /** Whether adding v to u makes it smaller to write. */
    @Builtin("SumSimplerQ")
    public static boolean sumSimplerQ(Term u, Term v) {
        return Simplifier.isSimplerWith(u, v);
    }
}
