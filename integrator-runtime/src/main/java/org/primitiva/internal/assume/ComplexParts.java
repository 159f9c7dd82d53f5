package org.primitiva.internal.assume;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The real and imaginary parts of terms whose symbols are real. A part that has no closed form is a call of Re or Im.
 * Those of conjugate calls are written alike, so that they cancel where they can.
 */
public final class ComplexParts {
    private static final int MAX_POWER = 32;
    private static final Sym RE = Sym.of("Re");
    private static final Sym IM = Sym.of("Im");

    /** What is known of real terms. */
    public interface Signs {
        /** 1 or -1, or 0 if the term is zero or its sign is not known. */
        int sign(Term real);

        /** Whether a call with real arguments is real. */
        boolean isReal(Term call);
    }

    public record Pair(Term re, Term im) {
        static Pair real(Term re) {
            return new Pair(re, Rat.ZERO);
        }

        boolean isReal() {
            return im == Rat.ZERO;
        }

        Pair add(Pair other) {
            return new Pair(plus(re, other.re), plus(im, other.im));
        }

        Pair multiply(Pair other) {
            Term real = subtract(times(re, other.re), times(im, other.im));
            Term imaginary = plus(times(re, other.im), times(im, other.re));
            return isReal() || other.isReal()
                    ? new Pair(real, imaginary)
                    : new Pair(Expansion.all(real), Expansion.all(imaginary));
        }

        public Term norm() {
            return tidy(plus(times(re, re), times(im, im)));
        }

        Pair inverse() {
            return isReal() ? real(reciprocal(re)) : new Pair(divide(re, norm()), negate(divide(im, norm())));
        }

        public Term whole() {
            return plus(re, times(Cx.I, im));
        }
    }

    private final Signs signs;
    private final Map<Term, Pair> known = new HashMap<>();

    public ComplexParts(Signs signs) {
        this.signs = signs;
    }

    /** The term with each Re and Im that holds x written out. Throws {@link Undefined} if one cannot be. */
    @Builtin("WithoutReAndIm")
    public static Term writtenOut(Term term, Term x) {
        if (!term.contains(Kind.PIECES.bit()) || term.freeOf(x)) {
            return term;
        }
        if (term.kind() != Kind.PIECES || Branches.switches(term)) {
            return Trees.mapArgs(term, arg -> writtenOut(arg, x));
        }
        Pair parts = new ComplexParts(new SignsByForm()).of(writtenOut(term.arg(0), x));
        Term part = Branches.is(term, "Re") ? parts.re : parts.im;
        if (!isClosed(part)) {
            throw new Undefined("the real part of " + term.arg(0) + " is not known");
        }
        return part;
    }

    private static final class SignsByForm implements Signs {
        @Override
        public int sign(Term real) {
            return real instanceof Rat number ? number.signum() : RealValues.isNeverNegative(real) ? 1 : 0;
        }

        @Override
        public boolean isReal(Term call) {
            return RealValues.isRealValued(call);
        }
    }

    /** Whether a part is free of Re and Im. */
    public static boolean isClosed(Term part) {
        if (part.size() == 1 && (part.head().equals(RE) || part.head().equals(IM))) {
            return false;
        }
        for (Term arg : part.args()) {
            if (!isClosed(arg)) {
                return false;
            }
        }
        return true;
    }

    public Pair of(Term term) {
        if (term.size() == 0) {
            return term instanceof Num number ? new Pair(number.re(), number.im()) : Pair.real(term);
        }
        Pair pair = known.get(term);
        if (pair == null) {
            Deadline.check();
            pair = split(term);
            known.put(term, pair);
        }
        return pair;
    }

    private Pair split(Term term) {
        if (term.isPlus() || term.isTimes()) {
            Pair all = of(term.arg(0));
            for (int i = 1; i < term.size(); i++) {
                all = term.isPlus() ? all.add(of(term.arg(i))) : all.multiply(of(term.arg(i)));
            }
            return all;
        }
        Pair pair = term.isPower()
                ? ofPower(term)
                : term.size() == 1 ? ofFunction(term.kind(), argument(term.arg(0))) : ofDilogarithm(term);
        return pair != null ? pair : opaque(term);
    }

