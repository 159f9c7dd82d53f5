package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Regularizer;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Rewrites algebraic functions of x around the roots that they hold. */
public final class RadicalRewriting {
    private static final BinaryOperator<Term> RADICANDS = RadicalRewriting::radicands;

    private RadicalRewriting() {}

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
        return radicands(u, x).size() > 0;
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
}
