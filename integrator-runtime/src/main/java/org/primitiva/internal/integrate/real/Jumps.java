package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.assume.RealValues;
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

    private static final int[] PERIODS = {0, -1, 1, 2, -4};
    private static final long LOGARITHMS = Functions.bits(Kind.LOG, Kind.ARC_TANH, Kind.ARC_COTH);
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
            List<Map<Term, Double>> samples = Parameters.samples(region, function, PARAMETER_SAMPLES);
            settled = !samples.isEmpty();
            try {
                for (int i = 0; i < samples.size() && isContinuous(); i++) {
                    search(suspects, samples.get(i));
                }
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
        } else {
            suspects.addAll(Reality.vanishing(term.kind().in(Kind.TRIGONOMETRIC) ? term.arg(0) : term, x));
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
        if (constant != Rat.ZERO && RealValues.isNeverNegative(suspect)) {
            return true;
        }
        return region.facts.contains(suspect) && Coefficients.hasDegree(suspect, x, 1);
    }

    private void search(Set<Term> suspects, Map<Term, Double> parameters) {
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
        for (List<Term> group : List.of(plain, waves)) {
            if (!group.isEmpty()) {
                Scan scan =
                        group == plain ? region.scan(Rat.ONE, parameters) : region.periodicScan(periodic, parameters);
                settled &= scan != null;
                if (scan != null) {
                    search(group, scan, parameters.isEmpty());
                }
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

    private void search(List<Term> suspects, Scan scan, boolean numeric) {
        boolean repeats = Double.isFinite(scan.period);
        List<Term> facts = region.usableFacts(scan, !numeric);
        List<Double> seen = new ArrayList<>();
        double[] breaks = null;
        for (Term suspect : suspects) {
            for (double place : scan.zeros(suspect)) {
                Deadline.check();
                if (seen.stream().anyMatch(other -> Math.abs(other - place) < 1e-7 * (1e-2 + Math.abs(place)))) {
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
                        && Region.holds(facts, scan, place - room / 3)
                        && Region.holds(facts, scan, place + room / 3)) {
                    judge(suspect, scan, place, room, numeric);
                }
            }
        }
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
        int count = !repeats
                ? 1
                : Periods.isWave(function, x) && Periods.frequency(function, x) != null ? 2 : PERIODS.length;
        for (int i = 0; i < count; i++) {
            double here = repeats ? place + PERIODS[i] * scan.period : place;
            if (Region.holds(region.facts, scan, here - room / 100)
                    && Region.holds(region.facts, scan, here + room / 100)) {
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

    /** The jump at a place, from ever closer values on both sides: 0 if there is none or a pole, NaN if in doubt. */
    private static double height(Curve curve, double place, double room) {
        double[] before = new double[2];
        double lastStep = Double.NaN;
        double verdict = Double.NaN;
        double variation = 0;
        int levelsNeeded = 4;
        double distance = FIRST_DISTANCE * room;
        for (int level = 1; level <= LEVELS; level++, distance /= 10) {
            double step = 0;
            double noise = 0;
            for (int side = 0; side < 2; side++) {
                double at = place + (2 * side - 1) * distance;
                double value = curve.at(at);
                double needed = level == 1 ? Math.abs(value) : Math.abs(value - before[side]);
                double tolerated = 1e-2 * needed + 5e-4 * variation + 1e-7 * Math.abs(value);
                if (!(curve.error() <= tolerated) && (level <= levelsNeeded || Double.isNaN(verdict))) {
                    double closer = curve.slowly(at);
                    value = Double.isNaN(closer) && Double.isInfinite(value) ? value : closer;
                }
                step += Math.abs(value - before[side]);
                noise += curve.error();
                before[side] = value;
            }
            if (Double.isInfinite(step)) {
                // Values past the range of doubles mark a pole only if they stay so on the way in.
                double nearest = FIRST_DISTANCE * room * Math.pow(10, 1 - LEVELS);
                boolean pole = level == LEVELS
                        || !Double.isFinite(curve.at(place - nearest))
                        || !Double.isFinite(curve.at(place + nearest));
                return pole ? 0 : height(curve, place, distance);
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