    private Pair argument(Term term) {
        Pair z = of(term);
        return z.isReal() ? z : new Pair(tidy(z.re), tidy(z.im));
    }

    private static Term tidy(Term real) {
        return real.size() == 0 || real.leafCount() > 150
                ? real
                : Simplifier.shorter(real, Simplifier.simplify(Expansion.all(real)));
    }

    private @Nullable Pair ofPower(Term term) {
        Pair z = argument(term.base());
        if (term.exponent() instanceof Rat n
                && n.isInteger()
                && (z.isReal() || Math.abs(n.doubleValue()) <= MAX_POWER)) {
            Pair raised = z.isReal() ? Pair.real(power(z.re, n.abs())) : z;
            for (int i = 1; !z.isReal() && i < Math.abs(n.intValue()); i++) {
                raised = raised.multiply(z);
            }
            return n.signum() > 0 ? raised : raised.inverse();
        }
        Pair w = argument(term.exponent());
        if (w.re == Rat.HALF && w.isReal() && !z.isReal() && z.re != Rat.ZERO && signs.sign(z.im) != 0) {
            Term size = sqrt(z.norm());
            return new Pair(
                    sqrt(times(Rat.HALF, plus(size, z.re))),
                    times(Rat.of(signs.sign(z.im)), sqrt(times(Rat.HALF, subtract(size, z.re)))));
        }
        Term angle = angle(z);
        if (angle == null) {
            return null;
        }
        Term size = size(z);
        Term turn = plus(times(w.re, angle), times(w.im, call(Kind.LOG, size)));
        Term factor = times(power(size, w.re), power(Sym.E, negate(times(w.im, angle))));
        return new Pair(times(factor, call(Kind.COS, turn)), times(factor, call(Kind.SIN, turn)));
    }

    private Term size(Pair z) {
        Term single = z.isReal() ? z.re : z.re == Rat.ZERO ? z.im : null;
        if (single == null) {
            return sqrt(z.norm());
        }
        int sign = single == Sym.E ? 1 : signs.sign(single);
        return sign == 0 ? call(Kind.ABS, single) : Sums.distribute(Rat.of(sign), single);
    }

    /** The principal argument; null if it depends on a sign that is not known. */
    private @Nullable Term angle(Pair z) {
        int right = z.re == Sym.E ? 1 : z.re == Rat.ZERO ? 0 : signs.sign(z.re);
        if (z.isReal()) {
            return right > 0
                    ? Rat.ZERO
                    : right < 0 ? Sym.PI : times(Sym.PI, PiecewiseFunctions.call("HeavisideTheta", negate(z.re)));
        }
        if (right > 0) {
            return arcTan(tidy(divide(z.im, z.re)));
        }
        int up = signs.sign(z.im);
        if (up == 0) {
            return null;
        }
        return right < 0
                ? plus(times(Rat.of(up), Sym.PI), arcTan(tidy(divide(z.im, z.re))))
                : subtract(times(Rat.of(up, 2), Sym.PI), arcTan(tidy(divide(z.re, z.im))));
    }

    /** A number's angle is taken as a rational multiple of Pi if its tangent is that one exactly. */
    private static Term arcTan(Term u) {
        if (Trees.symbols(u).isEmpty() && !(u instanceof Rat)) {
            double turns = 120 * Math.atan(Numeric.rough(u, Map.of()).re()) / Math.PI;
            Term angle = times(Rat.of(Math.round(turns), 120), Sym.PI);
            if (Math.abs(turns - Math.rint(turns)) < 1e-9
                    && Math.abs(turns) < 59.5
                    && Probe.isZero(subtract(call(Kind.TAN, angle), u))) {
                return angle;
            }
        }
        return call(Kind.ARC_TAN, u);
    }

