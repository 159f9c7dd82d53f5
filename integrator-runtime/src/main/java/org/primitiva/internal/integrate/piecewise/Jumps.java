package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Limit;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Takes out the jumps that Sign and Floor put into an antiderivative. Its value at each of them is right too. */
public final class Jumps {
    private static final int MAX_TURNS = 12;

    private final Term v;
    private final Term common;
    private final Term signed;
    private final Term x;
    private final Witness witness = new Witness(Map.of());

    private Jumps(Term v, Term common, Term signed, Term x) {
        this.v = v;
        this.common = common;
        this.signed = signed;
        this.x = x;
    }

    /** common + Sign[v] signed, less a step function with the same jumps at the zeros of v; False if none is found. */
    @Builtin("JoinAtZeros")
    public static Term joinAtZeros(Term v, Term common, Term signed, Term x) {
        try {
            return StepFunctions.holdsStep(v, x) ? Sym.FALSE : plus(common, new Jumps(v, common, signed, x).joined());
        } catch (Undefined notFound) {
            return Sym.FALSE;
        }
    }

    /** w with Floor[v] for k, less a step function with the same jumps, for a linear v; False if none is found. */
    @Builtin("JoinAtIntegers")
    public static Term joinAtIntegers(Term v, Term w, Term k, Term x) {
        if (StepFunctions.holdsStep(w, k) || !stepsRepeat(w, x, divide(Rat.ONE, Coefficients.of(v, x, Rat.ONE)))) {
            return Sym.FALSE;
        }
        try {
            Term jump = Trees.replace(subtract(w, Trees.replace(w, k, subtract(k, Rat.ONE))), x, placeOf(v, x, k));
            return Trees.replace(subtract(w, Sequences.partialSumOfFormula(jump, k)), k, call(Kind.FLOOR, v));
        } catch (Undefined notFound) {
            return Sym.FALSE;
        }
    }

    private Term joined() {
        if (Coefficients.hasDegree(v, x, 1)) {
            Term root = placeOf(v, x, Rat.ZERO);
            return subtract(times(call(Kind.SIGN, v), subtract(signed, meanAt(root))), step(root, Rat.ZERO));
        }
        if ((Trees.kindsHolding(v, x) & Kind.CIRCULAR) != 0) {
            return periodic();
        }
        return Trees.symbols(v).size() > 1 ? symbolicQuadratic() : finitelyMany();
    }

    /** The steps count only if the roots are real. */
    private Term symbolicQuadratic() {
        List<Term> factors = Zeros.factors(v, x);
        if (!Coefficients.hasDegree(v, x, 2) || factors.size() != 1 || !Coefficients.hasDegree(factors.get(0), x, 2)) {
            throw new Undefined("the zeros depend on the parameters");
        }
        Term lead = Coefficients.of(v, x, Rat.TWO);
        Term middle = divide(Coefficients.of(v, x, Rat.ONE), times(Rat.of(-2), lead));
        Term square = Expansion.all(negate(divide(Trees.replace(v, x, middle), lead)));
        Term reach = sqrt(call(Kind.ABS, square));
        Term rise = call(Kind.SIGN, lead);
        Term steps = plus(step(plus(middle, reach), rise), step(subtract(middle, reach), negate(rise)));
        return subtract(
                times(call(Kind.SIGN, v), signed), times(Rat.HALF, plus(Rat.ONE, call(Kind.SIGN, square)), steps));
    }

    private Term finitelyMany() {
        List<Point> points = breaks(v, negate(Sym.INFINITY), Sym.INFINITY);
        List<Term> steps = new ArrayList<>();
        Term sign = times(Rat.HALF, plus(signAfter(v, points, 0), signAfter(v, points, points.size() - 2)));
        boolean touches = false;
        for (int i = 1; i + 1 < points.size(); i++) {
            Term rise = rise(v, points, i);
            if (rise == Rat.ZERO) {
                touches = true;
            } else {
                Term zero = exact(points.get(i));
                steps.add(step(zero, rise));
                sign = plus(sign, times(rise, call(Kind.SIGN, subtract(x, zero))));
            }
        }
        // Where v only touches the axis, Sign[v] is 0 at a single point.
        return subtract(times(touches ? sign : call(Kind.SIGN, v), signed), plus(steps));
    }

    private Term periodic() {
        Term angle = angle();
        Term wave = Trees.replace(v, angle, x);
        if (!Probe.isZero(subtract(Trees.replace(wave, x, angle), v))) {
            wave = Trees.replace(v, x, placeOf(angle, x, x));
        }
        if (Trees.symbols(wave).size() > 1) {
            throw new Undefined("the zeros depend on the parameters");
        }
        if (Probe.isZero(plus(Trees.replace(wave, x, plus(x, Sym.PI)), wave))) {
            try {
                return rows(wave, angle, Sym.PI, true);
            } catch (Undefined noSum) {
                // Jumps that alternate may still have a sum over whole turns.
            }
        }
        return rows(wave, angle, period(wave), false);
    }

