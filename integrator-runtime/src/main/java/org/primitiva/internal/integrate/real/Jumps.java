package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Where a real antiderivative jumps inside a region. Meromorphic functions and the logarithms of their sizes cannot
 * jump, so only the zeros of a few terms, the suspects, need a look. A pole is no jump: no constant mends it.
 */
final class Jumps {
    private static final int PARAMETER_SAMPLES = 12;
    private static final int LEVELS = 6;

    /** No round share of the room, at which the answer might well have a pole. */
    private static final double FIRST_DISTANCE = 0.0973;

    private static final double FAR_DISTANCE = 0.73;
    private static final int[] PERIODS = {0, -1, 1, 2, -4};
    private static final long LOGARITHMS = Functions.bits(Kind.LOG, Kind.ARC_TANH, Kind.ARC_COTH);

    /** Each is the logarithm of its argument's size plus an entire function. */
    private static final long LOGARITHMIC_INTEGRALS =
            Functions.bits(Kind.EXP_INTEGRAL_EI, Kind.COS_INTEGRAL, Kind.COSH_INTEGRAL);

    private static final long NO_BRANCH_POINTS = Kind.TRIGONOMETRIC | Functions.bits(Kind.ARC_TAN, Kind.ARC_SINH);
    private static final long CONTINUOUS = Functions.bits(
            Kind.ABS,
            Kind.SIN,
            Kind.COS,
            Kind.SINH,
            Kind.COSH,
            Kind.TANH,
            Kind.ARC_SIN,
            Kind.ARC_COS,
            Kind.ARC_TAN,
            Kind.ARC_SINH,
            Kind.ARC_COSH);

    /**
     * A jump at a zero of a suspect.
     *
     * @param size the height, which is NaN if it differs from one period to the next
     * @param repeats whether the zero comes again in each period
     */
    record Jump(Term suspect, double place, double size, boolean repeats) {}

    private final Region region;
    private final Term function;
    private final Term x;
    private final List<Jump> found = new ArrayList<>();
    private boolean settled = true;
    private Term periodic = Rat.ONE;
    private int periodsToJudge;

    Jumps(Region region, Term function) {
        this.region = region;
        this.function = function;
        x = region.x;
        Set<Term> suspects = new LinkedHashSet<>();
        for (Term term : Parts.terms(function)) {
            if (!hasOnlyPoles(Parts.variableFactors(term, x))) {
                addSuspects(term, suspects);
            }
        }
        suspects.removeIf(this::isHarmless);
        if (!suspects.isEmpty()) {
            try {
                search(suspects);
            } catch (Undefined tooSlow) {
                settled = false;
            }
        }
    }

    boolean isContinuous() {
        return settled && found.isEmpty();
    }

    /** All the jumps; null if some place could not be judged, or if they may move with the parameters. */
    @Nullable
    List<Jump> all() {
        boolean fixed = !region.hasParameters(Terms.list(function, Terms.list(region.facts)));
        return settled && (fixed || found.isEmpty()) ? found : null;
    }

    /** The period of the jumps that repeat; 0 if none do. */
    Term period() {
        Term frequency = Periods.frequency(region.withWaves(periodic, false), x);
        if (frequency == null) {
            return Rat.ZERO;
        }
        return Terms.divide(Terms.times(Rat.of(2L * Probe.realSign(frequency)), Sym.PI), frequency);
    }

    /** Into how many equal parts a period falls, each with the same jumps. */
    static int repetitions(List<Jump> rows, double period) {
        for (int parts = rows.size(); parts > 1; parts--) {
            double shift = period / parts;
            if (rows.stream().allMatch(row -> rows.stream().anyMatch(next -> isShifted(row, next, shift, period)))) {
                return parts;
            }
        }
        return 1;
    }

