package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;

/** The hypergeometric series. */
final class Series {
    private static final int MAX_TERMS = 3000;

    private Series() {}

    static <T> T sum(Evaluator<T> numbers, List<T> upper, List<T> lower, T z) {
        List<T> terms = new ArrayList<>();
        T term = numbers.exact(Complex.ONE);
        double negligible = Math.pow(10, -numbers.digits() - 2);
        double largest = 0;
        // The terms can grow again until the index has passed each negative lower parameter.
        double settled = 0;
        for (T parameter : lower) {
            settled = Math.max(settled, -numbers.rounded(parameter).re());
        }
        for (int k = 0; k < MAX_TERMS && Double.isFinite(largest); k++) {
            Deadline.check();
            terms.add(term);
            T numerator = shifted(numbers, upper, k, z);
            double size = numbers.rounded(term).abs();
            T denominator = shifted(numbers, lower, k, numbers.exact(Complex.of(k + 1)));
            // An upper parameter near zero makes a term tiny, and yet those after it may grow.
            if (numbers.rounded(numerator).isZero()
                    || (k > settled
                            && size <= largest * negligible
                            && numbers.rounded(numerator).abs()
                                    <= numbers.rounded(denominator).abs())) {
                return numbers.sum(terms);
            }
            largest = Math.max(largest, size);
            term = numbers.multiply(term, numbers.divide(numerator, denominator));
        }
        throw new Undefined("the hypergeometric series does not converge there");
    }

    /** Whether an upper parameter makes the series a polynomial. */
    static <T> boolean ends(Evaluator<T> numbers, List<T> upper) {
        for (T parameter : upper) {
            Complex value = numbers.rounded(parameter);
            if (value.isInteger() && value.re() <= 0) {
                return true;
            }
        }
        return false;
    }

    private static <T> T shifted(Evaluator<T> numbers, List<T> parameters, int shift, T factor) {
        T product = factor;
        for (T parameter : parameters) {
            product = numbers.multiply(product, numbers.add(parameter, numbers.exact(Complex.of(shift))));
        }
        return product;
    }
}
