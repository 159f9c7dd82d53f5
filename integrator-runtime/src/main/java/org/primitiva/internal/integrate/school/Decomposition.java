package org.primitiva.internal.integrate.school;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.PartialFractions;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Partial fractions as a student sets them up: a letter for each unknown coefficient, and then its value. */
public final class Decomposition {
    private static final String LETTERS = "ABCDFGHJKLMNPQRSTUVWXYZ";

    private Decomposition() {}

    /**
     * {denominator, {{numerator, power}, ...}, {{letter, value}, ...}, sum} for a proper fraction: its denominator
     * factored, its partial fractions with letters, and their sum with the values. False if it does not split.
     */
    @Builtin("PartialFractionWorking")
    public static Term working(Term f, Term x) {
        Term denominator = Quotients.denominator(f);
        Term[] fractions = Parts.terms(PartialFractions.expand(f, x));
        List<Term> factors = factors(denominator, x);
        List<Term> form = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        List<Term> sum = new ArrayList<>();
        for (Term factor : factors) {
            Term base = factor.base();
            for (int k = 1; k <= ((Rat) factor.exponent()).intValue(); k++) {
                Term numerator = numeratorOver(base, k, fractions, x);
                List<Term> unknown = new ArrayList<>();
                for (int i = degree(base, x) - 1; i >= 0; i--) {
                    if (values.size() == LETTERS.length()) {
                        return Terms.FALSE;
                    }
                    Term letter = Terms.string(String.valueOf(LETTERS.charAt(values.size())));
                    unknown.add(times(letter, power(x, Rat.of(i))));
                    values.add(Terms.list(letter, Quotients.together(Coefficients.of(numerator, x, Rat.of(i)))));
                }
                form.add(Terms.list(plus(unknown), power(base, Rat.of(k))));
                Term joined = Quotients.together(numerator);
                Term bare = leadingPlus(Parts.variableFactors(joined, x), x);
                sum.add(times(Quotients.together(divide(joined, bare)), bare, power(base, Rat.of(-k))));
            }
        }
        Term split = plus(sum);
        Term factored = times(Quotients.together(divide(denominator, times(factors))), times(factors));
        return split.isPlus() && ZeroTest.isZero(Terms.subtract(split, f))
                ? Terms.list(factored, Terms.list(form), Terms.list(values), split)
                : Terms.FALSE;
    }

    /** The powers of irreducible factors by rising degree. One that is not written so already leads with a plus. */
    private static List<Term> factors(Term polynomial, Term x) {
        List<Term> written =
                Arrays.stream(Parts.factors(polynomial)).map(Term::base).collect(Portable.toList());
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(Parts.variableFactors(Quotients.factor(polynomial), x))) {
            Term base = factor.base();
            Term turned = Terms.negate(base);
            Term spelt = written.contains(base) ? base : written.contains(turned) ? turned : leadingPlus(base, x);
            factors.add(power(spelt, factor.exponent()));
        }
        factors.sort(Comparator.comparingInt((Term factor) -> degree(factor.base(), x))
                .thenComparingInt(factor -> factor.base().leafCount()));
        return factors;
    }

    private static Term leadingPlus(Term polynomial, Term x) {
        Term leading = Coefficients.of(polynomial, x, Coefficients.degree(polynomial, x));
        return Parts.looksNegative(leading) ? Terms.negate(polynomial) : polynomial;
    }

    private static int degree(Term polynomial, Term x) {
        return ((Rat) Coefficients.degree(polynomial, x)).intValue();
    }

    private static Term numeratorOver(Term base, int k, Term[] fractions, Term x) {
        List<Term> parts = new ArrayList<>();
        for (Term fraction : fractions) {
            Term below = Parts.variableFactors(Quotients.denominator(fraction), x);
            Term scale = Quotients.together(divide(base, below.base()));
            if (below.exponent().equals(Rat.of(k)) && scale.freeOf(x)) {
                parts.add(times(fraction, below, power(scale, Rat.of(k))));
            }
        }
        return plus(parts);
    }
}
