package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Pulls common factors out of a sum, or out of some of its terms, where that is shorter. It multiplies nothing out. */
final class Gathering {
    /** A smaller gain does not repay another level of brackets. */
    private static final int WORTHWHILE_SAVING = 7;

    private Gathering() {}

    static Term of(Term sum) {
        if (!sum.isPlus()) {
            return sum;
        }
        Deadline.tick();
        Term[] terms = sum.args();
        Term shared = CommonFactors.shared(terms);
        if (shared == Rat.ONE) {
            return withNumberOut(Rat.ONE, inParts(sum));
        }
        Term inner = inParts(plus(CommonFactors.divided(terms, shared)));
        return Shapes.shorter(sum, withNumberOut(shared, inner));
    }

    /** The product of a factor and a sum, with the sum's numeric content outside if that is shorter. */
    static Term withNumberOut(Term factor, Term sum) {
        Term plain = times(factor, sum);
        Num number = sum.isPlus() ? CommonFactors.number(sum.args()) : Rat.ONE;
        return number.isOne()
                ? plain
                : Shapes.shorter(plain, times(number, factor, Sums.distribute(number.reciprocal(), sum)));
    }

    /** Brackets the terms that share the factor whose repetition costs most, and goes on with the others. */
    private static Term inParts(Term sum) {
        Term factor = sum.isPlus() && sum.size() > 2 ? mostRepeated(sum) : null;
        if (factor == null) {
            return sum;
        }
        List<Term> with = new ArrayList<>();
        List<Term> without = new ArrayList<>();
        for (Term term : sum.args()) {
            (CommonFactors.exponentIn(term, factor.base()).equals(factor.exponent()) ? with : without).add(term);
        }
        return without.isEmpty()
                ? sum
                : Shapes.shorter(
                        sum, plus(of(Parts.rejoin(Kind.PLUS, with)), inParts(Parts.rejoin(Kind.PLUS, without))));
    }

    private static @Nullable Term mostRepeated(Term sum) {
        Map<Term, Integer> savings = new HashMap<>();
        Term best = null;
        int most = WORTHWHILE_SAVING - 1;
        for (int i = 0; i < sum.size(); i++) {
            for (Term factor : Parts.factors(sum.arg(i))) {
                int size = factor.leafCount();
                int saving = savings.getOrDefault(factor, -size) + size;
                savings.put(factor, saving);
                if (saving > most && !(factor instanceof Num)) {
                    most = saving;
                    best = factor;
                }
            }
        }
        return best;
    }
}
