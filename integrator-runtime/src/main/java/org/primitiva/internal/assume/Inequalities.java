package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Interval.End;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Linear inequalities between real atoms, solved exactly by Fourier-Motzkin elimination. One between integers is rounded
 * as it is derived.
 */
final class Inequalities {
    /** Elimination can square the number of rows. Dropping those past this limit only widens the bounds. */
    private static final int MAX_ROWS = 400;

    private static final Term GOAL = Sym.of("bounded form");

    /** That the form is positive, or if not strict, that it is not negative. */
    private record Row(LinearForm form, boolean strict) {}

    /** The tightest row for each direction. */
    private final Map<Map<Term, Rat>, Row> rows = new LinkedHashMap<>();

    private final Predicate<Term> integral;
    private boolean contradictory;

    Inequalities(Predicate<Term> integral) {
        this.integral = integral;
    }

    Inequalities copy() {
        Inequalities copy = new Inequalities(integral);
        copy.rows.putAll(rows);
        copy.contradictory = contradictory;
        return copy;
    }

    void add(LinearForm form, Interval range) {
        if (!range.low().infinite()) {
            add(form.plus(range.low().value().negate()), range.low().open());
        }
        if (!range.high().infinite()) {
            add(
                    form.times(Rat.MINUS_ONE).plus(range.high().value()),
                    range.high().open());
        }
    }

    private void add(LinearForm form, boolean strict) {
        if (form.slopes().isEmpty()) {
            contradictory |= form.constant().signum() < (strict ? 1 : 0);
            return;
        }
        Row row = new Row(form.times(form.content().reciprocal()), strict);
        if (row.form.slopes().keySet().stream().allMatch(integral)) {
            Rat constant = row.form.constant();
            Rat rounded = strict && constant.isInteger() ? constant.subtract(Rat.ONE) : constant.floor();
            row = new Row(new LinearForm(row.form.slopes(), rounded), false);
        }
        Row known = rows.get(row.form.slopes());
        int order = known == null ? -1 : row.form.constant().compareTo(known.form.constant());
        if (order < 0 || (order == 0 && row.strict)) {
            rows.put(row.form.slopes(), row);
        }
    }

    Set<Term> atoms() {
        Set<Term> atoms = new LinkedHashSet<>();
        for (Map<Term, Rat> direction : rows.keySet()) {
            atoms.addAll(direction.keySet());
        }
        return atoms;
    }

    /** The values that the form can take; none if the inequalities contradict one another. */
    Interval range(LinearForm form) {
        Inequalities system = copy();
        system.add(form.plus(LinearForm.of(GOAL).times(Rat.MINUS_ONE)), Interval.point(Rat.ZERO));
        for (Term atom = system.cheapestAtom(); atom != null; atom = system.cheapestAtom()) {
            system.eliminate(atom);
        }
        Interval range = Interval.ALL;
        for (Row row : system.rows.values()) {
            Interval above = new Interval(new End(row.form.constant().negate(), false, row.strict), End.TOP);
            range = range.meet(row.form.slope(GOAL).signum() > 0 ? above : above.negate());
        }
        return system.contradictory ? Interval.EMPTY : range;
    }

    private @Nullable Term cheapestAtom() {
        Map<Term, int[]> rowsBySign = new LinkedHashMap<>();
        for (Map<Term, Rat> direction : rows.keySet()) {
            Deadline.checkAmong(rows.size());
            direction.forEach(
                    (atom, slope) -> rowsBySign.computeIfAbsent(atom, key -> new int[2])[slope.signum() > 0 ? 0 : 1]++);
        }
        Term cheapest = null;
        int least = Integer.MAX_VALUE;
        for (Map.Entry<Term, int[]> counts : rowsBySign.entrySet()) {
            int pairs = counts.getValue()[0] * counts.getValue()[1];
            if (counts.getKey() != GOAL && pairs < least) {
                cheapest = counts.getKey();
                least = pairs;
            }
        }
        return cheapest;
    }

    private List<Row> withSlope(Term atom, int sign) {
        List<Row> found = new ArrayList<>();
        for (Row row : rows.values()) {
            if (row.form.slope(atom).signum() == sign) {
                found.add(row);
            }
        }
        return found;
    }

    private void eliminate(Term atom) {
        List<Row> lower = withSlope(atom, 1);
        List<Row> upper = withSlope(atom, -1);
        rows.keySet().removeIf(direction -> direction.containsKey(atom));
        for (Row low : lower) {
            Deadline.check();
            for (int i = 0; i < upper.size() && rows.size() < MAX_ROWS; i++) {
                Deadline.checkAmong(lower.size() * upper.size());
                Row high = upper.get(i);
                Rat ratio = low.form.slope(atom).divide(high.form.slope(atom)).negate();
                add(low.form.plus(high.form.times(ratio)), low.strict || high.strict);
            }
        }
    }
}
