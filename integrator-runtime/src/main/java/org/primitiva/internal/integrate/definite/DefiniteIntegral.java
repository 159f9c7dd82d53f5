package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.piecewise.Impulses;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.link.Term;

/** Definite integrals by antiderivatives. No value leaves here unless quadrature agrees with it. */
public final class DefiniteIntegral {
    private final Antiderivatives antiderivatives;
    private final boolean principal;
    private boolean succeeded;

    private DefiniteIntegral(Antiderivatives antiderivatives, boolean principal) {
        this.principal = principal;
        this.antiderivatives = antiderivatives;
    }

    /** The result as a rule states it. Throws {@link Undefined}, with the reason, if there is none. It may be a principal value. */
    public static Term byAntiderivatives(Term integral, Antiderivatives antiderivatives, boolean principal) {
        Term u = integral.arg(0);
        Term range = integral.arg(1);
        if (Impulses.holdsImpulse(u, range.arg(0))) {
            // Quadrature cannot see an impulse, so their share is found apart from the rest.
            Term regular = Impulses.regularPart(u, range.arg(0));
            Term share = Impulses.between(u, range.arg(0), range.arg(1), range.arg(2), antiderivatives::of);
            return regular == Rat.ZERO ? share : plus(share, Results.integral(regular, range));
        }
        Verdict verdict;
        try {
            verdict = new DefiniteIntegral(antiderivatives, principal).evaluate(integral);
        } catch (Hopeless hopeless) {
            throw new Undefined("found no antiderivative");
        }
        Term value =
                switch (verdict.finding()) {
                    case EXACT -> verdict.value();
                    case APPROXIMATE -> Results.approximately(verdict.value());
                    case DIVERGENT ->
                        verdict.value() == Sym.FALSE ? Results.divergent() : Results.divergent(verdict.value());
                    default -> throw new Undefined(verdict.remark());
                };
        return Results.conditional(value, verdict.condition());
    }

    private Verdict evaluate(Term integral) {
        Term range = integral.arg(1);
        Term x = range.arg(0);
        if (isProper(integral) && !Results.parameters(integral).isEmpty()) {
            Term antiderivative = Regions.withoutAssumptions(() -> antiderivatives.of(integral.arg(0)));
            // Nothing is singular anywhere, so nothing need be assumed.
            if (new BranchCuts(x).add(antiderivative).vanishing.isEmpty()) {
                Term value = subtract(
                        Trees.replace(antiderivative, x, range.arg(2)), Trees.replace(antiderivative, x, range.arg(1)));
                if (!ValueCheck.within(integral, value, Regions.assumed()).isFault()) {
                    return Verdict.exact(value);
                }
            }
        }
        Term acrossSteps = principal ? null : acrossSteps(integral);
        if (acrossSteps != null) {
            return Verdict.exact(acrossSteps);
        }
        if (principal && range.arg(2) == Sym.INFINITY && negate(range.arg(1)) == Sym.INFINITY) {
            Term folded = Values.shortest(plus(integral.arg(0), Trees.replace(integral.arg(0), x, negate(x))));
            return evaluate(Results.integral(folded, list(x, Rat.ZERO, Sym.INFINITY)));
        }
        Verdict verdict = CaseMerging.of(integral, this::at);
        if (verdict.finding() == Finding.DIVERGENT && !divergesForIntegers(integral, verdict.condition())) {
            throw new Undefined("the integral diverges in general, but perhaps not for integers");
        }
        return verdict;
    }

    /**
     * Between symbolic bounds there may be any number of steps. Their antiderivative is continuous, and has the right
     * value at the steps too if it is written with Floor and Abs alone. Null if that does not serve.
     */
    private @Nullable Term acrossSteps(Term integral) {
        Term range = integral.arg(1);
        Term x = range.arg(0);
        Term u = integral.arg(0);
        if ((Trees.kindsHolding(u, x) & Kind.STEPS) == 0
                || !range.freeOf(Sym.INFINITY)
                || Trees.symbols(range).size() == 1
                || !isSmoothBetweenSteps(u, x)) {
            return null;
        }
        try {
            Term antiderivative = Regions.withoutAssumptions(() -> antiderivatives.of(u));
            if (!isSmoothBetweenSteps(antiderivative, x)) {
                return null;
            }
            Term value = subtract(
                    Trees.replace(antiderivative, x, range.arg(2)), Trees.replace(antiderivative, x, range.arg(1)));
            return ValueCheck.within(integral, value, Regions.assumed()) == ValueCheck.Finding.AGREES ? value : null;
        } catch (Undefined none) {
            return null;
        }
    }

    private static boolean isSmoothBetweenSteps(Term term, Term x) {
        Map<Term, Term> plain = new HashMap<>();
        for (Term step : Trees.calls(term, Kind.ABS.bit() | Kind.FLOOR.bit())) {
            if (!isSmoothBetweenSteps(step.arg(0), x)) {
                return false;
            }
            plain.put(step, step.freeOf(x) ? step : plus(x, Sym.of("$step" + plain.size())));
        }
        Term smooth = Trees.replace(term, plain);
        return (Trees.kindsHolding(smooth, x) & Kind.STEPS) == 0
                && isProper(Results.integral(smooth, list(x, Rat.ZERO, Rat.ONE)));
    }

