package org.primitiva.internal.integrate.definite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.doubles.Complex;

/**
 * The integral of a tail that oscillates or decays slowly. A smooth cutoff removes what oscillates, at any frequencies.
 * What does not leaves powers of the cutoff's place, and Wynn's epsilon algorithm removes those as the place recedes.
 */
final class AcceleratedTail {

    private static final double RATIO = Math.sqrt(2);
    private static final double TOLERANCE = 2e-9;
    private static final double NEGLIGIBLE = 1e-14;
    private static final int MAX_SUMS = 11;

    /** The swing of the partial integrals is compared over so many stretches, which make a factor of 8. */
    private static final int STRETCHES = 6;

    /** A swing that still grows by this factor in a stretch so far out grows exponentially. */
    private static final double EXPLOSION = 1e3;

    private static final double FAR = 128;

    private final Path path;
    private final GaussPanels panels;
    private final List<Double> swings = new ArrayList<>();

    private AcceleratedTail(Path path) {
        this.path = path;
        this.panels = new GaussPanels(path);
    }

    /** The integral over s from 1 on. The integrand is not taken to have ended before s is at the reach. */
    static Area along(Path path, double reach) {
        return new AcceleratedTail(path).area(reach);
    }

    private Area area(double reach) {
        List<Complex> sums = new ArrayList<>();
        for (double from = 1; from * RATIO <= path.limit(); from *= RATIO) {
            double to = from * RATIO;
            int first = panels.nodes().size();
            double before = panels.area().mass();
            Area plain = panels.cover(from, to, GaussPanels.MAX_DEPTH).area();
            swings.add(swing(first));
            if (to >= reach && plain.mass() - before <= NEGLIGIBLE * (plain.mass() + path.scale())) {
                return plain;
            }
            if (to > Math.max(FAR, reach) && plain.mass() > EXPLOSION * before && before > 1) {
                return new Area(plain.value(), plain.mass(), plain.mass(), Double.POSITIVE_INFINITY);
            }
            if (to > 4) {
                sums.add(faded(to / 2));
                Area limit = to >= reach && swings.size() > STRETCHES + 2 ? limit(sums, plain.mass()) : null;
                if (limit != null) {
                    return limit;
                }
            }
        }
        throw Quadrature.notConverging();
    }

    /** How far the partial integrals stray over the nodes from this index on. */
    private double swing(int first) {
        Complex partial = Complex.ZERO;
        Complex farthest = Complex.ZERO;
        double swing = 0;
        for (GaussPanels.Node node :
                panels.nodes().subList(first, panels.nodes().size())) {
            partial = partial.add(node.part());
            farthest = partial.abs() > farthest.abs() ? partial : farthest;
            swing = Math.max(
                    swing, Math.max(partial.abs(), partial.subtract(farthest).abs()));
        }
        return swing;
    }

    private Complex faded(double cutoff) {
        double re = 0;
        double im = 0;
        for (GaussPanels.Node node : panels.nodes()) {
            double weight = Cutoff.weight(Cutoff.REACH * (node.place() / cutoff - 1));
            re += weight * node.part().re();
            im += weight * node.part().im();
        }
        return Complex.of(re, im);
    }

    private @Nullable Area limit(List<Complex> sums, double wholeMass) {
        List<Complex> column = sums.subList(Math.max(0, sums.size() - MAX_SUMS), sums.size());
        double mass = Math.min(wholeMass, 10 * (column.get(column.size() - 1).abs() + path.scale()));
        List<Complex> older = Collections.nCopies(column.size(), Complex.ZERO);
        for (int k = 0; column.size() >= 3; k++) {
            Complex last = column.get(column.size() - 1);
            double gap = spread(column);
            if (k % 2 == 0 && gap <= TOLERANCE * (mass + path.scale())) {
                return new Area(last, mass, k == 0 ? gap : 20 * gap + TOLERANCE * mass, persistence());
            }
            List<Complex> next = new ArrayList<>();
            for (int i = 0; i + 1 < column.size(); i++) {
                next.add(older.get(i + 1)
                        .add(column.get(i + 1).subtract(column.get(i)).reciprocal()));
            }
            older = column;
            column = next;
        }
        return byWholePowers(sums, mass);
    }

    /** Richardson's limit, for an error that is a series in the reciprocal of the cutoff. */
    private @Nullable Area byWholePowers(List<Complex> sums, double mass) {
        List<Complex> row = new ArrayList<>(sums.subList(Math.max(0, sums.size() - MAX_SUMS), sums.size()));
        for (int k = 1; row.size() > 3; k++) {
            for (int i = 0; i + 1 < row.size(); i++) {
                Complex finer = row.get(i + 1);
                row.set(i, finer.add(finer.subtract(row.get(i)).multiply(1 / (Math.pow(RATIO, k) - 1))));
            }
            row.remove(row.size() - 1);
            double gap = spread(row);
            if (gap <= 5 * TOLERANCE * (mass + path.scale())) {
                return new Area(row.get(row.size() - 1), mass, gap + TOLERANCE * mass, persistence());
            }
        }
        return null;
    }

    private static double spread(List<Complex> sums) {
        Complex last = sums.get(sums.size() - 1);
        return last.subtract(sums.get(sums.size() - 2)).abs()
                + last.subtract(sums.get(sums.size() - 3)).abs();
    }

    private double persistence() {
        int last = swings.size() - 1;
        return swings.get(last) / Collections.max(swings.subList(last - STRETCHES - 2, last - STRETCHES + 1));
    }
}
