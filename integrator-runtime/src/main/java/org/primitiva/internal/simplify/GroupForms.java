package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Chooses the shortest of a few forms for the terms of one kernel. */
final class GroupForms {
    private static final int LONG_CONSTANT = 8;

    private final Term x;
    private final TrialFactoring factoring;
    private final Map<Term, Term> constants = new HashMap<>();
    private final Map<Term, Term> collections = new HashMap<>();

    GroupForms(Term x, TrialFactoring factoring) {
        this.x = x;
        this.factoring = factoring;
    }

    /** A short form of the kernel times the sum. */
    Term of(Term kernel, Term sum) {
        Term collected = collected(sum);
        Term gathered = Gathering.of(collected);
        Term best = finished(kernel, gathered);
        if (collected.freeOf(x)) {
            return best;
        }
        if (collected.isPlus()) {
            best = Shapes.shorter(best, spread(kernel, collected));
        } else if (!Shapes.hasSum(collected)) {
            return best;
        }
        Term factored = factoring.product(collected);
        best = factored.equals(gathered) ? best : Shapes.shorter(best, finished(kernel, factored));
        for (Term reduced : Pythagoras.reducedForms(factored, factoring)) {
            best = Shapes.shorter(best, finished(kernel, reduced));
        }
        return best;
    }

    /** A short form of the sum, give or take a constant. */
    Term upToConstant(Term sum) {
        Term variable = Parts.variableTerms(sum, x);
        Term best = of(Rat.ONE, variable);
        Term expanded = Shapes.isNestedSum(variable) || Shapes.hasSum(best) ? expandedIfPolynomial(best) : null;
        if (expanded != null && Parts.constantTerms(expanded, x) != Rat.ZERO) {
            best = Shapes.shorter(best, of(Rat.ONE, Parts.variableTerms(expanded, x)));
        }
        for (Term factor : Parts.factors(best)) {
            if (expanded == null
                    && factor != best
                    && factor.isPlus()
                    && !factor.freeOf(x)
                    && Parts.constantTerms(factor, x).leafCount() > LONG_CONSTANT
                    && Trees.symbols(best).size() == 1) {
                return Shapes.shorter(best, lessValueAtZero(factor, Terms.divide(factor, best)));
            }
        }
        return best;
    }

    /** Over a common denominator, a constant of integration shows as long terms of the numerator, which this cancels. */
    private @Nullable Term lessValueAtZero(Term top, Term bottom) {
        try {
            Term value = Trees.replace(Terms.divide(top, bottom), x, Rat.ZERO);
            Term rest = BoundedExpansion.of(Terms.subtract(top, times(value, bottom)), TrialFactoring.budget(top));
            return rest == null ? null : of(Rat.ONE, Terms.divide(rest, bottom));
        } catch (Undefined pole) {
            return null;
        }
    }

    private @Nullable Term expandedIfPolynomial(Term sum) {
        for (Term term : Parts.terms(sum)) {
            for (Term factor : Parts.factors(term)) {
                if (factor.base().isPlus() && Shapes.integerExponent(factor) < 0 && !factor.freeOf(x)) {
                    return null;
                }
            }
        }
        return BoundedExpansion.of(sum, TrialFactoring.budget(sum));
    }

    /** The kernel inside each term, where its radicals can take up whole powers. */
    private @Nullable Term spread(Term kernel, Term sum) {
        if (!kernel.contains(Kind.POWER.bit())) {
            return null;
        }
        Term[] terms = sum.args();
        for (int i = 0; i < terms.length; i++) {
            terms[i] = factoring.withRadicalsMerged(times(kernel, terms[i]));
        }
        return Gathering.of(plus(terms));
    }

    private Term finished(Term kernel, Term product) {
        Term merged = factoring.withRadicalsMerged(times(kernel, product));
        Term[] factors = Parts.factors(merged);
        boolean changed = false;
        for (int i = 0; i < factors.length; i++) {
            Term sum = factors[i].base();
            if (sum.isPlus()
                    && Shapes.integerExponent(factors[i]) != 0
                    && CommonFactors.exponentIn(kernel, sum) == Rat.ZERO) {
                Term tidy = Pythagoras.paired(sum);
                tidy = tidy.freeOf(x) || Shapes.isNestedSum(tidy) ? tidy : Shapes.shorter(tidy, collected(tidy));
                changed |= tidy != sum;
                factors[i] = tidy == sum ? factors[i] : power(tidy, factors[i].exponent());
            }
        }
        return TrigFolding.of(withSignInside(changed ? times(factors) : merged));
    }

    /** Lets a sum among the factors take a leading minus sign, where that is shorter. */
    private static Term withSignInside(Term product) {
        Term best = product;
        for (int i = 1; product.isTimes() && product.arg(0) == Rat.MINUS_ONE && i < product.size(); i++) {
            Term factor = product.arg(i);
            if (factor.base().isPlus() && Shapes.integerExponent(factor) % 2 != 0) {
                Term[] factors = product.args();
                factors[0] = Rat.ONE;
                factors[i] = power(negate(factor.base()), factor.exponent());
                best = Shapes.shorter(times(factors), best);
            }
        }
        return best;
    }

    /** The sum with one short coefficient for each distinct function of x. */
    private Term collected(Term sum) {
        if (!sum.isPlus() && !Shapes.hasSum(sum)) {
            return sum;
        }
        Term known = collections.get(sum);
        if (known == null) {
            Map<Term, List<Term>> coefficients = new LinkedHashMap<>();
            for (Term term : Parts.terms(sum)) {
                Shapes.file(coefficients, Parts.variableFactors(term, x), Parts.constantFactors(term, x));
            }
            List<Term> terms = new ArrayList<>();
            for (Map.Entry<Term, List<Term>> entry : coefficients.entrySet()) {
                Deadline.tick();
                terms.add(times(constant(plus(entry.getValue())), entry.getKey()));
            }
            known = plus(terms);
            collections.put(sum, known);
        }
        return known;
    }

    /** A short form of a term that is free of x. */
    Term constant(Term term) {
        if (!Shapes.hasSum(term)) {
            return term;
        }
        Term best = constants.get(term);
        if (best == null) {
            Term factored = withSignInside(factoring.withRadicalsMerged(factoring.product(term)));
            // On a tie the factored form wins: its factors can cancel or be shared.
            best = Shapes.shorter(factored, Gathering.of(term));
            if (Shapes.isNestedSum(term) && best.leafCount() > 3) {
                best = Shapes.shorter(best, BoundedExpansion.of(factored, best.leafCount() / 3));
            }
            constants.put(term, best);
        }
        return best;
    }
}
