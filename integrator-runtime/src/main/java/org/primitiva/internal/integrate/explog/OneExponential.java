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

/** Sees a term as a function of one exponential {@code F^(a + b*x)}, which hyperbolic functions may hide. */
public final class OneExponential {
    private static final Term PLACE = Terms.symbol("the exponential");

    private OneExponential() {}

    /** Whether u depends on x through one exponential of a linear alone, which hyperbolic functions may hide. */
    public static boolean isFound(Term u, Term x) {
        return split(u, x) != null;
    }

    /** The same, where u shows at least one exponential as a power. */
    public static boolean isShown(Term u, Term x) {
        return !exponentials(u, x).isEmpty() && split(u, x) != null;
    }

    /** The exponential that u is a function of. */
    public static Term exponential(Term u, Term x) {
        return required(split(u, x))[0];
    }

    /** u with x in the place of {@code FunctionOfExponential[u, x]}. */
    public static Term function(Term u, Term x) {
        return Trees.replace(required(split(u, x))[1], PLACE, x);
    }

    /** The exponential and the function. Only integer powers of it are used, which is right on every branch. */
    private static Term @Nullable [] split(Term u, Term x) {
        if (u.freeOf(x) || (Trees.kindsHolding(u, x) & Kind.INT.bit()) != 0) {
            return null;
        }
        Term plain = withoutHyperbolic(u, x);
        List<Term> powers = exponentials(plain, x);
        List<Rat> ratios = new ArrayList<>();
        Rat unit = Rat.ZERO;
        for (Term power : powers) {
            if (!power.base().equals(powers.get(0).base())
                    || !(Quotients.together(Terms.divide(slope(power, x), slope(powers.get(0), x)))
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
        return function.freeOf(x) ? new Term[] {Terms.power(powers.get(0).base(), exponent), function} : null;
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

    private static List<Term> exponentials(Term u, Term x) {
        List<Term> found = new ArrayList<>();
        for (Term power : Trees.calls(u, Kind.POWER.bit())) {
            if (power.base().freeOf(x) && Coefficients.hasDegree(power.exponent(), x, 1)) {
                found.add(power);
            }
        }
        return found;
    }

    private static Term slope(Term power, Term x) {
        return Derivative.of(power.exponent(), x);
    }

    private static Term[] required(Term @Nullable [] parts) {
        if (parts == null) {
            throw new Undefined("this is no function of one exponential");
        }
        return parts;
    }
}
