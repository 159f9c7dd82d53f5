package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Meijer's G function, written {b, a, c, d}. It is the integral, upward and over {@code 2*Pi*I}, of {@code z^-s} times the product
 * of each {@code Gamma[b + s]} and {@code Gamma[a - s]} over that of each {@code Gamma[c + s]} and {@code Gamma[d - s]}.
 */
public final class Barnes {
    private static final int MAX_GAP = 8;

    private Barnes() {}

    static Term of(GammaProduct unit) {
        return list(
                offsets(unit.above(), 1),
                offsets(unit.above(), -1),
                offsets(unit.below(), 1),
                offsets(unit.below(), -1));
    }

    private static Term offsets(List<GammaProduct.Linear> gammas, int sign) {
        return list(gammas.stream()
                .filter(f -> f.slope().signum() == sign)
                .map(GammaProduct.Linear::offset)
                .collect(Portable.toList()));
    }

    /** G as a list of {factor, G}, in none of which two Gamma functions have a polynomial for their quotient. */
    @Builtin("CancelledBarnes")
    public static Term cancelled(Term g) {
        Map<Term, Term> sum = new LinkedHashMap<>();
        cancel(Rat.ONE, g, sum);
        List<Term> parts = new ArrayList<>();
        sum.forEach((reduced, factor) -> parts.add(list(factor, reduced)));
        return list(parts);
    }

    private static void cancel(Term factor, Term g, Map<Term, Term> sum) {
        Deadline.check();
        for (int gap = 0; gap <= MAX_GAP; gap++) {
            for (int side = 0; side < 2; side++) {
                for (int i = 0; i < g.arg(side).size(); i++) {
                    for (int j = 0; j < g.arg(side + 2).size(); j++) {
                        Integer found = Exponents.gap(
                                g.arg(side).arg(i), g.arg(side + 2).arg(j));
                        if (found != null && found == gap && gap == 0) {
                            cancel(factor, without(without(g, side, i), side + 2, j), sum);
                            return;
                        }
                        if (found != null && found == gap && lower(factor, g, side, i, sum)) {
                            return;
                        }
                    }
                }
            }
        }
        sum.merge(g, factor, Terms::plus);
    }

    /** Takes the linear factor out of one Gamma function, and hands it to another above whose quotient is no polynomial. */
    private static boolean lower(Term factor, Term g, int side, int index, Map<Term, Term> sum) {
        for (int to = 0; to < 2; to++) {
            for (int k = 0; k < g.arg(to).size(); k++) {
                Term taker = g.arg(to).arg(k);
                if (Arrays.stream(g.arg(to + 2).args()).allMatch(c -> Exponents.gap(taker, c) == null)) {
                    Rat sign = to == side ? Rat.ONE : Rat.MINUS_ONE;
                    Term lowered = shifted(g, side, index, Rat.MINUS_ONE);
                    cancel(times(sign, factor), shifted(lowered, to, k, Rat.ONE), sum);
                    cancel(times(factor, subtract(lowered.arg(side).arg(index), times(sign, taker))), lowered, sum);
                    return true;
                }
            }
        }
        return false;
    }

    private static Term shifted(Term g, int group, int index, Rat by) {
        return Functions.withArg(
                g,
                group,
                Functions.withArg(g.arg(group), index, plus(g.arg(group).arg(index), by)));
    }

    private static Term without(Term g, int group, int index) {
        List<Term> rest = new ArrayList<>(List.of(g.arg(group).args()));
        rest.remove(index);
        return Functions.withArg(g, group, list(rest));
    }

    /** Slater's theorem: the residues at the left poles, as a list of {factor, upper, lower, argument}. False unless they are simple. */
    @Builtin("LeftResidues")
    public static Term leftResidues(Term g, Term z) {
        Term left = g.arg(0);
        List<Term> parts = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Term b = left.arg(i);
            Term rest = without(g, 0, i);
            if (Arrays.stream(rest.arg(0).args()).anyMatch(other -> Exponents.gap(other, b) != null)) {
                return Sym.FALSE;
            }
            GammaProduct others = new GammaProduct(power(z, b), List.of(), gammas(rest, 0), gammas(rest, 2));
            parts.addAll(SeriesSums.parts(others.composed(negate(b), Rat.MINUS_ONE), list(), list(), negate(z)));
        }
        return list(parts);
    }

    private static List<GammaProduct.Linear> gammas(Term g, int from) {
        List<GammaProduct.Linear> gammas = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            for (Term offset : g.arg(from + side).args()) {
                gammas.add(new GammaProduct.Linear(offset, Rat.of(1 - 2L * side)));
            }
        }
        return gammas;
    }
}
