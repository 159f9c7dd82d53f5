package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * Splits the real values of an integral's parameters into cases. A method is run at one point, and each sign that it
 * asks for is noted: its outcome holds wherever those signs are the same. Each sign is then turned in its turn, which
 * gives another case, until all are done. So a point only selects a case, and the conditions are the method's own.
 */
final class Cases {
    /** A method for an integral whose parameters are positive. */
    interface Method {
        /** The mirror turns a term in the true parameters into one in the positive ones, and back. */
        Verdict at(Term integral, Witness witness, Map<Term, Term> mirror);
    }

    /**
     * @param positives the terms that are positive in this case
     * @param point a place inside it; empty if none was found
     * @param verdict in the true parameters
     */
    record Case(List<Term> positives, Map<Term, Term> mirror, Map<Term, Term> point, Verdict verdict) {
        Term condition() {
            return Cases.condition(positives);
        }

        /** A record's own takes milliseconds to link in a new process. */
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return positives.hashCode();
        }
    }

    private static final int MAX_SIGNED = 8;
    private static final int MAX_RUNS = 72;

    /** No further run starts after so many steps, which leaves the last one most of its {@link Allowance}. */
    private static final int MAX_STEPS = 300_000;

    /** A bound beside a periodic integrand has cases without end. */
    private static final int MAX_RUNS_FOR_SIGNS = 20;

    private static final Verdict UNEXPLORED =
            Verdict.without(Finding.OPEN, "the outcome depends on the values of the parameters");

    private final Method method;
    private final long stepsAtStart = Deadline.remainingSteps();
    private int runs;

    /** The runs of all integrals that one instance is asked for share a budget. */
    Cases(Method method) {
        this.method = method;
    }

    boolean isSpent() {
        return runs >= MAX_RUNS || (runs > 0 && stepsAtStart - Deadline.remainingSteps() > MAX_STEPS);
    }

    static Term condition(List<Term> positives) {
        List<Term> conditions = new ArrayList<>();
        for (Term u : positives) {
            conditions.add(Regions.positive(u));
        }
        return Conditions.and(conditions);
    }

    static Term opposite(Term u) {
        return Expansion.all(negate(u));
    }

    /** All cases that the assumptions in force allow, those with positive parameters first. Borders belong to none. */
    List<Case> of(Term integral) {
        List<Term> parameters = new ArrayList<>(Results.parameters(integral));
        List<Term> signed = new ArrayList<>(parameters);
        signed.removeIf(parameter -> isPolynomialIn(integral, parameter));
        if (signed.size() > MAX_SIGNED) {
            throw Undefined.pastLimit("the integral has too many parameters");
        }
        List<Integer> orthants = new ArrayList<>();
        for (int negatives = 0; negatives < 1 << signed.size(); negatives++) {
            orthants.add(negatives);
        }
        orthants.sort(Comparator.comparingInt(Integer::bitCount));
        List<Case> cases = new ArrayList<>();
        for (int negatives : orthants) {
            List<Term> signs = new ArrayList<>();
            Map<Term, Term> mirror = new HashMap<>();
            for (int i = 0; i < signed.size(); i++) {
                Term parameter = signed.get(i);
                signs.add((negatives >> i & 1) == 0 ? parameter : negate(parameter));
                if ((negatives >> i & 1) != 0) {
                    mirror.put(parameter, negate(parameter));
                }
            }
            explore(integral, parameters, signs, mirror, cases);
        }
        return cases;
    }

    /** Such a parameter's sign cannot matter: what holds of a polynomial on an interval holds everywhere. */
    private static boolean isPolynomialIn(Term integral, Term parameter) {
        return integral.arg(1).freeOf(parameter)
                && Coefficients.isPolynomial(integral.arg(0), parameter)
                && !Assumptions.current().conditions().stream()
                        .anyMatch(condition -> !Conditions.isElement(condition) && !condition.freeOf(parameter));
    }

    private void explore(
            Term integral, List<Term> parameters, List<Term> signs, Map<Term, Term> mirror, List<Case> cases) {
        List<List<Term>> pending = new ArrayList<>(List.of(signs));
        int last = runs + MAX_RUNS_FOR_SIGNS;
        while (!pending.isEmpty()) {
            List<Term> positives = new ArrayList<>(pending.remove(0));
            if (!positives.isEmpty()
                    && !isSpent()
                    && Assumptions.current().and(condition(positives)).isContradictory()) {
                continue;
            }
            Map<Term, Term> point = isSpent() || runs >= last
                    ? null
                    : SamplePoints.generic(
                            parameters, mirror.keySet(), Conditions.and(Regions.assumed(), condition(positives)));
            if (point == null) {
                cases.add(new Case(positives, mirror, Map.of(), UNEXPLORED));
                continue;
            }
            Witness witness = witness(parameters, point);
            Verdict verdict = run(integral, witness, mirror);
            for (Term decision : witness.decisions()) {
                Term positive = Expansion.all(Trees.replace(decision, mirror));
                for (Term symbol : Trees.symbols(positive)) {
                    // A parameter that was not split by its sign has been taken as positive all the same.
                    if (!positives.contains(symbol) && !mirror.containsKey(symbol)) {
                        cases.add(new Case(with(positives, negate(symbol)), mirror, Map.of(), UNEXPLORED));
                        positives.add(symbol);
                    }
                }
                if (!positives.contains(positive)) {
                    pending.add(with(positives, opposite(positive)));
                    positives.add(positive);
                }
            }
            if (verdict.remark().equals(Quadrature.NOT_CONVERGING)) {
                // Far inside the case the integral converges faster.
                Map<Term, Term> inner = SamplePoints.generic(
                        parameters,
                        mirror.keySet(),
                        Conditions.and(
                                Regions.assumed(),
                                condition(positives.stream()
                                        .map(u -> subtract(u, Rat.ONE))
                                        .collect(Portable.toList()))));
                Witness second = inner == null ? witness : witness(parameters, inner);
                Verdict again = inner == null ? verdict : run(integral, second, mirror);
                verdict = witness.decisions().containsAll(second.decisions()) ? again : verdict;
            }
            cases.add(
                    new Case(positives, mirror, point, verdict.with(Trees.replace(verdict.value(), mirror), Sym.TRUE)));
        }
    }

    private static Witness witness(List<Term> parameters, Map<Term, Term> point) {
        Map<Term, Term> sizes = new HashMap<>();
        for (Term parameter : parameters) {
            sizes.put(parameter, ((Rat) Objects.requireNonNull(point.get(parameter))).abs());
        }
        return new Witness(sizes);
    }

    private static List<Term> with(List<Term> positives, Term next) {
        List<Term> longer = new ArrayList<>(positives);
        longer.add(next);
        return longer;
    }

    private Verdict run(Term integral, Witness witness, Map<Term, Term> mirror) {
        runs++;
        try {
            return Regions.withoutAssumptions(() -> method.at(Trees.replace(integral, mirror), witness, mirror));
        } catch (Undefined open) {
            return Verdict.without(Finding.OPEN, open.getMessage());
        }
    }
}
