package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.Deadline;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * HypergeometricPFQ, where its series converges.
 *
 * @param <T> the type of the numbers
 */
final class Series<T> {
    private static final int MAX_TERMS = 5000;

    private final Evaluator<T> numbers;

    Series(Evaluator<T> numbers) {
        this.numbers = numbers;
    }

    T hypergeometric(Term call) {
        if (call.arg(0).kind() != Kind.LIST || call.arg(1).kind() != Kind.LIST) {
            throw new Undefined("HypergeometricPFQ takes two lists of parameters");
        }
        List<T> upper = numbers.values(call.arg(0));
        List<T> lower = numbers.values(call.arg(1));
        T z = numbers.value(call.arg(2));
        if (upper.size() == 2 && lower.size() == 1) {
            return numbers.special(Kind.HYPERGEOMETRIC_2F1, List.of(upper.get(0), upper.get(1), lower.get(0), z));
        }
        lower.add(numbers.exact(Complex.ONE));
        List<T> terms = new ArrayList<>();
        T term = numbers.exact(Complex.ONE);
        double largest = 0;
        for (int k = 0; k < MAX_TERMS; k++) {
            Deadline.check();
            double size = numbers.rounded(term).abs();
            largest = Math.max(largest, size);
            if (Double.isFinite(size) && size <= largest * Math.pow(10, -numbers.digits() - 2)) {
                return numbers.sum(terms);
            }
            terms.add(term);
            term = numbers.multiply(numbers.multiply(term, z), numbers.divide(shifted(upper, k), shifted(lower, k)));
        }
        throw new Undefined("the series of HypergeometricPFQ does not converge there");
    }

    private T shifted(List<T> parameters, int shift) {
        T product = numbers.exact(Complex.ONE);
        for (T parameter : parameters) {
            product = numbers.multiply(product, numbers.add(parameter, numbers.exact(Complex.of(shift))));
        }
        return product;
    }
}
