package org.primitiva.internal.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.Builtin;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.limit.Cuts;
import org.primitiva.internal.limit.Limit;
import org.primitiva.internal.limit.Witness;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Algebra;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Term;

/** The algebra behind the rules for Abs and Sign of a real variable. */
public final class Signs {
    private static final long SWITCHES = Functions.bits(Kind.ABS, Kind.SIGN);
    private static final int PERIODS_SAMPLED = 8;

    private Signs() {}

    @Builtin("HoldsAbsOrSignQ")
    public static boolean holdsAbsOrSign(Term u, Term x) {
        return u.contains(SWITCHES) && (Trees.kindsHolding(u, x) & SWITCHES) != 0;
    }

    /** Whether u is plainly real for all real values of its symbols. */
    @Builtin("RealValuedQ")
    public static boolean isRealValued(Term u) {
        return Cuts.isRealValued(u);
    }

    @Builtin("NeverNegativeQ")
    public static boolean isNeverNegative(Term u) {
        return Cuts.isNeverNegative(u);
    }

    /** The argument of an innermost Abs or Sign that holds x; u itself if there is none. */
    @Builtin("SwitchingArgument")
    public static Term switchingArgument(Term u, Term x) {
        for (Term found : Trees.calls(u, SWITCHES)) {
            if (!found.freeOf(x)) {
                return switchingArgument(found.arg(0), x);
            }
        }
        return u;
    }

    /** What u is where v has the sign s. */
    @Builtin("WhereSignIs")
    public static Term whereSignIs(Term u, Term v, Term s) {
        return Trees.replace(u, Map.of(call(Kind.ABS, v), times(s, v), call(Kind.SIGN, v), s));
    }

    /** Sign[v] u, less a step function that takes out its jumps at those zeros of v which can be found. */
    @Builtin("ContinuousSignTimes")
    public static Term continuousSignTimes(Term v, Term u, Term x) {
        Term sign = call(Kind.SIGN, v);
        if (Polynomials.linearQ(v, x)) {
            Term root = negate(divide(Polynomials.coefficient(v, x, Rat.ZERO), Polynomials.coefficient(v, x)));
            return times(sign, subtract(u, valueAt(u, x, root)));
        }
        try {
            return subtract(times(sign, u), v.contains(Kind.CIRCULAR) ? periodicSteps(v, u, x) : steps(v, u, x));
        } catch (Undefined notFound) {
            return times(sign, u);
        }
    }

    /** The limit from above; 0 where there is none, since no constant mends a pole. */
    private static Term valueAt(Term u, Term x, Term point) {
        try {
            return Trees.replace(u, x, point);
        } catch (Undefined singular) {
            try {
                Term limit = Limit.of(u, x, point, 1, new Witness(Map.of()));
                return limit == null ? Rat.ZERO : limit;
            } catch (Undefined open) {
                return Rat.ZERO;
            }
        }
    }

    private static Term steps(Term v, Term u, Term x) {
        List<Term> steps = new ArrayList<>();
        if (Trees.symbols(v).size() > 1) {
            for (Term factor : Zeros.factors(v, x)) {
                List<Term> roots = Zeros.byFormula(factor, x);
                if (roots != null && roots.size() == 1) {
                    Term slope = Trees.replace(Derivative.of(v, x), x, roots.get(0));
                    steps.add(times(call(Kind.SIGN, slope), step(u, x, roots.get(0))));
                }
            }
            return plus(steps);
        }
        Witness witness = new Witness(Map.of());
        List<Point> points = breaks(v, x, negate(Sym.INFINITY), Sym.INFINITY, witness);
        for (int i = 1; i + 1 < points.size(); i++) {
            if (points.get(i).exact()) {
                steps.add(times(
                        rise(v, x, points, i, witness), step(u, x, points.get(i).term())));
            }
        }
        return plus(steps);
    }

