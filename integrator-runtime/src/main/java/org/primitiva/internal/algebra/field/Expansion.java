package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Multiplies out products and positive integer powers of sums, but not inside functions, roots or denominators. */
public final class Expansion {
    private static final int MAX_PRODUCTS = 200_000;
    private static final double MAX_TERM_BOUND = 1e9;

    private Expansion() {}

    public static Term all(Term term) {
        return expand(term, null);
    }

    /** Multiplies out only the sums that hold x. */
    public static Term in(Term term, Term x) {
        return expand(term, x);
    }

    /**
     * The coefficient, free of x and not zero, of each product that holds x once the term is multiplied out; that of 1
     * is the constant term.
     */
    public static Map<Term, Term> coefficients(Term term, Term x) {
        Map<Term, Term> result = new LinkedHashMap<>();
        if (!isExpanded(term, x) && UniPoly.isPolynomial(term, x)) {
            UniPoly poly = UniPoly.of(new Field(term), term, x);
            for (int i = 0; i <= poly.degree(); i++) {
                Term coefficient = poly.coefficient(i).toShortTerm();
                if (!ZeroTest.isZero(coefficient)) {
                    result.put(Terms.power(x, Rat.of(i)), coefficient);
                }
            }
            return result;
        }
        Map<Term, List<Term>> groups = new LinkedHashMap<>();
        for (Term summand : Parts.terms(in(term, x))) {
            Term key = Parts.variableFactors(summand, x);
            groups.putIfAbsent(key, new ArrayList<>(2));
            groups.get(key).add(Parts.constantFactors(summand, x));
        }
        for (Map.Entry<Term, List<Term>> group : groups.entrySet()) {
            List<Term> parts = group.getValue();
            Term coefficient = parts.size() == 1 ? parts.get(0) : Simplifier.simplify(Terms.plus(parts));
            if (!ZeroTest.isZero(coefficient)) {
                result.put(group.getKey(), coefficient);
            }
        }
        return result;
    }

    /** The sum of the {@link #coefficients}, each times its product. */
    public static Term collect(Term term, Term x) {
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Term, Term> entry : coefficients(term, x).entrySet()) {
            terms.add(Terms.times(entry.getValue(), entry.getKey()));
        }
        return Terms.plus(terms);
    }

    /** A bound on the number of terms that multiplying out the sums in x gives, those of denominators too. */
    public static double termBound(Term u, Term x) {
        if (u.freeOf(x)) {
            return 1;
        }
        double count = u.isPlus() ? 0 : 1;
        if (u.isPlus() || u.isTimes()) {
            for (int i = 0; i < u.size(); i++) {
                double inner = termBound(u.arg(i), x);
                count = u.isPlus() ? count + inner : count * inner;
            }
        } else if (Trees.isIntegerPower(u)) {
            double exponent = Math.abs(((Rat) u.exponent()).doubleValue());
            double others = termBound(u.base(), x) - 1;
            // A binomial coefficient. Taken from its smaller side, each step at least doubles it.
            for (int k = 1; k <= Math.min(exponent, others) && count < MAX_TERM_BOUND; k++) {
                count = count * (Math.max(exponent, others) + k) / k;
            }
        }
        return Math.min(count, MAX_TERM_BOUND);
    }

    private static boolean isExpanded(Term term, @Nullable Term x) {
        for (int i = 0; (term.isPlus() || term.isTimes()) && i < term.size(); i++) {
            if (term.isPlus() ? !isExpanded(term.arg(i), x) : opens(term.arg(i), x)) {
                return false;
            }
        }
        return term.isPlus() || !opens(term, x);
    }

    private static boolean opens(Term factor, @Nullable Term x) {
        return factor.base().isPlus()
                && factor.exponent() instanceof Rat exponent
                && exponent.isInteger()
                && exponent.signum() > 0
                && (x == null || !factor.freeOf(x));
    }

    private static Term expand(Term term, @Nullable Term x) {
        if (isExpanded(term, x)) {
            return term;
        }
        if (term.isPlus()) {
            Term[] terms = term.args();
            for (int i = 0; i < terms.length; i++) {
                terms[i] = expand(terms[i], x);
            }
            return Terms.plus(terms);
        }
        List<Term> closed = new ArrayList<>();
        Term product = Rat.ONE;
        for (Term factor : Parts.factors(term)) {
            if (opens(factor, x)) {
                product =
                        multiply(product, power(expand(factor.base(), x), ((Rat) factor.exponent()).intValue(), x), x);
            } else {
                closed.add(factor);
            }
        }
        return multiply(Terms.times(closed), product, x);
    }

    /** By the binomial theorem on the first term and the rest. */
    private static Term power(Term sum, int exponent, @Nullable Term x) {
        Term[] terms = summands(sum, x);
        if (exponent == 1 || terms.length == 1) {
            return exponent == 1 ? sum : expand(Terms.power(sum, Rat.of(exponent)), x);
        }
        if (exponent > UniPoly.MAX_DEGREE) {
            throw Poly.tooLarge();
        }
        Term rest = Terms.plus(Arrays.copyOfRange(terms, 1, terms.length));
        List<Term> parts = new ArrayList<>();
        Term restPower = Rat.ONE;
        Rat binomial = Rat.ONE;
        long size = 0;
        for (int k = 0; k <= exponent; k++) {
            Term first = expand(Terms.times(binomial, Terms.power(terms[0], Rat.of(exponent - k))), x);
            parts.add(multiply(first, restPower, x));
            size += restPower.size();
            if (size > MAX_PRODUCTS) {
                throw Poly.tooLarge();
            }
            restPower = k < exponent ? multiply(restPower, rest, x) : restPower;
            binomial = binomial.multiply(Rat.of(exponent - k, k + 1));
        }
        return Terms.plus(parts);
    }

    /** The terms of a sum, those free of x counting as one. */
    private static Term[] summands(Term sum, @Nullable Term x) {
        Term constant = x == null ? Rat.ZERO : Parts.constantTerms(sum, x);
        if (x == null || !constant.isPlus()) {
            return Parts.terms(sum);
        }
        if (constant == sum) {
            return new Term[] {sum};
        }
        Term[] variable = Parts.terms(Parts.variableTerms(sum, x));
        Term[] terms = Arrays.copyOf(variable, variable.length + 1);
        terms[variable.length] = constant;
        return terms;
    }

    private static Term multiply(Term a, Term b, @Nullable Term x) {
        if (a == Rat.ONE || b == Rat.ONE) {
            return a == Rat.ONE ? b : a;
        }
        Term[] left = summands(a, x);
        Term[] right = summands(b, x);
        if ((long) left.length * right.length > MAX_PRODUCTS) {
            throw Poly.tooLarge();
        }
        List<Term> products = new ArrayList<>(left.length * right.length);
        for (Term first : left) {
            Deadline.check();
            for (Term second : right) {
                // Two roots of a sum may multiply to a sum.
                products.add(expand(Terms.times(first, second), x));
            }
        }
        return Terms.plus(products);
    }
}
