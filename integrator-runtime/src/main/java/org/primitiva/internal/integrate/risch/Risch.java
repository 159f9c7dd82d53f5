package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The builtins by which rules call the Risch algorithm. */
public final class Risch {
    static final long FUNCTIONS = TowerBuilder.PRIMITIVES | Kind.TRIGONOMETRIC;

    private static final long BUDGET = 2_000_000;

    private Risch() {}

    /** Whether u is transcendental, and built of exponentials and logarithms without roots. */
    @Builtin(value = "ExpLogTowerQ", shapes = "EXPONENTIAL TRANSCENDENTAL", cheap = true)
    public static boolean isExpLogTower(Term u, Term x) {
        return TowerBuilder.isTower(u, x, Kind.LOG.bit()) && !monomialsIn(u, x).isEmpty();
    }

    /** The exponentials, logarithms and other calls in u that hold x. */
    @Builtin("TowerCalls")
    public static Term towerCalls(Term u, Term x) {
        return Terms.list(new ArrayList<>(monomialsIn(u, x)));
    }

    private static Set<Term> monomialsIn(Term u, Term x) {
        Set<Term> calls = new LinkedHashSet<>();
        TowerBuilder.collect(u, x, calls);
        calls.removeIf(call -> call.isPower() && call.exponent().freeOf(x));
        return calls;
    }

    /** Whether x is the only symbol in u, but for numbers such as Pi. */
    @Builtin(value = "ParameterFreeQ", cheap = true)
    public static boolean isParameterFree(Term u, Term x) {
        return Trees.symbols(u).stream().noneMatch(symbol -> !symbol.equals(x) && Constants.isParameter(symbol));
    }

    /**
     * {v, logarithms, pairs, rest} such that u is Dv, plus c Dw/w for each {c, w} of the logarithms, plus
     * 2 s Dw/(s w^2 - 1) for each {s, w} of the pairs, plus the rational function rest. That has been checked by
     * differentiation. False if u has no elementary integral, or is out of reach.
     */
    @Builtin("RischParts")
    public static Term parts(Term u, Term x) {
        if (!TowerBuilder.isTower(u, x, FUNCTIONS)) {
            return Sym.FALSE;
        }
        try {
            Term rewritten = inExponentials(u, x);
            TowerBuilder tower = TowerBuilder.of(rewritten, x, false, BUDGET);
            Term parts = parts(tower, x);
            return parts != Sym.FALSE || !mayHideLogarithms(tower)
                    ? parts
                    : parts(TowerBuilder.of(rewritten, x, true, BUDGET), x);
        } catch (Undefined outOfReach) {
            return Sym.FALSE;
        }
    }

    static Term inExponentials(Term u, Term x) {
        return u.contains(Kind.TRIGONOMETRIC) ? TrigRewriting.toExponentials(u, x) : u;
    }

    private static boolean mayHideLogarithms(TowerBuilder tower) {
        return !tower.offsets.isEmpty()
                || tower.extension.variables.constants().stream()
                        .anyMatch(constant -> !Constants.withPrimeLogarithms(constant).equals(constant));
    }

    private static Term parts(TowerBuilder tower, Term x) {
        Fraction f = tower.integrand();
        TowerIntegral integral = new TowerIntegral(tower.extension);
        if (!integral.integrate(f) || !integral.hasDerivative(f)) {
            return Sym.FALSE;
        }
        TowerForms forms = new TowerForms(tower);
        Term v = Parts.variableTerms(forms.sum(integral.parts), x);
        List<Term> logarithms = new ArrayList<>();
        for (TowerIntegral.Logarithm logarithm : integral.logarithms) {
            logarithms.add(Terms.list(forms.term(logarithm.coefficient()), forms.term(logarithm.u())));
        }
        List<Term> pairs = new ArrayList<>();
        for (TowerIntegral.ConjugatePair pair : integral.pairs) {
            pairs.add(Terms.list(forms.term(pair.square()), forms.term(pair.u())));
        }
        Term rest = Terms.plus(integral.left.stream().map(forms::term).toList());
        Term parts = Terms.list(v, Terms.list(logarithms), Terms.list(pairs), rest);
        return tower.offsets.isEmpty() || !dividesByOffset(tower, integral, f) ? parts : Sym.FALSE;
    }

    /** An offset is often zero on a whole branch, so an answer may not divide by a constant that holds one. */
    private static boolean dividesByOffset(TowerBuilder tower, TowerIntegral integral, Fraction f) {
        List<Fraction> all = new ArrayList<>(integral.left);
        all.add(tower.extension.field.sum(integral.parts));
        integral.logarithms.forEach(logarithm -> all.add(logarithm.coefficient()));
        for (TowerIntegral.ConjugatePair pair : integral.pairs) {
            all.add(pair.square().reciprocal());
            all.add(pair.u());
        }
        List<Term> given = new ArrayList<>();
        for (Term factor : Parts.factors(f.denominator().toTerm())) {
            given.add(factor.base());
        }
        for (Fraction fraction : all) {
            for (Term factor : Parts.factors(fraction.denominator().toTerm())) {
                if (!factor.base().equals(Sym.E)
                        && !given.contains(factor.base())
                        && tower.offsets.keySet().stream().anyMatch(offset -> !factor.freeOf(offset))
                        && tower.extension.monomials.stream().allMatch(t -> factor.freeOf(t.symbol()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
