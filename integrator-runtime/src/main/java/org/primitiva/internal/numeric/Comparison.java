package org.primitiva.internal.numeric;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.calculus.GeneralizedZeta;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Compares two terms in each region of {@link Points#nearAxis}, by the cheapest means that decides. Special functions
 * first get arbitrary values: what agrees then agrees for the true ones too.
 */
final class Comparison {

    private static final double TOLERANCE = 1e-9;

    /** A difference that rounding explains passes up to this relative size. */
    private static final double NOISE_TOLERANCE = 1e-6;

    /** A difference this far above its error bound is no matter of precision. */
    private static final double CLEAR = 1e4;

    /** So many of the first regions put the variable into all four quadrants. */
    private static final int FAR_REGIONS = 6;

    private static final int DRAWS = 4;
    private static final int[] DIGITS = {45, 150};
    private static final int STABLE_DIGITS = 15;

    private final Term actual;
    private final Term expected;
    private final Set<Term> symbols;
    private final List<Term> rightOfZero;
    private final boolean real;
    private boolean standIns;

    /** The context holds all symbols, the variable first, and decides whether points are real. */
    Comparison(Term actual, Term expected, Term context) {
        this(actual, expected, context, List.of());
    }

    /** Only at points where each of the last terms has a positive real part. */
    Comparison(Term actual, Term expected, Term context, List<Term> rightOfZero) {
        this.rightOfZero = rightOfZero;
        this.actual = actual;
        this.expected = expected;
        this.symbols = Trees.symbols(context);
        this.real = context.contains(Kind.STEPS);
        this.standIns = contains(Evaluator.STAND_INS);
    }

    /** True values of special functions to many digits are slow, so they are the last resort. */
    Verdict verdict() {
        Verdict verdict = verdict(false);
        return verdict == Verdict.UNCHECKED && contains(Kind.SPECIAL) ? verdict(true) : verdict;
    }

    Verdict verdict(boolean precise) {
        int regions = symbols.isEmpty() ? 1 : Points.REGIONS;
        int passed = 0;
        for (int region = 0; region < regions; region++) {
            Verdict verdict = inRegion(region, standIns ? Evaluator.STAND_INS : 0, precise);
            if (standIns && verdict == Verdict.FAILED) {
                standIns = false;
                verdict = inRegion(region, 0, precise);
            }
            if (verdict == Verdict.FAILED) {
                // Two integrals that differ in form may still be equal.
                return contains(Kind.INT.bit() | Kind.SUBST.bit()) ? Verdict.UNCHECKED : verdict;
            }
            passed += verdict == Verdict.VERIFIED ? 1 : 0;
            if (precise && passed == 2) {
                break;
            }
        }
        return passed >= Math.min(2, regions) ? Verdict.VERIFIED : Verdict.UNCHECKED;
    }

    /** Whether elementary terms clearly differ at some point with the variable far from the real axis. */
    boolean differsFarFromAxis() {
        if (real || contains(Kind.SPECIAL | Kind.INT.bit() | Kind.SUBST.bit())) {
            return false;
        }
        for (int region = 0; region < FAR_REGIONS; region++) {
            Map<Term, Complex> point = Points.farFromAxis(symbols, region);
            if (areRightOfZero(rightOfZero, point)
                    && inDoubles(point, Evaluator.OPAQUE) == Verdict.FAILED
                    && precisely(point, Evaluator.OPAQUE, 1) == Verdict.FAILED) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a term in the same symbols divides by zero throughout a region where the expected one has a value. Such a
     * zero hides from canonical form, as in {@code 1 + n*Sqrt[1/n^2]}, and may cancel out of a derivative.
     */
    boolean breaksDown(Term term) {
        for (int region = 0; region < Points.REGIONS; region++) {
            Map<Term, Complex> point = point(region, 0);
            if (!hasValue(term, point)
                    && hasValue(expected, point)
                    && new PreciseEvaluator(point, Evaluator.OPAQUE | Kind.SPECIAL, DIGITS[1]).isSingular(term)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasValue(Term term, Map<Term, Complex> point) {
        return new DoubleEvaluator(point, Evaluator.OPAQUE | Kind.SPECIAL).valueIfAny(term) != null;
    }

    private boolean contains(long kinds) {
        return actual.contains(kinds) || expected.contains(kinds);
    }

    private Map<Term, Complex> point(int region, int draw) {
        return Points.nearAxis(symbols, region, draw, real);
    }

    private Verdict inRegion(int region, long standInKinds, boolean preciseSpecials) {
        long arbitrary = standInKinds | Evaluator.OPAQUE;

        for (int draw = 0; draw < DRAWS; draw++) {
            Deadline.check();
            Map<Term, Complex> point = point(region, draw);
            if (!admits(point, standInKinds)) {
                continue;
            }

            Verdict verdict = inDoubles(point, arbitrary);
            if (verdict == Verdict.FAILED && !contains(Kind.SPECIAL & ~standInKinds)) {
                return precisely(point, arbitrary, 1);
            }
            if (verdict != Verdict.UNCHECKED) {
                return verdict;
            }
        }
        boolean affordable = preciseSpecials || !contains(Kind.SPECIAL & ~standInKinds);
        for (int draw = 0; affordable && draw < DRAWS; draw++) {
            if (admits(point(region, draw), standInKinds)) {
                Verdict verdict = precisely(point(region, draw), arbitrary, DIGITS.length);
                return verdict == Verdict.FAILED && drownsInRounding(point(region, draw), arbitrary)
                        ? Verdict.UNCHECKED
                        : verdict;
            }
        }
        return Verdict.UNCHECKED;
    }

    /** Whether more may cancel than there are digits, as in the answer for {@code x^1000*Log[1 + x]}. */
    private boolean drownsInRounding(Map<Term, Complex> point, long arbitrary) {
        PreciseEvaluator coarse = new PreciseEvaluator(point, arbitrary, DIGITS[1]);
        PreciseEvaluator fine = new PreciseEvaluator(point, arbitrary, DIGITS[0] + DIGITS[1]);
        try {
            return !fine.agree(coarse.evaluate(actual), fine.evaluate(actual), STABLE_DIGITS)
                    || fine.span() > DIGITS[1] - DIGITS[0];
        } catch (Undefined undefined) {
            return true;
        }
    }

    /** The derivative of Wolfram's Zeta holds right of zero only; that of a stand-in holds anywhere. */
    private boolean admits(Map<Term, Complex> point, long standInKinds) {
        if (standInKinds == 0 && !symbols.isEmpty() && expected.contains(Kind.ZETA.bit())) {
            if (!areRightOfZero(
                    GeneralizedZeta.arguments(expected, symbols.iterator().next()), point)) {
                return false;
            }
        }
        return areRightOfZero(rightOfZero, point) && (!real || isReal(point));
    }

    private static boolean areRightOfZero(List<Term> terms, Map<Term, Complex> point) {
        for (Term z : terms) {
            Estimate value = new DoubleEvaluator(point, Evaluator.OPAQUE).valueIfAny(z);
            if (value == null || value.value().re() <= 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isReal(Map<Term, Complex> point) {
        Estimate estimate = new DoubleEvaluator(point, Kind.OTHER.bit()).valueIfAny(expected);
        return estimate != null && (estimate.denoised().im() == 0 || symbols.isEmpty());
    }

    private Verdict inDoubles(Map<Term, Complex> point, long arbitrary) {
        DoubleEvaluator evaluator = new DoubleEvaluator(point, arbitrary);
        Estimate right = evaluator.valueIfAny(expected);
        Estimate left = right == null ? null : evaluator.valueIfAny(actual);
        if (right == null || left == null) {
            return Verdict.UNCHECKED;
        }
        double difference = left.value().subtract(right.value()).abs();
        double error = left.error() + right.error();
        if (difference > CLEAR * error) {
            return Verdict.FAILED;
        }
        if (!right.isSurelyNonzero()) {
            return difference <= error && error < TOLERANCE / CLEAR ? Verdict.VERIFIED : Verdict.UNCHECKED;
        }
        double allowed = Math.max(TOLERANCE * right.size(), Math.min(error, NOISE_TOLERANCE * right.size()));
        return difference <= allowed ? Verdict.VERIFIED : Verdict.UNCHECKED;
    }

    private Verdict precisely(Map<Term, Complex> point, long arbitrary, int attempts) {
        Verdict verdict = Verdict.UNCHECKED;
        for (int i = 0; i < attempts && verdict != Verdict.VERIFIED; i++) {
            try {
                verdict = new PreciseEvaluator(point, arbitrary, DIGITS[i]).agree(expected, actual)
                        ? Verdict.VERIFIED
                        : Verdict.FAILED;
            } catch (Undefined undefined) {
                verdict = Verdict.UNCHECKED;
            }
        }
        return verdict;
    }
}
