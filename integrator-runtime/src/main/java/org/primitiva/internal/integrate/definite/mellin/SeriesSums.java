package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Writes a sum over n whose terms are quotients of Gamma functions as hypergeometric series. */
final class SeriesSums {
    private static final int MAX_CLASSES = 6;

    private SeriesSums() {}

    /**
     * The sum of {@code terms[n]} times the n-th term of {@code HypergeometricPFQ[upper, lower, z]}, as one {factor, upper,
     * lower, argument} for each class of n modulo the slopes' denominator.
     */
    static List<Term> parts(GammaProduct terms, Term upper, Term lower, Term z) {
        Rat period = terms.commonSlope().denominator();
        if (!period.isInt() || period.intValue() > MAX_CLASSES) {
            throw new Undefined("too many series");
        }
        List<Term> parts = new ArrayList<>();
        for (int r = 0; r < period.intValue(); r++) {
            parts.add(part(terms, upper, lower, z, Rat.of(r), period));
        }
        return parts;
    }

    private static Term part(GammaProduct terms, Term upper, Term lower, Term z, Rat residue, Rat period) {
        Rat start = residue;
        // While a rising Gamma function below is at a pole, the terms vanish.
        while (startsAtZero(terms, start)) {
            Deadline.check();
            start = start.add(period);
        }
        List<Term> top = new ArrayList<>(List.of(Rat.ONE));
        List<Term> bottom = new ArrayList<>();
        List<Term> first = new ArrayList<>(List.of(terms.at(start), start.isZero() ? Rat.ONE : power(z, start)));
        List<Term> ratio = new ArrayList<>(List.of(terms.powersAt(period), power(z, period)));
        for (Term a : upper.args()) {
            first.add(Arithmetic.pochhammer(a, start));
            ratio.add(rising(plus(a, start), period, top, bottom));
        }
        List<Term> withFactorial = new ArrayList<>(List.of(lower.args()));
        withFactorial.add(Rat.ONE);
        for (Term b : withFactorial) {
            first.add(reciprocal(Arithmetic.pochhammer(b, start)));
            ratio.add(reciprocal(rising(plus(b, start), period, bottom, top)));
        }
        for (GammaProduct.Linear f : terms.above()) {
            ratio.add(rising(f.at(start), f.slope().multiply(period), top, bottom));
        }
        for (GammaProduct.Linear f : terms.below()) {
            ratio.add(reciprocal(rising(f.at(start), f.slope().multiply(period), bottom, top)));
        }
        return list(times(first), list(top), list(bottom), times(ratio));
    }

    private static boolean startsAtZero(GammaProduct terms, Rat n) {
        return terms.below().stream().anyMatch(f -> f.slope().signum() > 0 && Exponents.isPoleOfGamma(f.at(n)));
    }

    /** {@code Gamma[u + k*m]/Gamma[u]} is the m-th power of the result, times or over rising factorials of what is added. */
    private static Term rising(Term u, Rat k, List<Term> same, List<Term> other) {
        Rat size = k.abs();
        Term from = k.signum() > 0 ? u : subtract(Rat.ONE, u);
        for (int j = 0; j < size.intValue(); j++) {
            (k.signum() > 0 ? same : other).add(Expansion.all(divide(plus(from, Rat.of(j)), size)));
        }
        return power(k, k);
    }
}
