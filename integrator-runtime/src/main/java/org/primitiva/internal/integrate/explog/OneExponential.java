package org.primitiva.internal.integrate.explog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * A term as a function, written in x, of one exponential {@code F^(a + b*x)}, which hyperbolic functions may hide. Only
 * integer powers of the exponential are used, which is right on every branch.
 */
public record OneExponential(Term exponential, Term function) {
    private static final Term PLACE = Terms.symbol("the exponential");

    /** Throws {@link Undefined} if u is no such function. */
    public static OneExponential of(Term u, Term x) {
        OneExponential found = find(u, x);
        if (found == null) {
            throw new Undefined("this is no function of one exponential");
        }
        return found;
    }

    /** Null if u is no such function. */
    public static @Nullable OneExponential find(Term u, Term x) {
        if (u.freeOf(x) || (Trees.kindsHolding(u, x) & Kind.INT.bit()) != 0) {
            return null;
        }
        Term plain = withoutHyperbolic(u, x);
        List<Term> powers = exponentials(plain, x);
        List<Rat> ratios = new ArrayList<>();
        Rat unit = Rat.ZERO;
        for (Term power : powers) {
            Term slope = Derivative.of(power.exponent(), x);
            if (!power.base().equals(powers.get(0).base())
                    || !(Quotients.together(Terms.divide(
                                    slope, Derivative.of(powers.get(0).exponent(), x)))
                            instanceof Rat ratio)) {
                return null;
            }
            ratios.add(ratio);
            unit = unit.gcd(ratio);
        }
        if (powers.isEmpty()) {
            return null;
        }
        Term exponent = Terms.times(unit, powers.get(0).exponent());
        Map<Term, Term> replacements = new HashMap<>();
        for (int i = 0; i < powers.size(); i++) {
            Term power = powers.get(i);
            Rat degree = ratios.get(i).divide(unit);
            Term offset = Trees.replace(Terms.subtract(power.exponent(), Terms.times(degree, exponent)), x, Rat.ZERO);
            replacements.put(
                    power, Terms.times(Terms.power(power.base(), Expansion.all(offset)), Terms.power(PLACE, degree)));
        }
        Term function = Trees.replace(plain, replacements);
        Term exponential = Terms.power(powers.get(0).base(), exponent);
        return function.freeOf(x) ? new OneExponential(exponential, Trees.replace(function, PLACE, x)) : null;
    }

    private static Term withoutHyperbolic(Term u, Term x) {
        Map<Term, Term> replacements = new HashMap<>();
        for (Term call : Trees.calls(u, Kind.HYPERBOLIC)) {
            if (Coefficients.hasDegree(call.arg(0), x, 1)) {
                replacements.put(call, TrigRewriting.toExponentials(call, x));
            }
        }
        return Trees.replace(u, replacements);
    }

    /** The exponentials of linear terms that u shows as powers. */
    public static List<Term> exponentials(Term u, Term x) {
        List<Term> found = new ArrayList<>(Trees.calls(u, Kind.POWER.bit()));
        found.removeIf(power -> !power.base().freeOf(x) || !Coefficients.hasDegree(power.exponent(), x, 1));
        return found;
    }
}
