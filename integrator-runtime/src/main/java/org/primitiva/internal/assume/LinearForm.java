package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A rational number plus rational multiples of atoms. Any term that is no sum or rational multiple is an atom. */
record LinearForm(Map<Term, Rat> slopes, Rat constant) {
    static LinearForm of(Term term) {
        if (term instanceof Rat number) {
            return new LinearForm(Map.of(), number);
        }
        if (term.isPlus()) {
            Map<Term, Rat> slopes = new LinkedHashMap<>();
            Rat constant = Rat.ZERO;
            for (int i = 0; i < term.size(); i++) {
                LinearForm part = of(term.arg(i));
                part.addSlopesTo(slopes);
                constant = constant.add(part.constant);
            }
            return new LinearForm(slopes, constant);
        }
        return Parts.coefficient(term) instanceof Rat factor && !factor.isOne()
                ? of(Parts.withoutCoefficient(term)).times(factor)
                : new LinearForm(Map.of(term, Rat.ONE), Rat.ZERO);
    }

    private void addSlopesTo(Map<Term, Rat> sum) {
        for (Map.Entry<Term, Rat> entry : slopes.entrySet()) {
            Rat before = sum.put(entry.getKey(), entry.getValue());
            if (before != null) {
                sum.put(entry.getKey(), before.add(entry.getValue()));
                sum.remove(entry.getKey(), Rat.ZERO);
            }
        }
    }

    /** Whether all its atoms are symbols, which may be constants such as Pi. */
    boolean hasOnlySymbols() {
        for (Term atom : slopes.keySet()) {
            if (!(atom instanceof Sym)) {
                return false;
            }
        }
        return true;
    }

    boolean isMultipleOfAny(List<LinearForm> others) {
        for (int i = 0; i < others.size(); i++) {
            Deadline.checkAmong(others.size());
            if (isMultipleOf(others.get(i))) {
                return true;
            }
        }
        return false;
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
        if (slopes.size() != other.slopes.size()) {
            return Rat.ZERO;
        }
        Rat ratio = Rat.ZERO;
        for (Map.Entry<Term, Rat> entry : slopes.entrySet()) {
            Rat slope = other.slopes.get(entry.getKey());
            if (slope == null || (ratio != Rat.ZERO && !ratio.multiply(slope).equals(entry.getValue()))) {
                return Rat.ZERO;
            }
            ratio = entry.getValue().divide(slope);
        }
        return ratio;
    }

    private boolean isMultipleOf(LinearForm other) {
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
