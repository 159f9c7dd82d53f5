package org.primitiva.cli.serve;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.primitiva.internal.support.Deadline;

/**
 * Samples functions at shared places, for straight lines to join. A curve has NaN where it has no value and at each pole
 * or jump, so that no line crosses one. The grid is refined as long as time allows, so a slow function is drawn coarsely.
 */
final class Curves {
    private static final int COARSEST = 16;
    private static final int FINEST = 512;
    private static final int HALVINGS = 20;
    private static final int MAX_POINTS = 2 * FINEST;
    private static final long NANOS_TO_REFINE = 2_000_000_000L;

    private final List<DoubleUnaryOperator> functions;
    private final NavigableMap<Double, double[]> points = new TreeMap<>();

    private Curves(List<DoubleUnaryOperator> functions) {
        this.functions = functions;
    }

    /** The marks that lie between left and right are among the places. */
    static Curves of(List<DoubleUnaryOperator> functions, double left, double right, double... marks) {
        Curves curves = new Curves(functions);
        DoubleStream.of(marks).filter(x -> left < x && x < right).forEach(curves::sample);
        curves.sampleGrid(left, right, COARSEST);
        Deadline deadline = Deadline.after(NANOS_TO_REFINE);
        try (deadline) {
            for (int cells = 2 * COARSEST; cells <= FINEST; cells *= 2) {
                curves.sampleGrid(left, right, cells);
            }
            for (int curve = 0; curve < functions.size(); curve++) {
                curves.findBreaks(curve);
            }
        } catch (Deadline.Expired enough) {
            return curves;
        }
        return curves;
    }

    DoubleStream places() {
        return points.keySet().stream().mapToDouble(Double::doubleValue);
    }

    DoubleStream heights(int curve) {
        return points.values().stream().mapToDouble(heights -> heights[curve]);
    }

    private void sampleGrid(double left, double right, int cells) {
        for (int i = 0; i <= cells; i++) {
            sample(left + (right - left) * i / cells);
        }
    }

    private double[] sample(double x) {
        Deadline.check();
        // Adding 0 makes one key of 0.0 and -0.0.
        return points.computeIfAbsent(
                x + 0.0,
                place -> functions.stream()
                        .mapToDouble(function -> function.applyAsDouble(place))
                        .toArray());
    }

    /** Looks into each cell where a curve ends or has a slope out of line with its neighbours, and at sharp peaks. */
    private void findBreaks(int curve) {
        double[] x = places().toArray();
        double[] y = heights(curve).toArray();
        for (int i = 0; i + 1 < x.length && points.size() < MAX_POINTS; i++) {
            if (Double.isNaN(y[i]) != Double.isNaN(y[i + 1])) {
                int inside = Double.isNaN(y[i]) ? i + 1 : i;
                findEnd(functions.get(curve), x[inside], x[2 * i + 1 - inside]);
            } else if (isOutOfLine(slope(x, y, i - 1), slope(x, y, i), slope(x, y, i + 1))) {
                findJump(curve, x[i], x[i + 1]);
            }
            if (i > 0 && isSharpPeak(y[i - 1] / y[i], y[i + 1] / y[i])) {
                findEvenPole(curve, x[i], Math.max(x[i] - x[i - 1], x[i + 1] - x[i]));
            }
        }
    }

    private static double slope(double[] x, double[] y, int cell) {
        return cell < 0 || cell + 1 >= x.length ? 0 : (y[cell + 1] - y[cell]) / (x[cell + 1] - x[cell]);
    }

    private static boolean isOutOfLine(double before, double slope, double after) {
        double margin = Math.abs(slope) / 4;
        return slope > Math.max(before, after) + margin || slope < Math.min(before, after) - margin;
    }

    /** Takes the heights on both sides as parts of that between them. */
    private static boolean isSharpPeak(double before, double after) {
        return Math.min(before, after) > 0 && Math.min(before, after) < 0.9 && Math.max(before, after) <= 1;
    }

    /** Closes in on a peak. A finite one flattens out, and a pole does not. */
    private void findEvenPole(int curve, double top, double reach) {
        DoubleUnaryOperator size = functions.get(curve).andThen(Math::abs);
        for (int i = 0; i < HALVINGS; i++) {
            reach /= 2;
            for (double beside : new double[] {top - reach, top + reach}) {
                top = size.applyAsDouble(beside) > size.applyAsDouble(top) ? beside : top;
            }
        }
        double shoulder = Math.max(size.applyAsDouble(top - 2 * reach), size.applyAsDouble(top + 2 * reach));
        if (size.applyAsDouble(top) > 1.01 * shoulder) {
            sample(top - reach);
            sample(top + reach);
            sample(top)[curve] = Double.NaN;
        }
    }

    private void findEnd(DoubleUnaryOperator function, double inside, double outside) {
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (Double.isNaN(function.applyAsDouble(middle))) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        sample(inside);
    }

    /** Follows the half with the larger change. On a continuous curve that change dies away. */
    private void findJump(int curve, double left, double right) {
        DoubleUnaryOperator function = functions.get(curve);
        double atLeft = function.applyAsDouble(left);
        double atRight = function.applyAsDouble(right);
        double change = Math.abs(atRight - atLeft);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (left + right) / 2;
            double atMiddle = function.applyAsDouble(middle);
            if (Double.isNaN(atMiddle)) {
                sample(middle);
                return;
            }
            if (Math.abs(atMiddle - atLeft) > Math.abs(atRight - atMiddle)) {
                right = middle;
                atRight = atMiddle;
            } else {
                left = middle;
                atLeft = atMiddle;
            }
            if (Math.abs(atRight - atLeft) < change / 8) {
                return;
            }
        }
        sample(left);
        sample(right);
        sample((left + right) / 2)[curve] = Double.NaN;
    }
}
