package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Writes a function on a curve with one term for each power of the root. Multiplying the root by a root of unity keeps an
 * integral elementary, so the sum has an elementary integral only if each of those terms has.
 */
public final class CurveFunctions {
    private static final long BUDGET = 50_000;
    private static final int MAX_INDEX = 6;

    private CurveFunctions() {}

    /** The sum with those terms joined that have the same radicals, and an elementary integral only together; or False. */
    @Builtin(value = "JoinTermsOnCurves", shapes = "ALGEBRAIC")
    public static Term joinTerms(Term sum, Term x) {
        Map<Term, List<Term>> byRadicals = new LinkedHashMap<>();
        for (Term term : Parts.terms(sum)) {
            List<Term> radicals = new ArrayList<>();
            for (Term factor : Parts.factors(term)) {
                if (!factor.freeOf(x) && factor.exponent() instanceof Rat exponent && !exponent.isInteger()) {
                    radicals.add(Terms.power(
                            factor.base(), exponent.add(exponent.negate().floor())));
                }
            }
            byRadicals
                    .computeIfAbsent(Terms.times(radicals), key -> new ArrayList<>())
                    .add(term);
        }
        List<Term> terms = new ArrayList<>();
        byRadicals.forEach((radicals, group) -> {
            Term joined = group.size() == 1 || radicals == Rat.ONE
                    ? Terms.FALSE
                    : Terms.times(
                            radicals,
                            Terms.plus(group.stream()
                                    .map(term -> Terms.divide(term, radicals))
                                    .collect(Portable.toList())));
            boolean onlyTogether = joined != Terms.FALSE
                    && Trager.isElementaryModuloPrimes(joined, x)
                    && !group.stream().allMatch(term -> Trager.isElementaryModuloPrimes(term, x));
            terms.addAll(onlyTogether ? List.of(joined) : group);
        });
        return terms.size() < sum.size() ? Terms.plus(terms) : Terms.FALSE;
    }

    /** u, rational in x and the n-th root of v, as a polynomial in that root; or False. */
    @Builtin("InPowersOfRoot")
    public static Term inPowersOfRoot(Term u, Term v, Term n, Term x) {
        if (!(n instanceof Rat index) || index.compareTo(Rat.of(MAX_INDEX)) > 0) {
            return Terms.FALSE;
        }
        Term root = Sym.of("curve root");
        Map<Term, Term> powers = new HashMap<>();
        for (Term call : Trees.calls(u, Kind.POWER.bit())) {
            if (call.base().equals(v) && call.exponent() instanceof Rat exponent && !exponent.isInteger()) {
                powers.put(call, Terms.power(root, exponent.multiply(index)));
            }
        }
        Term rational = Trees.replace(u, powers);
        if (!UniPoly.isRational(rational, root) || !UniPoly.isRational(rational, x)) {
            return Terms.FALSE;
        }
        Field field = new Field(rational, v).limit(BUDGET);
        RationalFunction function = RationalFunction.of(field, rational, root);
        UniPoly relation = UniPoly.of(field, Terms.subtract(Terms.power(root, index), v), root);
        UniPoly poly = function.numerator()
                .multiply(Euclid.inverse(function.denominator(), relation))
                .remainder(relation);
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k <= poly.degree(); k++) {
            terms.add(Terms.times(
                    poly.coefficient(k).toShortTerm(), Terms.power(v, Rat.of(k).divide(index))));
        }
        return Terms.plus(terms);
    }
}
