package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.piecewise.Impulses;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Definite integrals over real intervals. No value leaves here unless quadrature agrees with it. */
public record DefiniteIntegral(Antiderivatives antiderivatives, Term integrand, Term x, Term lower, Term upper) {
    private static final int WITNESSES = 8;
    private static final Verdict ZERO = new Verdict(Finding.EXACT, Rat.ZERO, "", List.of());

    private Set<Term> parameters() {
        Set<Term> parameters = Trees.symbols(Terms.list(integrand, lower, upper));
        parameters.removeAll(List.of(x, Sym.INFINITY));
        return parameters;
    }

    /** With {@code numeric}, quadrature alone may give the value. */
    public Verdict evaluate(boolean numeric) {
        if (lower.equals(upper)) {
            return ZERO;
        }
        if (Impulses.holdsImpulse(integrand, x)) {
            return withImpulses(numeric);
        }
        return parameters().isEmpty() ? at(new Witness(Map.of()), numeric) : withParameters(parameters());
    }

    /** Quadrature cannot see an impulse, so their share is found apart from the rest. */
    private Verdict withImpulses(boolean numeric) {
        try {
            Term regular = Impulses.regularPart(integrand, x);
            Term share = Impulses.between(integrand, x, lower, upper, antiderivatives::of);
            Verdict rest = regular == Rat.ZERO
                    ? ZERO
                    : new DefiniteIntegral(antiderivatives, regular, x, lower, upper).evaluate(numeric);
            boolean valued = rest.finding() != Finding.OPEN && rest.finding() != Finding.DIVERGENT;
            return valued
                    ? new Verdict(rest.finding(), Terms.plus(rest.value(), share), rest.remark(), rest.assumptions())
                    : rest;
        } catch (Undefined open) {
            return Verdict.without(Finding.OPEN, open.getMessage());
        }
    }

    /** Takes the value with the fewest assumptions, unless a sample that meets them contradicts it. */
    private Verdict withParameters(Set<Term> parameters) {
        Map<Witness, Verdict> verdicts = new LinkedHashMap<>();
        Random random = new Random(1);
        Verdict chosen = ZERO;
        Set<String> assumed = Set.of();
        for (int i = 0; i < WITNESSES; i++) {
            Map<Term, Term> values = new LinkedHashMap<>();
            for (Term parameter : parameters) {
                int scale = i == 0 ? 1 + values.size() : i == 1 ? parameters.size() - values.size() : random.nextInt(4);
                values.put(parameter, Rat.of(101L * scale + 15 + random.nextInt(70), 101));
            }
            Witness witness = new Witness(values);
            Verdict verdict = at(witness, false);
            verdicts.put(witness, verdict);
            boolean better =
                    chosen.finding() != Finding.EXACT || witness.assumptions().size() < assumed.size();
            if (i == 0 || (verdict.finding() == Finding.EXACT && better)) {
                chosen = verdict;
                assumed = witness.assumptions();
            }
        }
        if (chosen.finding() == Finding.OPEN) {
            return chosen;
        }
        boolean holds =
                chosen.finding() == Finding.EXACT || (chosen.finding() == Finding.DIVERGENT && assumed.isEmpty());
        for (Map.Entry<Witness, Verdict> sample : verdicts.entrySet()) {
            Witness witness = sample.getKey();
            Verdict other = sample.getValue();
            if (holds
                    && other.finding() != Finding.OPEN
                    && witness.assumptions().containsAll(assumed)) {
                holds = other.finding() == chosen.finding() && witness.isZero(subtract(other.value(), chosen.value()));
            }
        }
        if (!holds) {
            return Verdict.without(Finding.OPEN, "the outcome depends on the values of the parameters");
        }
        List<String> assumptions = new ArrayList<>();
        if (chosen.finding() == Finding.EXACT && isEntire()) {
            Term antiderivative = antiderivatives.of(integrand);
            Term value = subtract(Trees.replace(antiderivative, x, upper), Trees.replace(antiderivative, x, lower));
            return new Verdict(Finding.EXACT, Values.shortest(value), "", assumptions);
        }
        for (Term parameter : parameters) {
            assumptions.add(parameter + " > 0");
        }
        for (String assumption : assumed) {
            if (assumed.size() > 1 || !holdsWhenReversed(assumption, chosen, verdicts)) {
                assumptions.add(assumption);
            }
        }
        return new Verdict(chosen.finding(), chosen.value(), chosen.remark(), assumptions);
    }

