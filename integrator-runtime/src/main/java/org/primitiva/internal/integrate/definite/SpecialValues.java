package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;

/** Reduces Zeta, LogGamma, PolyGamma and PolyLog in a value, at special points and where two calls are related. */
final class SpecialValues {
    private static final long KINDS =
            Kind.ZETA.bit() | Kind.POLY_GAMMA.bit() | Kind.POLY_LOG.bit() | Kind.LOG_GAMMA.bit();
    private static final int MAX_LEAVES = 3000;
    private static final int MAX_DENOMINATOR = 48;
    private static final int MAX_SHIFT = 40;
    private static final int MAX_CALLS = 24;
    private static final int[] ORDERS_OF_UNITY = {1, 2, 3, 4, 6, 8, 12};

    private SpecialValues() {}

    /** An equal value, with fewer of those calls or shorter. */
    static Term reduced(Term value) {
        if (!value.contains(KINDS) || value.leafCount() > MAX_LEAVES) {
            return value;
        }
        try {
            Term single = atPoints(value);
            single = single.equals(value) ? value : better(value, Simplifier.shorter(single, Expansion.all(single)));
            Term paired = inPairs(single);
            return paired.equals(single) ? single : better(single, withDoubleAngles(Expansion.all(paired)));
        } catch (Undefined atPole) {
            return value;
        }
    }

    /** Alternating sums leave a tangent beside its cotangent, and the two make one function of the double angle. */
    private static Term withDoubleAngles(Term value) {
        Term best = value;
        for (Term tangent : Trees.calls(value, Kind.TAN.bit() | Kind.TANH.bit())) {
            Term z = tangent.arg(0);
            Term twice = Expansion.all(times(Rat.TWO, z));
            Term joined = tangent.kind() == Kind.TAN
                    ? subtract(times(Rat.TWO, call(Kind.CSC, twice)), call(Kind.COT, z))
                    : subtract(call(Kind.COTH, z), times(Rat.TWO, call(Kind.CSCH, twice)));
            best = Simplifier.shorter(best, Expansion.all(Trees.replace(best, tangent, joined)));
        }
        return best;
    }

    private static Term better(Term old, Term fresh) {
        boolean fewer =
                openCalls(fresh) < openCalls(old) || (ShortValues.hasI(old) && old.contains(Kind.POLY_LOG.bit()));
        return fewer || fresh.leafCount() < old.leafCount() ? fresh : old;
    }

    /** Riemann's function counts as a constant. */
    private static long openCalls(Term value) {
        return Trees.calls(value, KINDS).stream()
                .filter(call -> call.size() > 1 || call.kind() != Kind.ZETA)
                .count();
    }

    private static Term atPoints(Term term) {
        if (!term.contains(KINDS)) {
            return term;
        }
        Term call = Trees.mapArgs(term, SpecialValues::atPoints);
        Term value =
                switch (call.kind()) {
                    case ZETA -> zeta(call.arg(0), call.size() == 1 ? Rat.ONE : call.arg(1));
                    case POLY_GAMMA -> polyGamma(call.arg(0), call.arg(1));
                    case POLY_LOG -> polyLog(call.arg(0), call.arg(1));
                    case LOG_GAMMA ->
                        call.arg(0) instanceof Rat a && a.signum() > 0 && isPoint(a)
                                ? call(Kind.LOG, call(Kind.GAMMA, a))
                                : null;
                    default -> null;
                };
        return value == null ? call : value;
    }

    private static boolean isOrder(Term s) {
        return s instanceof Rat n && n.isInt() && Math.abs(n.intValue()) <= ZetaValues.MAX_ORDER;
    }

    private static int whole(Term n) {
        return ((Rat) n).intValue();
    }

    private static boolean isPoint(Rat a) {
        return a.denominator().compareTo(Rat.of(MAX_DENOMINATOR)) <= 0
                && a.abs().compareTo(Rat.of(MAX_SHIFT)) <= 0
                && (a.signum() > 0 || !a.isInteger());
    }

