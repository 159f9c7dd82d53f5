package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.GammaForms;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * Takes the perturbations out of a value. A derivative in an exponent supplies a logarithm. Where a term diverges the value
 * has a pole, and since the poles cancel in a sum that converges, the constant term of Laurent's series is taken.
 */
public final class FinitePart {
    private static final int MAX_ORDER = 9;
    private static final int MAX_LEAVES = 20_000;

    /** {@code regular/symbol^order}. */
    private record Pole(Term regular, int order) {}

    private FinitePart() {}

    /** The parts with the perturbations that they do not need set to zero, so that more series have names. */
    @Builtin("UnperturbedParts")
    public static Term unperturbed(Term parts, Term margins, Term logarithms) {
        if (logarithms.arg(0) != Rat.ZERO || logarithms.arg(1) != Rat.ZERO) {
            return parts;
        }
        for (Term end : margins.args()) {
            if (Arrays.stream(end.args())
                    .anyMatch(m -> Trees.symbols(m).isEmpty() && !Assumptions.NONE.isPositive(m))) {
                return parts;
            }
        }
        return Trees.mapArgs(
                parts,
                part -> Functions.withArg(Exponents.unperturbed(Functions.withArg(part, 0, Rat.ONE)), 0, part.arg(0)));
    }

    /** The value of a term with {k, j} logarithms. Throws {@link Undefined} if it needs a derivative that has no name. */
    @Builtin("FinitePart")
    public static Term of(Term value, Term logarithms) {
        Term inBinomial = derivative(
                value,
                Exponents.AT_BINOMIAL,
                Arithmetic.rational(logarithms.arg(1)).intValue());
        return derivative(
                inBinomial,
                Exponents.AT_ENDS,
                Arithmetic.rational(logarithms.arg(0)).intValue());
    }

    private static Term derivative(Term value, Sym symbol, int count) {
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(value)) {
            Pole pole = pole(term.freeOf(symbol) ? term : GammaForms.aligned(term, 1), symbol);
            int order = pole.order + count;
            if (order > MAX_ORDER) {
                throw new Undefined("the pole is too high");
            }
            Term derivative = order > 0 ? reflected(pole.regular, symbol) : pole.regular;
            for (int i = 0; i < order; i++) {
                derivative = Expansion.in(Derivative.of(derivative, symbol), symbol);
                if (derivative.leafCount() > MAX_LEAVES || holdsInertDerivative(derivative)) {
                    throw new Undefined("the derivative in an exponent has no closed form");
                }
            }
            if (order >= 0) {
                terms.add(times(
                        Trees.replace(derivative, symbol, Rat.ZERO), factorial(count), reciprocal(factorial(order))));
            }
        }
        return plus(terms);
    }

    private static boolean holdsInertDerivative(Term u) {
        return u.contains(Kind.OTHER.bit() | Kind.SUBST.bit())
                && u.toString().matches("(?s).*\\b(Derivative|D|Subst)\\[.*");
    }

    /** Sines have shorter derivatives than the Gamma functions that they join. */
    private static Term reflected(Term regular, Sym symbol) {
        return GammaForms.reflected(
                regular, argument -> !(Trees.replace(argument, symbol, Rat.ZERO) instanceof Rat n && n.isInteger()));
    }

    private static Term factorial(int n) {
        return Arithmetic.pochhammer(Rat.ONE, Rat.of(n));
    }

    private static Pole pole(Term u, Sym symbol) {
        Deadline.check();
        if (u.freeOf(symbol)) {
            return new Pole(u, 0);
        }
        if (u.isTimes()) {
            List<Pole> factors =
                    Arrays.stream(u.args()).map(f -> pole(f, symbol)).collect(Portable.toList());
            return new Pole(
                    times(factors.stream().map(Pole::regular).collect(Portable.toList())),
                    factors.stream().mapToInt(Pole::order).sum());
        }
        if (u.equals(symbol) || (u.isPlus() && Expansion.all(divide(u, symbol)).freeOf(symbol))) {
            return new Pole(Expansion.all(divide(u, symbol)), -1);
        }
        if (u.isPlus()) {
            List<Pole> terms = Arrays.stream(u.args()).map(t -> pole(t, symbol)).collect(Portable.toList());
            int order = terms.stream().mapToInt(Pole::order).max().orElse(0);
            return new Pole(
                    plus(terms.stream()
                            .map(t -> times(t.regular, power(symbol, Rat.of(order - t.order))))
                            .collect(Portable.toList())),
                    order);
        }
        if (u.isPower() && u.exponent() instanceof Rat n && n.isInt()) {
            Pole base = pole(u.base(), symbol);
            return new Pole(power(base.regular, n), base.order * n.intValue());
        }
        if (u.kind() == Kind.GAMMA && u.size() == 1) {
            Integer n = Exponents.whole(Expansion.all(Trees.replace(u.arg(0), symbol, Rat.ZERO)));
            if (n != null && n <= 0) {
                Term small = Expansion.all(subtract(u.arg(0), Rat.of(n)));
                Term below = times(Expansion.all(divide(small, symbol)), Arithmetic.pochhammer(u.arg(0), Rat.of(-n)));
                return new Pole(divide(call(Kind.GAMMA, plus(Rat.ONE, small)), below), 1);
            }
        }
        return new Pole(u, 0);
    }
}
