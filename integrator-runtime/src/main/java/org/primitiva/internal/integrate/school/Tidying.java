package org.primitiva.internal.integrate.school;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Tidies an antiderivative no further than a reader can follow: it collects like terms, drops constants, and clears
 * what putting a variable back leaves behind. The last pass would change its functions.
 */
public final class Tidying {
    private static final int MAX_EXPANDED_TERMS = 60;
    private static final int LONG = 60;

    private final Analyses analyses;
    private final Term integrand;
    private final Term x;
    private @Nullable Term region;

    public Tidying(Analyses analyses, Term integrand, Term x) {
        this.analyses = analyses;
        this.integrand = integrand;
        this.x = x;
    }

    /** The same antiderivative, but for a constant on each interval. */
    public Term of(Term antiderivative) {
        Term flat = joined(flat(inside(antiderivative)));
        if (Expansion.termBound(flat, x) > MAX_EXPANDED_TERMS) {
            return flat;
        }
        Term expanded = flat(Expansion.in(flat, x));
        return expanded.leafCount() < flat.leafCount() ? expanded : flat;
    }

    /** {c, g} for f = c g, where c is free of x and no factor of g is a sum of negative terms. */
    @Builtin("ConstantApart")
    public static Term constantApart(Term f, Term x) {
        Term constant = Parts.constantFactors(f, x);
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(Parts.variableFactors(f, x))) {
            boolean negative = factor.base().isPlus()
                    && factor.exponent() instanceof Rat exponent
                    && exponent.isInteger()
                    && Arrays.stream(factor.base().args()).allMatch(Parts::looksNegative);
            factors.add(negative ? Terms.power(Terms.negate(factor.base()), factor.exponent()) : factor);
            constant = negative ? times(constant, Terms.power(Rat.MINUS_ONE, factor.exponent())) : constant;
        }
        return Terms.list(constant, times(factors));
    }

    /** An antiderivative in the angle x, with the values of a triangle {sine, cosine, angle} in the old variable. */
    public static Term byTriangle(Term antiderivative, Term triangle, Term x) {
        Map<Term, Term> values = new HashMap<>(Map.of(x, triangle.arg(2)));
        Map<Term, Term> sides =
                Map.of(Functions.call(Kind.SIN, x), triangle.arg(0), Functions.call(Kind.COS, x), triangle.arg(1));
        Term half = divide(Functions.call(Kind.SIN, x), Terms.plus(Rat.ONE, Functions.call(Kind.COS, x)));
        for (Term wave : Waves.waves(antiderivative, x).args()) {
            boolean halved = wave.equals(Functions.call(Kind.TAN, times(Rat.HALF, x)));
            Term single = halved ? half : TrigRewriting.toSingleAngles(TrigRewriting.toSinesAndCosines(wave, x));
            Map<Term, Term> all = new HashMap<>(sides);
            all.put(x, triangle.arg(2));
            Term value = Trees.replace(single, all);
            values.put(wave, halved ? Quotients.together(value) : value);
        }
        return Trees.replace(antiderivative, values);
    }

    /** Long algebraic terms go over one denominator, if that halves them. */
    private Term joined(Term sum) {
        List<Term> terms = new ArrayList<>(List.of(Parts.terms(sum)));
        terms.removeIf(term -> !Forms.isAlgebraic(term, x));
        Term algebraic = Terms.plus(terms);
        if (algebraic.leafCount() < LONG || algebraic.leafCount() > 8 * LONG || !algebraic.contains(Kind.POWER.bit())) {
            return sum;
        }
        Term shorter = Shortener.exactly(algebraic, x);
        return 2 * shorter.leafCount() < algebraic.leafCount()
                ? flat(Terms.plus(sum, Terms.negate(algebraic), shorter))
                : sum;
    }

    /** A sum without constant terms, whose like terms are collected. */
    private Term flat(Term sum) {
        Map<Term, Term> coefficients = new HashMap<>();
        addTerms(Rat.ONE, sum, coefficients);
        List<Term> terms = new ArrayList<>();
        coefficients.forEach((term, coefficient) ->
                terms.add(times(Simplifier.shorter(coefficient, Quotients.together(coefficient)), term)));
        return Terms.plus(terms);
    }

    private void addTerms(Term factor, Term sum, Map<Term, Term> coefficients) {
        for (Term term : Parts.terms(sum)) {
            Term constant = times(factor, Parts.constantFactors(term, x));
            Term rest = Parts.variableFactors(term, x);
            Term plainer = rest.kind() == Kind.LOG && rest.size() == 1 ? plainLogarithm(rest.arg(0)) : rest;
            if (rest.isPlus() || !plainer.equals(rest)) {
                addTerms(constant, plainer, coefficients);
            } else if (!rest.freeOf(x)) {
                coefficients.merge(Simplifier.shorter(rest, Waves.withoutQuotients(rest, x)), constant, Terms::plus);
            }
        }
    }

    /** The logarithm of z, but for a constant. */
    private Term plainLogarithm(Term z) {
        Term outer = Parts.constantFactors(z, x);
        Term size = Parts.variableFactors(z, x);
        Term inner = size.kind() == Kind.ABS ? size.arg(0) : z;
        if (size.kind() != Kind.ABS && !(outer instanceof Rat)) {
            return Functions.call(Kind.LOG, z);
        }
        Term joined = inner.isPlus() && !inner.contains(Kind.TRIGONOMETRIC) ? Quotients.together(inner) : inner;
        Term bare = Parts.variableFactors(joined.leafCount() < inner.leafCount() ? joined : inner, x);
        if (bare.isPower() && bare.base().freeOf(x)) {
            return times(bare.exponent(), Functions.call(Kind.LOG, bare.base()));
        }
        if (bare.isPower() && bare.exponent() instanceof Rat exponent) {
            return times(exponent, Functions.call(Kind.LOG, size(bare.base())));
        }
        return Functions.call(Kind.LOG, size(bare));
    }

    private Term size(Term term) {
        if (RealValues.isNeverNegative(term)) {
            return term;
        }
        region = region == null ? RealLine.domain(integrand, x) : region;
        Term sign = region == null ? Terms.FALSE : RealLine.sign(analyses, term, region, x);
        return sign.equals(Rat.ONE)
                ? term
                : sign.equals(Rat.MINUS_ONE) ? negated(term) : Functions.call(Kind.ABS, term);
    }

    /** The minus goes into a sum among the factors, if there is one. */
    private static Term negated(Term term) {
        for (int i = 0; term.isTimes() && i < term.size(); i++) {
            if (term.arg(i).isPlus()) {
                return Functions.withArg(term, i, Terms.negate(term.arg(i)));
            }
        }
        return Terms.negate(term);
    }

    private Term inside(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return term;
        }
        Term call = Trees.mapArgs(term, this::inside);
        if (call.size() == 0 || call.isPlus() || call.isTimes()) {
            return call;
        }
        Term first = call.arg(0);
        if (call.kind() == Kind.ARC_TAN && first.kind() == Kind.TAN) {
            return first.arg(0);
        }
        if (call.kind() == Kind.LOG && call.size() == 1 && first.isPower() && first.base() == Sym.E) {
            return first.exponent();
        }
        if (call.kind() == Kind.SIGN && !size(first).contains(Kind.ABS.bit())) {
            return size(first).equals(first) ? Rat.ONE : Rat.MINUS_ONE;
        }
        if (first.freeOf(x) || Expansion.termBound(first, x) > MAX_EXPANDED_TERMS) {
            return call;
        }
        Term plain = first;
        if (first.isPlus() && Coefficients.isPolynomial(first, x)) {
            Term collected = Expansion.collect(first, x);
            plain = Coefficients.hasDegree(first, x, 2) ? collected : Simplifier.shorter(first, collected);
        } else if (call.kind().in(Kind.INVERSE_TRIGONOMETRIC)
                || (UniPoly.isRational(first, x) && (first.isPlus() || !call.isPower()))) {
            Term joined = Quotients.together(first);
            joined = first.contains(Kind.POWER.bit()) ? Simplifier.shorter(joined, Expansion.all(first)) : joined;
            plain = joined.leafCount() <= first.leafCount() + (call.isPower() ? -1 : 2) ? joined : first;
        }
        Term changed = Functions.withArg(call, 0, plain);
        return changed.kind() == Kind.ABS ? size(changed.arg(0)) : changed;
    }
}
