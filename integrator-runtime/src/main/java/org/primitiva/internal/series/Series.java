package org.primitiva.internal.series;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * An asymptotic expansion: constants times scales, the largest first, and a bound on the rest. An operation that the
 * known terms do not decide throws {@link Undefined}.
 */
final class Series {
    /** Coefficients that are sums nest, and so grow by a factor with each term of a power series. */
    private static final int MAX_LEAVES = 2_000;

    final List<Scale> scales = new ArrayList<>();
    final List<Term> coefficients = new ArrayList<>();
    final Witness witness;

    /** How many terms are kept. */
    final int length;

    /** Null if the terms are all there is. */
    @Nullable
    Scale error;

    Series(Witness witness, int length) {
        this.witness = witness;
        this.length = length;
    }

    static Undefined undecided() {
        return new Undefined("a limit could not be found");
    }

    Series monomial(Term coefficient, Scale scale) {
        Series series = new Series(witness, length);
        if (!witness.isZero(coefficient)) {
            series.insert(coefficient, scale);
        }
        return series;
    }

    Series constant(Term value) {
        return monomial(value, Scale.ONE);
    }

    Series bound(@Nullable Scale scale) {
        Series series = new Series(witness, length);
        series.error = scale;
        return series;
    }

    /** Null for an exact zero. */
    @Nullable
    Scale size() {
        return scales.isEmpty() ? error : scales.get(0);
    }

    boolean vanishes() {
        Scale size = size();
        return size == null || size.growth(witness) < 0;
    }

    boolean isUnbounded() {
        return !scales.isEmpty() && scales.get(0).growth(witness) > 0;
    }

    /** The first coefficient, if its term outgrows the others and does not oscillate. */
    Term leading() {
        if (!hasDominantTerm() || scales.get(0).oscillates(witness)) {
            throw undecided();
        }
        return coefficients.get(0);
    }

    boolean hasDominantTerm() {
        return scales.size() == 1 || (scales.size() > 1 && scales.get(0).compare(scales.get(1), witness) > 0);
    }

    Term limit() {
        if (vanishes()) {
            return Rat.ZERO;
        }
        if (scales.isEmpty() || !scales.get(0).isOne() || !from(1).vanishes()) {
            throw undecided();
        }
        return coefficients.get(0);
    }

    /** Without the terms before an index. */
    Series from(int index) {
        Series rest = bound(error);
        rest.scales.addAll(scales.subList(index, scales.size()));
        rest.coefficients.addAll(coefficients.subList(index, scales.size()));
        return rest;
    }

    /** The side of the real axis on which the values lie; 0 if they seem to lie on it. */
    int side() {
        for (Term coefficient : coefficients) {
            int sign = witness.imaginarySign(coefficient);
            if (sign != 0) {
                return sign;
            }
        }
        return 0;
    }

    Series add(Series other) {
        Series sum = from(0);
        sum.blur(other.error);
        for (int i = 0; i < other.scales.size(); i++) {
            sum.insert(other.coefficients.get(i), other.scales.get(i));
        }
        return sum.trimmed();
    }

    Series multiply(Series other) {
        Series product = bound(product(error, other.size()));
        product.blur(product(other.error, size()));
        for (int i = 0; i < scales.size(); i++) {
            for (int j = 0; j < other.scales.size(); j++) {
                product.insert(
                        times(coefficients.get(i), other.coefficients.get(j)),
                        scales.get(i).multiply(other.scales.get(j), witness));
            }
        }
        return product.trimmed();
    }

    Series scaled(Term factor) {
        return multiply(constant(factor));
    }

    private @Nullable Scale product(@Nullable Scale left, @Nullable Scale right) {
        return left == null || right == null ? null : left.multiply(right, witness);
    }

    private void blur(@Nullable Scale scale) {
        if (scale != null && (error == null || scale.compare(error, witness) > 0)) {
            error = scale;
        }
    }

    private void insert(Term coefficient, Scale scale) {
        Deadline.check();
        int at = 0;
        for (; at < scales.size(); at++) {
            Scale ratio = scale.over(scales.get(at), witness);
            if (ratio.isOne()) {
                Term sum = plus(coefficients.get(at), coefficient);
                if (sum.leafCount() > MAX_LEAVES) {
                    throw undecided();
                }
                coefficients.set(at, sum);
                if (witness.isZero(sum)) {
                    coefficients.remove(at);
                    scales.remove(at);
                }
                return;
            }
            if (ratio.growth(witness) > 0) {
                break;
            }
        }
        scales.add(at, scale);
        coefficients.add(at, coefficient);
    }

