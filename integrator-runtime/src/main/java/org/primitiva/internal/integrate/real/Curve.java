package org.primitiva.internal.integrate.real;

import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Elementary;
import org.primitiva.internal.function.doubles.ProductLogs;
import org.primitiva.internal.numeric.Estimate;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * A term compiled to a function of one real double, with a running bound on the error. It is for scans of many points,
 * and gives NaN where a part is not real. One curve serves one thread.
 */
final class Curve {
    private static final double ROUNDING = 3e-16;
    private static final double SPECIAL_ERROR = 1e-11;
    private static final double FEW_DIGITS = 1e-5;
    private static final long ELEMENTARY = Kind.TRIGONOMETRIC
            | Kind.INVERSE_TRIGONOMETRIC
            | Functions.bits(Kind.LOG, Kind.PRODUCT_LOG, Kind.ABS, Kind.SIGN, Kind.FLOOR);

    private final Term term;
    private final Curve[] parts;
    private final Term x;
    private final Map<Term, Double> parameters;
    private final boolean constant;
    private double value;
    private double error;
    private boolean quick;

    Curve(Term term, Term x, Map<Term, Double> parameters) {
        this.term = term;
        this.x = x;
        this.parameters = parameters;
        parts = new Curve[isSpecial() ? 0 : term.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = new Curve(term.arg(i), x, parameters);
        }
        constant = term.freeOf(x);
        if (constant) {
            value = term.size() == 0 ? atom() : computed(0);
        }
    }

    Curve withoutSlowValues() {
        quick = true;
        for (Curve part : parts) {
            part.withoutSlowValues();
        }
        return this;
    }

    double at(double place) {
        return constant ? value : term.size() == 0 ? place : computed(place);
    }

    /** The bound for the last value. */
    double error() {
        return error;
    }

    /** The sign at a place; 0 if there is no value, or rounding hides it. */
    int signAt(double place) {
        double v = at(place);
        return Double.isInfinite(v) || Math.abs(v) > 4 * error ? (int) Math.signum(v) : 0;
    }

    private boolean isSpecial() {
        Kind kind = term.kind();
        return term.size() > 0
                && kind != Kind.PLUS
                && kind != Kind.TIMES
                && kind != Kind.POWER
                && (term.size() > 1 || !kind.in(ELEMENTARY));
    }

    private double atom() {
        Double given = parameters.get(term);
        double v = given != null ? given : term instanceof Rat number ? number.doubleValue() : slowly(0);
        error = term instanceof Rat number && number.isInt() ? 0 : ROUNDING * Math.abs(v);
        return v;
    }

    private double computed(double place) {
        if (parts.length == 0) {
            return special(place);
        }
        Deadline.checkAmong(parts.length);
        double v = parts[0].at(place);
        double e = parts[0].error;
        switch (term.kind()) {
            case PLUS -> {
                for (int i = 1; i < parts.length; i++) {
                    v += parts[i].at(place);
                    e += parts[i].error + ROUNDING * Math.abs(v);
                }
            }
            case TIMES -> {
                for (int i = 1; i < parts.length; i++) {
                    double factor = parts[i].at(place);
                    e = e * (Math.abs(factor) + parts[i].error) + parts[i].error * Math.abs(v);
                    v *= factor;
                }
                e += parts.length * ROUNDING * Math.abs(v);
            }
            case POWER -> {
                return raised(v, e, parts[1].at(place), parts[1].error);
            }
            default -> {
                return applied(v, e);
            }
        }
        error = e;
        return v;
    }

    private double raised(double base, double baseError, double exponent, double exponentError) {
        double v = exponent == -1 ? 1 / base : exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
        double size = Math.abs(base);
        if (size <= 2 * baseError || size == 0) {
            error = exponent > 0 ? Math.pow(size + baseError, exponent) : Double.POSITIVE_INFINITY;
            return exponent > 0 ? 0 : Double.NaN;
        }
        double relative = 2 * Math.abs(exponent) * baseError / size + ROUNDING;
        boolean inexact = exponentError > 0 && base > 0;
        error = Math.abs(v) * (inexact ? relative + exponentError * Math.abs(Math.log(size)) : relative);
        return v;
    }

