package org.primitiva.internal.engine;

import org.primitiva.internal.expr.Conditions;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.subtract;
import java.util.List;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.integrate.definite.Regions;
import java.util.Map;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.expr.Relation;
import java.util.LinkedHashSet;
import org.primitiva.link.Term;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.integrate.definite.ShortValues;
import java.util.Set;
import java.util.ArrayList;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.definite.Verdict;
/**
 * Where parameters are integers, the values at which a general formula fails are no rare accident: the formula is often
 * zero everywhere else. Each is integrated on its own, and becomes a piece.
 */
final class IntegerCases {
    private IntegerCases() {}

    static Verdict of(DefiniteIntegration engine, Term integral, Verdict general) {
        Assumptions known = Assumptions.current().and(general.condition());
        List<Term> conditions = new ArrayList<>(Conditions.conjuncts(general.condition()));
        Set<Term> divisors = new LinkedHashSet<>();
        if (!Conditions.and(known.conditions()).freeOf(Conditions.INTEGERS)) {
            for (String line : ExcludedValues.of(general.value(), integral.arg(0), integral.arg(1).arg(0))) {
                addDivisors(Syntax.term(line), known, divisors);
            }
            divisors.removeIf(known::isNonzero);
        }
        Term value = ShortValues.of(general.value(), general.condition());
        List<Term> pieces = new ArrayList<>();
        for (Term divisor : divisors) {
            Term equation = Regions.simplified(Relation.EQUAL.of(divisor, Rat.ZERO));
            Verdict special = special(engine, integral, known, divisor);
            if (special.finding() != Finding.EXACT || special.condition() != Sym.TRUE) {
                conditions.add(Relation.UNEQUAL.of(divisor, Rat.ZERO));
            } else if (!special.value().equals(value)) {
                pieces.add(list(special.value(), equation));
            }
        }
        pieces.add(list(value, Sym.TRUE));
        return divisors.isEmpty() ? general.with(value, general.condition())
                : general.with(pieces.size() == 1 ? value : Results.piecewise(pieces), Regions.simplified(Conditions.and(conditions)));
    }

    private static void addDivisors(Term inequation, Assumptions known, Set<Term> divisors) {
        for (Term factor : Parts.factors(Quotients.factor(subtract(inequation.arg(0), inequation.arg(1))))) {
            Term base = factor.base();
            if (Trees.symbols(base).stream().anyMatch(known::isInteger) && !divisors.contains(Expansion.all(negate(base)))) {
                divisors.add(base);
            }
        }
    }

    private static Verdict special(DefiniteIntegration engine, Term integral, Assumptions known, Term divisor) {
        Map<Term, Term> values = Assumptions.of(List.of(Relation.EQUAL.of(divisor, Rat.ZERO))).values();
        Verdict none = Verdict.without(Finding.OPEN, "");
        try {
            Assumptions.Scope scope = Assumptions.of(List.of(Trees.replace(Conditions.and(known.conditions()), values))).enter();
            try (scope) {
                return values.isEmpty() ? none : engine.solve(Trees.replace(integral, values));
            }
        } catch (Undefined noIntegrand) {
            return none;
        }
    }
}
