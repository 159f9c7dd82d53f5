package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

    /** The atom of the first column. */
    private static final Term GOAL = Sym.of("bounded form");

    /**
     * That a form is positive, or if not strict, that it is not negative.
     *
     * @param slopes coprime integers by column, the last of them not zero
     * @param direction their hash
     */
    private record Row(Rat[] slopes, int direction, Rat constant, boolean strict) {
        Rat slope(int column) {
            return column < slopes.length ? slopes[column] : Rat.ZERO;
        }
    }

    private final List<Term> columns;

    /** The tightest row for each direction. */
    private List<Row> rows;

    private final Predicate<Term> integral;
    private boolean contradictory;
    private int changes;

    Inequalities(Predicate<Term> integral) {
        this(integral, List.of(GOAL), new ArrayList<>(), false);
    }

    private Inequalities(Predicate<Term> integral, List<Term> columns, List<Row> rows, boolean contradictory) {
        this.integral = integral;
        this.columns = new ArrayList<>(columns);
        this.rows = rows;
        this.contradictory = contradictory;
    }

    Inequalities copy() {
        return new Inequalities(integral, columns, new ArrayList<>(rows), contradictory);
    }

    /** How often a row has been added or tightened. */
    int changes() {
        return changes;
    }

    List<Term> atoms() {
        return new ArrayList<>(columns.subList(1, columns.size()));
    }

    void add(LinearForm form, Interval range) {
        if (!range.low().infinite() || !range.high().infinite()) {
            add(slopes(form), form.constant(), range);
        }
    }

    private Rat[] slopes(LinearForm form) {
        Deadline.checkWeighted(columns.size());
        Rat[] slopes = new Rat[columns.size() + form.slopes().size()];
        Arrays.fill(slopes, Rat.ZERO);
        for (Map.Entry<Term, Rat> entry : form.slopes().entrySet()) {
            int column = columns.indexOf(entry.getKey());
            if (column < 0) {
                column = columns.size();
                columns.add(entry.getKey());
            }
            slopes[column] = entry.getValue();
        }
        return slopes;
    }

    private void add(Rat[] slopes, Rat constant, Interval range) {
        if (!range.low().infinite()) {
            add(
                    slopes,
                    Rat.ONE,
                    constant.subtract(range.low().value()),
                    range.low().open());
        }
        if (!range.high().infinite()) {
            add(
                    slopes,
                    Rat.MINUS_ONE,
                    range.high().value().subtract(constant),
                    range.high().open());
        }
    }

    /** The sign applies to the slopes alone. */
    private void add(Rat[] slopes, Rat sign, Rat constant, boolean strict) {
        int length = 0;
        Rat content = Rat.ZERO;
        boolean whole = true;
        for (int i = 0; i < slopes.length; i++) {
            if (slopes[i] != Rat.ZERO) {
                content = length == 0 ? slopes[i].abs() : content.gcd(slopes[i]);
                whole = whole && i > 0 && integral.test(columns.get(i));
                length = i + 1;
            }
        }
        if (length == 0) {
            contradictory |= constant.signum() < (strict ? 1 : 0);
            return;
        }
        Rat scale = content.reciprocal();
        Rat signed = scale.multiply(sign);
        Rat[] coprime = new Rat[length];
        int direction = 0;
        for (int i = 0; i < length; i++) {
            coprime[i] = slopes[i] == Rat.ZERO ? Rat.ZERO : slopes[i].multiply(signed);
            direction = 31 * direction + coprime[i].hashCode();
        }
        Rat scaled = constant.multiply(scale);
        if (whole) {
            scaled = strict && scaled.isInteger() ? scaled.subtract(Rat.ONE) : scaled.floor();
        }
        keepTighter(new Row(coprime, direction, scaled, strict && !whole));
    }

    private void keepTighter(Row row) {
        for (int i = 0; i < rows.size(); i++) {
            Row known = rows.get(i);
            if (known.direction == row.direction && Arrays.equals(known.slopes, row.slopes)) {
                int order = row.constant.compareTo(known.constant);
                if (order < 0 || (order == 0 && row.strict && !known.strict)) {
                    rows.set(i, row);
                    changes++;
                }
                return;
            }
        }
        rows.add(row);
        changes++;
    }

    boolean isContradictory() {
        Inequalities system = copy();
        system.eliminateAtoms();
        return system.contradictory;
    }

    /** The values that the form can take; none if the inequalities that bear on it contradict one another. */
    Interval range(LinearForm form) {
        if (contradictory) {
            return Interval.EMPTY;
        }
        if (!columns.containsAll(form.slopes().keySet())) {
            return Interval.ALL;
        }
        Rat[] slopes = slopes(form);
        Inequalities system = new Inequalities(integral, columns, rowsLinkedTo(slopes), false);
        slopes[0] = Rat.MINUS_ONE;
        system.add(slopes, form.constant(), Interval.point(Rat.ZERO));
        system.eliminateAtoms();
        Interval range = Interval.ALL;
        for (Row row : system.rows) {
            Interval above = new Interval(new End(row.constant.negate(), false, row.strict), End.TOP);
            range = range.meet(row.slopes[0].signum() > 0 ? above : above.negate());
        }
        return system.contradictory ? Interval.EMPTY : range;
    }

    /** The rows that share an atom with the slopes, or with another such row. */
    private List<Row> rowsLinkedTo(Rat[] slopes) {
        boolean[] reached = new boolean[slopes.length];
        mark(slopes, reached);
        List<Row> linked = new ArrayList<>();
        boolean[] taken = new boolean[rows.size()];
        for (int before = -1; before < linked.size(); ) {
            Deadline.checkAmong(rows.size());
            before = linked.size();
            for (int i = 0; i < taken.length; i++) {
                Deadline.checkWeighted(slopes.length);
                if (!taken[i] && touches(rows.get(i).slopes, reached)) {
                    taken[i] = true;
                    linked.add(rows.get(i));
                    mark(rows.get(i).slopes, reached);
                }
            }
        }
        return linked;
    }

    private static void mark(Rat[] slopes, boolean[] reached) {
        for (int i = 0; i < slopes.length; i++) {
            reached[i] |= slopes[i] != Rat.ZERO;
        }
    }

    private static boolean touches(Rat[] slopes, boolean[] reached) {
        for (int i = 0; i < slopes.length; i++) {
            if (reached[i] && slopes[i] != Rat.ZERO) {
                return true;
            }
        }
        return false;
    }

    private void eliminateAtoms() {
        for (int column = cheapestColumn(); column > 0 && !contradictory; column = cheapestColumn()) {
            eliminate(column);
        }
    }

    /** The goal's column if no other is left. */
    private int cheapestColumn() {
        Deadline.checkAmong(rows.size());
        int[] lower = new int[columns.size()];
        int[] upper = new int[lower.length];
        for (int k = 0; k < rows.size(); k++) {
            Rat[] slopes = rows.get(k).slopes;
            Deadline.checkWeighted(slopes.length);
            for (int i = 1; i < slopes.length; i++) {
                if (slopes[i] != Rat.ZERO) {
                    (slopes[i].signum() > 0 ? lower : upper)[i]++;
                }
            }
        }
        int cheapest = 0;
        for (int i = 1; i < lower.length; i++) {
            if (lower[i] + upper[i] > 0 && (cheapest == 0 || lower[i] * upper[i] < lower[cheapest] * upper[cheapest])) {
                cheapest = i;
            }
        }
        return cheapest;
    }

    private void eliminate(int column) {
        List<Row> lower = new ArrayList<>();
        List<Row> upper = new ArrayList<>();
        List<Row> others = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int sign = rows.get(i).slope(column).signum();
            (sign > 0 ? lower : sign < 0 ? upper : others).add(rows.get(i));
        }
        rows = others;
        for (int k = 0; k < lower.size(); k++) {
            Deadline.tick();
            for (int i = 0; i < upper.size() && rows.size() < MAX_ROWS; i++) {
                Deadline.checkAmong(lower.size() * upper.size());
                addCombination(lower.get(k), upper.get(i), column);
            }
        }
    }

    private void addCombination(Row low, Row high, int column) {
        Rat ratio = low.slopes[column].divide(high.slopes[column].negate());
        Rat[] slopes = new Rat[Math.max(low.slopes.length, high.slopes.length)];
        for (int i = 0; i < slopes.length; i++) {
            Rat slope = high.slope(i);
            slopes[i] = i == column
                    ? Rat.ZERO
                    : slope == Rat.ZERO ? low.slope(i) : low.slope(i).add(slope.multiply(ratio));
        }
        add(slopes, Rat.ONE, low.constant.add(high.constant.multiply(ratio)), low.strict || high.strict);
    }
}
