package org.primitiva.internal.general;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Builtin;
import org.primitiva.link.Term;

/** Quick tests of what an integrand is made of, for the rules that every integrand reaches. */
public final class Contents {
    private Contents() {}

    /** Whether x occurs in a circular or hyperbolic function. */
    @Builtin("HoldsTrigQ")
    public static boolean holdsTrig(Term u, Term x) {
        return u.contains(Kind.TRIGONOMETRIC) && (Trees.kindsHolding(u, x) & Kind.TRIGONOMETRIC) != 0;
    }
}
