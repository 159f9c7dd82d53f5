package org.primitiva.internal.integrate.real;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;

/**
 * A term as a function of one real double, with a running bound on the error. It is for scans of many points, and gives
 * NaN where a part is not real.
 */
final class Curve implements DoubleUnaryOperator {
    /** Parts that are larger than 2 to this power, or smaller than its reciprocal, would need seconds for their digits. */
    private static final int MAX_SPAN = 200;

    private final Operation root;
    private final Map<Term, Double> parameters;
    private final boolean quick;
    private double error;

    Curve(Operation root, Map<Term, Double> parameters, boolean quick) {
        this.root = root;
        this.parameters = parameters;
        this.quick = quick;
    }

    double at(double place) {
        double value = root.at(parameters, place, quick);
        error = root.error;
        return value;
    }

    @Override
    public double applyAsDouble(double place) {
        return at(place);
    }

    /** The value with more digits, where doubles cancel: 30 if its error is then tolerated, and else as many as it needs. */
    double closely(double place, DoubleUnaryOperator tolerated) {
        FineValue fine = FineValue.of(root, parameters, place, quick);
        error = fine.error() + Math.ulp(fine.value());
        if (Double.isInfinite(fine.value())
                ? fine.isClearOfZero()
                : error <= tolerated.applyAsDouble(fine.value()) + 1e-300) {
            return fine.value();
        }
        if (fine.span() > MAX_SPAN) {
            return Double.NaN;
        }
        double value = root.slowly(parameters, place, quick);
        error = root.error;
        return value;
    }

    /** Whether a value may be refused as too slow. */
    boolean mayRefuse() {
        return quick && root.term.contains(Kind.SPECIAL);
    }

    /** The bound for the last value. */
    double error() {
        return error;
    }

    /** The sign at a place; 0 if there is no value, or rounding hides it. */
    int signAt(double place) {
        return root.signAt(parameters, place);
    }

    static boolean arePositive(Curve[] curves, double place) {
        for (Curve curve : curves) {
            if (curve.signAt(place) <= 0) {
                return false;
            }
        }
        return true;
    }
}
