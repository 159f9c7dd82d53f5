package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Puts sums over a common denominator and splits off the factors that occur elsewhere in one answer. Those are nearly
 * all the factors that an antiderivative has, and trial division finds them at a fraction of the cost of factoring.
 */
final class TrialFactoring {
    private static final int MAX_DIVISORS = 16;
    private static final int MAX_DIVISOR_SIZE = 60;
    private static final int MAX_PRODUCTS = 2500;
    private static final int MAX_DENSE_SIZE = 600;
    private static final Rat MAX_DENSE_DEGREE = Rat.of(30);
    private static final int PRODUCTS_PER_LEAF = 3;

    /** The terms that may be handled for one answer. It counts work, not time, so that every machine stops alike. */
    private static final long MAX_WORK = 150_000;

    /** Primitive expanded sums, fewest leaves first. */
    private final List<Term> divisors = new ArrayList<>();

    private final Map<Term, Term> factored = new HashMap<>();
    private final Set<Term> seen = new HashSet<>();
    private final DivisibilityFilter filter = new DivisibilityFilter();
    private long work;

    /** How many products of terms may be spent on shortening a term. */
    static int budget(Term term) {
        return (int) Math.min(MAX_PRODUCTS, 20 + (long) PRODUCTS_PER_LEAF * term.leafCount());
    }

    /** Notes the sums among the factors of the terms as divisors to try. */
    void learn(Term term) {
        if (term.isPlus() || term.isTimes()) {
            for (int i = 0; i < term.size(); i++) {
                if (term.isTimes() && term.arg(i).isPlus()) {
                    addDivisor(term.arg(i));
                }
                learn(term.arg(i));
            }
        } else if (term.isPower()) {
            if (term.base().isPlus()) {
                addDivisor(term.base());
            }
            learn(term.base());
        }
    }

    private void addDivisor(Term sum) {
        if (sum.leafCount() > MAX_DIVISOR_SIZE || !seen.add(sum)) {
            return;
        }
        Term flat = BoundedExpansion.of(sum, MAX_DIVISOR_SIZE);
        if (flat == null || !flat.isPlus()) {
            return;
        }
        Term primitive = primitivePart(flat, new ArrayList<>());
        if (!primitive.isPlus() || divisors.contains(primitive)) {
            return;
        }
        int place = 0;
        while (place < divisors.size() && divisors.get(place).leafCount() <= primitive.leafCount()) {
            place++;
        }
        divisors.add(place, primitive);
        if (divisors.size() > MAX_DIVISORS) {
            divisors.remove(MAX_DIVISORS);
        }
    }

    /** The term as a product in which each sum with an integer exponent is expanded and primitive, budget allowing. */
    Term product(Term term) {
        if (!Shapes.hasSum(term)) {
            return term;
        }
        Term[] factors = Parts.factors(term);
        boolean changed = false;
        for (int i = 0; i < factors.length; i++) {
            if (factors[i].base().isPlus() && Trees.isIntegerPower(factors[i]) || factors[i].isPlus()) {
                Term base = sum(factors[i].base());
                if (!base.equals(factors[i].base())) {
                    factors[i] = power(base, factors[i].exponent());
                    changed = true;
                }
            }
        }
        return changed ? times(factors) : term;
    }

    private Term sum(Term sum) {
        Term known = factored.get(sum);
        if (known == null) {
            known = together(sum);
            factored.put(sum, known);
        }
        return known;
    }

    private Term together(Term sum) {
        Deadline.check();
        if (work > MAX_WORK) {
            return sum;
        }
        List<Term> factors = new ArrayList<>();
        Term numerator = sum;
        if (Shapes.isNestedSum(sum)) {
            Term[] terms = sum.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = product(terms[i]);
            }
            Term common = CommonFactors.overCommonDenominator(terms);
            factors.add(common);
            Term cleared = plus(CommonFactors.divided(terms, common));
            numerator = BoundedExpansion.of(cleared, budget(sum));
            work += numerator == null ? budget(sum) : numerator.size();
            if (numerator == null) {
                // In few symbols the numerator stays small, however many products it takes.
                boolean small = sum.kindMask() == 0 && Long.bitCount(cleared.symbolMask()) <= 2;
                return small && sum.leafCount() <= MAX_DENSE_SIZE ? denseTogether(sum) : sum;
            }
        }
        factors.add(split(numerator));
        return times(factors);
    }

    private static Term denseTogether(Term sum) {
        for (Term term : sum.args()) {
            for (Term factor : Parts.factors(term)) {
                if (factor.exponent() instanceof Rat exponent && exponent.abs().compareTo(MAX_DENSE_DEGREE) > 0) {
                    return sum;
                }
            }
        }
        return Quotients.together(sum);
    }

    /** An expanded sum as the product of its content, known divisors and the rest. */
    Term split(Term expanded) {
        List<Term> factors = new ArrayList<>();
        Term rest = primitivePart(expanded, factors);
        for (int i = 0; i < divisors.size() && rest.isPlus() && work <= MAX_WORK; i++) {
            Term divisor = divisors.get(i);
            List<Term> steps = new ArrayList<>();
            Term quotient = divisor.equals(rest) ? null : BoundedExpansion.quotient(rest, divisor, filter, steps);
            // Each step of a division goes through the whole remainder.
            work += (long) rest.size() * steps.size();
            if (quotient != null) {
                factors.add(divisor);
                rest = primitivePart(quotient, factors);
                i--;
            }
        }
        factors.add(rest);
        return times(factors);
    }

    /** Divides a sum by its content, which it adds to the list. Multiples of one sum have one primitive part. */
    private static Term primitivePart(Term sum, List<Term> content) {
        if (!sum.isPlus()) {
            return sum;
        }
        Term[] terms = sum.args();
        Term common = times(CommonFactors.number(terms), CommonFactors.overCommonDenominator(terms));
        Term primitive = common == Rat.ONE ? sum : plus(CommonFactors.divided(terms, common));
        content.add(common);
        if (primitive.isPlus() && CommonFactors.number(primitive.args()).isOne() && isTiedAndNegative(primitive)) {
            content.add(Rat.MINUS_ONE);
            return negate(primitive);
        }
        return primitive;
    }

    private static boolean isTiedAndNegative(Term sum) {
        int balance = 0;
        for (int i = 0; i < sum.size(); i++) {
            balance += Parts.looksNegative(sum.arg(i)) ? -1 : 1;
        }
        return balance == 0 && Parts.looksNegative(sum);
    }

    /** Moves whole powers of a radicand into or out of its radical, where that cancels other factors. */
    Term withRadicalsMerged(Term product) {
        Term best = product;
        for (int i = 0; product.isTimes() && i < product.size(); i++) {
            Term factor = product.arg(i);
            Term radicand = factor.base();
            if (!factor.isPower() || Trees.isIntegerPower(factor) || !(radicand.isPlus() || radicand.isTimes())) {
                continue;
            }
            Term parts = product(radicand);
            if (parts.equals(radicand) && radicand.isPlus()) {
                continue;
            }
            for (Term part : Parts.factors(parts)) {
                Term exponent = CommonFactors.exponentIn(best, radicand);
                if (CommonFactors.exponentIn(best, part.base()) instanceof Rat held
                        && part.exponent() instanceof Rat each
                        && held.divide(each).truncate() != Rat.ZERO) {
                    Rat count = held.divide(each).truncate();
                    Term merged = times(
                            best,
                            power(radicand, negate(exponent)),
                            power(radicand, plus(exponent, count)),
                            power(parts, count.negate()));
                    best = Shapes.shorter(best, merged);
                }
            }
        }
        return best;
    }
}