    private static @Nullable Term zeta(Term s, Term point) {
        if (isOrder(s) && whole(s) <= 0 && (!(point instanceof Rat a) || a.signum() > 0)) {
            return point instanceof Rat || Assumptions.current().isPositive(point)
                    ? ZetaValues.ofPolynomialOrder(whole(s), point)
                    : null;
        }
        if (!(point instanceof Rat a) || a.signum() <= 0 || !isPoint(a) || s == Rat.ONE) {
            return null;
        }
        if (isOrder(s)) {
            return ZetaValues.hurwitz(whole(s), a);
        }
        if (a.compareTo(Rat.ONE) > 0) {
            Rat before = a.subtract(Rat.ONE);
            return subtract(atPoints(call(Kind.ZETA, s, before)), power(before, negate(s)));
        }
        return a.isOne()
                ? call(Kind.ZETA, s)
                : a.equals(Rat.HALF) ? times(subtract(power(Rat.TWO, s), Rat.ONE), call(Kind.ZETA, s)) : null;
    }

    private static @Nullable Term polyGamma(Term n, Term point) {
        return isOrder(n) && whole(n) >= 0 && point instanceof Rat a && isPoint(a)
                ? times(ZetaValues.polyGammaFactor(whole(n) + 1), ZetaValues.hurwitz(whole(n) + 1, a))
                : null;
    }

    private static @Nullable Term polyLog(Term s, Term z) {
        if (!Trees.symbols(z).isEmpty()) {
            return null;
        }
        if (!isOrder(s) || whole(s) < 2) {
            return z == Rat.MINUS_ONE && !isOrder(s)
                    ? times(subtract(power(Rat.TWO, subtract(Rat.ONE, s)), Rat.ONE), call(Kind.ZETA, s))
                    : null;
        }
        int n = whole(s);
        Term value = atRootOfUnity(n, z);
        if (value != null || n > 3) {
            return value;
        }
        if (z.equals(Rat.TWO)) {
            return subtract(
                    withReciprocal(n, z), times(ZetaValues.sign(n), atPoints(call(Kind.POLY_LOG, s, Rat.HALF))));
        }
        Term log = log(subtract(Rat.ONE, z));
        if (n == 3) {
            return z.equals(Rat.HALF)
                    ? plus(
                            times(Rat.of(7, 8), ZetaValues.riemann(3)),
                            times(Rat.HALF, ZetaValues.riemann(2), log),
                            times(Rat.of(-1, 6), power(log, s)))
                    : null;
        }
        Term reflected = atRootOfUnity(2, subtract(Rat.ONE, z));
        if (reflected != null) {
            return subtract(withComplement(z), reflected);
        }
        // Landen's identity; these points have the real part 1/2, which is off its cut.
        Term landen = atRootOfUnity(2, divide(z, subtract(z, Rat.ONE)));
        return landen == null ? null : subtract(times(Rat.MINUS_HALF, log, log), landen);
    }

    private static Term log(Term z) {
        return Values.forPositiveSymbols(call(Kind.LOG, Expansion.all(z)));
    }

    /** The angle is read from a decimal, and then proved. */
    private static @Nullable Term atRootOfUnity(int s, Term z) {
        Complex number = Numeric.value(z, Map.of());
        if (Math.abs(number.abs() - 1) > 1e-9) {
            return null;
        }
        double turns = Math.atan2(number.im(), number.re()) / (2 * Math.PI);
        for (int q : ORDERS_OF_UNITY) {
            long p = Math.round(turns * q);
            if (Math.abs(turns * q - p) < 1e-9) {
                return isRootOfUnity(z, Rat.of(2 * p, q)) ? byResidueClasses(s, p, q) : null;
            }
        }
        return null;
    }

