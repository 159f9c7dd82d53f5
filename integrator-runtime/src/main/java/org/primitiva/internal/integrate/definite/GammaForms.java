package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Shortens products of Gamma functions by the recurrence, the reflection formula and the duplication formula. */
public final class GammaForms {

    private static final int MAX_SHIFT = 12;

    private GammaForms() {}

    /** Equal forms of a value, of which some may be shorter once they are simplified. */
    static List<Term> candidates(Term value) {
        Term opened = withoutBeta(value);
        if (!opened.contains(Kind.GAMMA.bit())) {
            return List.of(opened);
        }
        Set<Term> forms = new LinkedHashSet<>(List.of(opened));
        for (Term form : List.of(opened, duplicated(opened, true), duplicated(opened, false))) {
            for (int direction : new int[] {-1, 1}) {
                Term aligned = aligned(form, direction);
                forms.add(aligned);
                forms.add(eachProduct(aligned, product -> reflected(product, argument -> true)));
            }
        }
        return List.copyOf(forms);
    }

    private static Term withoutBeta(Term u) {
        if (u.size() == 2 && u.kind() == Kind.FURTHER && u.head().toString().equals("Beta")) {
            return divide(times(gamma(u.arg(0)), gamma(u.arg(1))), gamma(plus(u.arg(0), u.arg(1))));
        }
        return isGamma(u) ? gamma(u.arg(0)) : u.size() == 0 ? u : Trees.mapArgs(u, GammaForms::withoutBeta);
    }

    private static Term gamma(Term argument) {
        return call(Kind.GAMMA, Expansion.all(argument));
    }

    private static boolean isGamma(Term u) {
        return u.kind() == Kind.GAMMA && u.size() == 1;
    }

    private static List<Term> arguments(Term u) {
        return Trees.calls(u, Kind.GAMMA.bit()).stream()
                .filter(GammaForms::isGamma)
                .map(g -> g.arg(0))
                .collect(Portable.toList());
    }

    private static @Nullable Rat shift(Term difference) {
        return Expansion.all(difference) instanceof Rat n && n.isInt() && Math.abs(n.intValue()) <= MAX_SHIFT
                ? n
                : null;
    }

    /** Arguments that differ by integers become the lowest or the highest of them; fractions go between 0 and 1. */
    public static Term aligned(Term u, int direction) {
        List<Term> arguments = arguments(u);
        Map<Term, Term> moves = new HashMap<>();
        for (Term argument : arguments) {
            Rat best = Rat.ZERO;
            for (Term other : argument instanceof Rat n ? List.<Term>of(n.subtract(n.floor())) : arguments) {
                Rat shift = shift(subtract(other, argument));
                if (shift != null && (argument instanceof Rat || shift.compareTo(best) * direction > 0)) {
                    best = shift;
                }
            }
            moves.put(call(Kind.GAMMA, argument), divide(gamma(plus(argument, best)), rising(argument, best)));
        }
        return Trees.replace(u, moves);
    }

    /** {@code Gamma[u + n]/Gamma[u]}. */
    private static Term rising(Term u, Rat n) {
        return n.signum() >= 0
                ? Arithmetic.pochhammer(u, n)
                : reciprocal(Arithmetic.pochhammer(plus(u, n), n.negate()));
    }

    /** Splits a Gamma function whose half argument occurs too, or else joins two whose arguments differ by a half. */
    private static Term duplicated(Term u, boolean split) {
        List<Term> arguments = arguments(u);
        for (Term first : arguments) {
            for (Term second : arguments) {
                Term twice = times(Rat.TWO, second);
                if (split && !(first instanceof Rat) && shift(subtract(first, twice)) != null) {
                    Term half = times(Rat.HALF, first);
                    return Trees.replace(
                            u, gamma(first), times(duplication(first), gamma(half), gamma(plus(half, Rat.HALF))));
                }
                if (!split && !(first instanceof Rat) && shift(subtract(first, plus(second, Rat.HALF))) != null) {
                    Term whole = Expansion.all(subtract(times(Rat.TWO, first), Rat.ONE));
                    Term others = times(duplication(whole), gamma(subtract(first, Rat.HALF)));
                    return Trees.replace(u, gamma(first), divide(gamma(whole), others));
                }
            }
        }
        return u;
    }

    private static Term duplication(Term whole) {
        return divide(power(Rat.TWO, subtract(whole, Rat.ONE)), sqrt(Sym.PI));
    }

    private static Term eachProduct(Term u, UnaryOperator<Term> change) {
        Term inside = u.isPlus() || u.isTimes() ? Trees.mapArgs(u, arg -> eachProduct(arg, change)) : u;
        return inside.isTimes() ? change.apply(inside) : inside;
    }

    /** With {@code Gamma[u + 1]} for {@code u*Gamma[u]}, which has no value at 0. */
    static Term absorbed(Term value) {
        return eachProduct(value, product -> {
            for (Term factor : product.args()) {
                if (isGamma(factor)
                        && List.of(product.args()).contains(factor.arg(0))
                        && !(factor.arg(0) instanceof Rat)) {
                    return divide(times(product, gamma(plus(factor.arg(0), Rat.ONE))), times(factor, factor.arg(0)));
                }
            }
            return product;
        });
    }

    /** Joins two factors on one side of the fraction line whose arguments, which must pass the test, add up to an integer. */
    public static Term reflected(Term product, Predicate<Term> allowed) {
        Term[] factors = Parts.factors(product);
        for (int i = 0; i < factors.length; i++) {
            for (int j = 0; j < i; j++) {
                Term first = factors[i].base();
                Term second = factors[j].base();
                if (isGamma(first)
                        && isGamma(second)
                        && factors[i].exponent() instanceof Rat m
                        && factors[j].exponent() instanceof Rat n
                        && m.isInteger()
                        && m.signum() == n.signum()
                        && allowed.test(first.arg(0))) {
                    Term u = Parts.looksNegative(first.arg(0)) || second.leafCount() < first.leafCount()
                            ? second.arg(0)
                            : first.arg(0);
                    Rat shift = shift(plus(first.arg(0), second.arg(0), Rat.MINUS_ONE));
                    if (shift != null) {
                        Term angle = Expansion.all(times(Sym.PI, u));
                        Term cosecant = m.signum() > 0 && !(u instanceof Rat)
                                ? call(Kind.CSC, angle)
                                : reciprocal(call(Kind.SIN, angle));
                        Term joined = times(Sym.PI, rising(subtract(Rat.ONE, u), shift), cosecant);
                        return reflected(
                                times(product, power(divide(joined, times(first, second)), Rat.of(m.signum()))),
                                allowed);
                    }
                }
            }
        }
        return product;
    }
}
