package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Numeric tests of zero, sign and constancy. Ordinary elementary terms are decided in doubles, with no library. */
public final class Probe {
    /** What {@link #realSign} gives for a term that is not a real number. */
    public static final int NO_SIGN = 2;

    /** Doubles still show third-order effects of this relative scale. */
    private static final double VISIBLE_SCALE = 1e-4;

    private static final int PLAIN_BITS = 24;

    /** A constant is tried at one point only, so a near miss takes fewer digits to arrange. */
    private static final int PLAIN_BITS_OF_CONSTANT = 8;

    private static final double VARIATION = 1e-9;
    private static final double TAME = 1e-4;
    private static final double SAFETY = 100;

    private Probe() {}

    /**
     * Whether the term vanishes for all generic complex values of its symbols. Unknown functions count as arbitrary
     * ones. A term that cannot be evaluated is not zero.
     */
    public static boolean isZero(Term term) {
        if (term.size() == 0) {
            return term == Rat.ZERO;
        }
        // What vanishes for arbitrary functions vanishes for the special ones, whose values are slow to confirm.
        return (term.contains(Evaluator.STAND_INS) && vanishes(term, Evaluator.OPAQUE | Evaluator.STAND_INS))
                || vanishes(term, Evaluator.OPAQUE);
    }

    private static boolean vanishes(Term term, long arbitraryKinds) {
        Set<Term> symbols = Trees.symbols(term);
        int count = symbols.isEmpty() ? 1 : Points.SCATTERED;
        List<Map<Term, Complex>> doubtful = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Deadline.check();
            Map<Term, Complex> point = Points.scattered(symbols, i);
            DoubleEvaluator evaluator = new DoubleEvaluator(point, arbitraryKinds);
            Estimate estimate = evaluator.valueIfAny(term);
            if (estimate != null && estimate.isSurelyNonzero()) {
                return false;
            }
            if (estimate == null || (evaluator.finestScale() < VISIBLE_SCALE && !onlyDoubles(term))) {
                doubtful.add(point);
            }
        }
        if (2 * doubtful.size() <= count && isPlain(term, symbols.isEmpty())) {
            return true;
        }
        if (!symbols.isEmpty() && showsWhereTame(term, symbols, arbitraryKinds)) {
            return false;
        }
        return vanishesPrecisely(
                term, arbitraryKinds, doubtful.isEmpty() ? List.of(Points.scattered(symbols, 0)) : doubtful);
    }

    /** Off the real axis 1 + Tan[1000*z]^2 is zero to hundreds of digits. Doubles see it beside the axis or near 0. */
    private static boolean showsWhereTame(Term term, Set<Term> symbols, long arbitraryKinds) {
        for (double scale : new double[] {1, TAME}) {
            Map<Term, Complex> point = Points.scattered(symbols, 0);
            point.replaceAll((symbol, z) -> Complex.of(scale * z.re(), TAME * z.im()));
            Estimate estimate = new DoubleEvaluator(point, arbitraryKinds).valueIfAny(term);
            if (estimate != null && estimate.isSurelyNonzero()) {
                return true;
            }
        }
        return false;
    }

    /** The sign of a real number, -1, 0 or 1; {@link #NO_SIGN} for any other term, and where it cannot be found. */
    public static int realSign(Term term) {
        if (term instanceof Num number) {
            return number instanceof Rat rational ? rational.signum() : NO_SIGN;
        }
        if (term.contains(Kind.OTHER.bit()) || !Trees.symbols(term).isEmpty()) {
            return NO_SIGN;
        }
        DoubleEvaluator evaluator = new DoubleEvaluator(Map.of(), 0);
        Estimate estimate = evaluator.valueIfAny(term);
        if (estimate == null) {
            return preciseSign(term);
        }
        boolean plain = (evaluator.finestScale() >= VISIBLE_SCALE || onlyDoubles(term)) && isPlain(term, true);
        if (!estimate.isSurelyNonzero()) {
            return plain ? 0 : preciseSign(term);
        }
        double imaginary = Math.abs(estimate.value().im());
        if (new Estimate(estimate.value(), imaginary, estimate.error()).isSurelyNonzero()) {
            return NO_SIGN;
        }
        return imaginary == 0 || plain ? (int) Math.signum(estimate.value().re()) : preciseSign(term);
    }

    /** Whether the term has clearly different values at two near points. False means that this could not be shown. */
    public static boolean plainlyVaries(Term term, Term x) {
        Map<Term, Complex> point = new HashMap<>();
        for (Term symbol : Trees.symbols(term)) {
            point.put(symbol, Complex.of(0.3 + Math.sqrt(point.size() + 0.3) % 0.4 * 3, 0.01 * (point.size() % 3 + 1)));
        }
        try {
            point.put(x, Complex.of(0.31, 0.02));
            Estimate first = new DoubleEvaluator(point, 0).value(term);
            point.put(x, Complex.of(0.37, 0.025));
            Estimate second = new DoubleEvaluator(point, 0).value(term);
            double noise = SAFETY * (first.error() + second.error()) + VARIATION * first.size();
            return first.denoised().subtract(second.denoised()).abs() > noise;
        } catch (Undefined noValue) {
            return false;
        }
    }

    /** The most bits that a numerator or a denominator in the term has. */
    static int height(Term term) {
        int bits = term instanceof Num number
                ? Math.max(number.re().bitLength(), number.im().bitLength())
                : 0;
        for (int i = 0; i < term.size(); i++) {
            bits = Math.max(bits, height(term.arg(i)));
        }
        return bits;
    }

    /** Whether the term may hold a function that is known in doubles only. */
    private static boolean onlyDoubles(Term term) {
        for (Term call : Trees.calls(term, Kind.SPECIAL)) {
            if (Declarations.has(call, Declaration.Trait.DOUBLES_ONLY)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlain(Term term, boolean constant) {
        return height(term) <= (constant ? PLAIN_BITS_OF_CONSTANT : PLAIN_BITS);
    }

    private static boolean vanishesPrecisely(Term term, long arbitraryKinds, List<Map<Term, Complex>> points) {
        try {
            return Refinement.signs(term, points.get(0), arbitraryKinds).isZero()
                    && (points.size() == 1
                            || Refinement.signs(term, points.get(1), arbitraryKinds)
                                    .isZero());
        } catch (Undefined undefined) {
            return false;
        }
    }

    private static int preciseSign(Term term) {
        try {
            Complex signs = Refinement.signs(term, Map.of(), 0);
            return signs.im() == 0 ? (int) signs.re() : NO_SIGN;
        } catch (Undefined undefined) {
            return NO_SIGN;
        }
    }
}
