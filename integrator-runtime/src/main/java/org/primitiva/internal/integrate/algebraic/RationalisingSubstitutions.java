package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Changes of variable in algebraic functions. Each gives the new integrand without the factor dx/dt. */
public final class RationalisingSubstitutions {
    private static final BinaryOperator<Term> RADICANDS = RationalisingSubstitutions::radicands;

    private RationalisingSubstitutions() {}

    /**
     * The k, other than 1 and -1 if there is one, for which x u is a function of x^k by its form: x occurs only in powers
     * x^(j k) with integers j, outside a factor x^m. False if there is none.
     */
    @Builtin("InnerPower")
    public static Term innerPower(Term u, Term x) {
        List<Term> exponents = new ArrayList<>();
        if (!addExponents(Terms.times(x, u), x, exponents) || exponents.isEmpty()) {
            return Terms.FALSE;
        }
        Term first = exponents.get(0);
        Rat common = Rat.ZERO;
        int negative = 0;
        for (Term exponent : exponents) {
            if (!(Simplifier.simplify(Terms.divide(exponent, first)) instanceof Rat ratio)) {
                return Terms.FALSE;
            }
            common = common.gcd(ratio);
            negative += Parts.looksNegative(exponent) ? 1 : 0;
        }
        Term step = Sums.distribute(common, first);
        return Parts.looksNegative(step) == (negative == exponents.size()) ? step : Terms.negate(step);
    }

    private static boolean addExponents(Term term, Term x, List<Term> exponents) {
        if (term.base().equals(x)) {
            exponents.add(term.exponent());
            return term.exponent().freeOf(x);
        }
        for (int i = 0; i < term.size(); i++) {
            if (!term.arg(i).freeOf(x) && !addExponents(term.arg(i), x, exponents)) {
                return false;
            }
        }
        return true;
    }

    /** u in the variable t = v^k, which is named x again: v^(j k) becomes x^j for whole j, and any other x becomes g. */
    @Builtin("InVariable")
    public static Term inVariable(Term u, Term v, Term k, Term g, Term x) {
        return inVariable(u, Terms.list(Terms.list(v, k, x)), g, x);
    }

    /** Likewise for a list of triples {v, k, w}, by each of which v^(j k) becomes w^j. */
    @Builtin("InVariable")
    public static Term inVariable(Term u, Term triples, Term g, Term x) {
        if (u.freeOf(x)) {
            return u;
        }
        for (Term triple : triples.args()) {
            boolean whole = u.equals(triple.arg(0));
            if ((whole || u.base().equals(triple.arg(0)))
                    && Simplifier.simplify(Terms.divide(whole ? Terms.ONE : u.exponent(), triple.arg(1)))
                            instanceof Rat count
                    && count.isInteger()) {
                return Terms.power(triple.arg(2), count);
            }
        }
        if (u.equals(x)) {
            return g;
        }
        Term[] args = u.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = inVariable(args[i], triples, g, x);
        }
        return Functions.withArgs(u, args);
    }

    /** The list of the pairs {v, n} where u holds fractional powers of v, with n their least common denominator; innermost first. */
    @Builtin("Radicands")
    public static Term radicands(Analyses analyses, Term u, Term x) {
        return analyses.of(RADICANDS, u, x);
    }

    public static Term radicands(Term u, Term x) {
        Map<Term, Rat> steps = new LinkedHashMap<>();
        addRadicands(u, x, steps);
        List<Term> pairs = new ArrayList<>();
        for (Map.Entry<Term, Rat> entry : steps.entrySet()) {
            pairs.add(Terms.list(entry.getKey(), entry.getValue().denominator()));
        }
        return Terms.list(pairs);
    }

    private static void addRadicands(Term term, Term x, Map<Term, Rat> steps) {
        if (!term.contains(Kind.POWER.bit()) || term.freeOf(x)) {
            return;
        }
        for (int i = 0; i < term.size(); i++) {
            addRadicands(term.arg(i), x, steps);
        }
        if (term.exponent() instanceof Rat exponent && !exponent.isInteger()) {
            steps.put(term.base(), exponent.gcd(steps.getOrDefault(term.base(), Rat.ONE)));
        }
    }

    /**
     * A linear sum v that is raised to a power inside another sum, such that any factor of u that is not a function of v
     * is a power of a linear term; False if there is none.
     */
    @Builtin("InnerLinear")
    public static Term innerLinear(Term u, Term x) {
        Term found = null;
        for (Term factor : Parts.factors(u)) {
            found = found == null && factor.base().isPlus() ? raisedLinear(factor.base(), x) : found;
        }
        if (found == null) {
            return Terms.FALSE;
        }
        for (Term factor : Parts.factors(u)) {
            if (!holdsOnlyIn(factor, found, x) && Degrees.of(factor.base(), x) != 1) {
                return Terms.FALSE;
            }
        }
        return found;
    }

    private static @Nullable Term raisedLinear(Term term, Term x) {
        if (term.isPower() && term.base().isPlus() && Degrees.of(term.base(), x) == 1) {
            return term.base();
        }
        Term found = null;
        for (int i = 0; i < term.size() && found == null; i++) {
            found = term.arg(i).freeOf(x) ? null : raisedLinear(term.arg(i), x);
        }
        return found;
    }

    private static boolean holdsOnlyIn(Term term, Term part, Term x) {
        if (term.freeOf(x) || term.equals(part)) {
            return true;
        }
        for (int i = 0; i < term.size(); i++) {
            if (!holdsOnlyIn(term.arg(i), part, x)) {
                return false;
            }
        }
        return !term.equals(x);
    }
}