    private static boolean isShifted(Jump jump, Jump next, double shift, double period) {
        return Math.abs(Math.IEEEremainder(next.place - jump.place - shift, period)) < 1e-6 * period
                && (Double.isNaN(jump.size) && Double.isNaN(next.size)
                        || Math.abs(next.size - jump.size) < 1e-4 * Math.abs(jump.size));
    }

    /** A power or the logarithm of a continuous term has no jump, wherever the zeros of that term lie. */
    private boolean hasOnlyPoles(Term term) {
        boolean unbounded =
                term.isPower() ? term.exponent() instanceof Rat : term.kind() == Kind.LOG && term.size() == 1;
        return isContinuousByForm(unbounded ? term.arg(0) : term);
    }

    /** Whether each part of the term is continuous wherever it is real. */
    private boolean isContinuousByForm(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return true;
        }
        boolean continuous = term.isPower()
                ? term.base() == Sym.E || (term.exponent() instanceof Rat exponent && exponent.signum() > 0)
                : term.isPlus()
                        || term.isTimes()
                        || (term.size() == 1 && term.kind().in(CONTINUOUS));
        for (int i = 0; i < term.size() && continuous; i++) {
            continuous = isContinuousByForm(term.arg(i));
        }
        return continuous;
    }

    private void addSuspects(Term term, Set<Term> suspects) {
        if (term.size() == 0 || term.freeOf(x)) {
            return;
        }
        if (term.isPlus()
                || term.isTimes()
                || Trees.isIntegerPower(term)
                || term.kind().in(LOGARITHMS)) {
            for (Term arg : term.args()) {
                addSuspects(term.kind() == Kind.LOG && arg.kind() == Kind.ABS ? arg.arg(0) : arg, suspects);
            }
        } else if (term.kind().in(LOGARITHMIC_INTEGRALS)) {
            Term u = term.arg(0);
            boolean even = term.kind() != Kind.EXP_INTEGRAL_EI;
            suspects.addAll(region.curves.vanishing(even && u.kind() == Kind.ABS ? u.arg(0) : u));
        } else {
            suspects.addAll(
                    region.curves.vanishing(term.size() == 1 && term.kind().in(NO_BRANCH_POINTS) ? term.arg(0) : term));
        }
    }

    /** A term that cannot vanish, or that bounds the region and changes its sign at its only zero. */
    private boolean isHarmless(Term suspect) {
        if (suspect.kind() == Kind.COSH) {
            return true;
        }
        if (!suspect.isPlus() && !suspect.equals(x)) {
            return false;
        }
        Term constant = Parts.constantTerms(suspect, x);
        int side = region.plainSigns(constant);
        if (constant != Rat.ZERO && side != Region.ANY && outlasts(constant, side, Parts.variableTerms(suspect, x))) {
            return true;
        }
        return region.facts.contains(suspect) && Coefficients.hasDegree(suspect, x, 1);
    }

    /** Whether adding the rest cannot bring a constant with that sign to zero. */
    private boolean outlasts(Term constant, int side, Term rest) {
        boolean wave = constant instanceof Rat && FormalSigns.isWithinOne(Parts.variableFactors(rest, x));
        if (wave && region.plainSigns(rest) != side) {
            Term amplitude = Parts.constantFactors(rest, x);
            return !region.hasParameters(amplitude)
                    && Math.abs(region.curves
                                    .of(Terms.divide(amplitude, constant), Map.of())
                                    .at(0))
                            < 0.999;
        }
        return region.plainSigns(rest) == side;
    }

    private void search(Set<Term> suspects) {
        List<Term> waves = new ArrayList<>();
        List<Term> plain = new ArrayList<>();
        for (Term suspect : suspects) {
            if (suspect.contains(Kind.SPECIAL) && (Trees.kindsHolding(suspect, x) & Kind.SPECIAL) != 0) {
                settled = false;
            } else if (!Periods.oscillates(suspect, x)) {
                plain.add(suspect);
            } else if (Periods.isWave(suspect, x)) {
                waves.add(suspect);
            } else {
                settled &= isBoundedAway(suspect);
            }
        }
        periodic = waves.isEmpty() ? periodic : periodic(waves);
        periodsToJudge = waves.isEmpty() || Periods.isWave(function, x) && Periods.frequency(function, x) != null
                ? 2
                : PERIODS.length;
        List<Map<Term, Double>> samples = settled ? Parameters.samples(region, function, PARAMETER_SAMPLES) : List.of();
        settled &= !samples.isEmpty();
        for (int i = 0; i < samples.size() && isContinuous(); i++) {
            Map<Term, Double> parameters = samples.get(i);
            if (!plain.isEmpty()) {
                search(plain, region.scan(Rat.ONE, parameters), parameters.isEmpty());
            }
            if (!waves.isEmpty()) {
                search(waves, region.periodicScan(periodic, parameters), parameters.isEmpty());
            }
        }
    }

    /** The terms that fix the period: the whole function, if its angles have a common one. */
    private Term periodic(List<Term> waves) {
        Term suspects = Terms.list(waves);
        Term all = Terms.list(function, suspects);
        return Periods.frequency(region.withWaves(all, true), x) == null ? suspects : all;
    }

    private boolean isBoundedAway(Term suspect) {
        int signs = region.signs(suspect);
        Term margin = Rat.of(signs == Region.POSITIVE ? -1 : 1, 1_000_000);
        return signs != Region.ANY && region.signs(Terms.plus(suspect, margin)) == signs;
    }

    private void search(List<Term> suspects, @Nullable Scan scan, boolean numeric) {
        if (scan == null) {
            settled = false;
            return;
        }
        boolean repeats = Double.isFinite(scan.period);
        List<Term> facts = region.usableFacts(scan, !numeric);
        Curve[] bounds = scan.curves(facts);
        List<Double> seen = new ArrayList<>();
        double[] breaks = null;
        for (Term suspect : suspects) {
            for (double place : scan.zeros(suspect)) {
                Deadline.check();
                if (isAmong(place, seen)) {
                    continue;
                }
                seen.add(place);
                if (breaks == null) {
                    List<Term> all = new ArrayList<>(suspects);
                    all.addAll(facts);
                    breaks = scan.breaks(all);
                }
                double room = room(breaks, place, repeats ? scan.period / 8 : 1 + Math.abs(place));
                if ((numeric || isContinuous())
                        && Curve.arePositive(bounds, place - room / 3)
                        && Curve.arePositive(bounds, place + room / 3)) {
                    judge(suspect, scan, place, room, numeric);
                }
            }
        }
    }

    private static boolean isAmong(double place, List<Double> others) {
        for (double other : others) {
            if (Math.abs(other - place) < 1e-7 * (1e-2 + Math.abs(place))) {
                return true;
            }
        }
        return false;
    }

    private static double room(double[] breaks, double place, double most) {
        double room = most;
        for (double other : breaks) {
            double distance = Math.abs(other - place);
            room = distance > 1e-6 * most ? Math.min(room, distance) : room;
        }
        return room;
    }

    private void judge(Term suspect, Scan scan, double place, double room, boolean numeric) {
        boolean repeats = Double.isFinite(scan.period);
        // With parameters no jump is mended, so slow values could only spare the answer a note.
        Curve curve = numeric ? scan.curve(function) : scan.quickCurve(function);
        double common = Double.NaN;
        boolean jumps = false;
        boolean alike = true;
        Curve[] facts = scan.curves(region.facts);
        for (int i = 0; i < (repeats ? periodsToJudge : 1); i++) {
            double here = repeats ? place + PERIODS[i] * scan.period : place;
            if (Curve.arePositive(facts, here - room / 100) && Curve.arePositive(facts, here + room / 100)) {
                double size = height(curve, here, room);
                settled &= !Double.isNaN(size);
                jumps |= size != 0;
                common = Double.isNaN(common) ? size : common;
                alike &= Math.abs(size - common) <= 1e-4 * Math.abs(common);
            }
        }
        // A row of zeros that meets the region only far away has not been seen.
        settled &= !repeats || !Double.isNaN(common);
        if (jumps) {
            found.add(new Jump(suspect, place, alike ? common : Double.NaN, repeats));
        }
    }

    private static double tolerated(double value, double last, double slack) {
        return 1e-2 * Math.abs(value - last) + slack + 1e-7 * Math.abs(value);
    }

    /** Where the answer itself vanishes, an error is measured against the values farther off. */
    private static boolean isNegligible(double error, Curve curve, double place, double room) {
        return error <= 1e-9
                && error <= 1e-7 * Math.abs(curve.at(place - FAR_DISTANCE * room))
                && error <= 1e-7 * Math.abs(curve.at(place + FAR_DISTANCE * room));
    }

    /** Doubles also overflow where only a part is huge, as in x*Log[1 + E^(1/x)]. */
    private static boolean overflows(Curve curve, double place) {
        double fine = curve.closely(place, Math::abs);
        return Double.isNaN(fine) ? !Double.isFinite(curve.at(place)) : Double.isInfinite(fine);
    }

    /** The jump at a place, from ever closer values on both sides: 0 if there is none or a pole, NaN if in doubt. */
    private static double height(Curve curve, double place, double room) {
        double[] before = new double[2];
        double lastStep = Double.NaN;
        double verdict = Double.NaN;
        double variation = 0;
        int levelsNeeded = 4;
        double distance = FIRST_DISTANCE * room;
        if (curve.mayRefuse()) {
            // If any value is refused it is the nearest, and then the others are not needed.
            curve.at(place + distance * Math.pow(10, 1 - LEVELS));
        }
        for (int level = 1; level <= LEVELS; level++, distance /= 10) {
            double step = 0;
            double noise = 0;
            for (int side = 0; side < 2; side++) {
                double at = place + (2 * side - 1) * distance;
                double value = curve.at(at);
                double last = level == 1 ? 0 : before[side];
                double slack = 5e-4 * variation;
                double error = curve.error();
                boolean rough = !(error <= tolerated(value, last, slack))
                        && (level <= levelsNeeded || Double.isNaN(verdict))
                        && !isNegligible(error, curve, place, room);
                if (rough || Double.isInfinite(value)) {
                    value = curve.closely(at, fine -> 0.1 * tolerated(fine, last, slack));
                    error = curve.error();
                }
                step += Math.abs(value - before[side]);
                noise += error;
                before[side] = value;
            }
            if (Double.isInfinite(step)) {
                // Values past the range of doubles mark a pole only if they stay so on the way in.
                double nearest = FIRST_DISTANCE * room * Math.pow(10, 1 - LEVELS);
                boolean pole =
                        level == LEVELS || overflows(curve, place - nearest) || overflows(curve, place + nearest);
                return pole ? 0 : place + nearest == place ? Double.NaN : height(curve, place, distance);
            }
            if (Double.isNaN(step) || (level > levelsNeeded && !Double.isNaN(verdict) && !(noise < 0.1 * lastStep))) {
                return verdict;
            }
            if (level > 2) {
                double ratio = step <= 4 * noise ? 0 : step / lastStep;
                double gap = before[1] - before[0];
                double tail = 3 * step * ratio / (1 - ratio) + step / 2 + 8 * noise;
                verdict = ratio > 0.9 || Math.abs(gap) <= tail ? 0 : gap;
            }
            // A curve that flattens out comes as close to its limits in three levels as a straight one does in four.
            levelsNeeded =
                    level == 3 && step + noise <= 2e-2 * variation + 1e-7 * Math.abs(before[0]) ? 3 : levelsNeeded;
            variation = level == 2 ? step : variation;
            lastStep = step;
        }
        return verdict;
    }
}
