package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Roots;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * The integral from 0 to Infinity of {@code x^(alpha - 1)} times one or two functions, from their Mellin transforms.
 *
 * <p>A function {@code f[c*x^p]} is given as {transform of f, c, p}. The result is {parts, condition, margins}. The parts add up
 * to the integral; each is {factor, upper, lower, z} for a hypergeometric series, or {factor, G, z} for a {@link Barnes}
 * integral. The margins are three lists, for 0, Infinity and a step, of what must be positive for convergence there.
 */
public final class Transforms {
    private static final Term NONE = list();
    private static final List<GammaProduct.Behaviour> CONSTANT =
            List.of(new GammaProduct.Behaviour(Rat.ZERO, Rat.ZERO));

    private Transforms() {}

    /** A power alone has the transform zero: its continuations from the two ends cancel. */
    @Builtin("TransformOfPower")
    public static Term ofPower(Term alpha) {
        return list(NONE, Sym.TRUE, list(list(margin(alpha)), list(margin(negate(alpha))), NONE));
    }

    @Builtin("TransformOfOne")
    public static Term ofOne(Term alpha, Term function) {
        GammaProduct f = transform(function);
        Term p = function.arg(2);
        Term s = divide(alpha, p);
        Term part = list(divide(f.at(s), size(p)), NONE, NONE, Rat.ZERO);
        Term margins = margins(s, p, f, CONSTANT, CONSTANT, false);
        return list(list(part), admitted(function, true), margins);
    }

    /**
     * Integrates {@code factor*x^k*HypergeometricPFQ[upper, lower, c*x^q]}, given as {factor, k, upper, lower, c, q}, term by
     * term against a weight that has all its moments. False if it has not, or if the sum diverges.
     */
    @Builtin("TransformOfSeries")
    public static Term ofSeries(Term alpha, Term weight, Term series) {
        GammaProduct f = transform(weight);
        Term p = weight.arg(2);
        if (!(Simplifier.simplify(divide(series.arg(5), p)) instanceof Rat ratio)
                || ratio.signum() <= 0
                || f.gammas().stream().anyMatch(gamma -> gamma.slope().signum() < 0)
                || (!f.isStep() && !f.behaviour(-1).isEmpty())) {
            return Sym.FALSE;
        }
        Term s = divide(plus(alpha, series.arg(1)), p);
        List<Term> parts = new ArrayList<>();
        Term factor = divide(series.arg(0), size(p));
        GammaProduct moments = f.composed(s, ratio);
        for (Term part : SeriesSums.parts(moments, series.arg(2), series.arg(3), series.arg(4))) {
            parts.add(Functions.withArg(part, 0, times(factor, part.arg(0))));
        }
        Term first = parts.get(0);
        boolean polynomial = Arrays.stream(series.arg(2).args())
                .anyMatch(a -> Exponents.isPoleOfGamma(a) && Exponents.gap(a, Rat.ZERO) != null);
        int excess = polynomial && parts.size() == 1
                ? 0
                : first.arg(1).size() - first.arg(2).size();
        // On the negative axis the sum is continued beyond its radius, which needs a function that does not grow there.
        boolean continued = parts.size() == 1
                && series.arg(3).size() - series.arg(2).size() <= 1
                && !ShortValues.hasI(first.arg(3));
        if (excess > 1 || (excess == 1 && !continued)) {
            return Sym.FALSE;
        }
        Term radius = excess == 1 ? belowOne(first.arg(3)) : Sym.TRUE;
        Term condition = Conditions.and(admitted(weight, excess < 1 && ratio.compareTo(Rat.ONE) < 0), radius);
        return list(list(parts), condition, margins(s, p, f, CONSTANT, CONSTANT, false));
    }

    private static Term belowOne(Term z) {
        Term root = Roots.simplest(z, 2);
        return root.contains(Kind.POWER.bit()) || ShortValues.hasI(root)
                ? Relation.LESS.of(z, Rat.ONE)
                : Conditions.and(Relation.LESS.of(root, Rat.ONE), Relation.GREATER.of(root, Rat.MINUS_ONE));
    }

