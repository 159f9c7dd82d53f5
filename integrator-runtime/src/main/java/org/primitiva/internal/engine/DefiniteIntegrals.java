package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.list;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.assume.SharedFacts;
import org.primitiva.internal.calculus.GeneralizedZeta;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Allowance;
import org.primitiva.internal.integrate.definite.DefiniteIntegral;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.piecewise.Impulses;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** The way in to the rules for definite integrals, and what those rules ask of the engine. */
public final class DefiniteIntegrals {
    public static final String ZETA_LIMIT =
            "Zeta[s, a] is integrated only where a is known to lie right of zero; HurwitzZeta has no such limit";

    private DefiniteIntegrals() {}

    /** Does {@code Int[f, {x, a, b}]}. With {@code numeric}, quadrature alone may give the value. */
    public static DefiniteOutcome integrate(Engine engine, Term integral, boolean numeric) {
        Term given = Trees.replace(integral, withoutVariable(integral).values());
        DefiniteOutcome outcome = SharedFacts.during(() -> forRealParameters(
                given, () -> new Integration(engine.ruleSets()).definite().whole(given)));
        if (outcome.verdict().finding() == Finding.OPEN
                && numeric
                && Results.parameters(given).isEmpty()) {
            return new DefiniteOutcome(DefiniteIntegral.byQuadrature(given), false, List.of());
        }
        return outcome;
    }

    /** The rules take parameters to be real. Where the assumptions let one be complex, the answer says that it is not. */
    private static DefiniteOutcome forRealParameters(Term integral, Supplier<DefiniteOutcome> work) {
        Assumptions given = withoutVariable(integral);
        Term parameters = list(Results.parameters(integral).toArray(new Term[0]));
        Assumptions real = Assumptions.of(List.of(Conditions.element(parameters, Conditions.REALS)));
        Assumptions both = real.and(real.refine(Conditions.and(given.conditions())));
        if (both.isContradictory()) {
            return new DefiniteOutcome(Verdict.without(Finding.OPEN, "the parameters must be real"), false, List.of());
        }
        DefiniteOutcome outcome;
        Assumptions.Scope scope = both.enter();
        try (scope) {
            outcome = keepsZetaRightOfZero(integral)
                    ? work.get()
                    : new DefiniteOutcome(Verdict.without(Finding.OPEN, ZETA_LIMIT), false, List.of());
        }
        Verdict verdict = outcome.verdict();
        Term condition = verdict.condition();
        for (Term parameter : parameters.args()) {
            if (given.mentions(parameter)
                    && !given.and(condition).isReal(parameter)
                    && verdict.finding() != Finding.OPEN) {
                condition = Conditions.and(condition, Conditions.element(parameter, Conditions.REALS));
            }
        }
        return new DefiniteOutcome(verdict.with(verdict.value(), condition), outcome.checked(), outcome.steps());
    }

    /** The values of the parameters at which the formula fails, as far as the conditions do not rule them out. */
    public static List<String> excludedValues(Term integral, Verdict verdict) {
        Set<String> lines = new LinkedHashSet<>();
        Term value = verdict.value();
        Term whole = Conditions.and(Regions.real(Results.parameters(integral)), verdict.condition());
        Term left = whole;
        for (Term piece : Results.isPiecewise(value) ? value.arg(0).args() : new Term[0]) {
            addExcluded(piece.arg(0), integral, Conditions.and(left, piece.arg(1)), lines);
            left = Conditions.and(left, Conditions.not(piece.arg(1)));
        }
        addExcluded(Results.isPiecewise(value) ? Results.lastPiece(value) : value, integral, left, lines);
        Term range = integral.arg(1);
        for (Term gap : Impulses.gapsToBounds(integral.arg(0), range.arg(0), range.arg(1), range.arg(2))) {
            Term open = Regions.assuming(whole, () -> Regions.simplified(Regions.nonzero(gap)));
            Conditions.conjuncts(open).forEach(line -> lines.add(line.toString()));
        }
        return List.copyOf(lines);
    }

