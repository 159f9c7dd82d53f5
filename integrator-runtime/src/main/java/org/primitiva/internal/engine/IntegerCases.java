package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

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
            for (String line : ExcludedValues.of(
                    general.value(), integral.arg(0), integral.arg(1).arg(0))) {
                addDivisors(Syntax.term(line), known, divisors);
            }
            divisors.removeIf(known::isNonzero);
        }
        Term plain = ShortValues.of(general.value(), general.condition());
        Term value = Simplifier.shorter(plain, known.refine(plain));
        List<Term> pieces = new ArrayList<>();
        for (Term divisor : divisors) {
            Term equation = Regions.simplified(Relation.EQUAL.of(divisor, Rat.ZERO));
            Verdict special = special(engine, integral, known, divisor);
            if (special.finding() != Finding.EXACT || special.condition() != Sym.TRUE) {
                conditions.add(Relation.UNEQUAL.of(divisor, Rat.ZERO));
            } else if (!special.value().equals(value)) {
                addPieces(special.value(), equation, pieces);
            }
        }
        pieces.add(list(value, Sym.TRUE));
        return divisors.isEmpty()
                ? general.with(value, general.condition())
                : general.with(
                        pieces.size() == 1 ? value : Results.piecewise(pieces),
                        Regions.simplified(Conditions.and(conditions)));
    }

    /** A special value may have pieces of its own. */
    private static void addPieces(Term value, Term condition, List<Term> pieces) {
        Term rest = Parts.withoutCoefficient(value);
        if (!Results.isPiecewise(rest)) {
            pieces.add(list(value, condition));
            return;
        }
        for (Term piece : rest.arg(0).args()) {
            pieces.add(list(times(Parts.coefficient(value), piece.arg(0)), Conditions.and(condition, piece.arg(1))));
        }
        pieces.add(list(times(Parts.coefficient(value), Results.lastPiece(rest)), condition));
    }

    private static void addDivisors(Term inequation, Assumptions known, Set<Term> divisors) {
        for (Term factor : Parts.factors(Quotients.factor(subtract(inequation.arg(0), inequation.arg(1))))) {
            Term base = factor.base();
            if (Trees.symbols(base).stream().anyMatch(known::isInteger)
                    && !divisors.contains(Expansion.all(negate(base)))) {
                divisors.add(base);
            }
        }
    }

    private static Verdict special(DefiniteIntegration engine, Term integral, Assumptions known, Term divisor) {
        Map<Term, Term> values =
                Assumptions.of(List.of(Relation.EQUAL.of(divisor, Rat.ZERO))).values();
        Verdict none = Verdict.without(Finding.OPEN, "");
        try {
            Assumptions.Scope scope = Assumptions.of(List.of(Trees.replace(Conditions.and(known.conditions()), values)))
                    .enter();
            try (scope) {
                return values.isEmpty() ? none : engine.solve(Trees.replace(integral, values));
            }
        } catch (Undefined noIntegrand) {
            return none;
        }
    }
}