    private @Nullable Pair ofFunction(Kind kind, Pair z) {
        Term a = z.re;
        Term b = z.im;
        Term u = z.whole();
        if (kind == Kind.LOG) {
            Term angle = angle(z);
            Term size = angle == null ? null : size(z);
            return angle == null || size == null
                    ? null
                    : new Pair(
                            size.exponent() == Rat.HALF
                                    ? times(Rat.HALF, call(Kind.LOG, size.base()))
                                    : call(Kind.LOG, size),
                            angle);
        }
        if (z.isReal()) {
            return ofReal(kind, a);
        }
        return switch (kind) {
            case SIN ->
                new Pair(times(call(Kind.SIN, a), call(Kind.COSH, b)), times(call(Kind.COS, a), call(Kind.SINH, b)));
            case COS ->
                new Pair(
                        times(call(Kind.COS, a), call(Kind.COSH, b)),
                        negate(times(call(Kind.SIN, a), call(Kind.SINH, b))));
            case SINH ->
                new Pair(times(call(Kind.SINH, a), call(Kind.COS, b)), times(call(Kind.COSH, a), call(Kind.SIN, b)));
            case COSH ->
                new Pair(times(call(Kind.COSH, a), call(Kind.COS, b)), times(call(Kind.SINH, a), call(Kind.SIN, b)));
            case TAN -> quotient(Kind.SIN, Kind.COS, z);
            case COT -> quotient(Kind.COS, Kind.SIN, z);
            case TANH -> quotient(Kind.SINH, Kind.COSH, z);
            case COTH -> quotient(Kind.COSH, Kind.SINH, z);
            case SEC, CSC, SECH, CSCH ->
                part(
                                kind == Kind.SEC
                                        ? Kind.COS
                                        : kind == Kind.CSC ? Kind.SIN : kind == Kind.SECH ? Kind.COSH : Kind.SINH,
                                z)
                        .inverse();
            case ARC_TAN -> of(times(Cx.I.negate(), areaTangent(times(Cx.I, u))));
            case ARC_TANH -> of(areaTangent(u));
            case ARC_COT -> of(times(Cx.I.negate(), areaTangent(divide(Cx.I, u))));
            case ARC_COTH -> of(areaTangent(reciprocal(u)));
            case ABS -> Pair.real(sqrt(z.norm()));
            case ERF -> ofDiagonal(z);
            case ERFC, ERFI -> {
                Pair erf = ofDiagonal(kind == Kind.ERFC ? z : new Pair(negate(b), a));
                yield erf == null
                        ? null
                        : kind == Kind.ERFC
                                ? new Pair(subtract(Rat.ONE, erf.re), negate(erf.im))
                                : new Pair(erf.im, negate(erf.re));
            }
            case EXP_INTEGRAL_EI ->
                a != Rat.ZERO || signs.sign(b) == 0
                        ? null
                        : new Pair(
                                call(Kind.COS_INTEGRAL, size(z)),
                                plus(call(Kind.SIN_INTEGRAL, b), times(Rat.of(signs.sign(b), 2), Sym.PI)));
            default -> null;
        };
    }

    private Pair part(Kind kind, Pair z) {
        return Objects.requireNonNull(ofFunction(kind, z));
    }

    private Pair quotient(Kind above, Kind below, Pair z) {
        return part(above, z).multiply(part(below, z).inverse());
    }

    private static Term areaTangent(Term u) {
        return times(Rat.HALF, subtract(call(Kind.LOG, plus(Rat.ONE, u)), call(Kind.LOG, subtract(Rat.ONE, u))));
    }

    /** On the diagonals Erf is made of Fresnel's integrals. */
    private static @Nullable Pair ofDiagonal(Pair z) {
        boolean rising = Probe.isZero(subtract(z.re, z.im));
        if (!rising && !Probe.isZero(plus(z.re, z.im))) {
            return null;
        }
        Term t = divide(times(Rat.TWO, z.re), sqrt(Sym.PI));
        Term c = call(Kind.FRESNEL_C, t);
        Term s = call(Kind.FRESNEL_S, t);
        return new Pair(plus(c, s), rising ? subtract(c, s) : subtract(s, c));
    }

