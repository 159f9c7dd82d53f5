package org.primitiva.internal.engine;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.piecewise.Impulses;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;

/** A method may need a parameter to be positive, or not zero, where the integral does not. This drops such conditions. */
final class WiderConditions {
    private WiderConditions() {}

    static Verdict of(DefiniteIntegration engine, Term integral, Verdict narrow) {
        Verdict verdict = narrow;
        for (Term parameter : Results.parameters(integral)) {
            verdict = withZero(engine, integral, withBothSigns(integral, verdict, parameter), parameter);
        }
        return verdict;
    }

    /** Where the integrand is even or odd in the parameter, so is the value. */
    private static Verdict withBothSigns(Term integral, Verdict verdict, Term parameter) {
        List<Term> rest = new ArrayList<>(Conditions.conjuncts(verdict.condition()));
        if (!rest.remove(Regions.positive(parameter))
                || !integral.arg(1).freeOf(parameter)
                || Results.holdsIntegral(integral.arg(0))
                || Impulses.holdsImpulse(integral.arg(0), integral.arg(1).arg(0))
                || !Conditions.and(rest).freeOf(parameter)
                || Assumptions.current().conditions().stream()
                        .anyMatch(known -> !known.freeOf(parameter) && !Conditions.isElement(known))) {
            return verdict;
        }
        Term mirrored = Trees.replace(integral.arg(0), parameter, negate(parameter));
        boolean even = mirrored.equals(integral.arg(0));
        if (!even && plus(mirrored, integral.arg(0)) != Rat.ZERO) {
            return verdict;
        }
        Term value = Trees.replace(verdict.value(), parameter, call(Kind.ABS, parameter));
        rest.add(Regions.nonzero(parameter));
        Term condition = Conditions.and(rest);
        Term signed = even ? value : times(call(Kind.SIGN, parameter), value);
        return verdict.with(Assumptions.current().and(condition).refine(signed), condition);
    }

    /** The integral at zero is done on its own, and compared with the formula there. */
    private static Verdict withZero(DefiniteIntegration engine, Term integral, Verdict verdict, Term parameter) {
        List<Term> rest = new ArrayList<>(Conditions.conjuncts(verdict.condition()));
        if (!rest.remove(Regions.nonzero(parameter)) || !Conditions.and(rest).freeOf(parameter)) {
            return verdict;
        }
        try {
            Term value = Trees.replace(verdict.value(), parameter, Rat.ZERO);
            Term there = Trees.replace(integral, parameter, Rat.ZERO);
            Assumptions known = Assumptions.current().without(parameter).and(rest);
            Assumptions.Scope scope = known.enter();
            try (scope) {
                Verdict own = engine.aside(there);
                boolean same = own.finding() == Finding.EXACT
                        && own.condition() == Sym.TRUE
                        && Probe.isZero(known.refine(subtract(value, own.value())));
                return same ? verdict.with(verdict.value(), Conditions.and(rest)) : verdict;
            }
        } catch (Undefined noValueThere) {
            return verdict;
        }
    }
}