    /**
     * Each zero in a period starts a row of jumps, which Floor counts. The sign is written with the same counts, so that
     * both switch together. An alternating wave changes its sign from one period to the next.
     */
    private Term rows(Term wave, Term angle, Term period, boolean alternating) {
        if (!stepsRepeat(plus(common, signed), x, divide(period, Coefficients.of(angle, x, Rat.ONE)))) {
            throw new Undefined("the jumps do not repeat");
        }
        Term start = Rat.of(-1, 1009);
        List<Point> points = breaks(wave, start, plus(start, period));
        Term sign = signAfter(wave, points, 0);
        List<Term> rows = new ArrayList<>();
        for (int i = 1; i + 1 < points.size(); i++) {
            Term rise = rise(wave, points, i);
            if (rise != Rat.ZERO) {
                Term zero = exact(points.get(i));
                List<Term> jumps = new ArrayList<>();
                for (int n : Sequences.INDICES) {
                    Term place = placeOf(angle, x, plus(zero, times(Rat.of(n), period)));
                    jumps.add(jumpAt(place, alternating && n % 2 != 0 ? negate(rise) : rise));
                }
                Term count = call(Kind.FLOOR, divide(subtract(angle, zero), period));
                rows.add(Sequences.partialSum(jumps, count));
                sign = alternating
                        ? negate(times(sign, power(Rat.MINUS_ONE, count)))
                        : plus(sign, times(Rat.TWO, rise, count));
            }
        }
        return subtract(times(sign, signed), plus(rows));
    }

    private Term angle() {
        for (Term wave : Trees.calls(v, Kind.CIRCULAR)) {
            if (Coefficients.hasDegree(wave.arg(0), x, 1)) {
                return wave.arg(0);
            }
        }
        throw new Undefined("no angle is linear");
    }

    private Term period(Term wave) {
        for (int turns = 1; turns <= MAX_TURNS; turns++) {
            Term period = times(Rat.of(2L * turns), Sym.PI);
            if (Probe.isZero(subtract(Trees.replace(wave, x, plus(x, period)), wave))) {
                return period;
            }
        }
        throw new Undefined("found no period");
    }

    /** Whether every Abs, Sign and Floor in u switches alike in each period, so that a few periods speak for all. */
    private static boolean stepsRepeat(Term u, Term x, Term period) {
        for (Term step : Trees.calls(u, Kind.STEPS)) {
            Term shift = Expansion.all(subtract(Trees.replace(step.arg(0), x, plus(x, period)), step.arg(0)));
            if (!(step.kind() == Kind.FLOOR && shift instanceof Rat n && n.isInteger()) && !Probe.isZero(shift)) {
                return false;
            }
        }
        return true;
    }

    /** The x at which a linear form has a value. */
    private static Term placeOf(Term linear, Term x, Term value) {
        Term offset = Coefficients.of(linear, x, Rat.ZERO);
        return Expansion.all(divide(subtract(value, offset), Coefficients.of(linear, x, Rat.ONE)));
    }

    private List<Point> breaks(Term argument, Term from, Term to) {
        Point lower = Point.of(from, witness);
        Point upper = Point.of(to, witness);
        List<Point> points = Breaks.of(new BranchCuts(x).add(call(Kind.SIGN, argument)), x, lower, upper, witness);
        if (points.size() > Breaks.limit(lower, upper)) {
            throw Undefined.pastLimit("there are too many zeros");
        }
        return points;
    }

    private static Term exact(Point zero) {
        if (!zero.exact()) {
            throw new Undefined("a zero has no closed form");
        }
        return zero.term();
    }

    private Term signAfter(Term argument, List<Point> points, int i) {
        double place = points.get(i).before(points.get(i + 1));
        return Rat.of((long) Math.signum(witness.value(argument, x, place).re()));
    }

    /** Half the change of the sign at a break point. */
    private Term rise(Term argument, List<Point> points, int i) {
        return times(Rat.HALF, subtract(signAfter(argument, points, i), signAfter(argument, points, i - 1)));
    }

    private Term step(Term point, Term rise) {
        return times(Rat.HALF, jumpAt(point, rise), call(Kind.SIGN, subtract(x, point)));
    }

    private Term jumpAt(Term point, Term rise) {
        List<Term> sides = isSmoothAt(common, point) ? null : limitsAt(common, point);
        Term own = sides == null ? Rat.ZERO : subtract(sides.get(1), sides.get(0));
        return Values.shortest(rise == Rat.ZERO ? own : plus(own, times(Rat.TWO, rise, meanAt(point))));
    }

    /** The mean of the signed part's limits; 0 at a pole, which no constant mends. */
    private Term meanAt(Term point) {
        if (isSmoothAt(signed, point)) {
            return Trees.replace(signed, x, point);
        }
        List<Term> sides = limitsAt(signed, point);
        return sides == null ? Rat.ZERO : Values.shortest(times(Rat.HALF, plus(sides)));
    }

    private boolean isSmoothAt(Term u, Term point) {
        try {
            for (Term term : new BranchCuts(x).add(u).vanishing) {
                if (Probe.isZero(Trees.replace(term, x, point))) {
                    return false;
                }
            }
            return true;
        } catch (Undefined singular) {
            return false;
        }
    }

    /** The limits from below and above; null at a pole. A value at the point, as ArcCot[0], may be neither. */
    private @Nullable List<Term> limitsAt(Term u, Term point) {
        Map<Term, Term> samples = new LinkedHashMap<>();
        for (Term symbol : Trees.symbols(plus(u, point))) {
            if (!symbol.equals(x)) {
                samples.put(symbol, Rat.of(137 + 59L * samples.size(), 101));
            }
        }
        try {
            Term below = Limit.of(u, x, point, -1, new Witness(samples));
            Term above = Limit.of(u, x, point, 1, new Witness(samples));
            return below == null || above == null ? null : List.of(below, above);
        } catch (Undefined open) {
            // Series cannot pass Floor, but one that stands here has been joined already.
            Term value = Trees.replace(u, x, point);
            return List.of(value, value);
        }
    }
}