    private static boolean isRootOfUnity(Term z, Rat halfTurns) {
        return z.equals(power(Rat.MINUS_ONE, halfTurns))
                || ZeroTest.isZero(subtract(z, phase(halfTurns)))
                || Expansion.all(power(z, times(Rat.TWO, halfTurns.denominator()))) == Rat.ONE;
    }

    private static Term phase(Rat halfTurns) {
        Term angle = times(halfTurns, Sym.PI);
        return plus(call(Kind.COS, angle), times(Cx.I, call(Kind.SIN, angle)));
    }

    private static Term byResidueClasses(int s, long p, int q) {
        Term sum = Rat.ZERO;
        for (int k = 1; k <= q; k++) {
            sum = plus(sum, times(phase(Rat.of(2 * p * k, q)), ZetaValues.hurwitz(s, Rat.of(k, q))));
        }
        return Expansion.all(times(Rat.of(q).pow(-s), sum));
    }

    /** {@code PolyLog[2, z] + PolyLog[2, 1 - z]}. */
    private static Term withComplement(Term z) {
        return subtract(ZetaValues.riemann(2), times(log(z), log(subtract(Rat.ONE, z))));
    }

    /** {@code PolyLog[n, z] + (-1)^n*PolyLog[n, 1/z]}, for z outside the unit interval. */
    private static Term withReciprocal(int n, Term z) {
        Term turn = times(Rat.TWO, Cx.I, Sym.PI);
        Term polynomial = ZetaValues.bernoulli(n, plus(Rat.HALF, divide(log(negate(z)), turn)));
        return Expansion.all(divide(
                times(power(turn, Rat.of(n)), polynomial),
                ZetaValues.factorial(n).negate()));
    }

    /** With each call that is related to an earlier one written by it. */
    private static Term inPairs(Term value) {
        List<Term> calls = List.copyOf(Trees.calls(value, Kind.POLY_GAMMA.bit() | Kind.POLY_LOG.bit()));
        Term result = value;
        for (int i = calls.size() > MAX_CALLS ? 0 : calls.size() - 1; i > 0; i--) {
            for (int j = 0; j < i; j++) {
                Term related = inTermsOf(calls.get(i), calls.get(j));
                if (related != null) {
                    result = Trees.replace(result, calls.get(i), related);
                    break;
                }
            }
        }
        return result;
    }

    private static @Nullable Term inTermsOf(Term call, Term other) {
        if (call.kind() != other.kind()
                || !call.arg(0).equals(other.arg(0))
                || !isOrder(call.arg(0))
                || whole(call.arg(0)) < 0) {
            return null;
        }
        int n = whole(call.arg(0));
        Term z = call.arg(1);
        Term w = other.arg(1);
        Term sum = Expansion.all(plus(z, w));
        if (call.kind() == Kind.POLY_LOG) {
            if (n == 2 && sum == Rat.ONE) {
                return subtract(withComplement(z), other);
            }
            if (n < 2 || !ZeroTest.isZero(subtract(z, reciprocal(w)))) {
                return null;
            }
            boolean outside = Trees.symbols(z).isEmpty()
                    ? Numeric.value(z, Map.of()).abs() > 1
                    : Assumptions.current().isNegative(z);
            return outside
                    ? subtract(withReciprocal(n, z), times(ZetaValues.sign(n), other))
                    : Trees.symbols(z).isEmpty()
                            ? times(ZetaValues.sign(n), subtract(withReciprocal(n, w), other))
                            : null;
        }
        Rat factor = ZetaValues.polyGammaFactor(n + 1);
        Term difference = Expansion.all(subtract(z, w));
        if (isOrder(difference)) {
            return plus(other, times(factor, ZetaValues.shift(n + 1, w, whole(difference))));
        }
        if (!isOrder(sum)) {
            return null;
        }
        Term mirrored =
                times(ZetaValues.sign(n + 1), subtract(times(factor, ZetaValues.overAllIntegers(n + 1, w)), other));
        return plus(mirrored, times(factor, ZetaValues.shift(n + 1, subtract(Rat.ONE, w), whole(sum) - 1)));
    }
}
