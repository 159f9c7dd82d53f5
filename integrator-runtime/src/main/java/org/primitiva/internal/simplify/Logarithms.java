package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Shortens a sum of logarithms with constant coefficients. Each step keeps the derivative on every branch, and may
 * change the value by a piecewise constant.
 */
record Logarithms(Term x, TrialFactoring factoring, GroupForms forms) {
    /** Pairs are sought among no more logarithms than this. */
    private static final int MAX_PAIRED = 12;

    private static final int MAX_PRODUCTS = 60;

    /** A short form of the sum of each value times the logarithm of its key. */
    Term of(Map<Term, Term> coefficients) {
        Map<Term, List<Term>> whole = new LinkedHashMap<>();
        Map<Term, List<Term>> split = new LinkedHashMap<>();
        List<Term> others = new ArrayList<>();
        for (Map.Entry<Term, Term> entry : coefficients.entrySet()) {
            add(entry.getKey(), entry.getValue(), false, whole, others);
        }
        for (Map.Entry<Term, List<Term>> entry : whole.entrySet()) {
            add(entry.getKey(), plus(entry.getValue()), true, split, null);
        }
        Term best = paired(whole);
        if (!split.keySet().equals(whole.keySet())) {
            best = Shapes.shorter(best, paired(split));
        }
        return plus(best, plus(others));
    }

    /** Files a logarithm under its bare argument. Those of exponentials go to the other terms, if these are given. */
    private void add(
            Term argument, Term coefficient, boolean split, Map<Term, List<Term>> logs, @Nullable List<Term> others) {
        Term bare = Parts.variableFactors(argument, x);
        if (bare.freeOf(x)) {
            return;
        }
        if (bare.isPower() && bare.exponent().freeOf(x)) {
            add(bare.base(), times(coefficient, bare.exponent()), split, logs, others);
        } else if (bare.isPower() && bare.base().freeOf(x) && others != null) {
            Term exponent = Parts.variableTerms(bare.exponent(), x);
            others.add(times(coefficient, exponent, call(Kind.LOG, bare.base())));
        } else if (bare.isTimes() && split) {
            for (Term factor : bare.args()) {
                add(factor, coefficient, true, logs, others);
            }
        } else if (bare.isPlus()) {
            Term factored = Parts.variableFactors(factoring.product(bare), x);
            if (factored.isPlus() || factored.freeOf(x)) {
                Term shortest = factored.isPlus() ? Shapes.shorter(factored, bare) : bare;
                Shapes.file(logs, logs.containsKey(factored) ? factored : shortest, coefficient);
            } else if (split || factored.isPower()) {
                for (Term factor : Parts.factors(factored)) {
                    Term exponent = factor.exponent().freeOf(x) ? factor.exponent() : Rat.ONE;
                    Shapes.file(logs, exponent == Rat.ONE ? factor : factor.base(), times(coefficient, exponent));
                }
            } else {
                Shapes.file(logs, bare, coefficient);
            }
        } else {
            Shapes.file(logs, bare, coefficient);
        }
    }

    private Term paired(Map<Term, List<Term>> logs) {
        List<Term> arguments = new ArrayList<>(logs.keySet());
        List<Term> coefficients = new ArrayList<>();
        for (List<Term> parts : logs.values()) {
            coefficients.add(forms.constant(plus(parts)));
        }
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Deadline.check();
            Term term = times(coefficients.get(i), call(Kind.LOG, arguments.get(i)));
            for (int j = i + 1; j < arguments.size() && arguments.size() <= MAX_PAIRED && term != Rat.ZERO; j++) {
                Term joined = joined(coefficients.get(i), arguments.get(i), coefficients.get(j), arguments.get(j));
                if (joined != null) {
                    term = joined;
                    coefficients.set(j, Rat.ZERO);
                    break;
                }
            }
            terms.add(term);
        }
        return plus(terms);
    }

    /** Uses p*Log[a] + q*Log[b] = (p + q)/2*Log[a*b] + (p - q)*ArcTanh[(a - b)/(a + b)], if that is better. */
    private @Nullable Term joined(Term p, Term a, Term q, Term b) {
        if (q == Rat.ZERO || !a.isPlus() || !b.isPlus() || a.size() != b.size() || a.symbolMask() != b.symbolMask()) {
            return null;
        }
        boolean complex = Shapes.hasImaginaryUnit(a) && Shapes.hasImaginaryUnit(b);
        if (!complex && !p.equals(q) && !p.equals(negate(q))) {
            return null;
        }
        Term sum = plus(a, b);
        Term difference = subtract(a, b);
        if (sum == Rat.ZERO || difference == Rat.ZERO) {
            return times(forms.constant(plus(p, q)), call(Kind.LOG, a));
        }
        Term product = BoundedExpansion.of(times(a, b), MAX_PRODUCTS);
        if (product == null
                || product == Rat.ZERO
                || Parts.terms(sum).length + Parts.terms(difference).length > a.size() + 1) {
            return null;
        }
        // Either quotient serves; the one with the simpler denominator has fewer jumps.
        boolean inverted = !sum.freeOf(x) && (difference.freeOf(x) || difference.leafCount() < sum.leafCount());
        Term ratio = forms.of(Rat.ONE, inverted ? divide(sum, difference) : divide(difference, sum));
        if (ratio.freeOf(x)) {
            return null;
        }
        Term joined = plus(
                times(
                        forms.constant(times(Rat.HALF, plus(p, q))),
                        call(Kind.LOG, Parts.variableFactors(Pythagoras.paired(product), x))),
                times(forms.constant(subtract(p, q)), call(Kind.ARC_TANH, ratio)));
        Term apart = plus(times(p, call(Kind.LOG, a)), times(q, call(Kind.LOG, b)));
        return joined.leafCount() < apart.leafCount() || (complex && !Shapes.hasImaginaryUnit(joined)) ? joined : null;
    }
}
