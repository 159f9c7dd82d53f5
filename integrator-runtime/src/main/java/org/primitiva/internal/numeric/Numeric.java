package org.primitiva.internal.numeric;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** Numeric values at complex points, with Wolfram's branch cuts and its values on them. */
public final class Numeric {
    private static final double RELATIVE_ERROR = 1e-10;
    private static final double ABSOLUTE_ERROR = 1e-14;
    private static final double UNDERFLOW = 1e-300;

    /** The bound overstates an error at least fourfold. */
    private static final double TWELVE_DIGITS = 4e-12;

    private static final double FOUR_DIGITS = 1e-4;
    private static final double LAST_RESORT_ERROR = 1e-6;

    private Numeric() {}

    /**
     * The value at a point. Where doubles cancel or overflow on the way, it is computed with more digits.
     *
     * @throws Undefined at a pole, past the range of doubles, and for a symbol or a function that has no value
     */
    public static Complex value(Term term, Map<Term, Complex> point) {
        return value(term, point, usualFloor(term));
    }

    static double usualFloor(Term term) {
        return term.contains(Kind.SPECIAL) ? 0 : ABSOLUTE_ERROR;
    }

    /** Whether doubles are good enough for {@link #value(Term, Map, double)}. */
    static boolean isSharp(Estimate estimate, double floor) {
        double error = estimate.error();
        return error <= RELATIVE_ERROR * estimate.size() || error <= floor || error <= UNDERFLOW;
    }

    /** The same, where an absolute error up to the floor is good enough. */
    public static Complex value(Term term, Map<Term, Complex> point, double floor) {
        return value(term, point, new DoubleEvaluator(point, 0), RELATIVE_ERROR, Math.max(floor, UNDERFLOW));
    }

    /** The same, to the few digits that show that there is a value. */
    public static Complex coarse(Term term, Map<Term, Complex> point) {
        return value(term, point, new DoubleEvaluator(point, 0), FOUR_DIGITS, Math.max(usualFloor(term), UNDERFLOW));
    }

    /** The same, to twelve digits however small it is, and on the right side of a cut however near. */
    public static Complex accurate(Term term, Map<Term, Complex> point) {
        return value(term, point, new CutWatcher(point), TWELVE_DIGITS, UNDERFLOW);
    }

    private static Complex value(
            Term term, Map<Term, Complex> point, DoubleEvaluator doubles, double tolerance, double floor) {
        for (Complex coordinate : point.values()) {
            if (!coordinate.isFinite()) {
                throw new Undefined("the point is not finite");
            }
        }
        Estimate estimate;
        try {
            estimate = doubles.value(term);
        } catch (Undefined undefined) {
            if (!point.keySet().containsAll(Trees.symbols(term))) {
                throw undefined;
            }
            return refined(term, point);
        }
        boolean doubtful = doubles instanceof CutWatcher watcher && watcher.isDoubtful();
        if (!doubtful && estimate.error() <= Math.max(tolerance * estimate.size(), floor)) {
            return estimate.denoised();
        }
        try {
            return refined(term, point);
        } catch (Undefined undefined) {
            // Some functions are known in doubles only.
            if (term.contains(Kind.SPECIAL)
                    && estimate.error()
                            <= LAST_RESORT_ERROR * Math.max(tolerance < RELATIVE_ERROR ? 0 : 1, estimate.size())) {
                return estimate.denoised();
            }
            throw undefined;
        }
    }

    /** The value in plain doubles with a bound on its error; null if they give none. */
    public static @Nullable Estimate estimate(Term term, Map<Term, Complex> point) {
        return new DoubleEvaluator(point, 0).valueIfAny(term);
    }

    /** The value in plain doubles, however much cancels. */
    public static Complex rough(Term term, Map<Term, Complex> point) {
        return new DoubleEvaluator(point, 0).value(term).denoised();
    }

    /** The value of a constant to the last digit of a double, unless it holds a function known in doubles only. */
    public static Complex precise(Term constant) {
        try {
            return refined(constant, Map.of());
        } catch (Undefined undefined) {
            return value(constant, Map.of());
        }
    }

    /** The value to the last digit of a double. A function that is known in doubles only has none. */
    public static Complex refined(Term term, Map<Term, Complex> point) {
        Complex value = Refinement.value(term, point);
        if (!value.isFinite()) {
            throw new Undefined("the value is past the range of doubles");
        }
        return value;
    }
}
