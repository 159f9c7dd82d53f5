package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.definite.Convergence;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Where a sum of terms converges, from the margins of each at 0, at Infinity and at a step at 1. */
public final class EndConditions {
    private EndConditions() {}

    /** What a list of conditions adds to the assumptions in force; False if it contradicts them. */
    @Builtin("AllOf")
    public static Term allOf(Term conditions) {
        return Regions.simplified(Conditions.and(conditions.args()));
    }

    /**
     * For the integral of u from 0 to the end, whose terms are given as {logarithms, margins}. Where the worst terms at an end
     * may cancel, or a logarithm vanishes there, the series of u decides.
     */
    @Builtin("EndConditions")
    public static Term of(Term terms, Term u, Term end, Term x) {
        Term middle = end == Rat.ONE ? Rat.HALF : Rat.ONE;
        List<Term> conditions = new ArrayList<>();
        for (int place = 0; place < 3 && !conditions.contains(Sym.FALSE); place++) {
            List<Term> margins = new ArrayList<>();
            boolean softened = false;
            for (Term term : terms.args()) {
                margins.addAll(List.of(term.arg(1).arg(place).args()));
                softened |= place != 1 && term.arg(0).arg(place == 0 ? 1 : 0) != Rat.ZERO;
            }
            List<Term> worst = margins.stream()
                    .filter(m -> margins.stream()
                            .noneMatch(
                                    other -> Expansion.all(subtract(m, other)) instanceof Rat gap && gap.signum() > 0))
                    .filter(m -> !Assumptions.current().isPositive(m))
                    .collect(Portable.toList());
            Term each = Regions.simplified(Conditions.and(
                    worst.stream().distinct().map(Regions::positive).collect(Portable.toList())));
            if (!worst.isEmpty() && (softened || Set.copyOf(worst).size() < worst.size())) {
                Term whole = Convergence.condition(u, place == 0 ? list(x, Rat.ZERO, middle) : list(x, middle, end));
                each = whole == Sym.FALSE || Assumptions.current().and(whole).proves(each) ? each : whole;
            }
            conditions.add(each);
        }
        return Regions.simplified(Conditions.and(conditions));
    }
}
