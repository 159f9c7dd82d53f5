package org.primitiva.internal.chart;

import java.util.List;
import org.primitiva.internal.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Splits a term into the parts that are even and odd in a chart's companion. */
final class ParitySplit {
    private final Curve curve;

    private ParitySplit(Curve curve) {
        this.curve = curve;
    }

    /** The list of the two parts. The term's parity must not be {@link Parity#OTHER}. */
    static Term of(Term term, Chart chart) {
        Curve curve = new Curve(chart, term);
        Monomial[] parts = new ParitySplit(curve).parts(term);
        Spelling spelling = new Spelling(curve);
        return Terms.list(spelling.product(parts[0]), spelling.product(parts[1]));
    }

    private Monomial[] parts(Term term) {
        Deadline.check();
        Parity parity = Parity.of(term, curve.chart);
        if (parity.isPure()) {
            Monomial zero = new Monomial(curve.field.zero());
            return parity == Parity.EVEN ? pair(curve.of(term), zero) : pair(zero, curve.of(term));
        }
        Monomial[] result = parts(term.arg(0));
        if (term.isPower()) {
            int exponent = Curve.wholeExponent(term);
            Monomial[] base = exponent > 0 ? result : reciprocal(result);
            result = base;
            for (int i = 1; i < Math.abs(exponent); i++) {
                result = product(result, base);
            }
            return result;
        }
        for (int i = 1; i < term.size(); i++) {
            Monomial[] next = parts(term.arg(i));
            result = term.isTimes() ? product(result, next) : pair(sum(result[0], next[0]), sum(result[1], next[1]));
        }
        return result;
    }

    private static Monomial[] pair(Monomial even, Monomial odd) {
        return new Monomial[] {even, odd};
    }

    private Monomial sum(Monomial first, Monomial second) {
        return curve.sum(List.of(first, second));
    }

    private Monomial[] product(Monomial[] a, Monomial[] b) {
        Deadline.check();
        return pair(sum(a[0].times(b[0], 1), a[1].times(b[1], 1)), sum(a[0].times(b[1], 1), a[1].times(b[0], 1)));
    }

    private Monomial[] reciprocal(Monomial[] value) {
        Monomial minusOdd = value[1].times(curve.field.one().negate());
        Monomial norm = curve.placed(sum(value[0].times(value[0], 1), value[1].times(minusOdd, 1)), false);
        return pair(value[0].times(norm, -1), minusOdd.times(norm, -1));
    }
}
