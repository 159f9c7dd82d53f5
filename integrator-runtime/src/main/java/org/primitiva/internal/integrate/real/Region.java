package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The real values of the variable and the parameters at which some terms, its facts, are not negative. It tells which
 * signs a term has there. With parameters only a formal proof counts; without them the line is also scanned.
 */
final class Region {
    static final int NEGATIVE = 1;
    static final int POSITIVE = 2;
    static final int ANY = NEGATIVE | POSITIVE;

    private static final int EFFORT = 3;

    final Term x;
    final List<Term> facts;
    final Curves curves;
    final Specimens specimens;

    private final FormalSigns formal;
    private final Map<Term, Integer> signs = new HashMap<>();
    private final Map<Term, Boolean> real = new HashMap<>();
    private final Map<List<Object>, Scan> scans = new HashMap<>();
    private final Map<List<Object>, Rhythm> rhythms = new HashMap<>();

    private record Rhythm(@Nullable Term frequency, double turns) {}

    Region(List<Term> facts, Curves curves) {
        this.curves = curves;
        x = curves.x;
        this.facts = facts;
        specimens = new Specimens(curves, facts);
        formal = new FormalSigns(facts, specimens);
    }

    /** Whether every part of the term is shown to be real throughout. */
    boolean isReal(Term term) {
        if (term.size() == 0) {
            return !(term instanceof Cx);
        }
        Boolean known = real.get(term);
        if (known == null) {
            known = hasRealParts(term);
            real.put(term, known);
        }
        return known;
    }

    private boolean hasRealParts(Term term) {
        for (int i = 0; i < term.size(); i++) {
            if (!isReal(term.arg(i))) {
                return false;
            }
        }
        List<Term> conditions = Reality.outermost(term);
        for (int i = 0; conditions != null && i < conditions.size(); i++) {
            if (mayBeNegative(conditions.get(i))) {
                return false;
            }
        }
        return conditions != null;
    }

    private boolean mayBeNegative(Term u) {
        boolean open = !signs.containsKey(u)
                && formal.of(u, 0) == ANY
                && Assumptions.current().isEmpty();
        return (open && hasParameters(u) && (specimens.signs(u, NEGATIVE) & NEGATIVE) != 0)
                || (signs(u) & NEGATIVE) != 0;
    }

    /** The signs that the form of a real term allows. */
    int plainSigns(Term u) {
        return formal.of(u, 0);
    }

    /** The signs that a real term may have, other than zero. */
    int signs(Term u) {
        Integer known = signs.get(u);
        if (known == null) {
            known = formal.of(u, 0);
            known = known == ANY ? searchedSigns(u) : known;
            signs.put(u, known);
        }
        return known;
    }

    private int searchedSigns(Term u) {
        Assumptions assumed = Assumptions.current();
        if (!assumed.isEmpty() && (assumed.isNonnegative(u) || assumed.isNonpositive(u))) {
            return assumed.isNonnegative(u) ? POSITIVE : NEGATIVE;
        }
        boolean scannable = !u.freeOf(x) && !hasParameters(u) && !u.contains(Kind.SPECIAL);
        Scan scan = scannable ? scan(u, Map.of()) : null;
        if (scan != null) {
            return scannedSigns(u, scan);
        }
        int found = POSITIVE;
        for (int i = 0; u.isTimes() && i < u.size(); i++) {
            found = FormalSigns.product(found, signs(u.arg(i)));
        }
        if (u.isTimes()) {
            return found == ANY ? formal.byProducts(u) : found;
        }
        found = scannable ? signsInAngle(u) : ANY;
        return found == ANY ? formal.of(u, EFFORT) : found;
    }

