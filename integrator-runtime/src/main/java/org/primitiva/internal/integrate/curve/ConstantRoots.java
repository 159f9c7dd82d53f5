package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Roots;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Takes powers out of constants. */
final class ConstantRoots {
    private static final int MAX_DENOMINATOR = 200;
    private static final double TOLERANCE = 1e-7;

    private ConstantRoots() {}

    /** The factors without a new radical of a root of the value, or of its negative. */
    static Fraction wholePart(Fraction value, int index) {
        List<Term> whole = new ArrayList<>();
        for (Term factor : Parts.factors(value.factored().toTerm())) {
            whole.add(Terms.power(ofSurdSum(factor.base(), index), factor.exponent()));
        }
        Term rest = value.divide(value.field().of(Terms.times(whole)).pow(index))
                .factored()
                .toTerm();
        for (Term factor :
                Parts.factors(Roots.simplest(Parts.looksNegative(rest) ? Terms.negate(rest) : rest, index))) {
            if (!(factor instanceof Cx) && factor.exponent() instanceof Rat exponent) {
                whole.add(Terms.power(factor.base(), exponent.truncate()));
            }
        }
        return value.field().of(Terms.times(whole));
    }

    /**
     * A number 1 + s Sqrt[d] whose power divides a + b Sqrt[d] and leaves one term; otherwise 1. Its quotient by its
     * conjugate is a root of that of the sum, which doubles suggest and rationals confirm.
     */
    private static Term ofSurdSum(Term sum, int index) {
        if (!(sum.isPlus()
                && sum.size() == 2
                && sum.arg(0) instanceof Rat a
                && Terms.power(sum.arg(1), Rat.TWO) instanceof Rat square
                && square.signum() > 0)) {
            return Rat.ONE;
        }
        Rat b = Parts.coefficient(sum.arg(1)).re();
        // The smaller conjugate comes from the norm, since its terms cancel.
        double larger = a.abs().doubleValue() + Math.sqrt(square.doubleValue());
        double tangent = Math.tanh(
                Math.log(larger * larger / a.multiply(a).subtract(square).abs().doubleValue()) / (2 * index));
        double unit = Math.sqrt(square.divide(b.multiply(b)).doubleValue()) * a.signum() * b.signum();
        for (int bottom = 1; bottom <= MAX_DENOMINATOR; bottom++) {
            for (double top : new double[] {bottom * tangent / unit, bottom / (tangent * unit)}) {
                if (Math.abs(top - Math.rint(top)) < TOLERANCE) {
                    Term surd = Terms.times(Rat.of(Math.round(top), bottom), Parts.withoutCoefficient(sum.arg(1)));
                    if (!Expansion.all(Terms.times(sum, Terms.power(Terms.subtract(Rat.ONE, surd), Rat.of(index))))
                            .isPlus()) {
                        return Terms.plus(Rat.ONE, surd);
                    }
                }
            }
        }
        return Rat.ONE;
    }
}
