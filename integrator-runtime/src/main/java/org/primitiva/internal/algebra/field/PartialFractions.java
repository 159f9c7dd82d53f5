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
    private static Term apart(Term term, Term x) {
        if (term.isPlus() && !UniPoly.isRational(term, x)) {
            Term[] terms = term.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = apart(terms[i], x);
            }
            return Terms.plus(terms);
        }
        return Sums.distribute(select(term, x, false), Terms.plus(fractions(select(term, x, true), x, x)));
    }

    /** The partial fractions in x; or, given x^k and a term x^m R(x^k), those in x^k, each times x^(m mod k). */
    public static Term apartInPower(Term term, Term power) {
        if (!Trees.isIntegerPower(power)) {
            return apart(term, power);
        }
        Term x = power.base();
        int step = ((Rat) power.exponent()).intValue();
        Deflation deflation = Deflation.of(select(term, x, true), x);
        if (step < 2 || deflation.stride() % step != 0) {
            return apart(term, x);
        }
        Term sum = Terms.plus(fractions(deflation.deflated(x, step), x, x));
        Term outside =
                Terms.times(select(term, x, false), Terms.power(x, Rat.of(Math.floorMod(deflation.order(), step))));
        return Sums.distribute(outside, Trees.replace(sum, x, power));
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
        List<Term> terms = function.polynomialPart(line).terms(linear);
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
}
