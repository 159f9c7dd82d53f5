package org.primitiva.internal.series;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * A rate of growth as w tends to infinity: the exponential of a combination of unbounded scales, the largest first. So
 * w^p is Exp[p Log[w]], and an imaginary weight makes it oscillate.
 */
record Scale(List<Scale> parts, List<Term> weights) {
    static final Scale ONE = new Scale(List.of(), List.of());

    /** Log[Log[Log[w]]], which ends the recursion: it stands only in exponents, below all others. */
    static final Scale SLOWEST = new Scale(List.of(), List.of());

    static final Scale W = exp(exp(exp(SLOWEST, Rat.ONE), Rat.ONE), Rat.ONE);

    static Scale exp(Scale unbounded, Term weight) {
        return new Scale(List.of(unbounded), List.of(weight));
    }

    boolean isOne() {
        return parts.isEmpty();
    }

    Scale raised(Term exponent) {
        if (exponent == Rat.ZERO) {
            return ONE;
        }
        List<Term> scaled = new ArrayList<>();
        for (Term weight : weights) {
            scaled.add(times(weight, exponent));
        }
        return new Scale(parts, scaled);
    }

    Scale multiply(Scale other, Witness witness) {
        List<Scale> merged = new ArrayList<>();
        List<Term> sums = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < parts.size() || j < other.parts.size()) {
            int order = i == parts.size()
                    ? -1
                    : j == other.parts.size() ? 1 : parts.get(i).compare(other.parts.get(j), witness);
            Scale part = order >= 0 ? parts.get(i) : other.parts.get(j);
            Term sum = plus(order >= 0 ? weights.get(i++) : Rat.ZERO, order <= 0 ? other.weights.get(j++) : Rat.ZERO);
            if (order != 0 || !witness.isZero(sum)) {
                merged.add(part);
                sums.add(sum);
            }
        }
        return new Scale(merged, sums);
    }

    Scale over(Scale other, Witness witness) {
        return multiply(other.raised(Rat.MINUS_ONE), witness);
    }

    /** Compares sizes, so that scales which differ by an oscillation tie. */
    int compare(Scale other, Witness witness) {
        if (this == other) {
            return 0;
        }
        return this == SLOWEST
                ? -1
                : other == SLOWEST ? 1 : over(other, witness).growth(witness);
    }

    /** 1 if it is unbounded, -1 if it vanishes, and otherwise 0. */
    int growth(Witness witness) {
        for (Term weight : weights) {
            int sign = witness.sign(weight);
            if (sign != 0) {
                return sign;
            }
        }
        return 0;
    }

    boolean oscillates(Witness witness) {
        for (Term weight : weights) {
            if (!witness.isReal(weight)) {
                return true;
            }
        }
        return false;
    }
}
