package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Limit;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What a term does on the two sides of a point. At a pole, which no constant mends, jump, mean and edge are 0. */
public final class OneSidedLimits {
    private static final double NEAR = 1e-4;
    private static final double NEARER = 1e-8;

    private OneSidedLimits() {}

    /** The limit from above less the limit from below. */
    @Builtin("JumpAt")
    public static Term jumpAt(Term u, Term point, Term x) {
        if (point != Rat.ZERO && u.contains(Kind.CIRCULAR)) {
            return jumpAt(shifted(u, point, x), Rat.ZERO, x);
        }
        if (isSmoothAt(u, point, x)) {
            return Rat.ZERO;
        }
        Term below = limit(u, point, -1, x);
        Term above = limit(u, point, 1, x);
        return below == null || above == null ? Rat.ZERO : subtract(above, below);
    }

    /** The mean of the two limits. */
    @Builtin("MeanAt")
    public static Term meanAt(Term u, Term point, Term x) {
        if (point != Rat.ZERO && u.contains(Kind.CIRCULAR)) {
            return meanAt(shifted(u, point, x), Rat.ZERO, x);
        }
        if (isSmoothAt(u, point, x)) {
            return Trees.replace(u, x, point);
        }
        Term below = limit(u, point, -1, x);
        Term above = limit(u, point, 1, x);
        return below == null || above == null ? Rat.ZERO : Values.shortest(times(Rat.HALF, plus(below, above)));
    }

    /** u with x + distance for x. Linear angles are multiplied out, so that quarter turns in them fold away. */
    @Builtin("Shifted")
    public static Term shifted(Term u, Term distance, Term x) {
        if (!u.contains(Kind.CIRCULAR) || u.freeOf(x)) {
            return Trees.replace(u, x, plus(x, distance));
        }
        if (u.kind().in(Kind.CIRCULAR) && Coefficients.hasDegree(u.arg(0), x, 1)) {
            return Functions.withArg(u, 0, Expansion.all(Trees.replace(u.arg(0), x, plus(x, distance))));
        }
        return Trees.mapArgs(u, arg -> shifted(arg, distance, x));
    }

    /** The limit from the side that has the sign of a direction. If that sign is not known, both sides must agree. */
    @Builtin("EdgeValue")
    public static Term edgeValue(Term u, Term point, Term direction, Term x) {
        int side = StepSigns.signOf(direction);
        Term value = limit(u, point, side == Probe.NO_SIGN ? 1 : side, x);
        if (side == Probe.NO_SIGN && !agree(value, limit(u, point, -1, x))) {
            throw new Undefined("the limit depends on the side");
        }
        return value == null ? Rat.ZERO : value;
    }

    /** The limit from both sides. Throws {@link Undefined} if they differ, or at a pole or an impulse. */
    @Builtin("ContinuousValue")
    public static Term continuousValue(Term u, Term point, Term x) {
        Term value = limit(u, point, 1, x);
        boolean continuous = agree(value, limit(u, point, -1, x));
        for (Term impulse : Impulses.impulses(u, x)) {
            continuous &= isSmoothAt(impulse, point, x);
        }
        if (value == null || !continuous) {
            throw new Undefined(u + " is not continuous at " + point);
        }
        return value;
    }

    private static boolean agree(@Nullable Term one, @Nullable Term other) {
        return one == null || other == null ? one == other : Probe.isZero(subtract(one, other));
    }

    static boolean isSmoothAt(Term u, Term point, Term x) {
        try {
            for (Term term : new BranchCuts(x).add(u).vanishing) {
                if (Probe.isZero(StepSigns.decided(Trees.replace(term, x, point)))) {
                    return false;
                }
            }
            return true;
        } catch (Undefined singular) {
            return false;
        }
    }

    /** Null at a pole. A value at the point, as ArcCot[0], may be neither limit. */
    static @Nullable Term limit(Term u, Term point, int side, Term x) {
        Term near = beside(u, point, side, x);
        if (isSmoothAt(near, point, x)) {
            return StepSigns.decided(Trees.replace(near, x, point));
        }
        Witness witness = sampleOf(list(near, point), x);
        try {
            return Limit.of(near, x, point, side, witness);
        } catch (Undefined open) {
            Term value = Trees.replace(near, x, point);
            if (!approaches(subtract(near, value), point, side, x, witness)) {
                throw open;
            }
            return value;
        }
    }

    /** Where series fail, the value at the point counts only if the values beside it are seen to close in on it. */
    private static boolean approaches(Term gap, Term point, int side, Term x, Witness witness) {
        double place = witness.value(point).re();
        double scale = side * (1 + Math.abs(place));
        double near = witness.value(gap, x, place + NEAR * scale).abs();
        double nearer = witness.value(gap, x, place + NEARER * scale).abs();
        return nearer <= near / 8 && nearer < 1e-2;
    }

    /** Resolves the steps whose formula beside the point can be written for all parameters, as samples could not. */
    private static Term beside(Term u, Term point, int side, Term x) {
        if (!u.contains(Kind.STEPS) || u.freeOf(x)) {
            return u;
        }
        Term call = Trees.mapArgs(u, arg -> beside(arg, point, side, x));
        boolean floor = call.kind() == Kind.FLOOR;
        if (call.freeOf(x) || !(floor || StepSigns.goesBySign(call) || Branches.is(call, "DiracDelta"))) {
            return call;
        }
        Term v = call.arg(0);
        if (isSmoothAt(call, point, x)) {
            Term at = Trees.replace(v, x, point);
            return StepSigns.decided(
                    call.kind() == Kind.ABS ? times(Functions.call(Kind.SIGN, at), v) : Functions.withArg(call, 0, at));
        }
        if (!Coefficients.hasDegree(v, x, 1) || Branches.is(call, "DiracDelta")) {
            return call;
        }
        Term sign = StepSigns.decided(times(Rat.of(side), Functions.call(Kind.SIGN, Coefficients.of(v, x, Rat.ONE))));
        return floor
                ? plus(Values.shortest(Trees.replace(v, x, point)), times(Rat.HALF, subtract(sign, Rat.ONE)))
                : StepSigns.withSign(call, sign);
    }

    /** Generic positive values for the parameters of a term. */
    static Witness sampleOf(Term term, Term x) {
        Map<Term, Term> samples = new LinkedHashMap<>();
        for (Term symbol : Trees.symbols(term)) {
            if (!symbol.equals(x)) {
                samples.put(symbol, Rat.of(137 + 59L * samples.size(), 101));
            }
        }
        return new Witness(samples);
    }
}
