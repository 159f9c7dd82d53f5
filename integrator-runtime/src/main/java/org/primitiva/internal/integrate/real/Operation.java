package org.primitiva.internal.integrate.real;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Elementary;
import org.primitiva.internal.function.doubles.ProductLogs;
import org.primitiva.internal.numeric.Estimate;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** One part of a {@link Curve}. It keeps its last value, so a part that recurs is computed once for each point. */
final class Operation {
    private static final double ROUNDING = 3e-16;
    private static final double SPECIAL_ERROR = 1e-11;
    private static final double FEW_DIGITS = 1e-5;
    private static final double LOG_2 = 0.7;
    private static final long COMPILED = Kind.TRIGONOMETRIC
            | Kind.INVERSE_TRIGONOMETRIC
            | Functions.bits(Kind.LOG, Kind.PRODUCT_LOG, Kind.ABS, Kind.SIGN, Kind.FLOOR);

    /** The bound for the last value. */
    double error;

    final Term term;
    final Operation[] parts;

    private final Kind kind;
    private final Term x;
    private final boolean constant;
    private final boolean number;
    private @Nullable Map<Term, Double> lastParameters;
    private double lastPlace;
    private double value;

    Operation(Term term, Curves curves) {
        this.term = term;
        kind = term.kind();
        x = curves.x;
        boolean compiled = term.isPlus() || term.isTimes() || term.isPower() || (term.size() == 1 && kind.in(COMPILED));
        parts = new Operation[compiled ? term.size() : 0];
        boolean numbers = compiled || term instanceof Rat || (term instanceof Sym symbol && symbol.isConstant());
        for (int i = 0; i < parts.length; i++) {
            parts[i] = curves.operation(term.arg(i));
            numbers &= parts[i].number;
        }
        constant = term.freeOf(x);
        number = numbers;
    }

    /** If quick, throws {@link Undefined} where a special function of the variable would need more digits. */
    double at(Map<Term, Double> parameters, double place, boolean quick) {
        if (number ? lastParameters == null : parameters != lastParameters || (!constant && place != lastPlace)) {
            value = parts.length > 0 ? computed(parameters, place, quick) : whole(parameters, place, quick);
            lastParameters = parameters;
            lastPlace = place;
        }
        return value;
    }

    /** The sign at a point; 0 if there is no value, or rounding hides it. */
    int signAt(Map<Term, Double> parameters, double place) {
        double v = at(parameters, place, false);
        return Double.isInfinite(v) || Math.abs(v) > 4 * error ? (v > 0 ? 1 : -1) : 0;
    }

    private double whole(Map<Term, Double> parameters, double place, boolean quick) {
        if (term.size() > 0) {
            return special(parameters, place, quick);
        }
        if (!constant) {
            return place;
        }
        Double given = number ? null : parameters.get(term);
        double v = given != null
                ? given
                : term instanceof Rat rational
                        ? rational.doubleValue()
                        : term == Sym.PI ? Math.PI : term == Sym.E ? Math.E : slowly(parameters, place, false);
        error = term instanceof Rat rational && rational.isInt() ? 0 : ROUNDING * Math.abs(v);
        return v;
    }

    private double computed(Map<Term, Double> parameters, double place, boolean quick) {
        Deadline.checkAmong(parts.length);
        double v = parts[0].at(parameters, place, quick);
        double e = parts[0].error;
        if (kind == Kind.TIMES) {
            for (int i = 1; i < parts.length; i++) {
                double factor = parts[i].at(parameters, place, quick);
                e = e * (Math.abs(factor) + parts[i].error) + parts[i].error * Math.abs(v);
                v *= factor;
            }
            e += parts.length * ROUNDING * Math.abs(v);
        } else if (kind == Kind.PLUS) {
            for (int i = 1; i < parts.length; i++) {
                v += parts[i].at(parameters, place, quick);
                e += parts[i].error + ROUNDING * Math.abs(v);
            }
        } else {
            return kind == Kind.POWER
                    ? raised(v, e, parts[1].at(parameters, place, quick), parts[1].error)
                    : applied(v, e);
        }
        error = e;
        return v;
    }

