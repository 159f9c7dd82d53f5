package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * One of the twelve functions as the variable t, with the companion y whose square is a quadratic in t: Cos for Sin,
 * Sec for Tan, Tan for Sec, and so on. Each function of the same angle is a power of t times a power of y.
 */
final class TrigCoordinate {
    static final Kind[] FUNCTIONS = {
        Kind.SIN, Kind.COS, Kind.TAN, Kind.COT, Kind.SEC, Kind.CSC,
        Kind.SINH, Kind.COSH, Kind.TANH, Kind.COTH, Kind.SECH, Kind.CSCH
    };
    private static final int[] SINES = {1, 0, 1, -1, 0, -1};
    private static final int[] COSINES = {0, 1, -1, 1, -1, 0};
    private static final int[] COMPANION = {1, 0, 4, 5, 2, 3};
    private static final int[] SQUARE_CONSTANT = {1, 1, 1, 1, -1, -1, 1, -1, 1, -1, 1, 1};
    private static final int[] SQUARE_LEADING = {-1, -1, 1, 1, 1, 1, 1, 1, -1, 1, -1, 1};
    private static final int[] DERIVATIVE_SIGN = {1, -1, 1, -1, 1, -1, 1, 1, 1, -1, -1, -1};

    final Term variable;
    final Term angle;
    final Term x;
    private final int index;
    private final int own;
    private final Map<Term, Integer> multiples = new HashMap<>();

    TrigCoordinate(Term variable, Term x) {
        if (!variable.kind().in(Kind.TRIGONOMETRIC)) {
            throw new Undefined("not a trigonometric function");
        }
        this.variable = variable;
        this.x = x;
        angle = variable.arg(0);
        index = variable.kind().ordinal() - Kind.SIN.ordinal();
        own = index % 6;
    }

    boolean isHyperbolic() {
        return index >= 6;
    }

    /** Whether t is Tan, Cot or a twin of these. */
    boolean isTangent() {
        return own == 2 || own == 3;
    }

    boolean isSecant() {
        return own >= 4;
    }

    /** With {@link #squareLeading}, the coefficients of y^2 = constant + leading t^2. */
    int squareConstant() {
        return SQUARE_CONSTANT[index];
    }

    int squareLeading() {
        return SQUARE_LEADING[index];
    }

    /** The radical that y is a constant multiple of, with x for t. */
    Term companionWeight() {
        return sqrt(plus(Rat.ONE, times(Rat.of(squareConstant() == squareLeading() ? 1 : -1), power(x, Rat.TWO))));
    }

    /** The constant factor of dt/dx; the rest is y^2 for a tangent, t y for a secant, and y otherwise. */
    Term rate() {
        return times(Rat.of(DERIVATIVE_SIGN[index]), Derivative.of(angle, x));
    }

    /** How many times the angle goes into the argument of a call. */
    int multiple(Term call) {
        if (call.kind().in(Kind.HYPERBOLIC) != isHyperbolic()) {
            throw new Undefined("circular and hyperbolic functions are mixed");
        }
        Term argument = call.arg(0);
        if (argument.equals(angle)) {
            return 1;
        }
        Integer known = multiples.get(argument);
        if (known == null) {
            Rat ratio = CommonAngle.ratio(argument, angle, x);
            if (ratio == null || !ratio.isInt()) {
                throw new Undefined("not a multiple of the angle");
            }
            known = ratio.intValue();
            multiples.put(argument, known);
        }
        return known;
    }

    static int sines(Kind function) {
        return SINES[(function.ordinal() - Kind.SIN.ordinal()) % 6];
    }

    static int cosines(Kind function) {
        return COSINES[(function.ordinal() - Kind.SIN.ordinal()) % 6];
    }

    /** The power of the sine in t^ts y^ys. */
    int sines(int ts, int ys) {
        return ts * SINES[own] + ys * SINES[COMPANION[own]];
    }

    int cosines(int ts, int ys) {
        return ts * COSINES[own] + ys * COSINES[COMPANION[own]];
    }

    /** The power of t in a product of powers of the sine and the cosine. */
    int ts(int sines, int cosines) {
        return (sines * COSINES[COMPANION[own]] - cosines * SINES[COMPANION[own]]) * determinant();
    }

    int ys(int sines, int cosines) {
        return (cosines * SINES[own] - sines * COSINES[own]) * determinant();
    }

    private int determinant() {
        return SINES[own] * COSINES[COMPANION[own]] - COSINES[own] * SINES[COMPANION[own]];
    }

    /** t^ts y^ys, written with at most two functions. */
    Term product(int ts, int ys) {
        return folded(sines(ts, ys), cosines(ts, ys));
    }

    Term folded(int sines, int cosines) {
        int tangents = tangents(sines, cosines);
        return times(raised(2, 3, tangents), raised(0, 5, sines - tangents), raised(1, 4, cosines + tangents));
    }

    /** The size that {@link #product} has as part of a larger product. */
    int productSize(int ts, int ys) {
        int sines = sines(ts, ys);
        int cosines = cosines(ts, ys);
        int tangents = tangents(sines, cosines);
        return size(tangents) + size(sines - tangents) + size(cosines + tangents);
    }

    private int size(int exponent) {
        return exponent == 0 ? 0 : variable.leafCount() + (Math.abs(exponent) == 1 ? 0 : 2);
    }

    private static int tangents(int sines, int cosines) {
        return Integer.signum(sines) * Integer.signum(cosines) < 0
                ? Integer.signum(sines) * Math.min(Math.abs(sines), Math.abs(cosines))
                : 0;
    }

    private Term raised(int function, int reciprocal, int exponent) {
        if (exponent == 0) {
            return Rat.ONE;
        }
        int chosen = exponent > 0 ? function : reciprocal;
        Term call = chosen == own ? variable : Functions.call(FUNCTIONS[index - own + chosen], angle);
        return power(call, Rat.of(Math.abs(exponent)));
    }
}
