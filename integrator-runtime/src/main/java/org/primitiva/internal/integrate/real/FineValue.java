package org.primitiva.internal.integrate.real;

import java.util.Map;
import org.primitiva.internal.code.DoubleDouble;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * A value to about 30 digits with a bound on its error, for points where doubles cancel. Calls that it does not cover
 * keep their values in doubles. Where there is no bound, the error is NaN or infinite.
 */
record FineValue(DoubleDouble value, double error) {
    private static final double ROUNDING = 1e-30;
    private static final double TINY = 1e-250;
    private static final int MAX_MULTIPLIED = 16;
    private static final FineValue ONE = exact(1);
    private static final FineValue HALF = exact(0.5);
    private static final FineValue PI = rounded(DoubleDouble.PI, 0);
    private static final FineValue NONE = new FineValue(DoubleDouble.of(Double.NaN), Double.NaN);

    static FineValue of(Operation operation, Map<Term, Double> parameters, double place, boolean quick) {
        Term term = operation.term;
        Deadline.checkAmong(operation.parts.length);
        FineValue[] parts = new FineValue[operation.parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(operation.parts[i], parameters, place, quick);
        }
        FineValue fine = parts.length > 0
                ? applied(term, parts)
                : term instanceof Rat number ? of(number) : term == Sym.PI ? PI : NONE;
        if (Double.isFinite(fine.error)) {
            return fine;
        }
        double value = operation.at(parameters, place, quick);
        boolean given = term instanceof Sym symbol && !symbol.isConstant();
        return given
                ? exact(value)
                : Double.isFinite(value) ? new FineValue(DoubleDouble.of(value), operation.error) : NONE;
    }

    private static FineValue of(Rat number) {
        double top = number.numerator().doubleValue();
        double bottom = number.denominator().doubleValue();
        return Math.max(Math.abs(top), bottom) < 0x1p53 ? exact(top).over(exact(bottom)) : NONE;
    }

    private static FineValue applied(Term term, FineValue[] parts) {
        FineValue u = parts[0];
        for (int i = 1; i < parts.length && !term.isPower(); i++) {
            u = term.isPlus() ? u.plus(parts[i]) : u.times(parts[i]);
        }
        return switch (term.kind()) {
            case PLUS, TIMES -> u;
            case POWER -> term.base() == Sym.E ? parts[1].exp() : u.power(term.exponent(), parts[1]);
            case LOG -> u.log();
            case ABS -> u.high() < 0 ? u.negate() : u;
            case SIGN -> u.isClearOfZero() ? exact(Math.signum(u.high())) : NONE;
            case SIN, COS, SINH, COSH -> u.wave(term.kind());
            case TAN -> u.wave(Kind.SIN).over(u.wave(Kind.COS));
            case COT -> u.wave(Kind.COS).over(u.wave(Kind.SIN));
            case SEC -> ONE.over(u.wave(Kind.COS));
            case CSC -> ONE.over(u.wave(Kind.SIN));
            case TANH -> u.wave(Kind.SINH).over(u.wave(Kind.COSH));
            case COTH -> u.wave(Kind.COSH).over(u.wave(Kind.SINH));
            case ARC_TANH -> ONE.plus(u).over(ONE.plus(u.negate())).log().times(HALF);
            case ARC_COTH -> u.plus(ONE).over(u.plus(ONE.negate())).log().times(HALF);
            case ARC_TAN -> u.arcTan();
            default -> NONE;
        };
    }

    double high() {
        return value.high();
    }

    private static FineValue exact(double value) {
        return new FineValue(DoubleDouble.of(value), 0);
    }

    private static FineValue rounded(DoubleDouble value, double inherited) {
        return new FineValue(value, inherited + ROUNDING * Math.abs(value.high()) + TINY);
    }

    private double size() {
        return Math.abs(high());
    }

    private boolean isClearOfZero() {
        return size() > 4 * error;
    }

    private FineValue negate() {
        return new FineValue(value.negate(), error);
    }

    private FineValue plus(FineValue other) {
        return rounded(value.plus(other.value), error + other.error + ROUNDING * size());
    }

    private FineValue times(FineValue other) {
        return rounded(value.times(other.value), error * (other.size() + other.error) + other.error * size());
    }

    private FineValue over(FineValue other) {
        double inherited = 2 * (error + other.error * size() / other.size()) / other.size();
        return other.isClearOfZero() ? rounded(value.over(other.value), inherited) : NONE;
    }

    private FineValue power(Term exponent, FineValue n) {
        if (!(exponent instanceof Rat whole && whole.isInteger() && n.size() <= MAX_MULTIPLIED)) {
            return log().times(n).exp();
        }
        FineValue power = this;
        for (int i = 1; i < n.size(); i++) {
            power = power.times(this);
        }
        return n.high() < 0 ? ONE.over(power) : power;
    }

    private FineValue exp() {
        DoubleDouble power = value.exp();
        return error < 0.5 && size() < 500 ? rounded(power, power.high() * (2 * error + ROUNDING * size())) : NONE;
    }

    /** One step of Newton's method leaves the square of the error that the logarithm has in doubles. */
    private FineValue log() {
        DoubleDouble log = value.log();
        return isClearOfZero() ? rounded(log, 2 * error / size() + ROUNDING * (1 + log.high() * log.high())) : NONE;
    }

    private FineValue wave(Kind kind) {
        if (kind == Kind.SINH || kind == Kind.COSH) {
            FineValue falling = negate().exp();
            return exp().plus(kind == Kind.SINH ? falling.negate() : falling).times(HALF);
        }
        FineValue angle = kind == Kind.SIN ? this : plus(PI.times(HALF));
        return size() < 1e9 ? rounded(angle.value.sin(), angle.error + ROUNDING * angle.size()) : NONE;
    }

    /** It is seldom the source of a cancellation, so doubles do for the function, though not for its argument. */
    private FineValue arcTan() {
        double angle = Math.atan(high());
        double slope = isClearOfZero() ? 2 / (1 + high() * high()) : 1;
        return new FineValue(DoubleDouble.of(angle), slope * error + 6e-16 * Math.abs(angle));
    }
}
