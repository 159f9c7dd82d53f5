package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Short forms for the arguments of logarithms and inverse tangents, which are sums with roots of constants in them. */
public final class ShortArguments {
    private static final int MAX_UNITS = 6;
    private static final int BITS_PER_LEAF = 8;
    private static final Comparator<Term> BY_LENGTH = Comparator.comparingLong(ShortArguments::length);

    private ShortArguments() {}

    /** A short term that is a constant multiple of u. */
    @Builtin("ShortMultiple")
    public static Term multiple(Term u, Term x) {
        return Collections.min(
                forms(u, x).stream().map(form -> Parts.variableFactors(form, x)).collect(Portable.toList()), BY_LENGTH);
    }

    /** A short form of u/v. */
    @Builtin("ShortQuotient")
    public static Term quotient(Term u, Term v, Term x) {
        List<Term> quotients = new ArrayList<>();
        Set<Term> bottoms = forms(v, x);
        for (Term top : forms(u, x)) {
            bottoms.forEach(bottom -> quotients.add(Terms.divide(top, bottom)));
        }
        return Collections.min(quotients, BY_LENGTH);
    }

    /** The sum as it is and multiplied out, with the constant of one of its terms in front. */
    private static Set<Term> forms(Term u, Term x) {
        Set<Term> forms = new LinkedHashSet<>(List.of(u));
        for (Term sum : new LinkedHashSet<>(List.of(u, Expansion.all(u)))) {
            Set<Term> units = new LinkedHashSet<>(List.of(Rat.ONE));
            for (Term term : Parts.terms(sum)) {
                if (units.size() < MAX_UNITS && term != Rat.ZERO) {
                    units.add(Parts.withoutCoefficient(Parts.constantFactors(term, x)));
                }
            }
            List<Term> scaled =
                    units.stream().map(unit -> withFactorInFront(sum, unit)).collect(Portable.toList());
            forms.addAll(scaled);
            Term best =
                    Collections.min(scaled, Comparator.comparing(form -> Parts.variableFactors(form, x), BY_LENGTH));
            Term shortened =
                    Terms.times(Parts.constantFactors(best, x), Shortener.exactly(Parts.variableFactors(best, x), x));
            forms.add(shortened);
            forms.add(Terms.times(Arrays.stream(Parts.factors(shortened))
                    .map(factor -> withFactorInFront(factor, Rat.ONE))
                    .collect(Portable.toList())));
        }
        return forms;
    }

    private static Term withFactorInFront(Term sum, Term unit) {
        List<Term> terms = new ArrayList<>();
        Rat content = Rat.ZERO;
        for (Term term : Parts.terms(sum)) {
            terms.add(Terms.divide(term, unit));
            content = content.gcd(Parts.coefficient(terms.get(terms.size() - 1)).re());
        }
        Rat divisor = content.isZero() ? Rat.ONE : content;
        terms.replaceAll(term -> Terms.divide(term, divisor));
        return Terms.times(divisor, unit, Terms.plus(terms));
    }

    /** In bits, so that long numbers count. */
    private static long length(Term term) {
        long bits =
                BITS_PER_LEAF + (term instanceof Rat number ? number.bitLength() * (number.isInteger() ? 1 : 2) : 0);
        for (int i = 0; i < term.size(); i++) {
            bits += length(term.arg(i));
        }
        return bits;
    }
}
