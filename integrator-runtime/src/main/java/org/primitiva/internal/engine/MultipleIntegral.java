package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;

import java.util.List;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.link.Term;

/** An integral whose integrand holds definite integrals. Those are done first, for the variable inside its range. */
final class MultipleIntegral {
    private MultipleIntegral() {}

    static Verdict solve(DefiniteIntegration engine, Term integrand, Term range) {
        Term x = range.arg(0);
        Term lower = range.arg(1);
        Term upper = range.arg(2);
        Term order = Regions.simplified(Relation.LESS.of(lower, upper));
        if (order == Sym.FALSE) {
            Verdict reversed =
                    lower.equals(upper) ? Verdict.exact(Rat.ZERO) : solve(engine, integrand, list(x, upper, lower));
            return reversed.with(negate(reversed.value()), reversed.condition());
        }
        Term inside = Conditions.and(List.of(order, Relation.LESS.of(lower, x), Relation.LESS.of(x, upper)));
        Verdict inner = Regions.assuming(inside, () -> engine.settle(integrand, range));
        if (inner.finding() != Finding.EXACT || !inner.condition().freeOf(x)) {
            boolean diverges = inner.finding() == Finding.DIVERGENT && inner.condition() == Sym.TRUE;
            return diverges
                    ? inner
                    : Verdict.without(Finding.OPEN, "found no value of the inner integral for the whole outer range");
        }
        return engine.settle(
                Results.conditional(Results.integral(inner.value(), range), Conditions.and(order, inner.condition())),
                range);
    }
}
