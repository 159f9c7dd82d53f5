package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * RootSum over a polynomial with simple roots. They are found in doubles by Weierstrass' iteration, and then refined.
 *
 * @param <T> the type of the numbers
 */
final class RootSums<T> {
    private static final int MAX_DEGREE = 200;
    private static final int MAX_ROUNDS = 500;

    private final Evaluator<T> numbers;

    RootSums(Evaluator<T> numbers) {
        this.numbers = numbers;
    }

    T value(Term rootSum) {
        List<T> coefficients = coefficients(body(rootSum.arg(0)));
        Term summand = body(rootSum.arg(1));
        List<T> terms = new ArrayList<>();
        for (Complex root : roots(coefficients)) {
            terms.add(numbers.valueAtSlots(summand, List.of(refined(coefficients, root))));
        }
        return numbers.sum(terms);
    }

    private static Term body(Term function) {
        if (function.kind() != Kind.FUNCTION) {
            throw new Undefined("RootSum takes two pure functions");
        }
        return function.size() == 1 ? function.arg(0) : Terms.call(function, Trees.slot(1));
    }

    /** Lowest degree first. */
    private List<T> coefficients(Term polynomial) {
        if (!polynomial.contains(Kind.SLOT.bit())) {
            return List.of(numbers.value(polynomial));
        }
        if (polynomial.kind() == Kind.SLOT) {
            return List.of(numbers.exact(Complex.ZERO), numbers.exact(Complex.ONE));
        }
        if (polynomial.isPlus() || polynomial.isTimes()) {
            List<T> result = coefficients(polynomial.arg(0));
            for (int i = 1; i < polynomial.size(); i++) {
                List<T> next = coefficients(polynomial.arg(i));
                result = polynomial.isPlus() ? plus(result, next) : times(result, next);
            }
            return result;
        }
        if (polynomial.exponent() instanceof Rat exponent && exponent.isInt() && exponent.intValue() > 1) {
            List<T> base = coefficients(polynomial.base());
            List<T> result = base;
            for (int i = 1; i < exponent.intValue(); i++) {
                result = times(result, base);
            }
            return result;
        }
        throw new Undefined("RootSum takes a polynomial");
    }

    private List<T> plus(List<T> left, List<T> right) {
        List<T> sum = new ArrayList<>(left.size() > right.size() ? left : right);
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            sum.set(i, numbers.add(left.get(i), right.get(i)));
        }
        return sum;
    }

    private List<T> times(List<T> left, List<T> right) {
        Deadline.check();
        int degree = left.size() + right.size() - 2;
        if (degree > MAX_DEGREE) {
            throw new Undefined("the degree of a RootSum is past the limit of " + MAX_DEGREE);
        }
        List<T> product = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            List<T> terms = new ArrayList<>();
            for (int i = Math.max(0, k - right.size() + 1); i <= k && i < left.size(); i++) {
                terms.add(numbers.multiply(left.get(i), right.get(k - i)));
            }
            product.add(numbers.sum(terms));
        }
        return product;
    }

    private Complex[] roots(List<T> coefficients) {
        int degree = coefficients.size() - 1;
        Complex[] monic = new Complex[degree];
        double radius = 0;
        for (int k = 0; k < degree; k++) {
            monic[k] = numbers.rounded(numbers.divide(coefficients.get(k), coefficients.get(degree)));
            radius = Math.max(radius, Math.pow(monic[k].abs(), 1.0 / (degree - k)));
        }
        Complex[] roots = new Complex[degree];
        for (int k = 0; k < degree; k++) {
            roots[k] = Complex.polar(radius * (1 + 0.01 * k), 0.4 + 2 * Math.PI * k / degree);
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Deadline.check();
            if (improve(monic, roots) <= 1e-11 * radius) {
                return roots;
            }
        }
        throw new Undefined("the roots of a RootSum could not be told apart");
    }

    /** One round of the iteration. Gives the largest change. */
    private static double improve(Complex[] monic, Complex[] roots) {
        double largest = 0;
        for (int i = 0; i < roots.length; i++) {
            Complex value = Complex.ONE;
            Complex distances = Complex.ONE;
            for (int k = roots.length - 1; k >= 0; k--) {
                value = value.multiply(roots[i]).add(monic[k]);
                distances = k == i ? distances : distances.multiply(roots[i].subtract(roots[k]));
            }
            Complex change = value.divide(distances);
            roots[i] = roots[i].subtract(change);
            largest = Math.max(largest, change.abs());
        }
        return largest;
    }

    private T refined(List<T> coefficients, Complex start) {
        T root = numbers.exact(start);
        for (int digits = 12; digits < 2 * numbers.digits() - 8; digits *= 2) {
            T value = numbers.exact(Complex.ZERO);
            T slope = value;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                slope = numbers.add(numbers.multiply(slope, root), value);
                value = numbers.add(numbers.multiply(value, root), coefficients.get(k));
            }
            root = numbers.add(root, numbers.multiply(numbers.exact(Complex.of(-1)), numbers.divide(value, slope)));
        }
        return root;
    }
}
