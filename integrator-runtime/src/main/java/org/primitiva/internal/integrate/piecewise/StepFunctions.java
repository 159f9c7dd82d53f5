package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.times;

import java.util.Map;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** The algebra behind the rules for Abs, Sign and Floor of a real variable. */
public final class StepFunctions {
    private static final long SWITCHES = Functions.bits(Kind.ABS, Kind.SIGN);

    private StepFunctions() {}

    @Builtin(
            value = "HoldsAbsOrSignQ",
            calls = {"Abs", "Sign"})
    public static boolean holdsAbsOrSign(Term u, Term x) {
        return u.contains(SWITCHES) && (Trees.kindsHolding(u, x) & SWITCHES) != 0;
    }

    /** Whether x is inside Abs, Sign or Floor. */
    @Builtin(value = "HoldsStepQ", calls = "step")
    public static boolean holdsStep(Term u, Term x) {
        return u.contains(Kind.STEPS) && (Trees.kindsHolding(u, x) & Kind.STEPS) != 0;
    }

    /** Whether u is plainly real for all real values of its symbols. */
    @Builtin("RealValuedQ")
    public static boolean isRealValued(Term u) {
        return RealValues.isRealValued(u);
    }

    @Builtin("NeverNegativeQ")
    public static boolean isNeverNegative(Term u) {
        return RealValues.isNeverNegative(u);
    }

    /**
     * The argument of an innermost Abs or Sign that holds x; u itself if there is none. Periodic ones come last, since
     * their jumps can be summed only where no other argument changes sign.
     */
    @Builtin("SwitchingArgument")
    public static Term switchingArgument(Term u, Term x) {
        Term periodic = u;
        for (Term found : Trees.calls(u, SWITCHES)) {
            if (!found.freeOf(x)) {
                Term argument = switchingArgument(found.arg(0), x);
                if (!argument.contains(Kind.CIRCULAR)) {
                    return argument;
                }
                periodic = periodic == u ? argument : periodic;
            }
        }
        return periodic;
    }

    /** What u is where v has the sign s. */
    @Builtin("WhereSignIs")
    public static Term whereSignIs(Term u, Term v, Term s) {
        return Trees.replace(u, Map.of(call(Kind.ABS, v), times(s, v), call(Kind.SIGN, v), s));
    }
}
