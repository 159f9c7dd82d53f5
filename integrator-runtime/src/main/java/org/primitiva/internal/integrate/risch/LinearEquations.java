package org.primitiva.internal.integrate.risch;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The builtins for functions that obey linear differential equations of the second order. */
public final class LinearEquations {
    private LinearEquations() {}

    /** Whether u holds such a function of x. */
    @Builtin(value = "HoldsSolutionQ", calls = "special", cheap = true)
    public static boolean holdsSolution(Term u, Term x) {
        return u.contains(Ladders.KINDS) && solutions(u, x).size() > 0;
    }

    /** The list of those in u. */
    @Builtin("SolutionsIn")
    public static Term solutions(Term u, Term x) {
        return Terms.list(Trees.calls(u, Ladders.KINDS).stream()
                .filter(call -> Ladders.hasBasis(call, x))
                .toArray(Term[]::new));
    }

    /** Whether x occurs in a function that has no kind of its own, as those here have not. */
    @Builtin(value = "HoldsFurtherQ", calls = "special", cheap = true)
    public static boolean holdsFurther(Term u, Term x) {
        return u.contains(Kind.FURTHER.bit()) && (Trees.kindsHolding(u, x) & Kind.FURTHER.bit()) != 0;
    }

    /** The list of the calls of such functions in u that hold x. */
    @Builtin("FurtherCallsIn")
    public static Term furtherCalls(Term u, Term x) {
        return Terms.list(Trees.calls(u, Kind.FURTHER.bit()).stream()
                .filter(call -> !call.freeOf(x))
                .toArray(Term[]::new));
    }

    /**
     * {done, rest}, where u is the derivative of done plus rest, and rest is a constant times the leftover plus terms
     * without those functions; or else False.
     */
    @Builtin("ReducedByEquations")
    public static Term reduced(Term u, Term leftover, Term x) {
        try {
            Term parts = new ClosureCandidates(u, x).reduction(leftover);
            return parts == null ? Sym.FALSE : parts;
        } catch (Undefined outOfReach) {
            return Sym.FALSE;
        }
    }
}
