package org.primitiva.internal.numeric;

import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Elementary;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** Evaluation in doubles with a running error bound. It loads no library until it meets a special function. */
class DoubleEvaluator extends Evaluator<Estimate> {
    static final double ROUNDING = 4e-16;
    private static final double SPECIAL_ROUNDING = 5e-14;
    private static final double NEGLIGIBLE = 2e-17;

    /** The condition number that is assumed of a special function. */
    private static final double SPECIAL_CONDITION = 30;

    /** Up to here a hypergeometric series is the quickest way. */
    private static final double SHORT_SERIES = 0.1;

    /** Past this, Tanh is within a rounding of 1, however rough its argument is. */
    private static final double SATURATED = 20;

    private double finest = 1;

    DoubleEvaluator(Map<Term, Complex> point, long arbitraryKinds) {
        super(point, arbitraryKinds);
    }

    /**
     * The smallest relative scale met so far: of a summand beside the others, or of a function's argument beside 1.
     * Where it is tiny, doubles may have dropped a real difference.
     */
    double finestScale() {
        return finest;
    }

    @Override
    Estimate exact(Complex value) {
        return new Estimate(value, value.abs(), 0);
    }

    @Override
    Estimate number(Num number) {
        Complex value = Complex.of(number.re().doubleValue(), number.im().doubleValue());
        boolean whole = number.re().isInteger() && number.im().isInteger() && value.abs() < 1e15;
        return whole ? exact(value) : estimate(value, 0);
    }

    @Override
    Estimate constant(Sym constant) {
        double value = constant == Sym.E
                ? Math.E
                : constant == Sym.PI ? Math.PI : constant == Sym.CATALAN ? 0.915965594177219 : 0.5772156649015329;
        return estimate(Complex.of(value), 0);
    }

    @Override
    Complex rounded(Estimate value) {
        return value.value();
    }

    @Override
    boolean isZero(Estimate value) {
        return value.denoised().isZero();
    }

    @Override
    Complex denoised(Estimate value) {
        return value.denoised();
    }

    @Override
    boolean isNegligible(Estimate value, Estimate beside) {
        return value.size() <= NEGLIGIBLE * beside.size();
    }

    @Override
    Estimate negate(Estimate value) {
        return new Estimate(value.value().negate(), value.size(), value.error());
    }

    @Override
    Estimate plus(Estimate left, Estimate right) {
        return estimate(left.value().add(right.value()), left.error() + right.error());
    }

    @Override
    Estimate sum(List<Estimate> terms) {
        double re = 0;
        double im = 0;
        double error = 0;
        double total = 0;
        double smallest = Double.MAX_VALUE;
        for (int i = 0; i < terms.size(); i++) {
            Estimate term = terms.get(i);
            re += term.value().re();
            im += term.value().im();
            error += term.error();
            total += term.size();
            smallest = term.isSurelyNonzero() ? Math.min(smallest, term.size()) : smallest;
        }
        finest = Math.min(finest, smallest / total);
        return estimate(Complex.of(re, im), error + ROUNDING * total);
    }

    @Override
    Estimate multiply(Estimate left, Estimate right) {
        noteUnderflow(left.isSurelyNonzero() && right.isSurelyNonzero(), left.size() * right.size());
        double error = left.error() * (right.size() + right.error()) + right.error() * left.size();
        boolean zero = left.size() + left.error() == 0 || right.size() + right.error() == 0;
        return estimate(left.value().multiply(right.value()), zero ? 0 : orUnderflow(error));
    }

    @Override
    Estimate wholePower(Estimate base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        return raised(base, base.value().pow(exponent), exponent, 0);
    }

    @Override
    Estimate sqrt(Estimate value) {
        return raised(value, value.denoised().sqrt(), 0.5, 0);
    }

    @Override
    Estimate exp(Estimate exponent) {
        noteScale(exponent);
        Complex value = exponent.value().exp();
        noteUnderflow(true, value.abs());
        return estimate(value, orUnderflow(value.abs() * exponent.error()));
    }

    @Override
    Estimate power(Estimate base, Estimate exponent) {
        noteScale(exponent);
        Complex value = base.denoised().pow(exponent.value());
        if (!base.isSurelyNonzero()) {
            return raised(base, value, exponent.value().re(), 0);
        }
        double logarithm = Math.abs(Math.log(base.size())) + Math.PI;
        return raised(base, value, exponent.size(), logarithm * (exponent.error() + ROUNDING * exponent.size()));
    }

    private Estimate raised(Estimate base, Complex value, double exponent, double relativeError) {
        if (!base.isSurelyNonzero()) {
            if (exponent <= 0) {
                throw new Undefined("division by zero");
            }
            return estimate(value, Math.pow(base.size() + base.error(), exponent));
        }
        double size = value.abs();
        noteUnderflow(true, size);
        return estimate(
                value,
                orUnderflow(size * (relativeError + Math.abs(exponent) * (base.error() / base.size() + ROUNDING))));
    }

