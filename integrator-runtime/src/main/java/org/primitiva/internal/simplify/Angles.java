package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Sums and multiples of the arguments of trigonometric functions and exponentials. */
final class Angles {
    private Angles() {}

    /** The rational k of which the angle is a multiple, such that all multiples of one angle leave the same rest. */
    static Rat multiple(Term angle) {
        if (!angle.isPlus()) {
            Rat number = Parts.coefficient(angle) instanceof Rat rational ? rational : Rat.ONE;
            Term rest = Parts.withoutCoefficient(angle);
            return rest.isPlus() ? number.multiply(multiple(rest)) : number;
        }
        Rat common = null;
        for (Term term : angle.args()) {
            Num number = Parts.coefficient(term);
            Rat size = (number.re().isZero() ? number.im() : number.re()).abs();
            common = common == null ? size : common.gcd(size);
        }
        return common == null ? Rat.ONE : Parts.looksNegative(angle) ? common.negate() : common;
    }

    /** The angle divided by its {@link #multiple}. */
    static Term unit(Term angle) {
        Term rest = Parts.withoutCoefficient(angle);
        if (rest.isPlus() && Parts.coefficient(angle) instanceof Rat) {
            return Sums.distribute(multiple(rest).reciprocal(), rest);
        }
        return times(multiple(angle).reciprocal(), angle);
    }

    /** The sum with terms that differ only by a constant factor gathered; if deep, those of inner sums too. */
    static Term gathered(Term sum, Term x, boolean deep) {
        Map<Term, List<Term>> coefficients = new LinkedHashMap<>();
        gather(Rat.ONE, sum, x, deep, coefficients);
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Term, List<Term>> entry : coefficients.entrySet()) {
            terms.add(times(plus(entry.getValue()), entry.getKey()));
        }
        return plus(terms);
    }

    private static void gather(Term factor, Term sum, Term x, boolean deep, Map<Term, List<Term>> coefficients) {
        for (Term term : Parts.terms(sum)) {
            Deadline.check();
            Term constant = times(factor, Parts.constantFactors(term, x));
            Term variable = Parts.variableFactors(term, x);
            if (deep && variable.isPlus()) {
                gather(constant, variable, x, true, coefficients);
            } else {
                Term spread = Sums.distribute(Parts.coefficient(constant), Parts.withoutCoefficient(constant));
                Shapes.file(coefficients, variable, spread);
            }
        }
    }
}