    /** Parseval's formula: the integral along a vertical line of the product of the transforms. */
    @Builtin("TransformOfTwo")
    public static Term ofTwo(Term alpha, Term first, Term second) {
        Term p = first.arg(2);
        GammaProduct f = transform(first);
        GammaProduct g = transform(second);
        if (!(Simplifier.simplify(divide(second.arg(2), p)) instanceof Rat ratio) || g.isStep()) {
            return Sym.FALSE;
        }
        Term s = divide(alpha, p);
        GammaProduct product = f.composed(s, Rat.MINUS_ONE).multiply(g.composed(Rat.ZERO, ratio.reciprocal()));
        Rat stretch = product.commonSlope().reciprocal();
        GammaProduct unit = product.composed(Rat.ZERO, stretch).withUnitSlopes();
        Term z = unit.powersAt(Rat.MINUS_ONE);
        Term factor = divide(times(unit.constant(), stretch), times(size(p), ratio.abs()));
        boolean resonant = unit.isStep() && ZeroTest.isZero(subtract(z, Rat.ONE));
        Term apart = unit.isStep() && !resonant ? Relation.UNEQUAL.of(z, Rat.ONE) : Sym.TRUE;
        Term margins = margins(
                s,
                p,
                f,
                stretched(g.behaviour(ratio.signum()), ratio),
                stretched(g.behaviour(-ratio.signum()), ratio),
                resonant);
        return list(
                list(list(factor, Barnes.of(unit), resonant ? Rat.ONE : z)),
                Conditions.and(admitted(first, false), admitted(second, false), apart),
                margins);
    }

    private static GammaProduct transform(Term function) {
        return GammaProduct.of(function.arg(0)).scaled(function.arg(1));
    }

    /** The scale is positive. That of an exponential, whose transform is Gamma[s], may lie in the right half plane. */
    private static Term admitted(Term function, boolean complex) {
        Term scale = function.arg(1);
        Term p = function.arg(2);
        boolean exponential = function.arg(0).equals(call(Kind.GAMMA, Exponents.S));
        return Conditions.and(
                Exponents.positive(complex && exponential && ShortValues.hasI(scale) ? Exponents.real(scale) : scale),
                p instanceof Rat ? Sym.TRUE : Exponents.positive(Parts.looksNegative(p) ? negate(p) : p));
    }

    /** A symbolic power is taken to have the sign that it shows, which says which end is which. */
    private static Term size(Term p) {
        return Parts.looksNegative(p) ? negate(p) : p;
    }

    private static List<GammaProduct.Behaviour> stretched(List<GammaProduct.Behaviour> terms, Rat ratio) {
        return terms.stream()
                .map(b -> new GammaProduct.Behaviour(
                        times(b.exponent(), ratio), b.frequency().multiply(ratio)))
                .collect(Portable.toList());
    }

    /** For {@code y^(s - 1)*f[y]} times a function with these leading terms, where y is {@code x^p}. */
    private static Term margins(
            Term s,
            Term p,
            GammaProduct f,
            List<GammaProduct.Behaviour> atZero,
            List<GammaProduct.Behaviour> atInfinity,
            boolean resonant) {
        Term low = margins(s, size(p), f.behaviour(1), atZero, 1, resonant);
        Term high = margins(s, size(p), f.behaviour(-1), atInfinity, -1, resonant);
        Term step = f.isStep() ? list(margin(negate(f.growth()))) : NONE;
        return Parts.looksNegative(p) ? list(high, low, step) : list(low, high, step);
    }

    /** A wave converges for one more power of its argument, unless another of the same frequency leaves a mean. */
    private static Term margins(
            Term s,
            Term unit,
            List<GammaProduct.Behaviour> first,
            List<GammaProduct.Behaviour> second,
            int side,
            boolean resonant) {
        Set<Term> margins = new LinkedHashSet<>();
        for (GammaProduct.Behaviour u : first) {
            for (GammaProduct.Behaviour v : second) {
                Rat gain = resonant && u.frequency().equals(v.frequency())
                        ? Rat.ZERO
                        : Collections.max(
                                List.of(u.frequency().abs(), v.frequency().abs()));
                margins.add(margin(times(unit, plus(gain, times(Rat.of(side), plus(s, u.exponent(), v.exponent()))))));
            }
        }
        return list(List.copyOf(margins));
    }

    private static Term margin(Term u) {
        return Exponents.real(Exponents.unperturbed(u));
    }
}
