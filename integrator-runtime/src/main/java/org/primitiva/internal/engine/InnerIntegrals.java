package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.divide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** Does the integrals in one result of a definite rule, and gathers their conditions. */
final class InnerIntegrals {
    private static final String APPROXIMATE = "the value is a decimal, since a break point was placed numerically";

    private final DefiniteIntegration engine;
    private final Context context;
    private final Term range;
    private final List<Term> conditions = new ArrayList<>();
    private @Nullable Verdict failure;
    private boolean approximate;

    /** The range is that of the integral which the result is for. */
    InnerIntegrals(DefiniteIntegration engine, Context context, Term range) {
        this.engine = engine;
        this.context = context;
        this.range = range;
    }

    Verdict of(Term result) {
        if (Results.isDivergent(result)) {
            return Verdict.without(
                    Finding.DIVERGENT, result.size() == 0 ? "the integral diverges" : divergence(result.arg(0)));
        }
        Term value = done(result);
        if (failure == null) {
            return new Verdict(
                    approximate ? Finding.APPROXIMATE : Finding.EXACT,
                    value,
                    Conditions.and(conditions),
                    approximate ? APPROXIMATE : "");
        }
        return failure.finding() == Finding.OPEN ? failure : passedOn(failure, result);
    }

    private String divergence(Term place) {
        return place == Sym.NULL
                ? "the integral diverges: its antiderivative has no limit"
                : "the integral diverges at " + range.arg(0) + " = "
                        + (Results.isApproximate(place)
                                ? Double.toString(
                                        Numeric.value(place.arg(0), Map.of()).re())
                                : place);
    }

    /** Two divergent parts may cancel, so only a multiple of a single integral passes its divergence on. */
    private Verdict passedOn(Verdict divergence, Term result) {
        Term factor = null;
        boolean sameRange = false;
        int count = 0;
        for (Term term : Parts.terms(result)) {
            for (Term part : Parts.factors(term)) {
                if (part.contains(Kind.INT.bit())) {
                    count++;
                    factor = Results.isIntegral(part) ? divide(term, part) : null;
                    sameRange = Results.isIntegral(part) && part.arg(1).equals(range);
                }
            }
        }
        if (count != 1 || factor == null) {
            return Verdict.without(Finding.OPEN, "a part of the integral diverges");
        }
        return new Verdict(
                Finding.DIVERGENT,
                Rat.ZERO,
                Conditions.and(divergence.condition(), Regions.nonzero(factor)),
                sameRange ? divergence.remark() : "the integral diverges");
    }

    private Term done(Term term) {
        if (failure != null || term.size() == 0) {
            return term;
        }
        if (Results.isIntegral(term)) {
            return taken(Regions.assuming(Conditions.and(conditions), () -> engine.solve(term)), term);
        }
        if (term.kind() == Kind.SUBST && Results.holdsIntegral(term)) {
            Verdict inner = engine.settle(term.arg(0), range);
            return taken(
                    inner.hasValue()
                            ? inner.with(
                                    Trees.replace(inner.value(), term.arg(1), term.arg(2)),
                                    Trees.replace(inner.condition(), term.arg(1), term.arg(2)))
                            : open(),
                    term);
        }
        if (term.kind() == Kind.INT || term.kind() == Kind.SUBST) {
            Term antiderivative = Results.holdsIntegral(term) ? term : context.integrate(term);
            return antiderivative.contains(Kind.INT.bit()) ? taken(open(), term) : antiderivative;
        }
        if (Results.isApproximate(term)) {
            approximate = true;
            return done(term.arg(0));
        }
        Term[] args = term.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = done(args[i]);
        }
        return failure == null ? Functions.withArgs(term, args) : term;
    }

    private static Verdict open() {
        return Verdict.without(Finding.OPEN, "found no antiderivative");
    }

    private Term taken(Verdict verdict, Term integral) {
        if (!verdict.hasValue()) {
            failure = verdict;
            return integral;
        }
        approximate |= verdict.finding() != Finding.EXACT;
        conditions.add(verdict.condition());
        return verdict.value();
    }
}
