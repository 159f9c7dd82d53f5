package org.primitiva.internal.integrate.explog;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Writes a term as a function of one exponential, which x then stands for. */
public final class ExponentialForm {
    private static final int MAX_ROOT = 64;

    private final Term x;

    /** Whether (F^v)^n with a symbolic n counts as an exponential of its own, rather than as a power of one. */
    private final boolean wrapped;

    /** Those inside sums and functions come first: they decide the shape of the new integrand. */
    private final List<Term> exponentials = new ArrayList<>();

    private ExponentialForm(Term x, boolean wrapped) {
        this.x = x;
        this.wrapped = wrapped;
    }

    /** {f, t} such that u is f with the exponential t for x; False if x occurs in u in any other way. */
    @Builtin(
            value = "ExponentialForm",
            shapes = "EXPONENTIAL TRANSCENDENTAL",
            traits = {"exponential", "no algebraic factor"})
    public static Term of(Term u, Term x) {
        ExponentialForm whole = new ExponentialForm(x, true);
        if (!u.contains(Kind.POWER.bit()) || !whole.collect(u)) {
            return Sym.FALSE;
        }
        Term form = whole.form(u);
        ExponentialForm opened = new ExponentialForm(x, false);
        return form != Sym.FALSE || !opened.collect(u) ? form : opened.form(u);
    }

    private boolean collect(Term term) {
        Term[] factors = Parts.factors(term);
        for (Term factor : factors) {
            if (!isExponential(factor) && !add(factor)) {
                return false;
            }
        }
        for (Term factor : factors) {
            if (isExponential(factor)) {
                add(factor);
            }
        }
        return !exponentials.isEmpty();
    }

    private boolean add(Term term) {
        if (term.freeOf(x)) {
            return true;
        }
        if (isExponential(term)) {
            Deadline.checkAmong(exponentials.size());
            return exponentials.contains(term) || exponentials.add(term);
        }
        for (int i = 0; i < term.size(); i++) {
            if (!add(term.arg(i))) {
                return false;
            }
        }
        return term.contains(Kind.POWER.bit());
    }

    private boolean isExponential(Term term) {
        if (!term.isPower() || term.freeOf(x)) {
            return false;
        }
        return term.base().freeOf(x)
                ? Derivative.of(term.exponent(), x).freeOf(x)
                : wrapped
                        && term.exponent().freeOf(x)
                        && !(term.exponent() instanceof Rat)
                        && isExponential(term.base());
    }

    private Term form(Term term) {
        Rat[] ratios = new Rat[exponentials.size()];
        Rat step = Rat.ZERO;
        for (int i = 0; i < ratios.length; i++) {
            Deadline.check();
            Rat ratio = ratio(exponentials.get(i), exponentials.get(0));
            if (ratio == null || ratio.isZero()) {
                return Sym.FALSE;
            }
            ratios[i] = ratio;
            step = step.gcd(ratio);
        }
        int model = 0;
        while (model < ratios.length && !ratios[model].abs().equals(step)) {
            model++;
        }
        model %= ratios.length;
        step = runsBackward(term, ratios) ? step.negate() : step;
        Term base = exponentials.get(model).base();
        Term t = power(
                base, times(step.divide(ratios[model]), exponentials.get(model).exponent()));
        Map<Term, Term> images = new HashMap<>();
        for (int i = 0; i < ratios.length; i++) {
            Rat degree = ratios[i].divide(step);
            Term constant = Trees.replace(divide(exponentials.get(i), power(t, degree)), x, Rat.ZERO);
            images.put(exponentials.get(i), times(Shortener.exactly(constant, x), power(x, degree)));
        }
        return list(Trees.replace(term, images), t);
    }

    /** Whether the first exponential falls while another one in a sum rises. The rising one makes the better variable. */
    private boolean runsBackward(Term term, Rat[] ratios) {
        List<Term> factors = List.of(Parts.factors(term));
        for (int i = 0; i < ratios.length; i++) {
            Deadline.checkAmong(factors.size());
            if (ratios[i].signum() < 0 && !factors.contains(exponentials.get(i))) {
                return Parts.looksNegative(slope(exponentials.get(0)));
            }
        }
        return false;
    }

    private Term slope(Term exponential) {
        return exponential.base().freeOf(x) ? Derivative.of(exponential.exponent(), x) : exponential.exponent();
    }

    /** The quotient of the growth rates, if it is rational. */
    private @Nullable Rat ratio(Term a, Term b) {
        Rat bases = a.base().equals(b.base()) ? Rat.ONE : logarithm(a.base(), b.base());
        return bases != null && Quotients.together(divide(slope(a), slope(b))) instanceof Rat slopes
                ? slopes.multiply(bases)
                : null;
    }

    /** The rational r with value = base^r, for positive numbers. */
    private static @Nullable Rat logarithm(Term value, Term base) {
        if (value instanceof Rat a && base instanceof Rat b && a.signum() > 0 && b.signum() > 0) {
            double estimate = Math.log(a.doubleValue()) / Math.log(b.doubleValue());
            for (int root = 1; root <= MAX_ROOT && Math.abs(estimate) <= MAX_ROOT; root++) {
                long exponent = Math.round(estimate * root);
                if (Math.abs(estimate * root - exponent) < 1e-9 && a.pow(root).equals(b.pow(exponent))) {
                    return Rat.of(exponent, root);
                }
            }
        }
        return null;
    }
}
