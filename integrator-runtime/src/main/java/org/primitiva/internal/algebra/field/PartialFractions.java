package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Partial fractions as terms, and the expansion of a product that has a rational part. */
public final class PartialFractions {
    private PartialFractions() {}

    /** The partial fractions of the factors that are rational in x, each times the other factors. */
    public static Term apart(Term term, Term x) {
        if (term.isPlus() && !UniPoly.isRational(term, x)) {
            Term[] terms = term.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = apart(terms[i], x);
            }
            return Terms.plus(terms);
        }
        return Sums.distribute(select(term, x, false), Terms.plus(fractions(select(term, x, true), x, x)));
    }

    /** For a term x^m R(x^step), the partial fractions in x^step, each times x^(m mod step); else those in x. */
    public static Term apart(Term term, Term x, int step) {
        Term rational = select(term, x, true);
        Deflation deflation = Deflation.of(rational, x);
        if (step < 2 || deflation == null || deflation.stride() % step != 0) {
            return apart(term, x);
        }
        Term sum = Terms.plus(fractions(deflation.deflated(step), x, x));
        Term outside =
                Terms.times(select(term, x, false), Terms.power(x, Rat.of(Math.floorMod(deflation.order(), step))));
        return Sums.distribute(outside, Trees.replace(sum, x, Terms.power(x, Rat.of(step))));
    }

    /** Writes a term as a sum of simpler ones; a term that has none comes back as it is, up to constant factors. */
    public static Term expand(Term term, Term x) {
        if (term.freeOf(x)) {
            return term;
        }
        if (term.isPlus()) {
            Term[] terms = term.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = expand(terms[i], x);
            }
            return Terms.plus(terms);
        }
        Term rational = select(term, x, true);
        Term other = select(term, x, false);
        Term opened = Expansion.in(other, x);
        if (opened.isPlus()) {
            return expand(Sums.distribute(rational, Expansion.collect(opened, x)), x);
        }
        if (rational.freeOf(x)) {
            return term;
        }
        Term linear = rootedLinear(other, x);
        List<Term> fractions = fractions(rational, x, linear);
        if (fractions.size() == 1 && linear == x) {
            return Sums.distribute(other, Expansion.collect(fractions.get(0), x));
        }
        Term[] terms = new Term[fractions.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = Terms.times(fractions.get(i), other);
        }
        return Terms.plus(terms);
    }

    /** The partial fractions in x; or in x^k, if that is given and u is a power of x times a function of x^k. */
    public static Term apartInPower(Term u, Term x) {
        return Trees.isIntegerPower(x) ? apart(u, x.base(), ((Rat) x.exponent()).intValue()) : apart(u, x);
    }

    /** The product of the factors that are rational in x, or of the others. */
    private static Term select(Term term, Term x, boolean rational) {
        List<Term> chosen = new ArrayList<>();
        for (Term factor : Parts.factors(term)) {
            if (UniPoly.isRational(factor, x) == rational) {
                chosen.add(factor);
            }
        }
        return Parts.rejoin(Kind.TIMES, chosen);
    }

    /** The linear base of a non-integer power among the factors; x if there is none, or a power of x itself. */
    private static Term rootedLinear(Term product, Term x) {
        Term found = x;
        for (Term factor : Parts.factors(product)) {
            Term base = factor.base();
            if (factor.isPower() && factor.exponent().freeOf(x) && !base.freeOf(x) && Degrees.of(base, x) == 1) {
                if (!base.isPlus() && Parts.constantTerms(Expansion.in(base, x), x) == Rat.ZERO) {
                    return x;
                }
                found = found == x ? base : found;
            }
        }
        return found;
    }

    /** The terms of the decomposition, with the polynomial part in powers of a linear term. */
    private static List<Term> fractions(Term rational, Term x, Term linear) {
        Field field = new Field(rational, linear);
        RationalFunction function = RationalFunction.of(field, rational, x);
        UniPoly line = UniPoly.of(field, linear, x);
        List<Term> terms = new ArrayList<>();
        addPowers(function.polynomialPart(line), linear, terms);
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < 0) {
                UniPoly base = function.base(i);
                boolean sameLine = linear != x
                        && base.degree() == 1
                        && base.remainder(line).isZero();
                Fraction scale = sameLine ? base.leading().divide(line.leading()) : field.one();
                Term written = sameLine ? linear : base.toTerm(x);
                int exponent = function.exponent(i);
                for (UniPoly numerator : function.principalPart(i)) {
                    if (!numerator.isZero()) {
                        terms.add(Terms.times(
                                numerator.multiply(scale.pow(exponent)).toFactoredTerm(x),
                                Terms.power(written, Rat.of(exponent))));
                    }
                    exponent++;
                }
            }
        }
        return terms;
    }

    private static void addPowers(UniPoly poly, Term base, List<Term> terms) {
        for (int i = 0; i <= poly.degree(); i++) {
            if (!poly.coefficient(i).isZero()) {
                terms.add(Terms.times(poly.coefficient(i).toShortTerm(), Terms.power(base, Rat.of(i))));
            }
        }
    }
}