    /** A function of an angle that is not linear, as 2 + Sin[x^2] is, has no signs but those of that function. */
    private int signsInAngle(Term u) {
        Term variable = Sym.of("$angle");
        for (Term call : Trees.calls(u, Kind.CIRCULAR)) {
            Term wave = Trees.replace(u, call.arg(0), variable);
            if (!u.freeOf(x) && wave.freeOf(x) && Periods.isWave(wave, variable) && !Periods.isWave(u, x)) {
                List<Term> kept = new ArrayList<>();
                for (Term fact : facts) {
                    kept.add(Trees.replace(fact, call.arg(0), variable));
                }
                return new Region(kept, new Curves(variable)).signs(wave);
            }
        }
        return ANY;
    }

    private int scannedSigns(Term u, Scan scan) {
        List<Term> usable = usableFacts(scan, false);
        int found = signsAt(scan.sparseGrid(), u, scan, usable);
        if (found != ANY) {
            List<Term> all = new ArrayList<>(usable);
            all.add(u);
            found |= signsAt(scan.around(scan.breaks(all)), u, scan, usable);
        }
        return found == 0 ? ANY : found;
    }

    private static int signsAt(double[] places, Term u, Scan scan, List<Term> facts) {
        Curve curve = scan.curve(u);
        Curve[] bounds = scan.curves(facts);
        int found = 0;
        for (int i = 0; i < places.length && found != ANY; i++) {
            int sign = FormalSigns.mask(curve.signAt(places[i]));
            if ((found | sign) != found && Curve.arePositive(bounds, places[i])) {
                found |= sign;
            }
        }
        return found;
    }

    /** The facts that a scan covers in full. Leaving the others out only widens the region. */
    List<Term> usableFacts(Scan scan, boolean withParameters) {
        List<Term> usable = new ArrayList<>();
        for (Term fact : facts) {
            if (isScannable(fact)
                    && (withParameters || !hasParameters(fact))
                    && (Double.isFinite(scan.period) ? Periods.isWave(fact, x) : !Periods.oscillates(fact, x))) {
                usable.add(fact);
            }
        }
        return usable;
    }

    private boolean isScannable(Term fact) {
        return !fact.freeOf(x) && !fact.contains(Kind.SPECIAL);
    }

    /** A scan that covers all that the term does; null if it oscillates without a period. */
    @Nullable
    Scan scan(Term u, Map<Term, Double> parameters) {
        if (!Periods.oscillates(u, x)) {
            return scan(parameters, Double.POSITIVE_INFINITY, 0);
        }
        return Periods.isWave(u, x) ? periodicScan(u, parameters) : null;
    }

    /** A scan over a period of the linear angles of the term and of the periodic facts; null if they have none. */
    @Nullable
    Scan periodicScan(Term u, Map<Term, Double> parameters) {
        List<Object> key = List.of(u, parameters.isEmpty());
        Rhythm rhythm = rhythms.get(key);
        if (rhythm == null) {
            Term waves = withWaves(u, !parameters.isEmpty());
            Term frequency = Periods.frequency(waves, x);
            rhythm = new Rhythm(frequency, frequency == null ? 0 : Periods.turns(waves, frequency, x));
            rhythms.put(key, rhythm);
        }
        Term frequency = rhythm.frequency;
        if (frequency == null || rhythm.turns > Scan.MAX_TURNS) {
            return null;
        }
        double period = 2 * Math.PI / Math.abs(curves.of(frequency, parameters).at(0));
        return Double.isFinite(period) ? scan(parameters, period, rhythm.turns) : null;
    }

    Term withWaves(Term u, boolean withParameters) {
        List<Term> waves = new ArrayList<>(List.of(u));
        for (Term fact : facts) {
            if (isScannable(fact) && (withParameters || !hasParameters(fact)) && Periods.isWave(fact, x)) {
                waves.add(fact);
            }
        }
        return Terms.list(waves);
    }

    private Scan scan(Map<Term, Double> parameters, double period, double turns) {
        if (!parameters.isEmpty()) {
            return new Scan(curves, parameters, period, turns);
        }
        return scans.computeIfAbsent(List.of(period, turns), key -> new Scan(curves, parameters, period, turns));
    }

    boolean hasParameters(Term term) {
        return curves.parameters(term).length > 0;
    }
}
