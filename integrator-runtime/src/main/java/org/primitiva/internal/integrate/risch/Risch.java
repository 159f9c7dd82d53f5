package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The builtins by which rules call the Risch algorithm. */
public final class Risch {
    static final long FUNCTIONS = TowerBuilder.PRIMITIVES | Kind.TRIGONOMETRIC;

    /** In products of monomials. Parameters make coefficients swell, and most such integrands have no answer here. */
    private static final long BUDGET = 1_000_000;

    private static final long BUDGET_WITH_PARAMETERS = 20_000;

    private Risch() {}

    /** Whether u holds an exponential or a logarithm of x, and no other function of it, not even as E^(I*x). */
    @Builtin(value = "ExpLogTowerQ", shapes = "EXPONENTIAL TRANSCENDENTAL", cheap = true)
    public static boolean isExpLogTower(Term u, Term x) {
        if (!(u.contains(Kind.LOG.bit()) || Forms.inExponent(u, x))
                || !TowerBuilder.isTower(u, x, Kind.LOG.bit(), true)) {
            return false;
        }

        Set<Term> calls = transcendentals(u, x);
        for (Term call : calls) {
            for (Term term : Parts.terms(call.exponent())) {
                if (Parts.coefficient(term) instanceof Cx && !term.freeOf(x)) {
                    return false;
                }
            }
        }
        return !calls.isEmpty();
    }

    /** Whether u holds both an exponential and a logarithm of x, or one of those inside another. */
    @Builtin(value = "SeveralStoreysQ", cheap = true)
    public static boolean hasSeveralStoreys(Term u, Term x) {
        Set<Term> calls = transcendentals(u, x);
        for (Term call : calls) {
            if (call.kind() != calls.iterator().next().kind()
                    || transcendentals(call, x).size() > 1) {
                return true;
            }
        }
        return false;
    }

    private static Set<Term> transcendentals(Term u, Term x) {
        Set<Term> calls = new LinkedHashSet<>();
        TowerBuilder.collect(u, x, calls);
        calls.removeIf(call -> call.isPower() && call.exponent().freeOf(x));
        return calls;
    }

    /** Whether x is the only symbol in u, but for numbers such as Pi. */
    @Builtin(value = "ParameterFreeQ", cheap = true)
    public static boolean isParameterFree(Term u, Term x) {
        if (u.size() == 0) {
            return u.equals(x) || !Constants.isParameter(u);
        }
        for (int i = 0; i < u.size(); i++) {
            if (!isParameterFree(u.arg(i), x)) {
                return false;
            }
        }
        return true;
    }

    /**
     * {v, logarithms, composites, rest} such that u is Dv, plus c Dw/w for each {c, w} of the logarithms, plus c g(w) Dw
     * for each {c, g, w} of the composites, plus the rational function rest. That has been checked by differentiation.
     * False if there is no such integral, or it is out of reach.
     */
    @Builtin("RischParts")
    public static Term parts(Term u, Term x) {
        Term parts = partsAsWritten(u, x);
        if (parts != Sym.FALSE || u.freeOf(Sym.PI) || !isParameterFree(u, x)) {
            return parts;
        }
        // Factoring does not know the square of I, so let Pi stand for I Pi, which logarithms of negatives bring.
        Term turned = partsAsWritten(Trees.replace(u, Sym.PI, Terms.divide(Sym.PI, Cx.I)), x);
        Term back = Trees.replace(turned, Sym.PI, Terms.times(Cx.I, Sym.PI));
        return turned != Sym.FALSE && AnswerCheck.equal(derivative(back, x), u) == AnswerCheck.Verdict.VERIFIED
                ? back
                : Sym.FALSE;
    }

    private static Term partsAsWritten(Term u, Term x) {
        try {
            TowerIntegral integral = TowerBuilder.isTower(u, x, FUNCTIONS, true) ? integrate(u, x) : null;
            return integral == null ? Sym.FALSE : parts(integral, u, x);
        } catch (Undefined outOfReach) {
            return Sym.FALSE;
        }
    }

    /** The integral, which may hold special functions; null if none is found. */
    static @Nullable TowerIntegral integrate(Term u, Term x) {
        Term rewritten = inExponentials(u, x);
        long budget = isParameterFree(u, x) ? BUDGET : BUDGET_WITH_PARAMETERS;
        TowerBuilder tower = TowerBuilder.of(rewritten, x, false, budget);
        TowerIntegral integral = checkedIntegral(tower);
        if ((integral != null && integral.specials.isEmpty()) || !mayHideLogarithms(tower)) {
            return integral;
        }
        TowerIntegral exact = checkedIntegral(TowerBuilder.of(rewritten, x, true, budget));
        return integral == null || (exact != null && exact.specials.isEmpty()) ? exact : integral;
    }

