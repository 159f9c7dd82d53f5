package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The rule language's functions for products of powers of rational functions, with any exponents free of x. */
public final class PowerProducts {
    private static final BinaryOperator<Term> BRANCH_EXPONENTS = PowerProducts::branchExponents;
    private static final BinaryOperator<Term> CHEAP_REDUCTION = PowerProducts::reducePowersCheaply;

    private static final long CHEAP_PRODUCTS = 10_000;

    private PowerProducts() {}

    /**
     * The list {v, r} with u = D[v, x] + r, where v is a rational function times the radicals of u, and r is a sum of
     * base integrands: rational exponents lie between -1 and 0, poles are simple and apart, and the polynomial part has
     * the least degree. False if u is no such product, has no branch point, or is a base integrand already.
     */
    @Builtin("ReducePowers")
    public static Term reducePowers(Analyses analyses, Term u, Term x) {
        Term cheap = analyses.known(CHEAP_REDUCTION, u, x);
        if (cheap != null && cheap != Terms.FALSE) {
            return cheap;
        }
        PowerProduct read = analyses.take(PowerProduct.class, u, x);
        return read == null ? reducePowers(u, x) : reduce(read, u, x);
    }

    public static Term reducePowers(Term u, Term x) {
        PowerProduct product = PowerProduct.of(u, x);
        return product == null ? Terms.FALSE : reduce(product, u, x);
    }

    /** The same for rules that have another way: False also if it takes more than a few milliseconds' worth of algebra. */
    @Builtin("ReducePowersCheaply")
    public static Term reducePowersCheaply(Analyses analyses, Term u, Term x) {
        return analyses.of(CHEAP_REDUCTION, u, x);
    }

    private static Term reducePowersCheaply(Term u, Term x) {
        PowerProduct product = PowerProduct.of(u, x);
        if (product == null) {
            return Terms.FALSE;
        }
        product.field.limit(CHEAP_PRODUCTS);
        try {
            return reduce(product, u, x);
        } catch (Undefined overBudget) {
            return Terms.FALSE;
        }
    }

    private static Term reduce(PowerProduct product, Term u, Term x) {
        if (branches(product).isEmpty()) {
            return Terms.FALSE;
        }
        Term[] parts = new PowerProductReduction(product).run();
        boolean same =
                parts[0] == Rat.ZERO && Parts.variableFactors(parts[1], x).equals(Parts.variableFactors(u, x));
        return same ? Terms.FALSE : Terms.list(parts);
    }

    /**
     * The exponents of u at its branch points: one for each root of a radicand, and last the one at infinity if that is
     * a branch point. Rational exponents are given between -1 and 0. False if u is no product of powers.
     */
    @Builtin("BranchExponents")
    public static Term branchExponents(Analyses analyses, Term u, Term x) {
        Term exponents = analyses.known(BRANCH_EXPONENTS, u, x);
        if (exponents == null) {
            PowerProduct product = PowerProduct.of(u, x);
            exponents = product == null ? Terms.FALSE : Terms.list(branches(product));
            analyses.remember(BRANCH_EXPONENTS, u, x, exponents);
            if (product != null) {
                analyses.leave(u, x, product);
            }
        }
        return exponents;
    }

    public static Term branchExponents(Term u, Term x) {
        PowerProduct product = PowerProduct.of(u, x);
        return product == null ? Terms.FALSE : Terms.list(branches(product));
    }

    private static List<Term> branches(PowerProduct product) {
        List<Term> exponents = new ArrayList<>();
        for (int i = 0; i < product.size(); i++) {
            for (int root = 0; root < product.kernel(i).degree(); root++) {
                addBranch(product.exponentInRadicals(i), exponents);
            }
        }
        addBranch(Terms.negate(Terms.plus(exponents)), exponents);
        return exponents;
    }

    private static void addBranch(Term exponent, List<Term> exponents) {
        if (!(exponent instanceof Rat number)) {
            exponents.add(exponent);
        } else if (!number.isInteger()) {
            exponents.add(number.add(number.negate().floor()));
        }
    }

    /**
     * The list {k, v} with u = k v, where the derivative of k is zero and the bases of v are square-free and coprime.
     * False if u is no product of powers, or its bases are so already.
     */
    @Builtin("SplitPowers")
    public static Term splitPowers(Term u, Term x) {
        PowerProduct product = PowerProduct.of(u, x);
        return product == null || !product.isEntangled() ? Terms.FALSE : Terms.list(product.split());
    }

    /** Whether u is a rational function times one or more non-integer powers of rational functions of at most this degree. */
    @Builtin(value = "RadicandsUpToQ", shapes = "ALGEBRAIC")
    public static boolean radicandsUpToQ(Term u, Term degree, Term x) {
        boolean found = false;
        for (Term factor : Parts.factors(u)) {
            if (!UniPoly.isRational(factor, x)) {
                int own = factor.isPower() && factor.exponent().freeOf(x) ? degree(factor.base(), x) : 0;
                if (own < 1 || !(degree instanceof Rat most) || own > most.intValue()) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    /** The larger of the degrees of numerator and denominator; negative if the term is not rational. */
    private static int degree(Term base, Term x) {
        int degree = Degrees.of(base, x);
        if (degree != Degrees.NONE || !UniPoly.isRational(base, x)) {
            return degree;
        }
        RationalFunction function = RationalFunction.of(new Field(base), base, x);
        return function.denominator().degree() + Math.max(0, function.degree());
    }

    /** A constant as one cancelled, factored quotient. */
    @Builtin("Compact")
    public static Term compact(Term u) {
        return Simplifier.holdsSum(u) ? new Field(u).of(u).toShortTerm() : u;
    }

    /** A polynomial in x, collected, with its content in front. */
    @Builtin("CompactIn")
    public static Term compactIn(Term u, Term x) {
        return UniPoly.of(new Field(u), u, x).toFactoredTerm(x);
    }
}
