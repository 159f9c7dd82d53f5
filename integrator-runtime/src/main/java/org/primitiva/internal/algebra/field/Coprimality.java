package org.primitiva.internal.algebra.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Shows in doubles that two polynomials are coprime, as nearly all are. The exact test is costly where coefficients hold
 * roots, since reducing those spoils the cancellation that keeps Euclid's remainders small.
 */
final class Coprimality {
    private static final double ROUNDING = 1e-14;

    /** A value counts as known to differ from zero if it is this many times its error bound. */
    private static final double MARGIN = 100;

    private Coprimality() {}

    /** False means only that the test was not conclusive. */
    static boolean isEvident(UniPoly first, UniPoly second) {
        Complex[] atoms = atomValues(first.field());
        if (atoms == null || first.isZero() || second.isZero()) {
            return false;
        }
        Ball[] a = values(first, atoms);
        Ball[] b = values(second, atoms);
        while (b.length > 1 && b[b.length - 1].excludesZero()) {
            Deadline.check();
            Ball[] rest = remainder(a, b);
            a = b;
            b = rest;
        }
        return b.length == 1 && b[0].excludesZero();
    }

    /** Only exact zeros are dropped from the top, so a leading coefficient that cancels ends the test. */
    private static Ball[] remainder(Ball[] dividend, Ball[] divisor) {
        Ball[] rest = dividend.clone();
        int degree = divisor.length - 1;
        for (int i = rest.length - 1; i >= degree; i--) {
            Ball multiple = rest[i].multiply(divisor[degree].pow(-1)).multiply(Ball.near(Complex.of(-1)));
            for (int j = 0; j < degree; j++) {
                rest[i - degree + j] = rest[i - degree + j].add(multiple.multiply(divisor[j]));
            }
        }
        int length = Math.min(rest.length, degree);
        while (length > 0 && rest[length - 1].error == 0) {
            length--;
        }
        return Arrays.copyOf(rest, length);
    }

    private static Complex @Nullable [] atomValues(Field field) {
        Map<Term, Complex> point = new HashMap<>();
        Complex[] values = new Complex[field.atoms.size()];
        try {
            for (int v = 0; v < values.length; v++) {
                Term atom = field.atoms.get(v).term;
                for (Term symbol : Trees.symbols(atom)) {
                    point.putIfAbsent(
                            symbol, Complex.polar(0.83 + 0.37 * Math.sin(point.size()), 0.61 + 1.7 * point.size()));
                }
                values[v] = Numeric.value(atom, point);
            }
        } catch (Undefined unknownFunction) {
            return null;
        }
        return values;
    }

    private static Ball[] values(UniPoly poly, Complex[] atoms) {
        Ball[] values = new Ball[poly.degree() + 1];
        for (int i = 0; i < values.length; i++) {
            Fraction fraction = poly.coefficient(i);
            values[i] = Ball.near(Complex.of(fraction.coefficient.doubleValue()));
            for (int j = 0; j < fraction.factors.length; j++) {
                values[i] = values[i].multiply(
                        value(fraction.factors[j].poly, atoms).pow(fraction.exponents[j]));
            }
        }
        return values;
    }

    private static Ball value(Poly poly, Complex[] atoms) {
        Ball sum = Ball.near(Complex.ZERO);
        for (int i = 0; i < poly.size(); i++) {
            Ball product = Ball.near(Complex.of(poly.coefficient(i).doubleValue()));
            int[] monomial = poly.monomial(i);
            for (int v = 0; v < monomial.length; v++) {
                product = monomial[v] == 0
                        ? product
                        : product.multiply(Ball.near(atoms[v]).pow(monomial[v]));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    /** A value with a first-order bound on its error. */
    private record Ball(Complex value, double error) {
        Ball {
            error += ROUNDING * value.abs();
        }

        static Ball near(Complex value) {
            return new Ball(value, 0);
        }

        boolean excludesZero() {
            return value.abs() > MARGIN * error;
        }

        Ball add(Ball other) {
            return new Ball(value.add(other.value), error + other.error);
        }

        Ball multiply(Ball other) {
            return new Ball(
                    value.multiply(other.value), error * (other.value.abs() + other.error) + other.error * value.abs());
        }

        Ball pow(int exponent) {
            if (!excludesZero()) {
                return new Ball(Complex.ZERO, Double.NaN);
            }
            Complex power = value.pow(exponent);
            return new Ball(power, 2 * Math.abs(exponent) * power.abs() * (error / value.abs()));
        }
    }
}
