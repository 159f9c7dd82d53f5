package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The symbols that the method adds to exponents, and the parts of an exponent whose symbols are real. */
public final class Exponents {
    /** Added to the exponent of x. */
    static final Sym AT_ENDS = Sym.of("epsilon$");

    /** Added to the exponent of a binomial. */
    static final Sym AT_BINOMIAL = Sym.of("delta$");

    /** The variable of a transform. */
    static final Sym S = Sym.of("s$");

    private Exponents() {}

    /** The variable in which the table states its transforms. */
    @Builtin("TransformVariable")
    public static Term transformVariable(Term x) {
        return S;
    }

    static Term unperturbed(Term u) {
        return Trees.replace(u, Map.of(AT_ENDS, Rat.ZERO, AT_BINOMIAL, Rat.ZERO));
    }

    /** The real part of a sum of multiples of real terms. */
    static Term real(Term u) {
        Term expanded = Expansion.all(u);
        if (!ShortValues.hasI(expanded)) {
            return expanded;
        }
        List<Term> parts = new ArrayList<>();
        for (Term term : Parts.terms(expanded)) {
            Term rest = Parts.withoutCoefficient(term);
            if (ShortValues.hasI(rest)) {
                throw new Undefined("the real part of " + u + " is not known");
            }
            parts.add(times(Parts.coefficient(term).re(), rest));
        }
        return plus(parts);
    }

    /** The difference, if it is a small integer. */
    static @Nullable Integer gap(Term u, Term v) {
        return whole(Expansion.all(subtract(u, v)));
    }

    static @Nullable Integer whole(Term u) {
        return u instanceof Rat n && n.isInt() && Math.abs(n.intValue()) <= 1000 ? n.intValue() : null;
    }

    static boolean isPoleOfGamma(Term u) {
        return Expansion.all(u) instanceof Rat n && n.isInteger() && n.signum() <= 0;
    }

    /** That a product is positive. A root is real only where its base is positive. */
    static Term positive(Term u) {
        if (ShortValues.hasI(u)) {
            return Sym.FALSE;
        }
        List<Term> conditions = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            if (factor.isPower() && !Trees.isIntegerPower(factor)) {
                conditions.add(positive(factor.base()));
            } else {
                rest.add(factor);
            }
        }
        Term product = times(rest);
        conditions.add(product instanceof Rat n ? Terms.truth(n.signum() > 0) : Regions.positive(product));
        return Conditions.and(conditions);
    }
}
