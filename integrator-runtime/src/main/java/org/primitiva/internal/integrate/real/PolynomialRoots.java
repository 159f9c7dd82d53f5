package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** All real zeros of a rational function, in doubles. A polynomial is monotone between the zeros of its derivative. */
final class PolynomialRoots {
    private static final int MAX_DEGREE = 48;
    private static final double NOISE = 1e-14;
    private static final double[] ONE = {1};

    private PolynomialRoots() {}

    /** The zeros of a numerator of the term, in order; null if the term is no rational function of a low degree. */
    static @Nullable List<Double> of(Term term, Scan scan) {
        double[][] quotient = UniPoly.isRational(term, scan.x) ? quotient(term, scan) : null;
        return quotient == null ? null : roots(quotient[0]);
    }

    /** The value at 0 and the slope of a linear term; null for any other. */
    static double @Nullable [] line(Term term, Scan scan) {
        double[][] quotient = UniPoly.isPolynomial(term, scan.x) ? quotient(term, scan) : null;
        return quotient != null && quotient[0].length == 2 && quotient[0][1] != 0 ? quotient[0] : null;
    }

    private static double @Nullable [][] quotient(Term term, Scan scan) {
        if (term.freeOf(scan.x)) {
            double value = scan.curve(term).at(0);
            return Double.isFinite(value) ? new double[][] {{value}, ONE} : null;
        }
        if (term.size() == 0) {
            return new double[][] {{0, 1}, ONE};
        }
        boolean power = term.isPower();
        double count = power ? ((Rat) term.exponent()).doubleValue() : term.size();
        double[] top = term.isPlus() ? new double[] {0} : ONE;
        double[] bottom = ONE;
        double[][] base = power ? quotient(term.base(), scan) : null;
        for (int i = 0; i < Math.abs(count); i++) {
            double[][] part = power ? base : quotient(term.arg(i), scan);
            if (part == null || Math.max(top.length, bottom.length) > MAX_DEGREE) {
                return null;
            }
            top = term.isPlus() ? sum(product(top, part[1]), product(bottom, part[0])) : product(top, part[0]);
            bottom = product(bottom, part[1]);
        }
        return count < 0 ? new double[][] {bottom, top} : new double[][] {top, bottom};
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = new double[Math.max(a.length, b.length)];
        for (int i = 0; i < sum.length; i++) {
            double first = i < a.length ? a[i] : 0;
            double total = first + (i < b.length ? b[i] : 0);
            sum[i] = Math.abs(total) < NOISE * Math.abs(first) ? 0 : total;
        }
        return sum;
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }

    private static List<Double> roots(double[] p) {
        int degree = p.length - 1;
        while (degree > 0 && p[degree] == 0) {
            degree--;
        }
        List<Double> roots = new ArrayList<>();
        if (degree <= 1) {
            return degree == 0 ? roots : List.of(-p[0] / p[1]);
        }
        double[] derivative = new double[degree];
        double bound = Double.MIN_NORMAL;
        for (int i = 0; i < degree; i++) {
            derivative[i] = (i + 1) * p[i + 1];
            bound = Math.max(bound, 3 * Math.pow(Math.abs(p[i] / p[degree]), 1.0 / (degree - i)));
        }
        List<Double> turns = new ArrayList<>(roots(derivative));
        turns.add(bound);
        double from = -bound;
        for (double to : turns) {
            if (sign(p, to) == 0 && to != bound) {
                roots.add(to);
            } else if (sign(p, from) * sign(p, to) < 0) {
                roots.add(Crossing.of(place -> value(p, place), from, to));
            }
            from = to;
        }
        return roots;
    }

    private static double value(double[] p, double place) {
        double value = 0;
        for (int i = p.length - 1; i >= 0; i--) {
            value = value * place + p[i];
        }
        return value;
    }

    private static int sign(double[] p, double place) {
        double size = 0;
        for (int i = p.length - 1; i >= 0; i--) {
            size = size * Math.abs(place) + Math.abs(p[i]);
        }
        double value = value(p, place);
        return Math.abs(value) <= NOISE * size ? 0 : (int) Math.signum(value);
    }
}