    private Series trimmed() {
        if (scales.size() > length) {
            blur(scales.get(length));
        }
        for (int i = scales.size() - 1; i >= 0 && error != null && scales.get(i).compare(error, witness) <= 0; i--) {
            scales.remove(i);
            coefficients.remove(i);
        }
        return this;
    }

    /** Puts this series, which must vanish, into the power series that begins with the given coefficients. */
    Series into(List<Term> taylor) {
        if (!vanishes()) {
            throw undecided();
        }
        Scale size = size();
        Series sum = bound(size == null ? null : size.raised(Rat.of(taylor.size())));
        Series raised = constant(Rat.ONE);
        for (Term coefficient : taylor) {
            sum = sum.add(raised.scaled(coefficient));
            raised = raised.multiply(this);
        }
        return sum;
    }

    /** The same, for the power series that begins with 1 and has these ratios of coefficient k to the one before. */
    Series intoRatios(IntFunction<Term> ratio) {
        List<Term> taylor = new ArrayList<>(List.of(Rat.ONE));
        for (int k = 1; k < length; k++) {
            taylor.add(times(taylor.get(k - 1), ratio.apply(k)));
        }
        return into(taylor);
    }

    Series raised(Term exponent) {
        if (exponent instanceof Rat n && n.isInt() && n.signum() > 0) {
            Series half = n.intValue() == 1 ? constant(Rat.ONE) : raised(Rat.of(n.intValue() / 2));
            return n.intValue() % 2 == 0
                    ? half.multiply(half)
                    : half.multiply(half).multiply(this);
        }
        if (scales.isEmpty() && witness.sign(exponent) > 0) {
            return bound(error == null ? null : error.raised(exponent));
        }
        Series relative = relativeRest();
        boolean whole = exponent instanceof Rat n && n.isInteger();
        Term factor = power(whole ? coefficients.get(0) : leading(), exponent);
        if (!whole && isBelowCut()) {
            factor = times(factor, power(Rat.MINUS_ONE, times(Rat.of(-2), exponent)));
        }
        Series binomial = relative.intoRatios(k -> times(subtract(exponent, Rat.of(k - 1)), Rat.of(1, k)));
        return binomial.multiply(monomial(factor, scales.get(0).raised(exponent)));
    }

    Series log() {
        Term value = call(Kind.LOG, leading());
        Series sum = constant(isBelowCut() ? plus(value, times(Rat.of(-2), Cx.I, Sym.PI)) : value);
        Scale first = scales.get(0);
        for (int i = 0; i < first.parts().size(); i++) {
            if (first.parts().get(i) == Scale.SLOWEST) {
                throw undecided();
            }
            sum = sum.add(monomial(first.weights().get(i), first.parts().get(i)));
        }
        List<Term> taylor = new ArrayList<>(List.of(Rat.ZERO));
        for (int k = 1; k < length; k++) {
            taylor.add(Rat.of(k % 2 == 0 ? -1 : 1, k));
        }
        return sum.add(relativeRest().into(taylor));
    }

    Series exp() {
        if (error != null && error.growth(witness) >= 0 && isUnbounded() && witness.sign(leading()) < 0) {
            return bound(Scale.exp(scales.get(0), times(Rat.HALF, leading())));
        }
        Scale scale = Scale.ONE;
        Term factor = Rat.ONE;
        int i = 0;
        for (; i < scales.size() && scales.get(i).growth(witness) >= 0; i++) {
            if (scales.get(i).oscillates(witness)) {
                throw undecided();
            } else if (scales.get(i).isOne()) {
                factor = power(Sym.E, coefficients.get(i));
            } else {
                scale = scale.multiply(Scale.exp(scales.get(i), coefficients.get(i)), witness);
            }
        }
        return from(i).intoRatios(k -> Rat.of(1, k)).multiply(monomial(factor, scale));
    }

    private boolean isBelowCut() {
        return witness.isReal(leading()) && side() < 0 && witness.sign(leading()) < 0;
    }

    /** The d for which this is its first term times 1 + d. */
    private Series relativeRest() {
        if (!hasDominantTerm()) {
            throw undecided();
        }
        return from(1).multiply(
                        monomial(reciprocal(coefficients.get(0)), scales.get(0).raised(Rat.MINUS_ONE)));
    }
}
