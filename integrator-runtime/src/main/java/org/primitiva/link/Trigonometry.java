package org.primitiva.link;

import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.simplify.FourierSum;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;

/** The rule language's rewritings of circular and hyperbolic functions. Each holds for all complex values. */
public final class Trigonometry {
    private Trigonometry() {}

    /** Whether u is one of the six circular functions, as a head or as a call. */
    @Builtin(value = "TrigQ", cheap = true, calls = "circular")
    public static boolean trigQ(Term u) {
        return Forms.kindOf(u).in(Kind.CIRCULAR);
    }

    /** Whether u is one of the six hyperbolic functions, as a head or as a call. */
    @Builtin(value = "HyperbolicQ", cheap = true, calls = "hyperbolic")
    public static boolean hyperbolicQ(Term u) {
        return Forms.kindOf(u).in(Kind.HYPERBOLIC);
    }

    /** Writes products and positive integer powers of sines and cosines that hold x as a sum of single ones. */
    @Builtin("TrigReduce")
    public static Term trigReduce(Term u, Term x) {
        return FourierSum.reduce(u, x);
    }

    /** The same as {@code TrigReduce[u, x]}, under the listings' name. */
    @Builtin("ExpandTrigReduce")
    public static Term expandTrigReduce(Term u, Term x) {
        return FourierSum.reduce(u, x);
    }

    /** The sum of u times each term of {@code TrigReduce[v, x]}. */
    @Builtin("ExpandTrigReduce")
    public static Term expandTrigReduce(Term u, Term v, Term x) {
        return Sums.distribute(u, FourierSum.reduce(v, x));
    }

    /** Writes every circular and hyperbolic function with exponentials. */
    @Builtin("TrigToExp")
    public static Term trigToExp(Term u) {
        return TrigRewriting.toExponentials(u, null);
    }

    /** Writes the circular and hyperbolic functions that hold x with exponentials. */
    @Builtin("TrigToExp")
    public static Term trigToExp(Term u, Term x) {
        return TrigRewriting.toExponentials(u, x);
    }

    /** {@code TrigToExp[u, x]} multiplied out. */
    @Builtin("ExpandTrigToExp")
    public static Term expandTrigToExp(Term u, Term x) {
        return TrigRewriting.toSumOfExponentials(Terms.ONE, u, x);
    }

    /** The sum of u times each term of {@code ExpandTrigToExp[v, x]}. */
    @Builtin("ExpandTrigToExp")
    public static Term expandTrigToExp(Term u, Term v, Term x) {
        return TrigRewriting.toSumOfExponentials(u, v, x);
    }

    /** Writes functions of sums and of integer multiples with sines and cosines of single angles, multiplied out. */
    @Builtin("TrigExpand")
    public static Term trigExpand(Term u) {
        return TrigRewriting.toSingleAngles(u);
    }

    /** Writes each Tan, Cot, Sec and Csc that holds x, and each of their twins, with sines and cosines. */
    @Builtin("SinCosForm")
    public static Term sinCosForm(Term u, Term x) {
        return TrigRewriting.toSinesAndCosines(u, x);
    }
}
