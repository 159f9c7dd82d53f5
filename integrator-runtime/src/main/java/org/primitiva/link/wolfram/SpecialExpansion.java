package org.primitiva.link.wolfram;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Writes special functions with simpler ones, by their definitions and by the recurrence of the Gamma function. */
final class SpecialExpansion {
    private static final Rat MAX_SHIFT = Rat.of(50);

    private SpecialExpansion() {}

    static Term of(Term whole) {
        if (!whole.contains(Kind.SPECIAL)) {
            return whole;
        }
        Term u = Trees.mapArgs(whole, SpecialExpansion::of);
        String name = u.head() instanceof Sym head && head.signature() != null ? head.spelling() : "";
        return switch (name + "/" + u.size()) {
            case "Gamma/1" -> gamma(u.arg(0));
            case "Gamma/2" -> incompleteGamma(u.arg(0), u.arg(1));
            case "ExpIntegralE/2" ->
                Sums.distribute(
                        power(u.arg(1), subtract(u.arg(0), Rat.ONE)),
                        incompleteGamma(subtract(Rat.ONE, u.arg(0)), u.arg(1)));
            case "Beta/2" -> divide(times(gamma(u.arg(0)), gamma(u.arg(1))), gamma(plus(u.arg(0), u.arg(1))));
            case "Sinc/1" -> divide(Functions.call(Kind.SIN, u.arg(0)), u.arg(0));
            default -> u;
        };
    }

    /** Without a whole shift, so that quotients cancel. */
    private static Term gamma(Term z) {
        Rat shift = z.isPlus() && z.arg(0) instanceof Rat number ? number.floor() : Rat.ZERO;
        if (shift.isZero() || shift.abs().compareTo(MAX_SHIFT) > 0) {
            return Functions.call(Kind.GAMMA, z);
        }
        Term base = subtract(z, shift);
        Term factor = shift.signum() > 0
                ? Arithmetic.pochhammer(base, shift)
                : divide(Rat.ONE, Arithmetic.pochhammer(z, shift.negate()));
        return times(factor, Functions.call(Kind.GAMMA, base));
    }

    /** Gamma[a + 1, z] = a Gamma[a, z] + z^a E^-z leads from a whole or half order to 1, 0 or 1/2. */
    private static Term incompleteGamma(Term order, Term z) {
        if (!(order instanceof Rat a
                        && a.multiply(Rat.TWO).isInteger()
                        && a.abs().compareTo(MAX_SHIFT) <= 0)
                || a.isZero()) {
            return Functions.call(Kind.GAMMA, order, z);
        }
        Term decay = power(Sym.E, negate(z));
        if (a.isOne()) {
            return decay;
        }
        if (a.equals(Rat.HALF)) {
            return times(sqrt(Sym.PI), Functions.call(Kind.ERFC, sqrt(z)));
        }
        if (a.signum() < 0) {
            Term above = incompleteGamma(a.add(Rat.ONE), z);
            return Sums.distribute(a.reciprocal(), subtract(above, times(power(z, a), decay)));
        }
        Rat below = a.subtract(Rat.ONE);
        return plus(Sums.distribute(below, incompleteGamma(below, z)), times(power(z, below), decay));
    }
}