    private static Term step(Term u, Term x, Term point) {
        return times(Values.shortest(valueAt(u, x, point)), call(Kind.SIGN, subtract(x, point)));
    }

    private static List<Point> breaks(Term v, Term x, Term from, Term to, Witness witness) {
        Cuts cuts = new Cuts(x).add(call(Kind.SIGN, v));
        return Breaks.of(cuts, x, Point.of(from, witness), Point.of(to, witness), witness);
    }

    /** Half the change of Sign[v] at a break point. */
    private static Term rise(Term v, Term x, List<Point> points, int i, Witness witness) {
        double after =
                witness.value(v, x, points.get(i).before(points.get(i + 1))).re();
        double before =
                witness.value(v, x, points.get(i - 1).before(points.get(i))).re();
        return Rat.of((long) (Math.signum(after) - Math.signum(before)), 2);
    }

    /** For a function v of one linear angle, each zero in a turn starts a row of jumps, which Floor counts. */
    private static Term periodicSteps(Term v, Term u, Term x) {
        Term angle = Trees.calls(v, Kind.CIRCULAR).iterator().next().arg(0);
        if (!Polynomials.linearQ(angle, x)) {
            return Rat.ZERO;
        }
        Term inverse =
                divide(subtract(x, Polynomials.coefficient(angle, x, Rat.ZERO)), Polynomials.coefficient(angle, x));
        Term wave = Trees.replace(v, angle, x);
        Term turn = times(Rat.TWO, Sym.PI);
        if (!Probe.isZero(subtract(Trees.replace(wave, x, angle), v))
                || !Probe.isZero(subtract(Trees.replace(wave, x, plus(x, turn)), wave))) {
            return Rat.ZERO;
        }
        Witness witness = new Witness(Map.of());
        Term start = Rat.of(-1, 1009);
        List<Point> points = breaks(wave, x, start, plus(start, turn), witness);
        List<Term> rows = new ArrayList<>();
        for (int i = 1; i + 1 < points.size(); i++) {
            Term zero = points.get(i).term();
            List<Term> jumps = new ArrayList<>();
            for (int k = 0; k < PERIODS_SAMPLED && points.get(i).exact(); k++) {
                Term place = Algebra.expand(Trees.replace(inverse, x, plus(zero, times(Rat.of(k), turn))));
                jumps.add(times(Rat.TWO, rise(wave, x, points, i, witness), Values.shortest(valueAt(u, x, place))));
            }
            Term count = call(Kind.FLOOR, divide(subtract(angle, zero), turn));
            rows.add(jumps.isEmpty() ? Rat.ZERO : partialSum(jumps, count));
        }
        return plus(rows);
    }

    /** The sum up to the index n, but for a constant, of a geometric or polynomial sequence; 0 for any other. */
    private static Term partialSum(List<Term> sequence, Term n) {
        List<Term> differences = new ArrayList<>(sequence);
        Term sum = times(sequence.get(0), n);
        Term binomial = plus(n, Rat.ONE);
        for (int order = 1; order < sequence.size() - 1; order++) {
            boolean ended = true;
            for (int i = 0; i + order < sequence.size(); i++) {
                differences.set(i, Algebra.expand(subtract(differences.get(i + 1), differences.get(i))));
                ended &= Probe.isZero(differences.get(i));
            }
            if (ended) {
                return sum;
            }
            binomial = times(binomial, plus(n, Rat.of(1 - order)), Rat.of(1, order + 1));
            sum = plus(sum, times(differences.get(0), binomial));
        }
        Term ratio = Values.shortest(divide(sequence.get(1), sequence.get(0)));
        for (int i = 2; i < sequence.size(); i++) {
            if (!Probe.isZero(subtract(sequence.get(i), times(ratio, sequence.get(i - 1))))) {
                return Rat.ZERO;
            }
        }
        return divide(times(sequence.get(1), power(ratio, n)), subtract(ratio, Rat.ONE));
    }
}
