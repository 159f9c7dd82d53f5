package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** An integral whose integrand holds definite integrals. Those are done first, for the variable inside its range. */
final class MultipleIntegral {
    private MultipleIntegral() {}

    static Verdict solve(DefiniteIntegration engine, Term integrand, Term range) {
        Term x = range.arg(0);
        Term lower = range.arg(1);
        Term upper = range.arg(2);
        Term order = lower.equals(upper) ? Sym.FALSE : Regions.simplified(below(lower, upper));
        if (order == Sym.FALSE) {
            Verdict reversed =
                    lower.equals(upper) ? Verdict.exact(Rat.ZERO) : solve(engine, integrand, list(x, upper, lower));
            return reversed.with(negate(reversed.value()), reversed.condition());
        }
        Term inside = Conditions.and(order, Conditions.element(x, Conditions.REALS), below(lower, x), below(x, upper));
        Verdict inner = Regions.assuming(inside, () -> engine.settle(integrand, range));
        if (inner.finding() == Finding.EXACT) {
            inner = inner.with(inner.value(), throughout(inner.condition(), range));
        }
        if (inner.finding() != Finding.EXACT || inner.condition() == Sym.FALSE) {
            boolean diverges = inner.finding() == Finding.DIVERGENT && inner.condition() == Sym.TRUE;
            return diverges
                    ? inner
                    : Verdict.without(Finding.OPEN, "found no value of the inner integral for the whole outer range");
        }
        return engine.settle(
                Results.conditional(Results.integral(inner.value(), range), Conditions.and(order, inner.condition())),
                range);
    }

    /**
     * A condition on the other parameters under which this one holds for almost all x in the range, or False. Single
     * values of x do not count, and a linear inequality holds if it does at both ends.
     */
    private static Term throughout(Term condition, Term range) {
        Term x = range.arg(0);
        if (condition.freeOf(x)) {
            return condition;
        }
        if (Conditions.isAnd(condition) || Conditions.isOr(condition)) {
            return Conditions.normal(Trees.mapArgs(condition, part -> throughout(part, range)));
        }
        Relation relation = Relation.find(condition);
        Term difference = relation == null ? Rat.ZERO : subtract(condition.arg(0), condition.arg(1));
        if (relation == Relation.UNEQUAL && !difference.contains(Kind.STEPS)) {
            return Sym.TRUE;
        }
        if (relation == null || !relation.isOrder() || !Coefficients.hasDegree(difference, x, 1)) {
            return Sym.FALSE;
        }
        Term positive = relation.holdsFor(1) ? difference : negate(difference);
        List<Term> ends = new ArrayList<>();
        for (Term end : List.of(range.arg(1), range.arg(2))) {
            Term slope = Coefficients.of(positive, x, Rat.ONE);
            ends.add(
                    end.freeOf(Sym.INFINITY)
                            ? Relation.GREATER_EQUAL.of(Trees.replace(positive, x, end), Rat.ZERO)
                            : Regions.positive(end == Sym.INFINITY ? slope : negate(slope)));
        }
        return Conditions.and(ends);
    }

    private static Term below(Term low, Term high) {
        return low.freeOf(Sym.INFINITY) && high.freeOf(Sym.INFINITY)
                ? Relation.LESS.of(low, high)
                : Terms.truth(high == Sym.INFINITY || negate(low) == Sym.INFINITY);
    }
}
