package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Finds the impulses in a term, the points at which they act, and their share of a definite integral. */
public final class Impulses {
    private static final double BESIDE = 1e-9;
    private static final double CLEARLY_NONZERO = 1e-3;

    private Impulses() {}

    @Builtin(value = "HoldsImpulseQ", calls = "step")
    public static boolean holdsImpulse(Term u, Term x) {
        return !impulses(u, x).isEmpty();
    }

    static List<Term> impulses(Term u, Term x) {
        if (!u.contains(Kind.PIECES.bit())) {
            return List.of();
        }
        List<Term> found = new ArrayList<>();
        for (Term call : Trees.calls(u, Kind.PIECES.bit())) {
            if (Branches.is(call, "DiracDelta") && !call.freeOf(x)) {
                found.add(call);
            }
        }
        return found;
    }

    /**
     * {w, v, n, rest}, where u is w times derivative n of the impulse at v, plus the rest. False if u has no impulse or
     * is not linear in it.
     */
    @Builtin(value = "ImpulseParts", calls = "step")
    public static Term parts(Term u, Term x) {
        List<Term> impulses = impulses(u, x);
        Term weight = impulses.isEmpty() ? null : weight(u, impulses.get(0));
        if (weight == null) {
            return Terms.FALSE;
        }
        Term impulse = impulses.get(0);
        Term order = impulse.size() == 1 ? Rat.ZERO : impulse.arg(1);
        return list(weight, impulse.arg(0), order, Trees.replace(u, impulse, Rat.ZERO));
    }

    private static @Nullable Term weight(Term u, Term impulse) {
        if (u.equals(impulse) || !Trees.calls(u, Kind.PIECES.bit()).contains(impulse)) {
            return u.equals(impulse) ? Rat.ONE : Rat.ZERO;
        }
        if (!u.isPlus() && !u.isTimes()) {
            return null;
        }
        Term sum = Rat.ZERO;
        for (int i = 0; i < u.size(); i++) {
            Term part = weight(u.arg(i), impulse);
            if (part == null || (u.isTimes() && part != Rat.ZERO && sum != Rat.ZERO)) {
                return null;
            }
            sum = plus(sum, u.isTimes() ? Functions.withArg(u, i, part) : part);
        }
        return sum;
    }

    /** Derivative n of the impulse at v. Rule text cannot write it, since a symbol there would be a second impulse. */
    @Builtin("ImpulseOfOrder")
    public static Term ofOrder(Term v, Term n) {
        return PiecewiseFunctions.call("DiracDelta", v, n);
    }

    /** The zeros of v in an interval. False if v has parameters, or a zero is not simple or has no closed form. */
    @Builtin("SimpleZeros")
    public static Term simpleZeros(Term v, Term from, Term to, Term x) {
        if (Trees.symbols(v).size() > 1) {
            return Terms.FALSE;
        }
        Witness witness = new Witness(Map.of());
        List<Point> points =
                Intervals.allBreaks(new BranchCuts(x).add(Functions.call(Kind.SIGN, v)), from, to, x, witness);
        List<Term> zeros = new ArrayList<>();
        for (Point point : points.subList(1, points.size() - 1)) {
            double step = BESIDE * (1 + Math.abs(point.value()));
            double below = witness.rough(v, x, point.value() - step).abs();
            double above = witness.rough(v, x, point.value() + step).abs();
            if (!point.exact() && !(Math.min(below, above) > CLEARLY_NONZERO)) {
                return Terms.FALSE;
            }
            if (point.exact() && tendsToZero(v, point.term(), x)) {
                if (!OneSidedLimits.isSmoothAt(v, point.term(), x)
                        || Probe.isZero(Trees.replace(Derivative.of(v, x), x, point.term()))) {
                    return Terms.FALSE;
                }
                zeros.add(point.term());
            }
        }
        return list(zeros);
    }

    private static boolean tendsToZero(Term v, Term point, Term x) {
        Term below = OneSidedLimits.limit(v, point, -1, x);
        Term above = OneSidedLimits.limit(v, point, 1, x);
        return (below != null && Probe.isZero(below)) || (above != null && Probe.isZero(above));
    }

    /** u without its impulses. */
    public static Term regularPart(Term u, Term x) {
        Term rest = u;
        while (holdsImpulse(rest, x)) {
            Term parts = parts(rest, x);
            if (parts == Terms.FALSE) {
                throw new Undefined("an impulse has an integral only as a factor of a term");
            }
            rest = parts.arg(3);
        }
        return rest;
    }

    /**
     * What the impulses of u add between two bounds, for all real parameters.
     *
     * @param antiderivatives gives the antiderivative of a term, or throws {@link Undefined}
     */
    public static Term between(Term u, Term x, Term lower, Term upper, UnaryOperator<Term> antiderivatives) {
        if (!RealValues.isRealValued(lower) || !RealValues.isRealValued(upper)) {
            throw new Undefined("the bounds must be real");
        }
        Term sum = Rat.ZERO;
        for (Term parts = parts(u, x); parts != Terms.FALSE; parts = parts(parts.arg(3), x)) {
            for (Term bound : List.of(lower, upper)) {
                if (bound.freeOf(Sym.INFINITY) && tendsToZero(parts.arg(1), bound, x)) {
                    throw new Undefined("an impulse sits on the bound " + x + " = " + bound
                            + ", where conventions differ on how much of it counts; move the bound to one side of it");
                }
            }
            Term impulse = ofOrder(parts.arg(1), parts.arg(2));
            Term stairs = antiderivatives.apply(times(parts.arg(0), impulse));
            for (Term lowered : impulses(stairs, x)) {
                stairs = Trees.replace(stairs, lowered, Rat.ZERO);
            }
            sum = plus(sum, subtract(levelAt(stairs, x, upper), levelAt(stairs, x, lower)));
        }
        return Values.shortest(sum);
    }

    /** The arguments of the impulses at the finite bounds. Where one vanishes, an impulse sits on a bound. */
    public static List<Term> gapsToBounds(Term u, Term x, Term lower, Term upper) {
        List<Term> gaps = new ArrayList<>();
        for (Term bound : List.of(lower, upper)) {
            if (bound.freeOf(Sym.INFINITY) && !u.contains(Kind.INT.bit())) {
                for (Term parts = parts(u, x); parts != Terms.FALSE; parts = parts(parts.arg(3), x)) {
                    Term gap = OneSidedLimits.limit(parts.arg(1), bound, bound == lower ? 1 : -1, x);
                    if (gap != null) {
                        gaps.add(gap);
                    }
                }
            }
        }
        return gaps;
    }

    private static Term levelAt(Term stairs, Term x, Term bound) {
        if (stairs.freeOf(x)) {
            return stairs;
        }
        boolean finite = bound.freeOf(Sym.INFINITY);
        if (!Branches.is(stairs, "HeavisideTheta")) {
            if (!finite && (stairs.equals(x) || stairs.kind().in(Kind.STEPS))) {
                throw new Undefined("found no sum of the endless row of impulses");
            }
            return stairs.equals(x) ? bound : StepSigns.decided(Trees.mapArgs(stairs, arg -> levelAt(arg, x, bound)));
        }
        // The rules write each step of an impulse as that of x less its place.
        if (!finite) {
            return bound == Sym.INFINITY ? Rat.ONE : Rat.ZERO;
        }
        Term distance = Trees.replace(stairs.arg(0), x, bound);
        return StepSigns.decided(
                Parts.looksNegative(distance)
                        ? subtract(Rat.ONE, Functions.withArg(stairs, 0, negate(distance)))
                        : Functions.withArg(stairs, 0, distance));
    }
}
