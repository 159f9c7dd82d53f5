package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.algebraic.PowerProducts;
import org.primitiva.internal.integrate.curve.TorsionSearch.Plan;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Trager's method for a rational function times roots of rational functions. See docs/internals/curves.md. */
public final class Trager {
    /** In products of monomials. */
    private static final long BUDGET = 1_000_000;

    private static final long BUDGET_WITH_PARAMETERS = 100_000;

    /** In products of residues. */
    private static final long SEARCH_BUDGET = 40_000_000;

    private static final long BLIND_SEARCH_BUDGET = 120_000;

    /** The search takes a function to exist that does not about once in so many trials. */
    private static final int LEAST_SEARCH_PRIME = 30_000;

    private static final int MAX_SEARCH_PRIMES = 30;
    private static final int ROOT_OF_SUM_WEIGHT = 3;

    private Trager() {}

    /** Whether u has three or more branch points, and its images modulo two primes have elementary integrals. */
    @Builtin(value = "ElementaryModuloPrimesQ", shapes = "ALGEBRAIC")
    public static boolean isElementaryModuloPrimes(Term u, Term x) {
        ModularTests tests = ModularTests.of(u, x);
        return tests != null && tests.mayBeElementary();
    }

    /** Whether u is proved to have no elementary integral, for generic parameters. It must have no constant factor. */
    public static boolean isProvedNonElementary(Term u, Term x) {
        ModularTests tests = ModularTests.of(u, x);
        return tests != null && tests.provesNonElementary();
    }

    /**
     * The list {v, logarithms}, where v is algebraic and each logarithm is a list as {@link Logand#toTerm} gives it. The
     * derivative of their sum has all the poles of u, so it differs from u by a differential of the first kind at most.
     * False if none is found.
     */
    @Builtin("CurveParts")
    public static Term parts(Term u, Term x) {
        ModularTests tests = ModularTests.of(u, x);
        long budget = hasParameters(u) ? BUDGET_WITH_PARAMETERS : BUDGET;
        Curve curve = tests == null ? null : new Curve(u, x, tests.index, budget);
        if (curve == null || !curve.isIrreducible()) {
            return Terms.FALSE;
        }
        Term algebraic = Rat.ZERO;
        List<Pole> poles = Pole.allOf(curve.timesRoot(u), curve);
        if (poles == null) {
            Term reduced = PowerProducts.reducePowers(u, x);
            if (reduced == Terms.FALSE) {
                return Terms.FALSE;
            }
            algebraic = reduced.arg(0);
            poles = reduced.arg(1) == Rat.ZERO ? List.of() : Pole.allOf(curve.timesRoot(reduced.arg(1)), curve);
        }
        List<Plan> plans = poles == null ? null : shortestPlans(curve, poles, u);
        if (plans == null) {
            return Terms.FALSE;
        }
        List<Term> logarithms = new ArrayList<>();
        for (Plan plan : plans) {
            Logand logand = Logand.of(curve, plan);
            if (logand == null) {
                return Terms.FALSE;
            }
            logarithms.add(logand.toTerm());
        }
        return Terms.list(algebraic, Terms.list(logarithms));
    }

    /** Splitting the residues raises the degrees of the functions, but spares roots of sums, which may have no real form. */
    private static @Nullable List<Plan> shortestPlans(Curve curve, List<Pole> poles, Term u) {
        List<Plan> best = plans(curve, poles, u);
        if (best != null && curve.index == 2) {
            return best;
        }
        boolean rootsOfSums = poles.stream()
                .anyMatch(pole -> pole.minimal().stride() < pole.minimal().degree());
        int bestCost =
                best == null ? Integer.MAX_VALUE : TorsionSearch.cost(best) * (rootsOfSums ? ROOT_OF_SUM_WEIGHT : 1);
        for (boolean bySheets : List.of(false, true)) {
            List<Pole> parts = QuadraticResidues.split(poles, curve, bySheets);
            List<Plan> other = parts.size() > poles.size() ? plans(curve, parts, u) : null;
            if (other != null && TorsionSearch.cost(other) <= bestCost) {
                best = other;
                bestCost = TorsionSearch.cost(other);
            }
        }
        return best;
    }

    private static @Nullable List<Plan> plans(Curve curve, List<Pole> poles, Term u) {
        List<List<Pole>> families = Divisor.families(poles, curve.index);
        // Without differentials of the first kind Cartier's test passes anything, so here most searches are in vain.
        long budget = curve.firstKindCount() > 0 ? SEARCH_BUDGET : (hasParameters(u) ? 1 : 8) * BLIND_SEARCH_BUDGET;
        int prime = LEAST_SEARCH_PRIME;
        for (int i = 0; i < MAX_SEARCH_PRIMES; i++) {
            prime = Specialisation.nextPrime(prime, 2);
            try {
                return plans(new TorsionSearch(curve, new Specialisation(prime, u, curve.x), budget), families);
            } catch (Undefined unluckyPrime) {
                // The next one may serve.
            }
        }
        return null;
    }

    private static @Nullable List<Plan> plans(TorsionSearch search, List<List<Pole>> families) {
        List<Plan> plans = new ArrayList<>();
        for (List<Pole> family : families) {
            List<Plan> own = search.plans(family);
            if (own == null) {
                return null;
            }
            plans.addAll(own);
        }
        return plans;
    }

    private static boolean hasParameters(Term u) {
        return Trees.symbols(u).size() > 1;
    }

    /** Whether the derivative of v is u at sample points on several branches. */
    @Builtin("DifferentiatesToQ")
    public static boolean differentiatesTo(Term v, Term u, Term x) {
        return AnswerCheck.check(u, v, x) == AnswerCheck.Verdict.VERIFIED;
    }
}