    private static void addExcluded(Term value, Term integral, Term condition, Set<String> lines) {
        for (String line :
                ExcludedValues.of(value, integral.arg(0), integral.arg(1).arg(0))) {
            if (Regions.assuming(condition, () -> Regions.simplified(Syntax.term(line))) != Sym.TRUE) {
                lines.add(line);
            }
        }
    }

    private static boolean keepsZetaRightOfZero(Term integral) {
        Term range = integral.arg(1);
        Term x = range.arg(0);
        for (Term z : GeneralizedZeta.arguments(integral.arg(0), x)) {
            Term inside = Sym.of("point of the range");
            Term at = Trees.replace(z, x, inside);
            for (int low = 1; low <= 2; low++) {
                Assumptions between = Assumptions.current()
                        .and(Relation.LESS.of(range.arg(low), inside), Relation.LESS.of(inside, range.arg(3 - low)));
                if (!between.isContradictory() && !between.isPositive(at)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The variable is bound, so what is assumed of a symbol of its name does not concern it. */
    private static Assumptions withoutVariable(Term integral) {
        Term x = integral.arg(1).arg(0);
        return Results.parameters(integral).contains(x)
                ? Assumptions.current()
                : Assumptions.current().without(x);
    }

    /** The integral done at once, as {value, condition}; False if it has no exact value. */
    @Builtin("DefiniteValue")
    public static Term value(Context context, Term u, Term range) {
        return value(context, u, range, Sym.TRUE);
    }

    /** The same under a further assumption, which the condition does not repeat. */
    @Builtin(value = "DefiniteValue", condition = 2)
    public static Term value(Context context, Term u, Term range, Term assumption) {
        if (!(context instanceof Integration integration)) {
            return Sym.FALSE;
        }
        Verdict verdict =
                Regions.assuming(assumption, () -> integration.definite().solve(Results.integral(u, range)));
        return verdict.finding() == Finding.EXACT ? list(verdict.value(), verdict.condition()) : Sym.FALSE;
    }

    /** The difference of an antiderivative at the ends, less its jumps, as a result with its condition; or False. */
    @Builtin("ByAntiderivative")
    public static Term byAntiderivative(Context context, Term u, Term range) {
        if (!(context instanceof Integration integration)) {
            return Sym.FALSE;
        }
        DefiniteIntegration definite = integration.definite();
        FoundAntiderivatives found = new FoundAntiderivatives(new Engine(integration.ruleSets()), range.arg(0), true);
        try {
            Term result = byAntiderivatives(Results.integral(u, range), found, false);
            definite.addSteps(found.steps());
            definite.noteConfirmed(result);
            return result;
        } catch (Undefined open) {
            definite.explain(String.valueOf(open.getMessage()));
            return Sym.FALSE;
        }
    }

    private static Term byAntiderivatives(Term integral, FoundAntiderivatives found, boolean principal) {
        Term real = Regions.real(Results.parameters(integral));
        return Allowance.ANTIDERIVATIVE.spend(
                () -> Regions.assuming(real, () -> DefiniteIntegral.byAntiderivatives(integral, found, principal)));
    }

    /** Cauchy's principal value. It is the integral itself where that converges. */
    public static DefiniteOutcome principalValue(Engine engine, Term integral, boolean numeric) {
        DefiniteOutcome plain = integrate(engine, integral, numeric);
        if ((plain.verdict().hasValue() && plain.verdict().condition() == Sym.TRUE)
                || Results.holdsIntegral(integral.arg(0))) {
            return plain;
        }
        FoundAntiderivatives found =
                new FoundAntiderivatives(engine, integral.arg(1).arg(0), true);
        Term given = Trees.replace(integral, withoutVariable(integral).values());
        DefiniteOutcome principal = forRealParameters(given, () -> {
            try {
                Term result = byAntiderivatives(given, found, true);
                Verdict verdict = new Integration(engine.ruleSets()).definite().settle(result, given.arg(1));
                return new DefiniteOutcome(verdict, verdict.hasValue(), found.steps());
            } catch (Undefined open) {
                return new DefiniteOutcome(
                        Verdict.without(Finding.OPEN, "found no principal value: " + open.getMessage()),
                        false,
                        List.of());
            }
        });
        return plain.verdict().hasValue() && !principal.verdict().hasValue() ? plain : principal;
    }
}
