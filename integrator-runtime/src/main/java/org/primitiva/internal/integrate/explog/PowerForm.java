package org.primitiva.internal.integrate.explog;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Writes u*dx as a function of t = x^n. A logarithm of a monomial fits any n: it is Log[k*t^j] for a piecewise constant
 * k, for which a new symbol stands.
 */
public final class PowerForm implements UnaryOperator<Term> {
    private final Term x;
    private final Term symbol;
    private final List<Term> exponents = new ArrayList<>();
    private Term step = Rat.ONE;
    private Term constant;
    private boolean severalConstants;

    private PowerForm(Term x, Term symbol) {
        this.x = x;
        this.symbol = symbol;
        constant = symbol;
    }

    /** The list {c, f, t, k, v}: u*dx is c*f*dt with t for x and v for k, and c is piecewise constant. Or False. */
    @Builtin("LogPowerForm")
    public static Term of(Term u, Term x) {
        Term symbol = ExpLogForms.unusedSymbol(u);
        PowerForm form = new PowerForm(x, symbol);
        List<Term> monomials = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            (form.degree(factor) == null ? others : monomials).add(factor);
        }
        Term monomial = times(monomials);
        Term degree = form.degree(monomial);
        Term rest = times(others);
        if (degree == null || !form.collect(rest) || form.exponents.isEmpty()) {
            return Sym.FALSE;
        }
        form.exponents.add(plus(degree, Rat.ONE));
        if (!form.chooseStep()) {
            return Sym.FALSE;
        }
        Term count = form.inSteps(plus(degree, Rat.ONE));
        Term integrand = times(power(x, plus(count, Rat.MINUS_ONE)), form.apply(rest));
        Term t = power(x, form.step);
        Term outside = divide(times(monomial, x), times(form.step, power(t, count)));
        return form.severalConstants
                ? Sym.FALSE
                : list(Shortener.exactly(outside, x), integrand, t, symbol, form.constant);
    }

    /** The k such that the term is x^k times a piecewise constant, or null. */
    private @Nullable Term degree(Term term) {
        return ExpLogForms.growth(term, x, false);
    }

    private boolean collect(Term term) {
        if (term.freeOf(x) || (term.kind() == Kind.LOG && degree(term.arg(0)) != null)) {
            return true;
        }
        if (term.base().equals(x)) {
            return term.exponent().freeOf(x) && exponents.add(term.exponent());
        }
        for (int i = 0; i < term.size(); i++) {
            if (!collect(term.arg(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean chooseStep() {
        step = exponents.get(0);
        Rat common = Rat.ZERO;
        for (Term exponent : exponents) {
            Deadline.check();
            if (!(inSteps(exponent) instanceof Rat ratio)) {
                return false;
            }
            common = common.gcd(ratio);
        }
        step = times(common, Parts.looksNegative(step) ? negate(step) : step);
        return step != Rat.ONE && step != Rat.ZERO;
    }

    private Term inSteps(Term exponent) {
        return Quotients.together(divide(exponent, step));
    }

    @Override
    public Term apply(Term term) {
        if (term.freeOf(x)) {
            return term;
        }
        Term degree = term.kind() == Kind.LOG ? degree(term.arg(0)) : null;
        if (degree == null) {
            return term.base().equals(x) ? power(x, inSteps(term.exponent())) : Trees.mapArgs(term, this);
        }
        Term count = inSteps(degree);
        Term factor = divide(term.arg(0), power(power(x, step), count));
        if (!factor.freeOf(x)) {
            severalConstants |= constant != symbol && !constant.equals(factor);
            constant = factor;
            factor = symbol;
        }
        return call(Kind.LOG, times(factor, power(x, count)));
    }
}
