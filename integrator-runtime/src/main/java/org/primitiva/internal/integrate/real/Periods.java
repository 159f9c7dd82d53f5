package org.primitiva.internal.integrate.real;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** How a term repeats along the line. */
final class Periods {
    private Periods() {}

    static boolean oscillates(Term term, Term x) {
        return term.contains(Kind.CIRCULAR) && (Trees.kindsHolding(term, x) & Kind.CIRCULAR) != 0;
    }

    /** Whether x occurs only in the linear arguments of circular functions. */
    static boolean isWave(Term term, Term x) {
        if (term.kind().in(Kind.CIRCULAR) && !term.freeOf(x) && slope(term.arg(0), x) != null) {
            return true;
        }
        for (int i = 0; i < term.size(); i++) {
            if (!term.arg(i).freeOf(x) && !isWave(term.arg(i), x)) {
                return false;
            }
        }
        return !term.equals(x);
    }

    /** The greatest slope of which those of all linear angles are whole multiples; null if there is none. */
    static @Nullable Term frequency(Term term, Term x) {
        Term first = null;
        Rat common = Rat.ONE;
        for (Term call : Trees.calls(term, Kind.CIRCULAR)) {
            Term slope = slope(call.arg(0), x);
            if (slope != null) {
                first = first != null ? first : Parts.looksNegative(slope) ? Terms.negate(slope) : slope;
                if (!(Terms.divide(slope, first) instanceof Rat ratio)) {
                    return null;
                }
                common = common.gcd(ratio.abs());
            }
        }
        return first == null ? null : Terms.times(common, first);
    }

    /** How many turns the fastest angle makes in one period. */
    static double turns(Term term, Term frequency, Term x) {
        double most = 1;
        for (Term call : Trees.calls(term, Kind.CIRCULAR)) {
            Term slope = slope(call.arg(0), x);
            if (slope != null && Terms.divide(slope, frequency) instanceof Rat ratio) {
                most = Math.max(most, ratio.abs().doubleValue());
            }
        }
        return most;
    }

    private static @Nullable Term slope(Term angle, Term x) {
        if (angle.freeOf(x) || !UniPoly.isPolynomial(angle, x)) {
            return null;
        }
        Term slope = Derivative.of(angle, x);
        return slope.freeOf(x) && slope != Rat.ZERO ? slope : null;
    }
}