    /** Whether a sample that assumed only the opposite inequality gave the same formula. */
    private static boolean holdsWhenReversed(String claim, Verdict chosen, Map<Witness, Verdict> verdicts) {
        int at = claim.indexOf(" > ");
        Set<String> reversed = at < 0 ? Set.of("") : Set.of(claim.substring(at + 3) + " > " + claim.substring(0, at));
        return verdicts.entrySet().stream()
                .anyMatch(sample -> sample.getKey().assumptions().equals(reversed)
                        && sample.getValue().finding() == chosen.finding()
                        && Probe.isZero(subtract(sample.getValue().value(), chosen.value())));
    }

    /** Whether nothing is singular anywhere, so that the difference of the antiderivative needs no assumption. */
    private boolean isEntire() {
        return lower.freeOf(Sym.INFINITY)
                && upper.freeOf(Sym.INFINITY)
                && (Trees.kindsHolding(integrand, x) & Kind.INVERSE_TRIGONOMETRIC) == 0
                && new BranchCuts(x).add(integrand).vanishing.isEmpty()
                && new BranchCuts(x)
                        .add(antiderivatives.of(integrand))
                        .vanishing
                        .isEmpty();
    }

    private Verdict at(Witness witness, boolean numeric) {
        try {
            Point from = Point.of(lower, witness);
            Point to = Point.of(upper, witness);
            int order =
                    from.isInfinite() || to.isInfinite() ? to.compareTo(from) : witness.sign(subtract(upper, lower));
            if (order == 0) {
                return ZERO;
            }
            Evaluation evaluation = new Evaluation(
                    antiderivatives, integrand, x, order > 0 ? from : to, order > 0 ? to : from, witness);
            Point pole = evaluation.pole();
            if (pole != null) {
                String place = pole.exact() ? pole.term().toString() : Double.toString(pole.value());
                return Verdict.without(Finding.DIVERGENT, "the integral diverges at " + x + " = " + place);
            }
            try {
                return byAntiderivatives(evaluation, order, witness);
            } catch (Undefined open) {
                if (parameters().isEmpty() && evaluation.isOdd() && converges(evaluation)) {
                    return ZERO;
                }
                if (!numeric) {
                    throw open;
                }
                return byQuadrature(evaluation, order);
            }
        } catch (Undefined open) {
            return Verdict.without(Finding.OPEN, open.getMessage());
        }
    }

    private Verdict byAntiderivatives(Evaluation evaluation, int order, Witness witness) {
        Term raw = evaluation.value();
        if (raw == null) {
            if ((lower.freeOf(Sym.INFINITY) && upper.freeOf(Sym.INFINITY)) || converges(evaluation)) {
                throw new Undefined("found no limit of the antiderivative");
            }
            return Verdict.without(Finding.DIVERGENT, "the integral diverges: its antiderivative has no limit");
        }
        Quadrature quadrature = evaluation.quadrature();
        Term value = witness.isZero(raw) ? Rat.ZERO : Values.shortest(Values.forPositiveSymbols(raw));
        // At a branch point doubles give half their digits.
        if (!quadrature.confirms(witness.value(value))
                && !(parameters().isEmpty() && quadrature.confirms(Numeric.precise(value)))) {
            throw new Undefined("quadrature does not confirm the value that the antiderivative gives");
        }
        boolean decimal = evaluation.isApproximate();
        String remark = decimal ? "the value is a decimal, since a break point was placed numerically" : "";
        return new Verdict(
                decimal ? Finding.APPROXIMATE : Finding.EXACT, times(Rat.of(order), value), remark, List.of());
    }

    private static boolean converges(Evaluation evaluation) {
        try {
            return !evaluation.quadrature().isWindowed();
        } catch (Undefined notConverging) {
            return false;
        }
    }

    private static Verdict byQuadrature(Evaluation evaluation, int order) {
        Quadrature quadrature = evaluation.quadrature();
        if (quadrature.isWindowed() && !evaluation.decays()) {
            throw new Undefined("found no exact value, and could not show that the integral converges");
        }
        Term value = Decimals.rounded(quadrature.value().multiply(order), quadrature.tolerance() / 100);
        return new Verdict(Finding.QUADRATURE, value, "", List.of());
    }
}
