package org.primitiva.internal.series;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Special functions where Taylor's formula does not serve: at infinity, at branch points and on cuts. */
final class SpecialSeries {
    private static final Term I_PI = times(Cx.I, Sym.PI);
    private static final int MAX_ORDER = 40;

    private final SeriesExpansion expander;
    private final Series origin;
    private final Witness witness;

    SpecialSeries(SeriesExpansion expander) {
        this.expander = expander;
        this.origin = expander.origin;
        this.witness = origin.witness;
    }

    /** Null where the function is taken to be regular. */
    @Nullable
    Series of(Term term) {
        if (term.kind() == Kind.ROOT_SUM) {
            return rootSum(term);
        }
        Term u = term.arg(term.size() - 1);
        for (int i = 0; i < term.size() - 1; i++) {
            if (!term.arg(i).freeOf(expander.x)) {
                return null;
            }
        }
        Series z = expander.of(u);
        Term first = term.arg(0);
        boolean extreme = z.isUnbounded() || z.vanishes();
        return switch (term.kind()) {
            case FURTHER -> {
                Series bessel = extreme ? new BesselSeries(expander, term, z).of() : null;
                yield bessel == null && extreme ? expander.byIdentity(term, z.isUnbounded()) : bessel;
            }
            // Their identities in Gamma serve at both ends.
            case EXP_INTEGRAL_E, SIN_INTEGRAL, SINH_INTEGRAL, COS_INTEGRAL, COSH_INTEGRAL ->
                extreme ? expander.byIdentity(term, true) : null;
            case ERFC, FRESNEL_S, FRESNEL_C -> z.isUnbounded() ? expander.byIdentity(term, true) : null;
            case POLY_LOG -> polyLog(term, u, z);
            case HYPERGEOMETRIC_2F1 -> gauss(first, term.arg(1), term.arg(2), u);
            case GAMMA -> extreme && term.size() == 2 ? gamma(first, z) : null;
            case EXP_INTEGRAL_EI -> extreme ? ei(z) : null;
            case ERF -> z.isUnbounded() ? erf(z) : null;
            case ERFI -> z.isUnbounded() ? erf(z.scaled(Cx.I)).scaled(Cx.I.negate()) : null;
            default -> null;
        };
    }

    private Series gamma(Term a, Series z) {
        if (z.isUnbounded()) {
            return z.raised(Rat.MINUS_ONE)
                    .intoRatios(k -> subtract(a, Rat.of(k)))
                    .multiply(z.raised(subtract(a, Rat.ONE)))
                    .multiply(z.scaled(Rat.MINUS_ONE).exp());
        }
        int pole = a instanceof Rat n && n.isInt() && n.signum() <= 0 ? -n.intValue() : -1;
        if (pole > MAX_ORDER) {
            throw Series.undecided();
        }
        Series head = origin.constant(pole < 0 ? call(Kind.GAMMA, a) : Rat.ZERO);
        List<Term> taylor = new ArrayList<>();
        Term factor = Rat.ONE;
        Term digamma = negate(Sym.EULER_GAMMA);
        for (int k = 0; k <= origin.length + pole; k++) {
            if (k == pole) {
                head = z.log()
                        .scaled(Rat.MINUS_ONE)
                        .add(origin.constant(digamma))
                        .scaled(factor);
            }
            taylor.add(k == pole ? Rat.ZERO : negate(divide(factor, plus(a, Rat.of(k)))));
            factor = times(factor, Rat.of(-1, k + 1));
            digamma = plus(digamma, Rat.of(1, k + 1));
        }
        return head.add(z.into(taylor).multiply(z.raised(a)));
    }

    private Series ei(Series z) {
        Series mirrored = z.scaled(Rat.MINUS_ONE);
        Series tail = gamma(Rat.ZERO, mirrored).scaled(Rat.MINUS_ONE);
        if (z.isUnbounded()) {
            return tail.add(origin.constant(times(Rat.of(z.side()), I_PI)));
        }
        Series logarithms = z.log().add(z.raised(Rat.MINUS_ONE).log().scaled(Rat.MINUS_ONE));
        return tail.add(mirrored.log().scaled(Rat.MINUS_ONE)).add(logarithms.scaled(Rat.HALF));
    }

    private Series erf(Series z) {
        Series square = z.multiply(z);
        Series sum = square.raised(Rat.MINUS_ONE).intoRatios(k -> Rat.of(1 - 2L * k, 2));
        Series tail = sum.scaled(negate(power(Sym.PI, Rat.MINUS_HALF))).multiply(z.raised(Rat.MINUS_ONE));
        return tail.multiply(square.scaled(Rat.MINUS_ONE).exp())
                .add(origin.constant(Rat.of(witness.sign(z.leading()))));
    }

