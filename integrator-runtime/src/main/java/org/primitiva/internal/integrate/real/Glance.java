package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A look at a few points, for a choice between forms that are both right. It proves nothing, and costs little. */
public final class Glance {
    private static final long MIRRORED = Functions.bits(Kind.LOG, Kind.ARC_TANH, Kind.ARC_COTH);

    /** With one of these, the sign of a radicand may be changed. */
    private static final long ARCS = Functions.bits(Kind.ARC_SIN, Kind.ARC_TAN, Kind.ARC_TANH);

    private static final double[] PLACES = {
        0.37, -0.43, 1.29, -1.37, 0.04, -0.03, 0.83, -0.91, 2.21, -2.53, 3.67, -4.19, 5.9, -6.7, 31.3, -29.1
    };
    private static final int MAX_LEAVES_WITH_PARAMETERS = 60;

    private Glance() {}

    /**
     * The calls that are not real at a point of the region, as bits.
     *
     * @param outside those whose real argument lies outside their real domain
     * @param lost those whose argument is not real itself, or lies on the border
     */
    private record Faults(long outside, long lost) {
        /** A record's own takes milliseconds to link in a new process. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Faults faults && outside == faults.outside && lost == faults.lost;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(31 * outside + lost);
        }
    }

    /** The integrand's region, if the logarithms, their kin and the roots in the answer seem nowhere real together; or else null. */
    public static @Nullable Term regionOfComplexCall(Term answer, Term integrand, Term x) {
        if (!answer.contains(MIRRORED | ARCS) || answer.contains(Kind.INT.bit() | Kind.ROOT_SUM.bit() | Kind.SPECIAL)) {
            return null;
        }
        if (answer.leafCount() > MAX_LEAVES_WITH_PARAMETERS
                && answer.symbolMask() != x.symbolMask()
                && Trees.symbols(answer).size() > 1) {
            return null;
        }
        List<Term> calls = newCalls(answer, integrand, x);
        Set<Term> conditions =
                calls.isEmpty() || integrand.contains(Kind.SPECIAL) ? null : Reality.conditions(integrand);
        if (conditions == null) {
            return null;
        }
        Term region = Terms.list(conditions.toArray(new Term[0]));
        for (Faults faults : survey(calls, region, x)) {
            if (faults.outside != 0) {
                return region;
            }
        }
        return null;
    }

    /** The calls, and perhaps the square roots, that the integrand does not have. */
    private static List<Term> newCalls(Term answer, Term integrand, Term x) {
        Set<Term> found = new LinkedHashSet<>();
        addCalls(answer, x, answer.contains(ARCS) ? MIRRORED | Kind.POWER.bit() : MIRRORED, found);
        Set<Term> given = new HashSet<>();
        addCalls(integrand, x, found.isEmpty() ? 0 : MIRRORED | Kind.POWER.bit(), given);
        Set<Term> radicands = new HashSet<>();
        for (Term call : given) {
            if (call.isPower()) {
                radicands.add(call.base());
            }
        }
        List<Term> calls = new ArrayList<>();
        for (Term call : found) {
            boolean squareRoot = call.exponent() instanceof Rat n && n.denominator() == Rat.TWO;
            if (call.isPower() ? squareRoot && !radicands.contains(call.base()) : !given.contains(call)) {
                calls.add(call);
            }
        }
        return calls;
    }

    private static void addCalls(Term term, Term x, long kinds, Set<Term> found) {
        if (!term.contains(kinds) || term.freeOf(x)) {
            return;
        }
        if (term.kind().in(kinds) && !Trees.isIntegerPower(term)) {
            found.add(term);
        }
        for (int i = 0; i < term.size(); i++) {
            addCalls(term.arg(i), x, kinds, found);
        }
    }

    /**
     * Those of the movable calls that are not real at the best point of the region: there the fewest other calls are not
     * real, and then the fewest logarithms, whose mirror images may be longer. Of equals, the most common set is taken.
     */
    @Builtin("CallsToMirror")
    public static Term callsToMirror(Term all, Term movable, Term w, Term x) {
        List<Term> calls = List.of(all.args());
        long free = 0;
        long logarithms = 0;
        for (int i = 0; i < calls.size(); i++) {
            free |= List.of(movable.args()).contains(calls.get(i)) ? 1L << i : 0;
            logarithms |= calls.get(i).kind() == Kind.LOG ? 1L << i : 0;
        }
        List<Faults> seen = survey(calls, w, x);
        long best = 0;
        int least = Integer.MAX_VALUE;
        for (Faults faults : seen) {
            long moved = faults.outside & free;
            int left = Long.bitCount(faults.lost | (faults.outside & ~free));
            int cost = (left * Long.SIZE + Long.bitCount(moved & logarithms)) * seen.size()
                    - Collections.frequency(seen, faults);
            if (cost < least) {
                least = cost;
                best = moved;
            }
        }
        List<Term> chosen = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            if ((best >> i & 1) != 0) {
                chosen.add(calls.get(i));
            }
        }
        return Terms.list(chosen);
    }

    /** The faults at each point of the region; none if all calls are real at one, or if they are too many. */
    private static List<Faults> survey(List<Term> calls, Term w, Term x) {
        Set<Term> symbols = Trees.symbols(Terms.list(Terms.list(calls), w));
        symbols.remove(x);
        List<Faults> seen = new ArrayList<>();
        Curves curves = new Curves(x);
        for (int draw = 0; draw < (symbols.isEmpty() ? 1 : 2) && calls.size() <= Long.SIZE; draw++) {
            Map<Term, Double> values = new HashMap<>();
            for (Term symbol : symbols) {
                values.put(symbol, Math.pow(0.7 + 0.61 * values.size(), 1 - 2 * draw));
            }
            Curve[] arguments = new Curve[calls.size()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = curves.of(calls.get(i).arg(0), values);
            }
            Curve[] facts = curves.of(List.of(w.args()), values);
            for (double place : PLACES) {
                if (Curve.arePositive(facts, place)) {
                    Faults faults = faultsAt(place, calls, arguments);
                    if ((faults.outside | faults.lost) == 0) {
                        return List.of();
                    }
                    seen.add(faults);
                }
            }
        }
        return seen;
    }

    private static Faults faultsAt(double place, List<Term> calls, Curve[] arguments) {
        long outside = 0;
        long lost = 0;
        for (int i = 0; i < arguments.length; i++) {
            Kind kind = calls.get(i).kind();
            double u = arguments[i].at(place);
            double margin = kind == Kind.LOG || kind == Kind.POWER ? u : kind == Kind.ARC_TANH ? 1 - u * u : u * u - 1;
            outside |= margin < -1e-9 ? 1L << i : 0;
            lost |= Math.abs(margin) > 1e-9 ? 0 : 1L << i;
        }
        return new Faults(outside, lost);
    }
}