    static Term inExponentials(Term u, Term x) {
        return u.contains(Kind.TRIGONOMETRIC) ? TrigRewriting.toExponentials(u, x) : u;
    }

    private static boolean mayHideLogarithms(TowerBuilder tower) {
        return !tower.offsets.isEmpty()
                || tower.extension.variables.constants().stream()
                        .anyMatch(constant ->
                                !Constants.withPrimeLogarithms(constant).equals(constant));
    }

    private static @Nullable TowerIntegral checkedIntegral(TowerBuilder tower) {
        Fraction f = tower.integrand();
        TowerIntegral integral = new TowerIntegral(tower, true);
        if (!integral.integrate(f)) {
            return null;
        }
        integral.preferMonomials();
        return integral.hasDerivative(f) && holdsForAnyOffsets(integral) ? integral : null;
    }

    private static Term parts(TowerIntegral integral, Term u, Term x) {
        TowerForms forms = new TowerForms(integral.tower);
        Term v = forms.antiderivative(integral.parts);
        List<Term> logarithms = new ArrayList<>();
        for (TowerIntegral.Logarithm logarithm : integral.logarithms) {
            logarithms.add(Terms.list(forms.term(logarithm.coefficient()), forms.term(logarithm.u())));
        }
        List<Term> composites = new ArrayList<>();
        for (Composite composite : integral.composites()) {
            Term factor = Terms.times(
                    forms.term(composite.coefficient()), Terms.power(Sym.E, forms.term(composite.exponent())));
            composites.add(Terms.list(factor, composite.outer(), forms.term(composite.inner())));
        }
        Term rest = Terms.plus(integral.left.stream().map(forms::term).collect(Portable.toList()));
        Term parts = Terms.list(v, Terms.list(logarithms), Terms.list(composites), rest);
        // The field does not know the relations of roots, so it may have divided by zero.
        return !integral.tower.hasRoots() || AnswerCheck.equal(derivative(parts, x), u) == AnswerCheck.Verdict.VERIFIED
                ? parts
                : Sym.FALSE;
    }

    private static Term derivative(Term parts, Term x) {
        List<Term> terms = new ArrayList<>(List.of(Derivative.of(parts.arg(0), x), parts.arg(3)));
        for (Term log : parts.arg(1).args()) {
            terms.add(Terms.times(log.arg(0), Derivative.of(log.arg(1), x), Terms.reciprocal(log.arg(1))));
        }
        for (Term composite : parts.arg(2).args()) {
            Term inner = composite.arg(2);
            terms.add(
                    Terms.times(composite.arg(0), Trees.replace(composite.arg(1), x, inner), Derivative.of(inner, x)));
        }
        return Terms.plus(terms);
    }

    /**
     * An offset is often zero on a whole branch, so the answer may not divide by a constant that holds one. As it stands
     * for a term in x, it may not be left in an integrand for the rules either.
     */
    private static boolean holdsForAnyOffsets(TowerIntegral integral) {
        TowerBuilder tower = integral.tower;
        if (tower.offsets.isEmpty()) {
            return true;
        }
        List<Term> exposed = new ArrayList<>();
        List<Fraction> quotients = new ArrayList<>(List.of(tower.extension.field.sum(integral.parts)));
        integral.left.forEach(left -> exposed.add(left.toTerm()));
        integral.logarithms.forEach(logarithm -> quotients.add(logarithm.coefficient()));
        for (Composite composite : integral.composites()) {
            exposed.add(composite.outer());
            quotients.addAll(List.of(
                    composite.coefficient(),
                    composite.inner(),
                    composite.inner().reciprocal()));
        }
        for (Fraction quotient : quotients) {
            for (Term factor : Parts.factors(quotient.denominator().toTerm())) {
                if (factor.base() != Sym.E
                        && tower.extension.monomials.stream().allMatch(t -> factor.freeOf(t.symbol()))) {
                    exposed.add(factor);
                }
            }
        }
        return tower.offsets.keySet().stream().allMatch(Terms.list(exposed)::freeOf);
    }
}
