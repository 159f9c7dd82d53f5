package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** A function of s: a constant, times powers {@code base^(slope*s)}, times a quotient of {@code Gamma[offset + slope*s]}. */
record GammaProduct(Term constant, List<Linear> powers, List<Linear> above, List<Linear> below) {
    /** For a power the offset is its base. */
    record Linear(Term offset, Rat slope) {
        Term at(Term s) {
            return Expansion.all(plus(offset, times(slope, s)));
        }
    }

    /** Near an end the function holds {@code y^exponent}, times a wave in {@code y^frequency} unless that is zero. */
    record Behaviour(Term exponent, Rat frequency) {}

    private static final int MAX_SLOPE = 12;

    static GammaProduct of(Term transform) {
        List<Term> constants = new ArrayList<>();
        List<Linear> powers = new ArrayList<>();
        List<Linear> above = new ArrayList<>();
        List<Linear> below = new ArrayList<>();
        for (Term factor : Parts.factors(transform)) {
            if (factor.freeOf(Exponents.S)) {
                constants.add(factor);
            } else if (factor.base().kind() == Kind.GAMMA && factor.exponent() instanceof Rat n && n.isInt()) {
                Linear argument = linear(factor.base().arg(0));
                (n.signum() > 0 ? above : below).addAll(Collections.nCopies(Math.abs(n.intValue()), argument));
            } else if (factor.base().freeOf(Exponents.S)) {
                Linear exponent = linear(factor.exponent());
                constants.add(power(factor.base(), exponent.offset));
                powers.add(new Linear(factor.base(), exponent.slope));
            } else {
                throw new Undefined("no quotient of Gamma functions");
            }
        }
        return new GammaProduct(times(constants), powers, above, below);
    }

    private static Linear linear(Term u) {
        Term expanded = Expansion.all(u);
        Term offset = Parts.constantTerms(expanded, Exponents.S);
        return new Linear(offset, Arithmetic.rational(divide(Parts.variableTerms(expanded, Exponents.S), Exponents.S)));
    }

    /** The transform of the function at {@code scale*y}. */
    GammaProduct scaled(Term scale) {
        return new GammaProduct(constant, joined(powers, List.of(new Linear(scale, Rat.MINUS_ONE))), above, below);
    }

    /** With {@code shift + stretch*s} for s. */
    GammaProduct composed(Term shift, Rat stretch) {
        UnaryOperator<Linear> moved = f -> new Linear(f.at(shift), f.slope.multiply(stretch));
        return new GammaProduct(
                times(constant, powersAt(shift)),
                powers.stream()
                        .map(p -> new Linear(p.offset, p.slope.multiply(stretch)))
                        .collect(Portable.toList()),
                above.stream().map(moved).collect(Portable.toList()),
                below.stream().map(moved).collect(Portable.toList()));
    }

    GammaProduct multiply(GammaProduct other) {
        return new GammaProduct(
                times(constant, other.constant),
                joined(powers, other.powers),
                joined(above, other.above),
                joined(below, other.below));
    }

    Term powersAt(Term s) {
        return times(powers.stream()
                .map(p -> power(p.offset, Expansion.all(times(p.slope, s))))
                .collect(Portable.toList()));
    }

    Term at(Term s) {
        List<Term> factors = new ArrayList<>(List.of(constant, powersAt(s)));
        for (Linear f : below) {
            if (Exponents.isPoleOfGamma(f.at(s))) {
                return vanishing(s);
            }
            factors.add(reciprocal(call(Kind.GAMMA, f.at(s))));
        }
        above.forEach(f -> factors.add(call(Kind.GAMMA, f.at(s))));
        return times(factors);
    }

    private Term vanishing(Term s) {
        if (above.stream().anyMatch(f -> Exponents.isPoleOfGamma(f.at(s)))) {
            throw new Undefined("a pole meets a zero");
        }
        return Rat.ZERO;
    }

    List<Linear> gammas() {
        return joined(above, below);
    }

    /** The largest number of which all slopes are whole multiples. */
    Rat commonSlope() {
        return gammas().stream().map(f -> f.slope.abs()).reduce(Rat::gcd).orElse(Rat.ONE);
    }

    /** The same function with slopes of 1 and -1, by Gauss's multiplication formula. The slopes must be whole. */
    GammaProduct withUnitSlopes() {
        List<Term> constants = new ArrayList<>(List.of(constant));
        List<Linear> bases = new ArrayList<>(powers);
        List<Linear> top = split(above, Rat.ONE, constants, bases);
        List<Linear> bottom = split(below, Rat.MINUS_ONE, constants, bases);
        return new GammaProduct(times(constants), bases, top, bottom);
    }

    private static List<Linear> split(List<Linear> gammas, Rat side, List<Term> constants, List<Linear> bases) {
        List<Linear> parts = new ArrayList<>();
        for (Linear f : gammas) {
            Rat k = f.slope.abs();
            if (!k.isInt() || k.intValue() > MAX_SLOPE) {
                throw new Undefined("too many Gamma functions");
            }
            Rat half = Rat.ONE.subtract(k).multiply(Rat.HALF).multiply(side);
            constants.add(times(power(Rat.TWO, half), power(Sym.PI, half)));
            constants.add(power(k, Expansion.all(times(side, subtract(f.offset, Rat.HALF)))));
            bases.add(new Linear(k, f.slope.multiply(side)));
            for (int j = 0; j < k.intValue(); j++) {
                parts.add(new Linear(Expansion.all(divide(plus(f.offset, Rat.of(j)), k)), f.slope.divide(k)));
            }
        }
        return parts;
    }

    /** Whether it falls exponentially along vertical lines. If not, the function oscillates or has a step. */
    private boolean isDamped() {
        return !balance(f -> f.slope.abs()).equals(Rat.ZERO);
    }

    boolean isStep() {
        return !isDamped() && balance(Linear::slope).equals(Rat.ZERO);
    }

    /** The power of |s| by which it grows along the imaginary axis, apart from any damping, by Stirling's formula. */
    Term growth() {
        return balance(f -> subtract(f.offset, Rat.HALF));
    }

    private Term balance(Function<Linear, Term> weight) {
        return Expansion.all(subtract(
                plus(above.stream().map(weight).collect(Portable.toList())),
                plus(below.stream().map(weight).collect(Portable.toList()))));
    }

    /**
     * The leading terms of the function at 0 (side 1) or at Infinity (side -1). Each series of poles gives a power. There
     * are none where the function vanishes faster than any.
     */
    List<Behaviour> behaviour(int side) {
        List<Behaviour> terms = new ArrayList<>();
        for (Linear f : above) {
            if (f.slope.signum() == side) {
                terms.add(new Behaviour(divide(f.offset, f.slope), Rat.ZERO));
            }
        }
        if (!isDamped() && balance(Linear::slope) instanceof Rat order && order.signum() == -side) {
            terms.add(new Behaviour(divide(plus(growth(), Rat.HALF), order), order.reciprocal()));
        }
        return terms;
    }

    private static List<Linear> joined(List<Linear> first, List<Linear> second) {
        List<Linear> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
