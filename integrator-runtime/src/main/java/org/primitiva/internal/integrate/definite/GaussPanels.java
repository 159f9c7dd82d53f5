package org.primitiva.internal.integrate.definite;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.function.doubles.Complex;

/** Adaptive Gauss-Legendre quadrature along a path. It keeps its nodes, so that they can be summed with other weights. */
final class GaussPanels {
    static final int MAX_DEPTH = 36;
    private static final int ORDER = 12;
    private static final double[] PLACES = new double[ORDER];
    private static final double[] WEIGHTS = new double[ORDER];

    // Newton's method on the Legendre polynomial. A library's rule takes longer to load than most integrals to do.
    static {
        for (int i = 0; i < ORDER; i++) {
            double z = -Math.cos(Math.PI * (i + 0.75) / (ORDER + 0.5));
            double slope = 1;
            for (int round = 0; round < 5; round++) {
                double lower = 1;
                double value = z;
                for (int n = 2; n <= ORDER; n++) {
                    double next = ((2 * n - 1) * z * value - (n - 1) * lower) / n;
                    lower = value;
                    value = next;
                }
                slope = ORDER * (lower - z * value) / (1 - z * z);
                z -= value / slope;
            }
            PLACES[i] = z;
            WEIGHTS[i] = 2 / ((1 - z * z) * slope * slope);
        }
    }

    /** A place and its share of the integral. */
    record Node(double place, Complex part) {}

    private record Panel(double from, double to, List<Node> nodes, Complex sum, double mass) {}

    private final Path path;
    private final List<Node> nodes = new ArrayList<>();
    private Complex sum = Complex.ZERO;
    private double mass;

    GaussPanels(Path path) {
        this.path = path;
    }

    /** Adds an interval, halved at most so often. */
    GaussPanels cover(double from, double to, int depth) {
        Panel whole = panel(from, to);
        refine(whole, Math.max(whole.mass, path.scale()), depth);
        return this;
    }

    List<Node> nodes() {
        return nodes;
    }

    Area area() {
        return new Area(sum, mass, 0, 0);
    }

    private void refine(Panel whole, double scale, int depth) {
        double middle = (whole.from + whole.to) / 2;
        Panel left = panel(whole.from, middle);
        Panel right = panel(middle, whole.to);
        Complex both = left.sum.add(right.sum);
        double size = Math.max(left.mass + right.mass, 0.01 * Math.max(scale, mass));
        if (both.subtract(whole.sum).abs() <= Quadrature.TOLERANCE * size) {
            nodes.addAll(left.nodes);
            nodes.addAll(right.nodes);
            sum = sum.add(both);
            mass += left.mass + right.mass;
        } else if (depth == 0) {
            throw Quadrature.notConverging();
        } else {
            refine(left, scale, depth - 1);
            refine(right, scale, depth - 1);
        }
    }

    private Panel panel(double from, double to) {
        double radius = (to - from) / 2;
        List<Node> own = new ArrayList<>(ORDER);
        Complex total = Complex.ZERO;
        double size = 0;
        for (int i = 0; i < ORDER; i++) {
            double place = from + radius * (1 + PLACES[i]);
            Complex part = path.at(place).multiply(radius * WEIGHTS[i]);
            own.add(new Node(place, part));
            total = total.add(part);
            size += part.abs();
        }
        if (!total.isFinite()) {
            throw Quadrature.notConverging();
        }
        return new Panel(from, to, own, total, size);
    }
}