    private double raised(double base, double baseError, double exponent, double exponentError) {
        double size = Math.abs(base);
        if (size <= 2 * baseError || size == 0) {
            error = exponent > 0 ? Math.pow(size + baseError, exponent) : Double.POSITIVE_INFINITY;
            return exponent > 0 ? 0 : Double.NaN;
        }
        double v = power(base, exponent);
        double relative = 2 * Math.abs(exponent) * baseError / size + ROUNDING;
        if (exponentError > 0 && base > 0) {
            relative += exponentError
                    * (size > 0.5 && size < 2
                            ? 2 * Math.abs(size - 1)
                            : LOG_2 * (Math.abs(Math.getExponent(size)) + 1));
        }
        error = Math.abs(v) * relative;
        return v;
    }

    private static double power(double base, double exponent) {
        double n = Math.abs(exponent);
        if (n != 1 && n != 2 && n != 0.5) {
            return Math.pow(base, exponent);
        }
        double v = n == 1 ? base : n == 2 ? base * base : Math.sqrt(base);
        return exponent < 0 ? 1 / v : v;
    }

    private double applied(double u, double e) {
        double v = elementary(kind, u);
        double gap = Math.abs(1 - Math.abs(u));
        double slope =
                switch (kind) {
                    case SIN, COS, ABS, TANH, SECH -> 1;
                    case ARC_TAN, ARC_COT -> Math.abs(u) > 2 * e ? 1 / (1 + u * u / 4) : 1;
                    case ARC_SINH -> Math.abs(u) > 2 * e + 2 ? 2 / Math.abs(u) : 1;
                    case TAN, COT, SEC, CSC, COTH, CSCH -> 1 + v * v;
                    case SINH, COSH -> 1 + Math.abs(v);
                    case LOG -> 1 / u;
                    case SIGN, FLOOR -> 0;
                    case ARC_SIN, ARC_COS -> gap > 2 * e ? 2 / Math.sqrt(gap) : Double.NaN;
                    case ARC_TANH, ARC_COTH ->
                        gap > 2 * e ? 2 / (gap * (1 + Math.abs(u) / 2)) : Double.POSITIVE_INFINITY;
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
            case ARC_TANH ->
                Math.abs(u) < 1 ? Math.copySign(Math.log1p(2 * Math.abs(u) / (1 - Math.abs(u))), u) / 2 : Double.NaN;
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

    /** More digits of a special function are slow, so a few will do until a caller finds the error too large. */
    private double special(Map<Term, Double> parameters, double place, boolean quick) {
        Estimate rough = Numeric.estimate(term, point(parameters, place));
        if (rough == null || !(rough.error() <= FEW_DIGITS * rough.size())) {
            return slowly(parameters, place, quick);
        }
        error = Math.max(rough.error(), SPECIAL_ERROR * rough.size());
        return Math.abs(rough.value().im()) <= error ? rough.value().re() : Double.NaN;
    }

    private Map<Term, Complex> point(Map<Term, Double> parameters, double place) {
        Map<Term, Complex> point = new HashMap<>();
        parameters.forEach((symbol, given) -> point.put(symbol, Complex.of(given)));
        point.put(x, Complex.of(place));
        return point;
    }

    /** The value by the general evaluator, which takes more digits where doubles cancel. */
    double slowly(Map<Term, Double> parameters, double place, boolean quick) {
        if (quick && !constant && term.contains(Kind.SPECIAL)) {
            throw new Undefined("a special function needs more digits");
        }
        lastParameters = null;
        try {
            Complex v = Numeric.value(term, point(parameters, place), 0);
            error = SPECIAL_ERROR * v.abs();
            return Math.abs(v.im()) <= error ? v.re() : Double.NaN;
        } catch (Undefined undefined) {
            return Double.NaN;
        }
    }
}
