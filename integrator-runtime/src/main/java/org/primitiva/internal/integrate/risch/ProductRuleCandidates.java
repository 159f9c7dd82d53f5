package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.simplify.BoundedExpansion;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Proposes the few monomials in the parts of an integrand that the product rule suggests. The derivative of a monomial is
 * that monomial times a sum of slopes, so the candidates are the monomials that are wanted, each divided by a slope.
 */
final class ProductRuleCandidates {
    private static final int MAX_CANDIDATES = 64;
    private static final int MAX_MONOMIALS = 16;
    private static final int ROUNDS = 3;

    private final Term x;

    /** The lowest exponent of each base in the integrand. An antiderivative has weaker poles. */
    private final Map<Term, Rat> lowest = new LinkedHashMap<>();

    /** The highest exponents in the integrand. */
    private final Map<Term, Rat> highest = new HashMap<>();

    private final Map<Term, Term> slopes = new HashMap<>();
    private final Map<Term, Term> derivatives = new LinkedHashMap<>();

    private ProductRuleCandidates(Term x) {
        this.x = x;
    }

    /** A combination of monomials and of the extra candidates whose derivative is u, or null. */
    static @Nullable Term antiderivative(Term u, List<Term> extras, Term x) {
        ProductRuleCandidates candidates = new ProductRuleCandidates(x);
        Term target = monomials(TrigRewriting.toSinesAndCosines(u, x));
        if (target == null || Parts.terms(target).length > MAX_MONOMIALS) {
            return null;
        }
        Set<Term> wanted = new LinkedHashSet<>();
        for (Term term : Parts.terms(target)) {
            wanted.add(Parts.variableFactors(term, x));
            candidates.noteExponents(term);
        }
        for (int round = 0; round < ROUNDS && !wanted.isEmpty(); round++) {
            wanted = candidates.addCandidates(wanted);
        }
        // The extras come last, so that the solution does without them where it can.
        for (Term extra : extras) {
            Term derivative = monomials(TrigRewriting.toSinesAndCosines(Derivative.of(extra, x), x));
            if (derivative != null) {
                candidates.derivatives.put(extra, derivative);
            }
        }
        return UndeterminedCoefficients.solve(candidates.derivatives, target, List.of(x));
    }

    /** The term with numerators multiplied out, over factored denominators; null if that is too much work. */
    private static @Nullable Term monomials(Term term) {
        List<Term> terms = new ArrayList<>();
        for (Term summand : Parts.terms(term)) {
            Term[] factors = Parts.factors(summand);
            for (int i = 0; i < factors.length; i++) {
                if (Trees.isIntegerPower(factors[i]) && Parts.looksNegative(factors[i].exponent())) {
                    factors[i] = factoredPower(factors[i].base(), factors[i].exponent());
                } else if (factors[i].base().isPower() && factors[i].exponent() instanceof Rat exponent) {
                    // The whole powers in a root of 1/Cos[x] must meet those of Cos[x].
                    Term base = factors[i].base();
                    factors[i] = times(power(base, exponent.floor()), power(base, exponent.subtract(exponent.floor())));
                }
            }
            terms.add(times(factors));
        }
        return BoundedExpansion.of(plus(terms), 8 * MAX_MONOMIALS);
    }

    /** An integer power as a product of powers of irreducible factors, each with one choice of sign. */
    private static Term factoredPower(Term base, Term exponent) {
        Term[] factors = Parts.factors(Quotients.factor(base));
        for (int i = 0; i < factors.length; i++) {
            Term total = times(factors[i].exponent(), exponent);
            boolean turn = Parts.looksNegative(factors[i].base());
            factors[i] = turn && (factors[i].isPlus() || Trees.isIntegerPower(factors[i]))
                    ? times(power(Rat.MINUS_ONE, total), power(negate(factors[i].base()), total))
                    : power(factors[i], exponent);
        }
        return times(factors);
    }

    private void noteExponents(Term monomial) {
        for (Term factor : Parts.factors(monomial)) {
            if (factor.exponent() instanceof Rat exponent) {
                Map<Term, Rat> bounds = exponent.signum() < 0 ? lowest : highest;
                if (exponent.compareTo(bounds.getOrDefault(factor.base(), Rat.ZERO)) * exponent.signum() > 0) {
                    bounds.put(factor.base(), exponent);
                }
            }
        }
    }

    /** Adds the candidates whose derivatives hold a wanted monomial, and gives the monomials of those derivatives. */
    private Set<Term> addCandidates(Set<Term> wanted) {
        Set<Term> next = new LinkedHashSet<>();
        for (Term monomial : wanted) {
            List<Term> divisors = new ArrayList<>(List.of(reciprocal(x)));
            for (Term factor : Parts.factors(monomial)) {
                divisors.addAll(List.of(Parts.terms(slope(factor))));
                if (factor.base().kind().in(Kind.TRIGONOMETRIC)) {
                    divisors.add(reciprocal(slope(factor)));
                }
            }
            for (Term divisor : divisors) {
                Deadline.check();
                Term candidate = divisor == Rat.ZERO ? Rat.ONE : Parts.variableFactors(divide(monomial, divisor), x);
                if (derivatives.size() < MAX_CANDIDATES && isNew(candidate)) {
                    for (Term term : Parts.terms(addCandidate(candidate))) {
                        next.add(Parts.variableFactors(term, x));
                    }
                }
            }
        }
        return next;
    }

    private boolean isNew(Term candidate) {
        for (Term factor : Parts.factors(candidate)) {
            if (factor.exponent() instanceof Rat exponent
                    && (exponent.signum() < 0
                            ? exponent.compareTo(lowest.getOrDefault(factor.base(), Rat.ZERO)) <= 0
                            : exponent.subtract(rise(factor)).compareTo(highest.getOrDefault(factor.base(), Rat.ZERO))
                                    > 0)) {
                return false;
            }
        }
        return candidate != Rat.ONE && !derivatives.containsKey(candidate);
    }

    /** How far an exponent may pass the highest. Squares of sines and cosines turn into each other, and need more room. */
    private static Rat rise(Term factor) {
        return Rat.of(factor.base().kind().in(Kind.TRIGONOMETRIC) ? 3 : 1);
    }

    private Term addCandidate(Term candidate) {
        List<Term> terms = new ArrayList<>();
        for (Term factor : Parts.factors(candidate)) {
            for (Term slope : Parts.terms(slope(factor))) {
                terms.add(times(candidate, slope));
            }
        }
        derivatives.put(candidate, plus(terms));
        return plus(terms);
    }

    /** The logarithmic derivative of a factor, as a sum of monomials if that takes little work. */
    private Term slope(Term factor) {
        if (factor.isPower() && factor.exponent().freeOf(x)) {
            return Sums.distribute(factor.exponent(), slope(factor.base()));
        }
        Term slope = slopes.get(factor);
        if (slope == null) {
            Term derivative = TrigRewriting.toSinesAndCosines(Derivative.of(factor, x), x);
            Term whole = Sums.distribute(reciprocal(factor), derivative);
            Term expanded = monomials(whole);
            slope = expanded == null ? whole : expanded;
            slopes.put(factor, slope);
        }
        return slope;
    }
}
