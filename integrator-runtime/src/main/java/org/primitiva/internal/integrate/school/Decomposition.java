package org.primitiva.internal.integrate.school;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.PartialFractions;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Partial fractions as a student sets them up: a letter for each unknown coefficient, and then its value. */
public final class Decomposition {
    private static final String LETTERS = "ABCDFGHJKLMNPQRSTUVWXYZ";

    private Decomposition() {}

    /**
     * {denominator, form, {{letter, value}, ...}, sum} for a proper fraction: its denominator factored, its partial
     * fractions with letters, and the same with their values. False if it has no factor to split off.
     */
    @Builtin("PartialFractionWorking")
    public static Term working(Term f, Term x) {
        Term denominator = Quotients.factor(Quotients.denominator(f));
        Term[] fractions = Parts.terms(PartialFractions.expand(f, x));
        List<Term> form = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        List<Term> sum = new ArrayList<>();
        for (Term factor : Parts.factors(Parts.variableFactors(denominator, x))) {
            Term base = factor.base();
            int degree = ((Rat) Coefficients.degree(base, x)).intValue();
            for (int k = 1; k <= ((Rat) factor.exponent()).intValue(); k++) {
                Term numerator = numeratorOver(base, k, fractions, x);
                List<Term> unknown = new ArrayList<>();
                for (int i = degree - 1; i >= 0; i--) {
                    if (values.size() == LETTERS.length()) {
                        return Terms.FALSE;
                    }
                    Term letter = Terms.string(String.valueOf(LETTERS.charAt(values.size())));
                    unknown.add(times(letter, power(x, Rat.of(i))));
                    values.add(Terms.list(letter, Quotients.together(Coefficients.of(numerator, x, Rat.of(i)))));
                }
                form.add(divide(plus(unknown), power(base, Rat.of(k))));
                sum.add(divide(Quotients.together(numerator), power(base, Rat.of(k))));
            }
        }
        Term split = plus(sum);
        return split.isPlus() && ZeroTest.isZero(Terms.subtract(split, f))
                ? Terms.list(denominator, plus(form), Terms.list(values), split)
                : Terms.FALSE;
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
