package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Regularizer;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Rewrites algebraic functions of x around the roots that they hold. */
public final class RadicalRewriting {
    private RadicalRewriting() {}

    /** u with the sign of the square root of v turned round. */
    @Builtin("RootConjugate")
    public static Term conjugate(Term u, Term v) {
        if (u.isPower()
                && u.base().equals(v)
                && u.exponent() instanceof Rat exponent
                && exponent.denominator() == Rat.TWO) {
            return Terms.negate(u);
        }
        if (!u.isPlus() && !u.isTimes() && !Trees.isIntegerPower(u)) {
            return u;
        }
        Term[] args = u.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = conjugate(args[i], v);
        }
        return Functions.withArgs(u, args);
    }

    /** Multiplies out the sums that hold roots, and gathers the terms that differ only in a factor without roots. */
    @Builtin("CollectRoots")
    public static Term collect(Term u, Term x) {
        Map<Term, List<Term>> groups = new LinkedHashMap<>();
        Term rooted = rootedFactors(u, x);
        Term outside = Terms.divide(u, rooted);
        for (Term summand : Parts.terms(Expansion.in(rooted, x))) {
            Term roots = Terms.ONE;
            for (Term factor : Parts.factors(rootedFactors(summand, x))) {
                boolean innermost = factor.exponent() instanceof Rat && !holdsRoot(factor.base(), x);
                Term whole = innermost ? ((Rat) factor.exponent()).floor() : Terms.ZERO;
                roots = Terms.times(roots, factor, Terms.power(factor.base(), Terms.negate(whole)));
            }
            groups.putIfAbsent(roots, new ArrayList<>());
            Objects.requireNonNull(groups.get(roots)).add(Terms.divide(summand, roots));
        }
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Term, List<Term>> group : groups.entrySet()) {
            Term cofactor =
                    Regularizer.regularize(Terms.times(outside, Quotients.together(Terms.plus(group.getValue()))), x);
            terms.add(Terms.times(cofactor, group.getKey()));
        }
        return Terms.plus(terms);
    }

    private static Term rootedFactors(Term u, Term x) {
        List<Term> rooted = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            if (holdsRoot(factor, x)) {
                rooted.add(factor);
            }
        }
        return Parts.rejoin(Kind.TIMES, rooted);
    }

    private static boolean holdsRoot(Term u, Term x) {
        return RationalisingSubstitutions.radicands(u, x).size() > 0;
    }

    /** The product of the factors of v that hold x, each raised to the power p on its own. */
    @Builtin("FactorwisePower")
    public static Term factorwisePower(Term v, Term p, Term x) {
        List<Term> powers = new ArrayList<>();
        for (Term factor : Parts.factors(Parts.variableFactors(v, x))) {
            powers.add(Terms.power(factor.base(), Terms.times(factor.exponent(), p)));
        }
        return Terms.times(powers);
    }

    /** A rational function as a product of powers of coprime, square-free polynomials, one for each exponent and one for x. */
    @Builtin("SquareFreeForm")
    public static Term squareFreeForm(Term v, Term x) {
        RationalFunction inverse = RationalFunction.of(new Field(v), Terms.reciprocal(v), x);
        Map<Integer, UniPoly> groups = new TreeMap<>();
        List<Term> factors = new ArrayList<>();
        factors.add(inverse.constant().reciprocal().toShortTerm());
        for (int i = 0; i < inverse.size(); i++) {
            UniPoly known = groups.get(inverse.exponent(i));
            if (inverse.base(i).order() > 0) {
                factors.add(Terms.power(inverse.base(i).toTerm(x), Rat.of(-inverse.exponent(i))));
            } else {
                groups.put(inverse.exponent(i), known == null ? inverse.base(i) : known.multiply(inverse.base(i)));
            }
        }
        for (Map.Entry<Integer, UniPoly> group : groups.entrySet()) {
            factors.add(Terms.power(group.getValue().toTerm(x), Rat.of(-group.getKey())));
        }
        return Terms.times(factors);
    }
}
