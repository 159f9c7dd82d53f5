package org.primitiva.link.wolfram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Order;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Algebra;
import org.primitiva.link.Lists;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;
import org.primitiva.link.Trigonometry;

/** Wolfram's spellings of the algebra. Each rewriting equals its argument on the principal branch. */
public final class AlgebraFunctions {
    /** No text can spell it. */
    private static final Sym SCALE = Sym.of("scale of angles");

    private AlgebraFunctions() {}

    /** The partial fractions in the last symbol of the denominator. */
    @Builtin("Apart")
    public static Term apart(Term u) {
        List<Term> symbols = new ArrayList<>(Trees.symbols(Algebra.denominator(Algebra.together(u))));
        return symbols.isEmpty() ? Algebra.expand(u) : Algebra.apart(u, Collections.max(symbols, Order.CANONICAL));
    }

    /** All angles are scaled by one symbol, so that they count as functions of it. */
    @Builtin("TrigReduce")
    public static Term trigReduce(Term u) {
        return Trees.replace(Trigonometry.trigReduce(scaled(u), SCALE), SCALE, Rat.ONE);
    }

    private static Term scaled(Term u) {
        return u.kind().in(Kind.TRIGONOMETRIC)
                ? Functions.withArg(u, 0, Sums.distribute(SCALE, u.arg(0)))
                : Trees.mapArgs(u, AlgebraFunctions::scaled);
    }

    /** The distinct exponents of x in u multiplied out, in rising order. */
    @Builtin("exponents")
    public static Term exponents(Term u, Term x) {
        List<Term> exponents = new ArrayList<>();
        for (Term product : Expansion.coefficients(u, x.base() instanceof Sym base && !base.isConstant() ? base : x)
                .keySet()) {
            Term exponent = Rat.ZERO;
            for (Term factor : Parts.factors(product)) {
                if (factor.base().equals(x.base())) {
                    exponent = Simplifier.simplify(Terms.divide(factor.exponent(), x.exponent()));
                }
            }
            exponents.add(exponent);
        }
        return Lists.union(Terms.list(exponents));
    }

    @Builtin("PolynomialQuotientRemainder")
    public static Term quotientRemainder(Term u, Term v, Term x) {
        return Terms.list(Polynomials.quotient(u, v, x), Polynomials.remainder(u, v, x));
    }

    /** The numeric factor, then the pairs {factor, exponent}. Irreducible sums in the same symbols share a pair. */
    @Builtin("FactorSquareFreeList")
    public static Term factorSquareFreeList(Term u) {
        Term number = Rat.ONE;
        Map<Term, Term> groups = new LinkedHashMap<>();
        for (Term factor : Parts.factors(Algebra.factor(u))) {
            Term base = Trees.isIntegerPower(factor) ? factor.base() : factor;
            Term exponent = Trees.isIntegerPower(factor) ? factor.exponent() : Rat.ONE;
            if (base.isPlus() && Parts.looksNegative(base.arg(base.size() - 1))) {
                base = Sums.distribute(Rat.MINUS_ONE, base);
                number = Terms.times(number, Terms.power(Rat.MINUS_ONE, exponent));
            }
            if (factor instanceof Num) {
                number = Terms.times(number, factor);
            } else {
                Term symbols = base.isPlus() ? Lists.union(Terms.list(new ArrayList<>(Trees.symbols(base)))) : base;
                groups.merge(Terms.list(symbols, exponent), base, (a, b) -> Algebra.expand(Terms.times(a, b)));
            }
        }
        List<Term> pairs = new ArrayList<>();
        groups.forEach((key, product) -> pairs.add(Terms.list(product, key.arg(1))));
        return Lists.prepend(ListFunctions.sort(Terms.list(pairs)), Terms.list(number, Rat.ONE));
    }

    /** The shortest of what Simplify makes of u, of its special functions expanded, and of its angles reduced. */
    @Builtin("FullSimplify")
    public static Term fullSimplify(Term u) {
        if (u.kind() == Kind.LIST) {
            return Trees.mapArgs(u, AlgebraFunctions::fullSimplify);
        }
        Term expanded = functionExpand(u);
        Term best = Simplifier.shorter(Simplifier.simplify(u), Simplifier.simplify(expanded));
        if (best.contains(Kind.TRIGONOMETRIC)) {
            best = Simplifier.shorter(best, Simplifier.simplify(trigReduce(best)));
        }
        return NumberFunctions.possibleZeroQ(expanded) ? Rat.ZERO : best;
    }

    @Builtin("FunctionExpand")
    public static Term functionExpand(Term u) {
        return SpecialExpansion.of(u);
    }

    /** The first of the pair, simplified where the second holds. Either may be a condition. */
    @Builtin(value = "refined", condition = 0)
    public static Term refined(Term pair) {
        Term assumed =
                pair.arg(1).kind() == Kind.LIST ? Conditions.and(pair.arg(1).args()) : pair.arg(1);
        if (assumed == Sym.TRUE) {
            return Assumptions.current().refine(pair.arg(0));
        }
        if (!Conditions.isCondition(assumed)) {
            throw new Undefined(assumed + " is no condition");
        }
        return Assumptions.current().and(Conditions.normal(assumed)).refine(pair.arg(0));
    }

    /** The name of the inverse of a circular or hyperbolic function, of its inverse, of Log or of Exp. */
    @Builtin("InverseFunction")
    public static Term inverseFunction(Term head) {
        Kind kind = head instanceof Sym name ? name.callKind() : Kind.OTHER;
        if (kind.in(Kind.TRIGONOMETRIC | Kind.INVERSE_TRIGONOMETRIC)) {
            return Sym.of(kind.inverse());
        }
        if (kind == Kind.LOG || head.equals(Sym.of("Exp"))) {
            return Sym.of(kind == Kind.LOG ? "Exp" : "Log");
        }
        throw new Undefined("no inverse of " + head + " is known");
    }
}
