package org.primitiva.internal.integrate.real;

import java.util.Map;
import org.primitiva.internal.code.DoubleDouble;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * A value to about 30 digits with a bound on its error, for points where doubles cancel or overflow. Calls that it does
 * not cover keep their values in doubles. Where there is no bound, the error is NaN.
 *
 * @param scale the power of 2 by which digits and slack are multiplied; infinite for the like of E^E^1000
 * @param span the largest size of a scale on the way
 */
record FineValue(DoubleDouble digits, double slack, double scale, double span) {
    private static final double ROUNDING = 1e-30;
    private static final int MAX_MULTIPLIED = 16;
    private static final int MAX_SHIFT = 2200;
    private static final FineValue NONE = new FineValue(DoubleDouble.of(Double.NaN), Double.NaN, 0, 0);
    private static final FineValue ONE = exact(1);
    private static final FineValue HALF = exact(0.5);
    private static final FineValue PI = rounded(DoubleDouble.PI, 0, 0);
    private static final FineValue LOG_2 = rounded(DoubleDouble.LOG_2, 0, 0);

    static FineValue of(Operation operation, Map<Term, Double> parameters, double place, boolean quick) {
        Term term = operation.term;
        Deadline.checkAmong(operation.parts.length);
        FineValue[] parts = new FineValue[operation.parts.length];
        double span = 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(operation.parts[i], parameters, place, quick);
            span = Math.max(span, parts[i].span);
        }
        FineValue fine = parts.length > 0 ? applied(term, parts) : atom(term);
        if (Double.isNaN(fine.slack)) {
            double value = operation.at(parameters, place, quick);
            boolean given = term instanceof Sym symbol && !symbol.isConstant();
            fine = scaled(DoubleDouble.of(value), given ? 0 : operation.error, 0);
        }
        return new FineValue(fine.digits, fine.slack, fine.scale, Math.max(span, Math.abs(fine.scale)));
    }

    /** Infinite or 0 past the range of doubles. */
    double value() {
        return shifted(digits.high(), scale);
    }

    double error() {
        return shifted(slack, scale);
    }

    boolean isClearOfZero() {
        return size() > 4 * slack;
    }

    private static FineValue atom(Term term) {
        if (!(term instanceof Rat number)) {
            return term == Sym.PI ? PI : term == Sym.E ? ONE.exp() : NONE;
        }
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
            case ABS -> u.digits.high() < 0 ? u.negate() : u;
            case SIGN -> u.isClearOfZero() ? exact(Math.signum(u.digits.high())) : NONE;
            case SIN, COS, SINH, COSH -> u.wave(term.kind());
            case TAN -> u.wave(Kind.SIN).over(u.wave(Kind.COS));
            case COT -> u.wave(Kind.COS).over(u.wave(Kind.SIN));
            case SEC -> ONE.over(u.wave(Kind.COS));
            case CSC -> ONE.over(u.wave(Kind.SIN));
            case TANH -> u.wave(Kind.SINH).over(u.wave(Kind.COSH));
            case COTH -> u.wave(Kind.COSH).over(u.wave(Kind.SINH));
            case ARC_TANH -> ONE.plus(u).over(ONE.minus(u)).log().times(HALF);
            case ARC_COTH -> u.plus(ONE).over(u.minus(ONE)).log().times(HALF);
            case ARC_COSH -> u.plusRoot(ONE.negate()).log();
            case ARC_SINH ->
                u.digits.high() < 0
                        ? u.negate().plusRoot(ONE).log().negate()
                        : u.plusRoot(ONE).log();
            case ARC_TAN -> u.arcTan();
            default -> NONE;
        };
    }

    private static FineValue exact(double value) {
        return scaled(DoubleDouble.of(value), 0, 0);
    }

    private static FineValue rounded(DoubleDouble digits, double inherited, double scale) {
        return scaled(digits, inherited + ROUNDING * Math.abs(digits.high()), scale);
    }

    /** The larger of digits and slack is brought near 1. */
    private static FineValue scaled(DoubleDouble digits, double slack, double scale) {
        double larger = Math.max(Math.abs(digits.high()), slack);
        if (!Double.isFinite(larger) || Double.isNaN(scale)) {
            return NONE;
        }
        int shift = larger == 0 ? 0 : Math.getExponent(larger);
        return new FineValue(shifted(digits, -shift), shifted(slack, -shift), scale + shift, 0);
    }

    private static double shifted(double value, double shift) {
        return Double.isNaN(shift) ? shift : Math.scalb(value, (int) Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, shift)));
    }

    private static DoubleDouble shifted(DoubleDouble value, double shift) {
        return new DoubleDouble(shifted(value.high(), shift), shifted(value.low(), shift));
    }

    private double size() {
        return Math.abs(digits.high());
    }

    private FineValue negate() {
        return new FineValue(digits.negate(), slack, scale, 0);
    }

    private FineValue minus(FineValue other) {
        return plus(other.negate());
    }

    private FineValue plus(FineValue other) {
        if (scale < other.scale) {
            return other.plus(this);
        }
        double shift = other.scale - scale;
        double inherited = slack + shifted(other.slack, shift) + 2 * ROUNDING;
        return rounded(digits.plus(shifted(other.digits, shift)), inherited, scale);
    }

    private FineValue times(FineValue other) {
        double inherited = slack * (other.size() + other.slack) + other.slack * size();
        return rounded(digits.times(other.digits), inherited, scale + other.scale);
    }

    private FineValue over(FineValue other) {
        double inherited = 2 * (slack + other.slack * size() / other.size()) / other.size();
        return other.isClearOfZero() ? rounded(digits.over(other.digits), inherited, scale - other.scale) : NONE;
    }

    private FineValue power(Term exponent, FineValue n) {
        if (!(exponent instanceof Rat whole && whole.isInteger() && Math.abs(n.value()) <= MAX_MULTIPLIED)) {
            return log().times(n).exp();
        }
        FineValue power = this;
        for (int i = 1; i < Math.abs(n.value()); i++) {
            power = power.times(this);
        }
        return n.value() < 0 ? ONE.over(power) : power;
    }

    /** This plus the square root of its square and the offset. */
    private FineValue plusRoot(FineValue offset) {
        return plus(times(this).plus(offset).log().times(HALF).exp());
    }

    private FineValue exp() {
        if (Math.abs(value()) > 1e15 && isClearOfZero()) {
            return scaled(DoubleDouble.of(1), 0, value() * Double.POSITIVE_INFINITY);
        }
        double doublings = Math.rint(value() / LOG_2.value());
        FineValue rest = doublings == 0 ? this : minus(LOG_2.times(exact(doublings)));
        DoubleDouble power = shifted(rest.digits, rest.scale).exp();
        return rest.error() < 0.5 ? rounded(power, 2 * power.high() * rest.error(), doublings) : NONE;
    }

    private FineValue log() {
        FineValue ofDigits = rounded(digits.log(), 2 * slack / size() + ROUNDING, 0);
        return isClearOfZero() ? ofDigits.plus(LOG_2.times(exact(scale))) : NONE;
    }

    private FineValue wave(Kind kind) {
        if (kind == Kind.SINH || kind == Kind.COSH) {
            FineValue falling = negate().exp();
            return exp().plus(kind == Kind.SINH ? falling.negate() : falling).times(HALF);
        }
        FineValue angle = kind == Kind.SIN ? this : plus(PI.times(HALF));
        double size = Math.abs(angle.value());
        if (size > 1e15) {
            return scaled(DoubleDouble.of(0), 1, 0);
        }
        return size < 1e-100
                ? angle
                : rounded(shifted(angle.digits, angle.scale).sin(), angle.error() + ROUNDING * size, 0);
    }

    /** It is seldom the source of a cancellation, so doubles do for the function, though not for its argument. */
    private FineValue arcTan() {
        double angle = Math.atan(value());
        double inherited = isClearOfZero() ? 2 * slack / size() * Math.min(1, Math.abs(angle)) : error();
        return scaled(DoubleDouble.of(angle), inherited + 6e-16 * Math.abs(angle), 0);
    }
}
