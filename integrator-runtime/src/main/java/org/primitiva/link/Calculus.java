package org.primitiva.link;

import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.support.Builtin;

/** The rule language's functions that differentiate, substitute and integrate. */
public final class Calculus {
    private Calculus() {}

    /** The derivative of u in x. */
    @Builtin("D")
    public static Term derivative(Context context, Term u, Term x) {
        return Derivative.of(u, x, context);
    }

    /** u with x replaced by v, after the integrals in u are done. */
    @Builtin(value = "Subst", patient = true)
    public static Term subst(Term u, Term x, Term v) {
        return Derivative.substituteLater(u, x, v);
    }

    /** The sum of c times each term of u. */
    @Builtin(value = "Dist", patient = true)
    public static Term dist(Term c, Term u) {
        return Sums.distribute(c, u);
    }

    /** The same, in the spelling that names the variable. */
    @Builtin(value = "Dist", patient = true)
    public static Term dist(Term c, Term u, Term x) {
        return Sums.distribute(c, u);
    }

    /** The integral of u, done at once and left out of the steps. It holds {@code Int} where that failed. */
    @Builtin("IntHide")
    public static Term intHide(Context context, Term u, Term x) {
        return context.integrate(Functions.call(Kind.INT, u, x));
    }

    /** Whether the rules integrate u to the end. A later {@code Int[u, x]} reuses the work. */
    @Builtin("IntegrableQ")
    public static boolean integrableQ(Context context, Term u, Term x) {
        return context.canIntegrate(u, x);
    }

    /** Declines the integral of u: it stays in the result, and no further rule is tried on it. */
    @Builtin({"Unintegrable", "CannotIntegrate"})
    public static Term unintegrable(Context context, Term u, Term x) {
        return context.giveUp(u, x);
    }

    /** The result of a definite rule that holds where the condition does. The condition is stated, not tested. */
    @Builtin(value = "ConditionalExpression", patient = true, condition = 1)
    public static Term conditionalExpression(Term value, Term condition) {
        return Results.conditional(value, Conditions.normal(condition));
    }

    /** The result of a definite rule for an integral that diverges. */
    @Builtin("Divergent")
    public static Term divergent() {
        return Results.divergent();
    }

    /** Whether a real answer is wanted, so that x and the parameters are real. It marks a rule as real only. */
    @Builtin("OnRealLineQ")
    public static boolean onRealLineQ(Context context, Term x) {
        return RealLine.onRealLine(context.analyses());
    }
}