    private double applied(double u, double e) {
        Kind kind = term.kind();
        double v = elementary(kind, u);
        double slope =
                switch (kind) {
                    case SIN, COS, ABS, TANH, SECH -> 1;
                    case ARC_TAN, ARC_COT -> Math.abs(u) > 2 * e ? 1 / (1 + u * u / 4) : 1;
                    case ARC_SINH -> Math.abs(u) > 2 * e + 2 ? 2 / Math.abs(u) : 1;
                    case TAN, COT, SEC, CSC, COTH, CSCH -> 1 + v * v;
                    case SINH, COSH -> 1 + Math.abs(v);
                    case LOG -> 1 / u;
                    case SIGN, FLOOR -> 0;
                    default -> e == 0 ? 0 : Math.abs(elementary(kind, u + e) - elementary(kind, u - e)) / e;
                };
        error = (Double.isNaN(slope) ? Math.sqrt(8 * e) : slope * e) + 2 * ROUNDING * Math.abs(v);
        return v;
    }

    private static double elementary(Kind kind, double u) {
        return switch (kind) {
            case LOG -> Math.log(u);
            case PRODUCT_LOG -> productLog(u);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case COT -> 1 / Math.tan(u);
            case SEC -> 1 / Math.cos(u);
            case CSC -> 1 / Math.sin(u);
            case SINH -> Math.sinh(u);
            case COSH -> Math.cosh(u);
            case TANH -> Math.tanh(u);
            case COTH -> 1 / Math.tanh(u);
            case SECH -> 1 / Math.cosh(u);
            case CSCH -> 1 / Math.sinh(u);
            case ARC_SIN -> Math.asin(u);
            case ARC_COS -> Math.acos(u);
            case ARC_TAN -> Math.atan(u);
            case ARC_COT -> Math.atan(1 / u);
            case ARC_SEC -> Math.acos(1 / u);
            case ARC_CSC -> Math.asin(1 / u);
            case ARC_COTH -> elementary(Kind.ARC_TANH, 1 / u);
            case ARC_SECH -> elementary(Kind.ARC_COSH, 1 / u);
            case ARC_CSCH -> elementary(Kind.ARC_SINH, 1 / u);
            case ABS -> Math.abs(u);
            case SIGN -> Math.signum(u);
            case FLOOR -> Math.floor(u);
            default -> {
                try {
                    Complex v = Double.isFinite(u) ? Elementary.value(kind, Complex.of(u)) : null;
                    yield v != null && v.im() == 0 ? v.re() : Double.NaN;
                } catch (Undefined pole) {
                    yield Double.NaN;
                }
            }
        };
    }

    /** More digits of a special function are slow, so a few will do until a caller finds the error too large. */
    private double special(double place) {
        Estimate rough = Numeric.estimate(term, point(place));
        if (rough == null || !(rough.error() <= FEW_DIGITS * rough.size())) {
            return slowly(place);
        }
        error = Math.max(rough.error(), SPECIAL_ERROR * rough.size());
        return Math.abs(rough.value().im()) <= error ? rough.value().re() : Double.NaN;
    }

    /** Beside the branch point the series in the root of the distance is closer than the iteration. */
    private static double productLog(double u) {
        double p = Math.sqrt(2 * (Math.E * u + 1));
        if (p < 1e-3 || !Double.isFinite(p)) {
            return -1 + p - p * p / 3 + 11 * p * p * p / 72;
        }
        try {
            return u == 0 ? 0 : ProductLogs.value(Complex.of(u)).re();
        } catch (Undefined tooLarge) {
            return Double.NaN;
        }
    }

    private Map<Term, Complex> point(double place) {
        Map<Term, Complex> point = new HashMap<>();
        parameters.forEach((symbol, number) -> point.put(symbol, Complex.of(number)));
        point.put(x, Complex.of(place));
        return point;
    }

    /** The value by the general evaluator, which takes more digits where doubles cancel. */
    double slowly(double place) {
        if (quick && term.contains(Kind.SPECIAL)) {
            throw new Undefined("a special function needs more digits");
        }
        try {
            Complex v = Numeric.value(term, point(place), 0);
            error = (term.size() == 0 ? ROUNDING : SPECIAL_ERROR) * v.abs();
            return Math.abs(v.im()) <= error ? v.re() : Double.NaN;
        } catch (Undefined undefined) {
            return Double.NaN;
        }
    }
}
