package org.primitiva.internal.code;

import org.primitiva.internal.code.Op.Code;

/**
 * About 31 digits as the sum of two doubles, after Dekker. It serves beside a zero of a formula, where doubles lose a
 * few digits and arbitrary precision would be thousands of times slower. What it does not cover is NaN.
 */
public record DoubleDouble(double high, double low) {
    private static final DoubleDouble NONE = of(Double.NaN);
    private static final DoubleDouble ONE = of(1);
    public static final DoubleDouble PI = new DoubleDouble(Math.PI, 1.2246467991473532e-16);
    public static final DoubleDouble LOG_2 = new DoubleDouble(0.6931471805599453, 2.3190468138462996e-17);

    /** A function's error is absolute, so it has 23 digits only if its argument is under this and its value over 1/this. */
    private static final double MODERATE = 1e4;

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** The value, if the operations are in the range that {@link RoundingCheck} tests. */
    static DoubleDouble at(Op op, double x) {
        Code code = op.code();
        if (op.args().isEmpty()) {
            return switch (code) {
                case VARIABLE -> of(x);
                case INTEGER -> op.number() < 0x1p53 ? of(op.number()) : NONE;
                case PI -> PI;
                case E -> ONE.exp();
                default -> NONE;
            };
        }
        DoubleDouble u = at(op.arg(0), x);
        return switch (code) {
            case SUM -> {
                for (int i = 1; i < op.args().size(); i++) {
                    u = u.plus(at(op.arg(i), x));
                }
                yield u;
            }
            case NEGATE -> u.negate();
            case ABS -> u.high < 0 ? u.negate() : u;
            case TIMES -> u.times(at(op.arg(1), x));
            case DIVIDE -> u.over(at(op.arg(1), x));
            case WHOLE_POWER -> {
                DoubleDouble power = u;
                for (int i = 1; i < op.arg(1).number(); i++) {
                    power = power.times(u);
                }
                yield power;
            }
            case SQRT -> {
                DoubleDouble root = of(Math.sqrt(u.high));
                yield root.plus(u.over(root)).times(of(0.5));
            }
            default -> {
                DoubleDouble value = Math.abs(u.high) < MODERATE ? u.function(code) : NONE;
                yield Math.abs(value.high) > 1 / MODERATE ? value : NONE;
            }
        };
    }

    /** An inverse function is one step of Newton's method from its value in doubles. */
    private DoubleDouble function(Code code) {
        return switch (code) {
            case EXP -> exp();
            case EXPM1 -> exp().plus(of(-1));
            case LOG -> log();
            case LOG1P -> plus(ONE).function(Code.LOG);
            case SIN -> sin();
            case COS -> plus(PI.times(of(0.5))).sin();
            case ATAN -> {
                DoubleDouble angle = of(Math.atan(high));
                DoubleDouble cos = angle.function(Code.COS);
                yield angle.plus(times(cos).plus(angle.sin().negate()).times(cos));
            }
            default -> NONE;
        };
    }

    public DoubleDouble exp() {
        double doublings = Math.rint(high / LOG_2.high);
        DoubleDouble rest = plus(LOG_2.times(of(-doublings)));
        DoubleDouble sum = ONE;
        for (int n = 22; n > 0; n--) {
            sum = ONE.plus(rest.over(of(n)).times(sum));
        }
        return sum.times(of(Math.scalb(1.0, (int) doublings)));
    }

    public DoubleDouble log() {
        return of(Math.log(high)).plus(times(of(-Math.log(high)).exp()).plus(of(-1)));
    }

    public DoubleDouble sin() {
        double halfTurns = Math.rint(high / Math.PI);
        DoubleDouble rest = plus(PI.times(of(-halfTurns)));
        DoubleDouble square = rest.times(rest);
        DoubleDouble sum = ONE;
        for (int n = 32; n > 0; n -= 2) {
            sum = ONE.plus(square.over(of(-n * (n + 1.0))).times(sum));
        }
        return sum.times(halfTurns % 2 == 0 ? rest : rest.negate());
    }

    public DoubleDouble negate() {
        return new DoubleDouble(-high, -low);
    }

    public DoubleDouble plus(DoubleDouble other) {
        DoubleDouble highs = exactSum(high, other.high);
        return exactSum(highs.high, highs.low + low + other.low);
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        double a = upperHalf(high);
        double b = upperHalf(other.high);
        double lost = a * b - product + a * (other.high - b) + (high - a) * b + (high - a) * (other.high - b);
        return exactSum(product, lost + high * other.low + low * other.high);
    }

    public DoubleDouble over(DoubleDouble other) {
        double first = high / other.high;
        return exactSum(first, plus(other.times(of(-first))).high / other.high);
    }

    private static DoubleDouble exactSum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return new DoubleDouble(sum, (a - (sum - part)) + (b - part));
    }

    private static double upperHalf(double value) {
        double scaled = (0x1p27 + 1) * value;
        return scaled - (scaled - value);
    }
}
