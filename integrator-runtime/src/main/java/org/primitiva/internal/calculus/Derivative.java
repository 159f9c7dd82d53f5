package org.primitiva.internal.calculus;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** Symbolic differentiation. {@code Int[f, x]} gives f, and {@code Subst} follows the chain rule. */
public final class Derivative {
    private static final Derivative PLAIN = new Derivative(null);

    /** The product rule squares the number of factors. */
    private static final int MAX_FACTORS = 2_000_000;

    private final @Nullable DeclaredDerivatives declared;

    private Derivative(@Nullable DeclaredDerivatives declared) {
        this.declared = declared;
    }

    /** Throws {@link Undefined} where x stands in an argument in which the function has no known derivative. */
    public static Term of(Term term, Term x) {
        return PLAIN.derive(term, x);
    }

    /** The same, with the derivatives of the functions that listings declare. */
    public static Term of(Term term, Term x, DeclaredDerivatives declared) {
        return new Derivative(declared).derive(term, x);
    }

    private Term derive(Term term, Term x) {
        if (term.kind() == Kind.INT && term.arg(1).equals(x)) {
            return term.arg(0);
        }
        if (term.size() == 0 || term.freeOf(x)) {
            return term.equals(x) ? Rat.ONE : Rat.ZERO;
        }
        Deadline.tick();
        return switch (term.kind()) {
            case PLUS, LIST -> Trees.mapArgs(term, part -> derive(part, x));
            case TIMES -> ofProduct(term, x);
            case POWER -> ofPower(term, x);
            case INT -> call(Kind.INT, derive(term.arg(0), x), term.arg(1));
            case SUBST -> ofSubstitution(term, x);
            case ROOT_SUM -> ofRootSum(term, x);
            case PIECES -> {
                Term slope = PieceDerivatives.of(term, part -> derive(part, x));
                yield slope != null ? slope : byChainRule(term, x);
            }
            default -> byChainRule(term, x);
        };
    }

    private Term ofProduct(Term product, Term x) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < product.size(); i++) {
            if (!product.arg(i).freeOf(x)) {
                if ((long) terms.size() * product.size() > MAX_FACTORS) {
                    throw Undefined.pastLimit("a derivative is past the limit of " + MAX_FACTORS + " factors");
                }
                terms.add(Functions.withArg(product, i, derive(product.arg(i), x)));
            }
        }
        return plus(terms);
    }

    private Term ofPower(Term power, Term x) {
        Term base = power.base();
        Term exponent = power.exponent();
        Term inBase = base.freeOf(x)
                ? Rat.ZERO
                : times(exponent, power(base, plus(exponent, Rat.MINUS_ONE)), derive(base, x));
        return exponent.freeOf(x) ? inBase : plus(inBase, times(power, call(Kind.LOG, base), derive(exponent, x)));
    }

    private Term ofSubstitution(Term subst, Term x) {
        Term bound = subst.arg(1);
        Term inner = times(substitute(derive(subst.arg(0), bound), bound, subst.arg(2)), derive(subst.arg(2), x));
        return bound.equals(x) ? inner : plus(inner, substitute(derive(subst.arg(0), x), bound, subst.arg(2)));
    }

    /** Replaces x by a value. Integrals that are still to be done in x get an unevaluated {@code Subst} instead. */
    public static Term substitute(Term term, Term x, Term value) {
        if (x.equals(value) || !term.contains(Kind.INT.bit())) {
            return x.equals(value) ? term : Trees.replace(term, x, value);
        }
        if (term.kind() == Kind.INT || term.kind() == Kind.SUBST) {
            return term.freeOf(x) ? term : call(Kind.SUBST, term, x, value);
        }
        return Trees.mapArgs(term, part -> substitute(part, x, value));
    }

    private Term ofRootSum(Term sum, Term x) {
        if (!sum.arg(0).freeOf(x)
                || sum.arg(1).kind() != Kind.FUNCTION
                || sum.arg(1).size() != 1) {
            throw unknown(sum);
        }
        return call(
                Kind.ROOT_SUM, sum.arg(0), call(Kind.FUNCTION, derive(sum.arg(1).arg(0), x)));
    }

    private Term byChainRule(Term term, Term x) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < term.size(); i++) {
            if (!term.arg(i).freeOf(x)) {
                terms.add(times(partial(term, i), derive(term.arg(i), x)));
            }
        }
        return plus(terms);
    }

    private Term partial(Term term, int index) {
        Term given = declared != null && term.kind() == Kind.OTHER ? declared.partial(term, index) : null;
        if (given != null) {
            return given;
        }
        if (term.kind() == Kind.OTHER && term.size() == 1) {
            return Functions.call(Functions.call(Sym.of("Derivative"), new Term[] {term.head()}), term.args());
        }
        if (term.kind() == Kind.HYPERGEOMETRIC_PFQ && index == 2) {
            Term factor = divide(times(term.arg(0).args()), times(term.arg(1).args()));
            return times(factor, call(term.kind(), raised(term.arg(0)), raised(term.arg(1)), term.arg(2)));
        }
        String formula =
                term.kind() == Kind.OTHER ? null : Declarations.formOf(term).partial(index);
        if (formula == null) {
            throw unknown(term);
        }
        return Formulas.at(formula, term);
    }

    /** u with x replaced by v, after the integrals in u are done. */
    public static Term substituteLater(Term u, Term x, Term v) {
        return u.contains(Kind.INT.bit()) && !x.equals(v) ? Functions.call(Kind.SUBST, u, x, v) : substitute(u, x, v);
    }

    private static Term raised(Term parameters) {
        return Trees.mapArgs(parameters, parameter -> plus(parameter, Rat.ONE));
    }

    private static Undefined unknown(Term term) {
        return new Undefined("no derivative of " + term.head() + " is known in that argument");
    }
}
