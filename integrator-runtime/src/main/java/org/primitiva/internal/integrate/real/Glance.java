package org.primitiva.internal.integrate.real;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A look at a few points, for a choice between forms that are both right. It proves nothing, and costs little. */
public final class Glance {
    private static final long MIRRORED = Functions.bits(Kind.LOG, Kind.ARC_TANH, Kind.ARC_COTH);
    private static final double[] PLACES = {
        0.37, -0.43, 1.29, -1.37, 0.04, -0.03, 0.83, -0.91, 2.21, -2.53, 3.67, -4.19, 5.9, -6.7, 31.3, -29.1
    };
    private static final int MAX_LEAVES_WITH_PARAMETERS = 60;

    private Glance() {}

    /** The integrand's region, if a logarithm or its kin in the answer seems nowhere real in it; or else null. */
    public static @Nullable Term regionOfComplexCall(Term answer, Term integrand, Term x) {
        if (!answer.contains(MIRRORED) || answer.contains(Kind.INT.bit() | Kind.ROOT_SUM.bit() | Kind.SPECIAL)) {
            return null;
        }
        if (answer.symbolMask() != x.symbolMask() && answer.leafCount() > MAX_LEAVES_WITH_PARAMETERS) {
            return null;
        }
        Term region = null;
        for (Term call : Trees.calls(answer, MIRRORED)) {
            if (call.freeOf(x) || !integrand.freeOf(call)) {
                continue;
            }
            if (region == null) {
                Set<Term> conditions = integrand.contains(Kind.SPECIAL) ? null : Reality.conditions(integrand);
                if (conditions == null) {
                    return null;
                }
                region = Terms.list(conditions.toArray(new Term[0]));
            }
            if (isNowhereReal(call, region, x)) {
                return region;
            }
        }
        return null;
    }

    /** Whether the region has points at which the arguments of the call are real, and the call is real at none. */
    @Builtin("NowhereRealQ")
    public static boolean isNowhereReal(Term call, Term w, Term x) {
        Set<Term> symbols = Trees.symbols(Terms.list(call, w));
        symbols.remove(x);
        boolean seen = false;
        for (int draw = 0; draw < (symbols.isEmpty() ? 1 : 2); draw++) {
            Map<Term, Double> values = new HashMap<>();
            for (Term symbol : symbols) {
                values.put(symbol, Math.pow(0.7 + 0.61 * values.size(), 1 - 2 * draw));
            }
            Curve argument = new Curve(call.arg(0), x, values);
            Curve[] facts = new Curve[w.size()];
            for (int i = 0; i < facts.length; i++) {
                facts[i] = new Curve(w.arg(i), x, values);
            }
            for (double place : PLACES) {
                double u = holds(facts, place) ? argument.at(place) : Double.NaN;
                double margin = call.kind() == Kind.LOG ? u : call.kind() == Kind.ARC_TANH ? 1 - u * u : u * u - 1;
                if (margin > 1e-9) {
                    return false;
                }
                seen |= margin < -1e-9;
            }
        }
        return seen;
    }

    private static boolean holds(Curve[] facts, double place) {
        for (Curve fact : facts) {
            if (fact.signAt(place) <= 0) {
                return false;
            }
        }
        return true;
    }
}
