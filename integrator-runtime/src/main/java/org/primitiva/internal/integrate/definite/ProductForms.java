package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.times;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Shortens values that are made of powers and Gamma functions. */
public final class ProductForms {

    private static final int MAX_LEAVES = 600;

    private ProductForms() {}

    /** The shortest of some forms that are equal under the assumptions in force. */
    @Builtin("ShortProducts")
    public static Term shortest(Term value) {
        if (value.leafCount() > MAX_LEAVES || !value.contains(Kind.POWER.bit() | Kind.SPECIAL | Kind.ABS.bit())) {
            return value;
        }
        for (Term factor : Parts.factors(value)) {
            if (factor.size() == 2 && Results.isPiecewise(factor) && value.isTimes()) {
                return Simplifier.shorter(value, inEachCase(divide(value, factor), factor));
            }
        }
        Assumptions known = Assumptions.current();
        Term best = value;
        Set<Term> tried = new LinkedHashSet<>(List.of(value));
        for (boolean joining : new boolean[] {false, true}) {
            Term form = RealPowers.separated(value, known, joining);
            best = tried.add(form) ? Simplifier.shorter(best, tidied(form, known)) : best;
        }
        if (best.contains(Kind.SINH.bit()) && best.contains(Kind.COSH.bit())) {
            best = Simplifier.shorter(best, tidied(inExponentials(best), known));
        }
        try {
            for (Term form : GammaForms.candidates(best)) {
                best = tried.add(form) ? Simplifier.shorter(best, tidied(form, known)) : best;
            }
        } catch (Undefined pole) {
            return best;
        }
        Term absorbed = GammaForms.absorbed(best);
        return absorbed.leafCount() <= best.leafCount() + 1 ? absorbed : best;
    }

    private static Term inExponentials(Term u) {
        if (u.kind() == Kind.SINH || u.kind() == Kind.COSH) {
            return TrigRewriting.toExponentials(u, null);
        }
        return u.size() == 0 ? u : Trees.mapArgs(u, ProductForms::inExponentials);
    }

    private static Term inEachCase(Term factor, Term cases) {
        Term first = Trees.mapArgs(cases.arg(0), one -> Functions.withArg(one, 0, shortest(times(factor, one.arg(0)))));
        return Functions.withArgs(cases, new Term[] {first, shortest(times(factor, cases.arg(1)))});
    }

    private static Term tidied(Term form, Assumptions known) {
        Term simplified = Values.shortest(RealPowers.separated(form, known, false));
        return Simplifier.shorter(simplified, RealPowers.separated(simplified, known, false));
    }
}
