package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.poly.Monomials;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Turns fractions back into terms. */
final class Rendering {
    /** Larger polynomials are not searched for a shorter form. */
    private static final int MAX_COLLECTED_TERMS = 400;

    private Rendering() {}

    /** Like {@link Fraction#toTerm}, but a^2 - b^2 stays whole. */
    static Term merged(Fraction fraction) {
        return render(mergeConjugates(fraction.settled()), false);
    }

    static Term expanded(Field field, Poly poly) {
        Term[] terms = new Term[poly.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = monomial(field, poly.coefficient(i), poly.monomial(i));
        }
        return Terms.plus(terms);
    }

    private static Term monomial(Field field, Rat coefficient, int[] monomial) {
        Term[] factors = new Term[monomial.length + 1];
        factors[monomial.length] = coefficient;
        for (int v = 0; v < monomial.length; v++) {
            factors[v] = monomial[v] == 0 ? Rat.ONE : Terms.power(field.atoms.get(v).term, Rat.of(monomial[v]));
        }
        return Terms.times(factors);
    }

    static Term render(Fraction fraction, boolean shorten) {
        Field field = fraction.field;
        List<Term> factors = new ArrayList<>();
        Fraction rest = absorbIntoPowers(shorten ? mergeConjugates(fraction) : fraction, factors);
        factors.add(rest.coefficient);
        for (int i = 0; i < rest.factors.length; i++) {
            Factor factor = rest.factors[i];
            Term base = factor.variable >= 0 ? field.atoms.get(factor.variable).term : sum(field, factor, shorten);
            if (factor.variable < 0 && (factor.writtenSign == 0 ? Parts.looksNegative(base) : factor.writtenSign < 0)) {
                base = Terms.negate(base);
                factors.add(rest.exponents[i] % 2 == 0 ? Rat.ONE : Rat.MINUS_ONE);
            }
            factors.add(Terms.power(base, Rat.of(rest.exponents[i])));
        }
        return Terms.times(factors);
    }

    private static Term sum(Field field, Factor factor, boolean shorten) {
        if (!shorten) {
            return expanded(field, factor.poly);
        }
        factor.shortTerm = factor.shortTerm == null ? collected(field, factor.poly) : factor.shortTerm;
        return factor.shortTerm;
    }

    /** Moves each power of a compound base to the list, with the integer power of that base that stands beside it. */
    private static Fraction absorbIntoPowers(Fraction fraction, List<Term> powers) {
        Field field = fraction.field;
        Fraction rest = fraction;
        for (int v = field.atoms.size() - 1; v >= 0; v--) {
            Atom atom = field.atoms.get(v);
            int exponent = atom.term.isPower() && atom.base.size() > 0 ? rest.exponentOf(atom.factor) : 0;
            if (exponent == 0 || !(atom.radicand != null || atom.base.isPlus())) {
                continue;
            }
            rest = rest.join(new Fraction(field, atom.factor, exponent), -1);
            powers.add(Terms.power(atom.term, Rat.of(exponent)));
            Fraction base = field.of(atom.base).settled();
            Fraction best = rest;
            int bestCount = 0;
            for (int i = 0; i < base.factors.length; i++) {
                int count = rest.exponentOf(base.factors[i]) / base.exponents[i];
                Fraction candidate = count == 0 ? rest : rest.join(base, -count);
                if (candidate.weight() < best.weight()) {
                    best = candidate;
                    bestCount = count;
                }
            }
            rest = best;
            powers.add(Terms.power(atom.base, Rat.of(bestCount)));
        }
        return rest;
    }

    /** Multiplies out pairs such as (a - b)(a + b), whose product is no longer than either. */
    private static Fraction mergeConjugates(Fraction fraction) {
        Field field = fraction.field;
        for (int i = 0; i < fraction.factors.length; i++) {
            Deadline.checkAmong(fraction.factors.length);
            Poly first = fraction.factors[i].poly;
            for (int j = i + 1; j < fraction.factors.length && first.size() > 1 && first.size() <= 4; j++) {
                Poly second = fraction.factors[j].poly;
                int exponent = fraction.exponents[i];
                if (exponent == fraction.exponents[j] && second.size() > 1 && second.size() <= 6) {
                    Fraction product = field.of(first.multiply(second));
                    if (!product.isZero() && product.weight() <= Math.max(first.size(), second.size())) {
                        return mergeConjugates(
                                fraction.withExponent(j, 0).withExponent(i, 0).join(product, exponent));
                    }
                }
            }
        }
        return fraction;
    }

    /** The polynomial multiplied out, or collected in the variable of fewest powers if that is shorter. */
    private static Term collected(Field field, Poly poly) {
        Term expanded = expanded(field, poly);
        if (poly.size() < 3 || poly.size() > MAX_COLLECTED_TERMS) {
            return expanded;
        }
        int best = -1;
        int bestGroups = poly.size();
        for (int v = 0; v < poly.degrees().length; v++) {
            long seen = 0;
            for (int i = 0; i < poly.size(); i++) {
                seen |= 1L << Monomials.exponent(poly.monomial(i), v);
            }
            if (poly.degree(v) > 0 && Long.bitCount(seen) < bestGroups) {
                best = v;
                bestGroups = Long.bitCount(seen);
            }
        }
        if (best < 0) {
            return expanded;
        }
        List<Term> groups = new ArrayList<>();
        for (Map.Entry<Integer, Poly> group : poly.by(best).entrySet()) {
            Poly part = group.getValue().multiply(Rat.ONE, Monomials.of(best, group.getKey()));
            Term flat = expanded(field, part);
            groups.add(
                    part.size() == 1
                            ? flat
                            : Simplifier.shorter(flat, field.of(part).toShortTerm()));
        }
        return Simplifier.shorter(expanded, Terms.plus(groups));
    }
}
