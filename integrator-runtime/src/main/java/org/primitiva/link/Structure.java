package org.primitiva.link;

import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;

/** The rule language's functions that look at the form of an expression, not at its value. */
public final class Structure {
    private Structure() {}

    /** Whether part occurs nowhere in u. The name of a function stands for its calls. */
    @Builtin(value = "FreeQ", cheap = true, shapes = "CONSTANTS", exact = true, eachItem = true)
    public static boolean freeQ(Term u, Term part) {
        return Forms.isFreeOf(u, part);
    }

    /** Whether u and v have the same canonical form, as {@code u === v}. */
    @Builtin(value = "SameQ", cheap = true, meaning = Meaning.SAME)
    public static boolean sameQ(Term u, Term v) {
        return u.equals(v);
    }

    /** Whether u and v differ in canonical form, as {@code u =!= v}. */
    @Builtin(value = "UnsameQ", cheap = true, meaning = Meaning.UNSAME)
    public static boolean unsameQ(Term u, Term v) {
        return !u.equals(v);
    }

    /** Whether u is {@code True}. */
    @Builtin("TrueQ")
    public static boolean trueQ(Term u) {
        return u == Sym.TRUE;
    }

    /** Whether u is {@code False}. */
    @Builtin(value = "FalseQ", meaning = Meaning.FALSE)
    public static boolean falseQ(Term u) {
        return u == Sym.FALSE;
    }

    /** Whether u is a number or a symbol. */
    @Builtin(value = "AtomQ", cheap = true)
    public static boolean atomQ(Term u) {
        return !Match.isCall(u);
    }

    /** Whether u is a sum. */
    @Builtin(value = "SumQ", cheap = true, shapes = "CONSTANTS SUMS")
    public static boolean sumQ(Term u) {
        return u.isPlus();
    }

    /** Whether u is a product. */
    @Builtin(value = "ProductQ", cheap = true, shapes = "CONSTANTS PRODUCT")
    public static boolean productQ(Term u) {
        return u.isTimes();
    }

    /** Whether u is a power. */
    @Builtin(value = "PowerQ", cheap = true, shapes = "CONSTANTS POWER")
    public static boolean powerQ(Term u) {
        return u.isPower();
    }

    /** The head of u. */
    @Builtin("Head")
    public static Term head(Term u) {
        return u.head();
    }

    /** The number of heads and atoms in u. */
    @Builtin("LeafCount")
    public static Term leafCount(Term u) {
        return Rat.of(u.leafCount());
    }

    /** The base of a power, or else u. */
    @Builtin(value = "PowerBase", meaning = Meaning.BASE)
    public static Term powerBase(Term u) {
        return u.base();
    }

    /** The exponent of a power, or else 1. */
    @Builtin("PowerExponent")
    public static Term powerExponent(Term u) {
        return u.exponent();
    }

    /** The list of the terms of a sum, or else {@code {u}}. */
    @Builtin("TermList")
    public static Term termList(Term u) {
        return Terms.list(Parts.terms(u));
    }

    /** The list of the factors of a product, or else {@code {u}}. */
    @Builtin("FactorsOf")
    public static Term factorsOf(Term u) {
        return Terms.list(Parts.factors(u));
    }

    /** The sum of the terms of u that are free of x. */
    @Builtin("FreeTerms")
    public static Term freeTerms(Term u, Term x) {
        return Parts.constantTerms(u, x);
    }

    /** The sum of the terms of u that hold x. */
    @Builtin("NonfreeTerms")
    public static Term nonfreeTerms(Term u, Term x) {
        return Parts.variableTerms(u, x);
    }

    /** The product of the factors of u that are free of x. */
    @Builtin(value = "FreeFactors", traits = "constant factor", failure = "1")
    public static Term freeFactors(Term u, Term x) {
        return Parts.constantFactors(u, x);
    }

    /** The product of the factors of u that hold x. */
    @Builtin("NonfreeFactors")
    public static Term nonfreeFactors(Term u, Term x) {
        return Parts.variableFactors(u, x);
    }

    /** The list of the distinct calls in u that hold x and have one of the heads, outermost first. */
    @Builtin("CallsOf")
    public static Term callsOf(Term u, Term heads, Term x) {
        return Forms.callsOf(u, heads, x);
    }

    /** Whether x occurs in u under sums, products and powers with constant exponents only. */
    @Builtin(
            value = {"AlgebraicQ", "AlgebraicFunctionQ"},
            shapes = "CONSTANTS LINEAR..ALGEBRAIC",
            exact = true)
    public static boolean algebraicQ(Term u, Term x) {
        return Forms.isAlgebraic(u, x);
    }

    /** Whether u holds no logarithm, inverse function, special function or undone integral of x. */
    @Builtin("InverseFunctionFreeQ")
    public static boolean inverseFunctionFreeQ(Term u, Term x) {
        return (Trees.kindsHolding(u, x) & ~(Kind.POWER.bit() | Kind.TRIGONOMETRIC)) == 0;
    }

    /** Whether u is a logarithm, a polylogarithm or an inverse circular or hyperbolic function, as a head or a call. */
    @Builtin("InverseFunctionQ")
    public static boolean inverseFunctionQ(Term u) {
        return Forms.kindOf(u).in(Kind.INVERSE_TRIGONOMETRIC | Kind.LOG.bit() | Kind.POLY_LOG.bit());
    }

    /** Whether u, or each item of the list u, is already written as {@code a + b*x}. */
    @Builtin("LinearMatchQ")
    public static boolean linearMatchQ(Term u, Term x) {
        return Forms.isWrittenLinear(u, x);
    }

    /** u with the replacements made at once, as {@code u /. a -> b} or {@code u /. {a -> b, c -> d}}. */
    @Builtin("ReplaceAll")
    public static Term replaceAll(Term u, Term rules) {
        return Trees.replaceByRules(u, rules);
    }
}