    @Override
    Estimate elementary(Kind kind, Estimate argument) {
        noteScale(argument);
        Complex z = argument.denoised();
        if ((kind == Kind.LOG || kind == Kind.SIGN) && argument.error() > 0 && !argument.isSurelyNonzero()) {
            throw new Undefined(kind.wolframName() + " of a value that may be zero");
        }
        Complex value = Elementary.value(kind, z);
        if (kind == Kind.FLOOR) {
            boolean atJump = Math.abs(z.re() - Math.rint(z.re())) < argument.error();
            return estimate(value, atJump ? 1 : 0);
        }
        if (kind == Kind.TANH || kind == Kind.TAN) {
            double outward = Math.abs(kind == Kind.TANH ? z.re() : z.im());
            finest = Math.min(finest, Math.exp(-2 * outward));
            if (outward - argument.error() > SATURATED) {
                return estimate(value, 2 * ROUNDING);
            }
            if (value.abs() * argument.error() > 1e-2) {
                throw new Undefined(kind.wolframName() + " at what may be a pole");
            }
        }
        double inherited = argument.error() == 0 ? 0 : argument.error() * Elementary.steepness(kind, z, value);
        return estimate(value, inherited + ROUNDING * (kind == Kind.LOG && z.im() != 0 ? 1 : 2 * value.abs()));
    }

    @Override
    Estimate special(Declaration function, List<Estimate> args) {
        // Special functions saturate in too many ways to track, as Erf does.
        finest = 0;
        Complex[] at = denoised(args);
        Complex value = function.inDoubles(at);
        Estimate computed = value == null ? Operand.computed(this, function, args) : null;
        if (computed != null) {
            return computed;
        }
        // Formulas take microseconds, and apfloat up to tenths of a second. Where one cancels, the error bound says so.
        String formula = value == null ? function.formula(at) : null;
        if (formula != null) {
            return valueAtSlots(Formulas.body(formula), args);
        }
        return inherit(function.kind(), value != null ? value : PreciseEvaluator.inDoubles(function, at), args);
    }

    @Override
    Estimate hypergeometric(List<Estimate> upper, List<Estimate> lower, Estimate z) {
        Estimate continued =
                upper.size() == lower.size() + 1 && z.size() > SHORT_SERIES && areRegular(upper) && areRegular(lower)
                        ? new ConformalSeries(denoised(upper), denoised(lower)).value(z.denoised())
                        : null;
        if (continued == null) {
            Estimate summed = Operand.hypergeometric(this, upper, lower, z);
            if (summed != null) {
                return summed;
            }
            continued = new Continuation(denoised(upper), denoised(lower)).value(z.denoised());
        }
        boolean real = z.denoised().im() == 0 && z.value().re() < 1 && areReal(upper) && areReal(lower);
        Complex value = real ? Complex.of(continued.value().re()) : continued.value();
        return estimate(
                value, continued.error() + (z.error() == 0 ? 0 : z.error() * slope(upper, lower, z, continued)));
    }

    /** A bound on the derivative of a function that branches at 1. It is measured there, as many stay finite. */
    private static double slope(List<Estimate> upper, List<Estimate> lower, Estimate z, Estimate value) {
        Complex offset = z.denoised().add(-1);
        if (offset.abs() > 1e-3 || offset.abs() < 1e3 * z.error()) {
            return value.size() * SPECIAL_CONDITION * (1 + 1 / offset.abs()) / z.size();
        }
        Estimate nearer = new Continuation(denoised(upper), denoised(lower))
                .value(offset.multiply(0.9).add(1));
        return 4
                * (nearer.value().subtract(value.value()).abs() + nearer.error() + value.error())
                / (0.1 * offset.abs());
    }

    /** The value of a special function, with the error that it is assumed to take over from its arguments. */
    private static Estimate inherit(Kind kind, Complex value, List<Estimate> args) {
        // These grow no faster than a power, so only the relative error of an argument matters.
        int growth = kind == Kind.POLY_LOG || kind == Kind.PRODUCT_LOG || kind == Kind.APPELL_F1 ? 0 : 1;
        double relativeError = SPECIAL_ROUNDING;
        for (Estimate argument : args) {
            relativeError += SPECIAL_CONDITION
                    * argument.error()
                    * (growth + 1 / (argument.isSurelyNonzero() ? argument.size() : 1e-3));
        }
        return estimate(value, relativeError * value.abs());
    }

    private static Complex[] denoised(List<Estimate> estimates) {
        Complex[] values = new Complex[estimates.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = estimates.get(i).denoised();
        }
        return values;
    }

    /** Whether the parameters are sharp, and well away from those at which a series ends or has a pole. */
    private static boolean areRegular(List<Estimate> parameters) {
        for (Estimate parameter : parameters) {
            Complex value = parameter.value();
            if (value.add(-Math.min(0, Math.rint(value.re()))).abs() <= 1e13 * parameter.error()) {
                return false;
            }
        }
        return true;
    }

    private static boolean areReal(List<Estimate> estimates) {
        for (Complex value : denoised(estimates)) {
            if (value.im() != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    int digits() {
        return 16;
    }

    private void noteScale(Estimate argument) {
        if (argument.isSurelyNonzero()) {
            finest = Math.min(finest, Math.min(argument.size(), 1 / argument.size()));
        }
    }

    /** What underflows keeps an error, which a large factor may bring back into view. */
    static double orUnderflow(double error) {
        return error == 0 ? Double.MIN_VALUE : error;
    }

    private void noteUnderflow(boolean nonzero, double size) {
        if (nonzero && size < Double.MIN_NORMAL) {
            finest = 0;
        }
    }

    private static Estimate estimate(Complex value, double inheritedError) {
        if (!value.isFinite()) {
            throw new Undefined("the value is not finite");
        }
        double size = value.abs();
        return new Estimate(value, size, inheritedError + ROUNDING * size);
    }
}