    private @Nullable Series polyLog(Term term, Term u, Series z) {
        if (z.vanishes()) {
            List<Term> taylor = new ArrayList<>(List.of(Rat.ZERO));
            for (int k = 1; k < origin.length; k++) {
                taylor.add(power(Rat.of(k), negate(term.arg(0))));
            }
            return z.into(taylor);
        }
        if (!(term.arg(0) instanceof Rat order)
                || !order.isInt()
                || order.signum() < 0
                || order.intValue() > MAX_ORDER) {
            return null;
        }
        int n = order.intValue();
        if (z.isUnbounded()) {
            Term logarithm = call(Kind.LOG, negate(u));
            Term sum = times(Rat.of(n % 2 == 0 ? -1 : 1), call(Kind.POLY_LOG, order, reciprocal(u)));
            for (int k = 0; k <= n; k += 2) {
                Term weight = k == 0 ? Rat.MINUS_ONE : times(Rat.TWO, call(Kind.POLY_LOG, Rat.of(k), Rat.MINUS_ONE));
                sum = plus(sum, times(weight, dividedPower(logarithm, n - k)));
            }
            return expander.of(sum);
        }
        Term value = z.limit();
        if (witness.isReal(value) && z.side() > 0 && witness.sign(subtract(value, Rat.ONE)) > 0) {
            Term jump = times(Rat.TWO, I_PI, dividedPower(call(Kind.LOG, value), n - 1));
            return expander.taylor(term).add(origin.constant(jump));
        }
        return null;
    }

    private static Term dividedPower(Term base, int n) {
        return divide(power(base, Rat.of(n)), call(Kind.GAMMA, Rat.of(n + 1)));
    }

    /** The connection formulas at infinity and at 1. Where they degenerate, a Gamma throws. */
    private @Nullable Series gauss(Term a, Term b, Term c, Term u) {
        if (expander.of(u).isUnbounded()) {
            return expander.of(plus(atInfinity(a, b, c, u), atInfinity(b, a, c, u)));
        }
        Term rest = subtract(Rat.ONE, u);
        Term s = subtract(c, plus(a, b));
        if (!expander.of(rest).vanishes() || (s instanceof Rat n && n.isInteger())) {
            return null;
        }
        Term ca = subtract(c, a);
        Term cb = subtract(c, b);
        Term regular = times(gammas(c, s, ca, cb), call(Kind.HYPERGEOMETRIC_2F1, a, b, subtract(Rat.ONE, s), rest));
        Term other = call(Kind.HYPERGEOMETRIC_2F1, ca, cb, plus(Rat.ONE, s), rest);
        return expander.of(plus(regular, times(gammas(c, negate(s), a, b), power(rest, s), other)));
    }

    private static Term atInfinity(Term a, Term b, Term c, Term u) {
        Term next = plus(a, Rat.ONE);
        return times(
                gammas(c, subtract(b, a), b, subtract(c, a)),
                power(negate(u), negate(a)),
                call(Kind.HYPERGEOMETRIC_2F1, a, subtract(next, c), subtract(next, b), reciprocal(u)));
    }

    private static Term gammas(Term first, Term second, Term third, Term fourth) {
        Term quotient = times(call(Kind.GAMMA, first), call(Kind.GAMMA, second));
        for (Term below : List.of(third, fourth)) {
            if (below instanceof Rat n && n.isInteger() && n.signum() <= 0) {
                return Rat.ZERO;
            }
            quotient = divide(quotient, call(Kind.GAMMA, below));
        }
        return quotient;
    }

    /** A sum of c Log[u - root] over roots is, for large positive u, the sum of the c times Log[u]. */
    private Series rootSum(Term sum) {
        Term body = sum.arg(1).arg(0);
        Set<Term> logarithms = Trees.calls(body, Kind.LOG.bit());
        Term logarithm = logarithms.size() == 1 ? logarithms.iterator().next() : body;
        Term weight = divide(body, logarithm);
        Term u = logarithm.kind() == Kind.LOG ? plus(logarithm.arg(0), Trees.slot(1)) : Trees.slot(1);
        if (u.contains(Kind.SLOT.bit())
                || !weight.freeOf(expander.x)
                || !expander.of(u).isUnbounded()) {
            return origin.constant(Trees.replace(sum, expander.x, origin.limit()))
                    .add(origin.bound(Scale.W.raised(Rat.MINUS_ONE)));
        }
        Series z = expander.of(u);
        if (witness.sign(z.leading()) <= 0) {
            throw Series.undecided();
        }
        Term total = call(Kind.ROOT_SUM, sum.arg(0), call(Kind.FUNCTION, weight));
        return z.log().scaled(total).add(origin.bound(z.raised(Rat.MINUS_ONE).size()));
    }
}
