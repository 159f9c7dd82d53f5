package org.primitiva.internal.function.doubles;

import org.primitiva.internal.expr.Kind;

/**
 * The elementary functions in doubles, on Wolfram's branch cuts. The inverse ones follow W. Kahan's formulas in square
 * roots, which stay accurate near zero and near the branch points.
 */
public final class Elementary {
    /** Past this, Tanh is 1 to the last bit and Cosh is about to overflow. */
    private static final double SATURATED = 300;

    private Elementary() {}

    public static Complex value(Kind kind, Complex z) {
        return switch (kind) {
            case LOG -> z.log();
            case SIN -> sinh(z.timesI()).overI();
            case COS -> cosh(z.timesI());
            case TAN -> tanh(z.timesI()).overI();
            case SINH -> sinh(z);
            case COSH -> cosh(z);
            case TANH -> tanh(z);
            case ARC_SIN -> arcSin(z);
            case ARC_COS -> arcCos(z);
            case ARC_TAN -> arcTanh(z.timesI()).overI();
            case ARC_SINH -> arcSin(z.timesI()).overI();
            case ARC_COSH ->
                z.im() < 0 || (z.im() == 0 && z.re() > 1)
                        ? arcCos(z).overI()
                        : arcCos(z).timesI();
            case ARC_TANH -> arcTanh(z);
            case ABS -> Complex.of(z.abs());
            case SIGN -> z.isZero() ? z : Complex.of(z.re() / z.abs(), z.im() / z.abs());
            case FLOOR -> Complex.of(Math.floor(z.re()), Math.floor(z.im()));
            default -> throw new IllegalArgumentException(kind.name());
        };
    }

    /** A bound on the modulus of the derivative at z, where the function has the given value. */
    public static double steepness(Kind kind, Complex z, Complex value) {
        return switch (kind) {
            case LOG, SIGN -> 1 / z.abs();
            case SIN, COS, SINH, COSH -> 1 + value.abs();
            case TAN, TANH -> 1 + value.abs() * value.abs();
            case ARC_SIN, ARC_COS, ARC_COSH -> 1 / Math.sqrt(distanceToUnits(z));
            case ARC_SINH -> 1 / Math.sqrt(distanceToUnits(z.timesI()));
            case ARC_TANH -> 1 / distanceToUnits(z);
            case ARC_TAN -> 1 / distanceToUnits(z.timesI());
            default -> 1;
        };
    }

    private static double distanceToUnits(Complex z) {
        return Math.max(z.add(-1).abs() * z.add(1).abs(), 1e-16);
    }

    private static Complex sinh(Complex z) {
        return Complex.of(Math.sinh(z.re()) * Math.cos(z.im()), Math.cosh(z.re()) * Math.sin(z.im()));
    }

    private static Complex cosh(Complex z) {
        return Complex.of(Math.cosh(z.re()) * Math.cos(z.im()), Math.sinh(z.re()) * Math.sin(z.im()));
    }

    private static Complex tanh(Complex z) {
        if (Math.abs(z.re()) > SATURATED) {
            return Complex.of(Math.signum(z.re()));
        }
        double sinh = Math.sinh(z.re());
        double cos = Math.cos(z.im());
        double norm = sinh * sinh + cos * cos;
        return Complex.of(sinh * Math.cosh(z.re()) / norm, Math.sin(z.im()) * cos / norm);
    }

    private static Complex arcSin(Complex z) {
        Complex left = z.negate().add(1).sqrt();
        Complex right = z.add(1).sqrt();
        return Complex.of(
                Math.atan2(z.re(), left.multiply(right).re()),
                arcSinh(left.re() * right.im() - left.im() * right.re()));
    }

    private static Complex arcCos(Complex z) {
        Complex left = z.negate().add(1).sqrt();
        Complex right = z.add(1).sqrt();
        return Complex.of(
                2 * Math.atan2(left.re(), right.re()), arcSinh(right.re() * left.im() - right.im() * left.re()));
    }

    private static Complex arcTanh(Complex z) {
        if (z.re() < 0) {
            return arcTanh(z.negate()).negate();
        }
        Complex left = z.negate().add(1);
        double distance = left.abs();
        return Complex.of(
                Math.log1p(4 * z.re() / distance / distance) / 4, (z.add(1).arg() - left.arg()) / 2);
    }

    private static double arcSinh(double x) {
        double size = Math.abs(x);
        double value = size > 1e150
                ? Math.log(size) + Math.log(2)
                : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
        return Math.copySign(value, x);
    }
}