    /** The cases are those of real parameters. Where they are integers, a pole may cancel. */
    private static boolean divergesForIntegers(Term integral, Term condition) {
        Term all = Conditions.and(Regions.assumed(), condition);
        if (all.freeOf(Conditions.INTEGERS)) {
            return true;
        }
        Term x = integral.arg(1).arg(0);
        boolean inExponentsOfX = true;
        for (Term parameter : Results.parameters(integral)) {
            for (Term factor : Parts.factors(integral.arg(0))) {
                inExponentsOfX &= !Assumptions.current().isInteger(parameter)
                        || factor.freeOf(parameter)
                        || factor.base().equals(x);
            }
            inExponentsOfX &= !Assumptions.current().isInteger(parameter)
                    || integral.arg(1).freeOf(parameter);
        }
        return inExponentsOfX;
    }

    /** Whether the range is finite, and the integrand smooth for all complex x. */
    static boolean isProper(Term integral) {
        Term x = integral.arg(1).arg(0);
        return integral.arg(1).freeOf(Sym.INFINITY)
                && (Trees.kindsHolding(integral.arg(0), x) & Kind.INVERSE_TRIGONOMETRIC) == 0
                && new BranchCuts(x).add(integral.arg(0)).vanishing.isEmpty();
    }

    /** The value of a divergent verdict is the place, or Null if that is not known. */
    private Verdict at(Term integral, Witness witness, Map<Term, Term> mirror) {
        Pieces pieces = Pieces.of(integral, witness);
        Point pole = principal ? pieces.poleAtAnEnd() : pieces.pole();
        if (pole != null) {
            return divergent(pole.exact() ? pole.term() : Results.approximately(pole.term()));
        }
        Term raw = new Evaluation(integrand -> antiderivative(integrand, integral, mirror), pieces, principal).value();
        return raw == null ? withoutLimit(pieces) : confirmed(raw, pieces, witness);
    }

    /** Antiderivatives are generic, so one serves for both signs of a parameter. */
    private Term antiderivative(Term integrand, Term integral, Map<Term, Term> mirror) {
        try {
            return Trees.replace(antiderivatives.of(Trees.replace(integrand, mirror)), mirror);
        } catch (Undefined none) {
            if (integrand.equals(integral.arg(0)) && !succeeded) {
                throw new Hopeless();
            }
            throw none;
        }
    }

    private static Verdict divergent(Term place) {
        return new Verdict(Finding.DIVERGENT, place, Sym.TRUE, "");
    }

    private Verdict withoutLimit(Pieces pieces) {
        Point pole = principal ? pieces.poleThatFoldingKeeps() : null;
        if (pole != null) {
            return divergent(pole.term());
        }
        if (principal || !pieces.isUnbounded() || !pieces.witness().parameters().isEmpty() || converges(pieces)) {
            throw new Undefined("found no limit of the antiderivative");
        }
        return divergent(Sym.NULL);
    }

    private Verdict confirmed(Term raw, Pieces pieces, Witness witness) {
        boolean decimal = Results.isApproximate(raw);
        Term bare = decimal ? raw.arg(0) : raw;
        Quadrature quadrature = principal ? pieces.foldedQuadrature() : pieces.quadrature();
        Term value = quadrature.mayBeZero() && witness.isZero(bare)
                ? Rat.ZERO
                : decimal ? bare : ShortValues.in(bare, witness);
        if (!quadrature.confirms(value)) {
            throw new Undefined("quadrature does not confirm the value that the antiderivative gives");
        }
        succeeded = true;
        return new Verdict(
                decimal ? Finding.APPROXIMATE : Finding.EXACT,
                times(Rat.of(pieces.orientation()), value),
                Sym.TRUE,
                "");
    }

    private static boolean converges(Pieces pieces) {
        try {
            return !pieces.quadrature().isDoubtful();
        } catch (Undefined notConverging) {
            return false;
        }
    }

    /** A decimal for an integral that has no parameters. */
    public static Verdict byQuadrature(Term integral) {
        try {
            Pieces pieces = Pieces.of(integral, new Witness(Map.of()));
            Quadrature quadrature = pieces.quadrature();
            if (quadrature.isDoubtful() || pieces.pole() != null) {
                throw new Undefined("found no exact value, and could not show that the integral converges");
            }
            Term value =
                    Decimals.rounded(quadrature.value().multiply(pieces.orientation()), quadrature.tolerance() / 100);
            return new Verdict(Finding.QUADRATURE, value, Sym.TRUE, "");
        } catch (Undefined open) {
            return Verdict.without(Finding.OPEN, open.getMessage());
        }
    }

    /** Ends the work on all cases, since they need the same antiderivative. */
    private static final class Hopeless extends RuntimeException {
        private static final long serialVersionUID = 1;

        Hopeless() {
            super(null, null, false, false);
        }
    }
}