    /** A function of a real argument that lies on its cut; null for any other. */
    private @Nullable Pair ofReal(Kind kind, Term a) {
        if (kind == Kind.COS_INTEGRAL || kind == Kind.COSH_INTEGRAL) {
            return signs.sign(a) < 0 ? new Pair(call(kind, negate(a)), Sym.PI) : null;
        }
        if (!kind.in(Functions.bits(Kind.ARC_TANH, Kind.ARC_COTH, Kind.ARC_SIN, Kind.ARC_COS, Kind.ARC_COSH))) {
            return null;
        }
        int inside = signs.sign(subtract(Rat.ONE, times(a, a)));
        int side = inside < 0 || (inside > 0 && kind == Kind.ARC_COTH) ? signs.sign(a) : 0;
        Term quarter = times(Rat.of(side, 2), Sym.PI);
        if (kind == Kind.ARC_COSH) {
            return inside > 0
                    ? new Pair(Rat.ZERO, call(Kind.ARC_COS, a))
                    : side < 0 ? new Pair(call(kind, negate(a)), Sym.PI) : null;
        }
        if (side == 0 || (kind == Kind.ARC_COTH && inside < 0)) {
            return null;
        }
        if (kind == Kind.ARC_TANH || kind == Kind.ARC_COTH) {
            return new Pair(call(Kind.ARC_TANH, kind == Kind.ARC_TANH ? reciprocal(a) : a), negate(quarter));
        }
        Term height = times(Rat.of(side), call(Kind.ARC_COSH, times(Rat.of(side), a)));
        return kind == Kind.ARC_SIN
                ? new Pair(quarter, negate(height))
                : new Pair(subtract(times(Rat.HALF, Sym.PI), quarter), height);
    }

    /** The real part is known on the unit circle, and by inversion beyond 1. */
    private @Nullable Pair ofDilogarithm(Term term) {
        if (term.kind() != Kind.POLY_LOG || term.arg(0) != Rat.TWO) {
            return null;
        }
        Pair z = argument(term.arg(1));
        Term square = power(Sym.PI, Rat.TWO);
        if (z.isReal()) {
            if (signs.sign(subtract(z.re, Rat.ONE)) <= 0) {
                return null;
            }
            Term log = call(Kind.LOG, z.re);
            return new Pair(
                    plus(
                            times(Rat.of(1, 3), square),
                            times(Rat.of(-1, 2), log, log),
                            negate(call(Kind.POLY_LOG, Rat.TWO, reciprocal(z.re)))),
                    negate(times(Sym.PI, log)));
        }
        Term angle = Probe.isZero(subtract(z.norm(), Rat.ONE)) && signs.sign(z.im) != 0 ? angle(z) : null;
        if (angle == null) {
            return null;
        }
        Term t = times(Rat.of(signs.sign(z.im)), angle);
        return new Pair(
                plus(times(Rat.of(1, 6), square), times(Rat.of(-1, 2), Sym.PI, t), times(Rat.of(1, 4), t, t)),
                opaque(term).im);
    }

    private Pair opaque(Term term) {
        Term[] args = term.args();
        Term[] conjugates = term.args();
        Term first = Rat.ZERO;
        for (int i = 0; i < args.length; i++) {
            Pair z = args[i].kind() == Kind.LIST || args[i].kind() == Kind.FUNCTION
                    ? Pair.real(args[i])
                    : argument(args[i]);
            first = first == Rat.ZERO ? z.im : first;
            args[i] = z.whole();
            conjugates[i] = subtract(z.re, times(Cx.I, z.im));
        }
        if (first == Rat.ZERO && signs.isReal(term)) {
            return Pair.real(Functions.withArgs(term, args));
        }
        // Off the real axis, a function whose cuts lie on it takes conjugate values at conjugate points.
        boolean mirrored = first != Rat.ZERO && term.kind().in(Kind.SPECIAL) && signs.sign(first) < 0;
        Term call = Functions.withArgs(term, mirrored ? conjugates : args);
        Term im = Terms.call(IM, call);
        return new Pair(Terms.call(RE, call), mirrored ? negate(im) : im);
    }
}
