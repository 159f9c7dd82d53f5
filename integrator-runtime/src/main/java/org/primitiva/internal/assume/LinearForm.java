package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A rational number plus rational multiples of atoms. Any term that is no sum or rational multiple is an atom. */
record LinearForm(Map<Term, Rat> slopes, Rat constant) {
    static LinearForm of(Term term) {
        if (term instanceof Rat number) {
            return new LinearForm(Map.of(), number);
        }
        if (term.isPlus()) {
            LinearForm sum = of(term.arg(0));
            for (int i = 1; i < term.size(); i++) {
                sum = sum.plus(of(term.arg(i)));
            }
            return sum;
        }
        return Parts.coefficient(term) instanceof Rat factor && !factor.isOne()
                ? of(Parts.withoutCoefficient(term)).times(factor)
                : new LinearForm(Map.of(term, Rat.ONE), Rat.ZERO);
    }

    LinearForm plus(LinearForm other) {
        Map<Term, Rat> sum = new LinkedHashMap<>(slopes);
        for (Map.Entry<Term, Rat> entry : other.slopes.entrySet()) {
            sum.put(entry.getKey(), slope(entry.getKey()).add(entry.getValue()));
            sum.remove(entry.getKey(), Rat.ZERO);
        }
        return new LinearForm(sum, constant.add(other.constant));
    }

    LinearForm plus(Rat number) {
        return new LinearForm(slopes, constant.add(number));
    }

    /** The factor is not zero. */
    LinearForm times(Rat factor) {
        Map<Term, Rat> scaled = new LinkedHashMap<>();
        for (Map.Entry<Term, Rat> entry : slopes.entrySet()) {
            scaled.put(entry.getKey(), entry.getValue().multiply(factor));
        }
        return new LinearForm(scaled, constant.multiply(factor));
    }

    Rat slope(Term atom) {
        return slopes.getOrDefault(atom, Rat.ZERO);
    }

    /** The positive number by which the slopes divide into coprime integers. */
    Rat content() {
        Rat content = Rat.ZERO;
        for (Rat slope : slopes.values()) {
            content = content.gcd(slope);
        }
        return content.isZero() ? Rat.ONE : content;
    }

    /** The number that turns the other's slopes into these; zero if there is none. */
    Rat ratioTo(LinearForm other) {
        if (slopes.isEmpty() || !slopes.keySet().equals(other.slopes.keySet())) {
            return Rat.ZERO;
        }
        Term atom = slopes.keySet().iterator().next();
        Rat ratio = slope(atom).divide(other.slope(atom));
        return other.times(ratio).slopes.equals(slopes) ? ratio : Rat.ZERO;
    }

    boolean isMultipleOf(LinearForm other) {
        Rat ratio = ratioTo(other);
        return !ratio.isZero() && constant.equals(other.constant.multiply(ratio));
    }

    Term toTerm() {
        List<Term> terms = new ArrayList<>(List.of(constant));
        for (Map.Entry<Term, Rat> entry : slopes.entrySet()) {
            terms.add(Terms.times(entry.getValue(), entry.getKey()));
        }
        return Terms.plus(terms);
    }
}
