package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.list;

import java.util.List;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.DefiniteIntegral;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.TimeShare;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** The way in to the rules for definite integrals, and what those rules ask of the engine. */
public final class DefiniteIntegrals {
    private DefiniteIntegrals() {}

    /** Does {@code Int[f, {x, a, b}]}. With {@code numeric}, quadrature alone may give the value. */
    public static DefiniteOutcome integrate(Engine engine, Term integral, boolean numeric) {
        Term given = Trees.replace(integral, withoutVariable(integral).values());
        Assumptions.Scope scope = withoutVariable(integral).enter();
        try (scope) {
            DefiniteOutcome outcome = Regions.assuming(
                    Regions.real(Results.parameters(given)),
                    () -> new Integration(engine.ruleSets()).definite().whole(given));
            if (outcome.verdict().finding() == Finding.OPEN
                    && numeric
                    && Results.parameters(given).isEmpty()) {
                return new DefiniteOutcome(DefiniteIntegral.byQuadrature(given), false, List.of());
            }
            return outcome;
        }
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
        return TimeShare.of(
                2,
                "the antiderivative",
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
        Verdict verdict = Regions.assuming(Regions.real(Results.parameters(integral)), () -> {
            try {
                Term result = byAntiderivatives(
                        Trees.replace(integral, withoutVariable(integral).values()), found, true);
                return new Integration(engine.ruleSets()).definite().settle(result, integral.arg(1));
            } catch (Undefined open) {
                return Verdict.without(Finding.OPEN, "found no principal value: " + open.getMessage());
            }
        });
        return plain.verdict().hasValue() && !verdict.hasValue()
                ? plain
                : new DefiniteOutcome(verdict, verdict.hasValue(), found.steps());
    }
}
