package org.primitiva.internal.numeric;

import java.util.Map;
import org.apfloat.Apcomplex;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Apfloats;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** Settles a value that doubles cannot, by raising the precision until two evaluations agree or the value vanishes. */
final class Refinement {
    private static final int BASE_DIGITS = 40;
    private static final int MAX_DIGITS = 2000;
    private static final int AGREEING_DIGITS = 17;

    private Refinement() {}

    /** The value, rounded to doubles. */
    static Complex value(Term term, Map<Term, Complex> point) {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            return Apfloats.rounded(settled(term, point, 0));
        }
    }

    /** The signs of the real and the imaginary part, which hold even where doubles would underflow. */
    static Complex signs(Term term, Map<Term, Complex> point, long arbitraryKinds) {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            Apcomplex value = settled(term, point, arbitraryKinds);
            long noise = value.isZero() ? 0 : value.scale() - BASE_DIGITS;
            return Complex.of(
                    value.real().scale() < noise ? 0 : value.real().signum(),
                    value.imag().scale() < noise ? 0 : value.imag().signum());
        }
    }

    /** A zero counts once the digits cover second-order effects of the finest scale in the term. */
    private static Apcomplex settled(Term term, Map<Term, Complex> point, long arbitraryKinds) {
        long digits = BASE_DIGITS + 2L * Probe.height(term) / 3;
        Apcomplex previous = Apcomplex.ZERO;
        while (digits <= MAX_DIGITS) {
            PreciseEvaluator evaluator = new PreciseEvaluator(point, arbitraryKinds, (int) digits);
            Apcomplex value = evaluator.evaluate(term);
            long needed = BASE_DIGITS / 2 + 2 * Math.min(evaluator.span(), MAX_DIGITS);
            if (value.isZero() ? needed <= digits : evaluator.agree(value, previous, AGREEING_DIGITS)) {
                return value;
            }
            if (!value.isZero() && !previous.isZero() && value.scale() < previous.scale() - BASE_DIGITS / 4) {
                return Apcomplex.ZERO;
            }
            previous = value;
            boolean harmless = needed > MAX_DIGITS && !value.isZero() && !evaluator.hasCancelled();
            digits = Math.max(harmless ? 0 : needed, digits + BASE_DIGITS / 2 + digits / 4);
        }
        throw new Undefined("the value needs more than " + MAX_DIGITS + " digits");
    }
}
