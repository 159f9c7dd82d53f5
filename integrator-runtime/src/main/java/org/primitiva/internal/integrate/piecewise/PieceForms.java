package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes a function that is given piece by piece in its shortest form. */
public final class PieceForms {
    private static final int MAX_FACTORED = 80;

    private PieceForms() {}

    /**
     * The pieces as a sum of unit steps, or as a Piecewise if that is shorter, but for a constant. They must meet at
     * the breaks. An integrand u that is written in unit steps gets its answer in the same ones.
     */
    @Builtin("ShortestOfPieces")
    public static Term shortest(Term pieces, Term breaks, Term u, Term x) {
        // A sum evaluates every piece everywhere, so none may be singular, unless the integrand is such a sum itself.
        boolean summable = StepFunctions.isSmoothEverywhere(pieces, x);
        String step = "HeavisideTheta";
        boolean stepsOnly = true;
        for (Term call : Trees.calls(u, Kind.STEPS)) {
            step = Branches.is(call, "UnitStep") ? "UnitStep" : step;
            stepsOnly &= StepSigns.isUnitStep(call);
        }
        Term best = null;
        for (int base = 0; base < pieces.size() && (summable || (stepsOnly && breaks.size() == 1)); base++) {
            best = shorter(best, asSum(pieces, breaks, base, step, x));
        }
        if (best != null && stepsOnly) {
            return best;
        }
        for (Term piece : pieces.args()) {
            best = shorter(best, asCases(pieces, breaks, Parts.constantTerms(piece, x), x));
        }
        return best == null ? Terms.FALSE : best;
    }

    private static Term shorter(@Nullable Term best, Term other) {
        return best == null || other.leafCount() < best.leafCount() ? other : best;
    }

    /** One piece, and a step for each break that is passed on the way from it. */
    private static Term asSum(Term pieces, Term breaks, int base, String step, Term x) {
        Term sum = Parts.variableTerms(pieces.arg(base), x);
        for (int i = 0; i < breaks.size(); i++) {
            Term side = Rat.of(i < base ? -1 : 1);
            Term change = compact(times(side, subtract(pieces.arg(i + 1), pieces.arg(i))), x);
            Term distance = Expansion.all(times(side, subtract(x, breaks.arg(i))));
            sum = plus(sum, times(change, PiecewiseFunctions.call(step, distance)));
        }
        return sum;
    }

    private static Term asCases(Term pieces, Term breaks, Term offset, Term x) {
        List<Term> cases = new ArrayList<>();
        for (int i = 0; i < breaks.size(); i++) {
            Term before = Relation.LESS.of(x, breaks.arg(i));
            cases.add(list(compact(subtract(pieces.arg(i), offset), x), before));
        }
        Term last = compact(subtract(pieces.arg(breaks.size()), offset), x);
        return PiecewiseFunctions.call("Piecewise", list(cases), last);
    }

    /** The last pass, for the antiderivative of one piece. */
    @Builtin("ShortPiece")
    public static Term shortPiece(Term antiderivative, Term x) {
        return Shortener.shorten(antiderivative, x);
    }

    /** The shortest of a term, its expansion and, for a polynomial, its factored form. */
    static Term compact(Term term, Term x) {
        if (term.size() == 0 || term.leafCount() > MAX_FACTORED) {
            return term;
        }
        Term expanded = Expansion.all(term);
        Term best = shorter(expanded, term);
        return expanded.isPlus() && !expanded.freeOf(x) && UniPoly.isRational(expanded, x)
                ? shorter(best, Quotients.factor(expanded))
                : best;
    }

    /** u with each power of a real root lowered below its degree, as {@code CubeRoot[x]^4} is {@code x*CubeRoot[x]}. */
    @Builtin("LowerRootPowers")
    public static Term lowerRootPowers(Term u) {
        if (!u.contains(Kind.PIECES.bit())) {
            return u;
        }
        if (Trees.isIntegerPower(u) && StepSigns.isRoot(u.base()) && Branches.degree(u.base()) instanceof Rat degree) {
            Rat whole = ((Rat) u.exponent()).divide(degree).truncate();
            return times(power(u.base().arg(0), whole), power(u.base(), subtract(u.exponent(), times(whole, degree))));
        }
        return Trees.mapArgs(u, PieceForms::lowerRootPowers);
    }
}
