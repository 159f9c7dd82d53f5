package org.primitiva.internal.function.doubles;

import org.jspecify.annotations.Nullable;

/**
 * A complex number in doubles. It has no negative zero, so a number on a branch cut has one value: the principal one,
 * with an argument in (-Pi, Pi].
 */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex I = new Complex(0, 1);

    public Complex {
        re += 0.0;
        im += 0.0;
    }

    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    public static Complex of(double re, double im) {
        return new Complex(re, im);
    }

    public static Complex polar(double modulus, double angle) {
        return angle == 0 ? of(modulus) : new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    /** A record's own takes milliseconds to link in a new process. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Complex z && Double.compare(re, z.re) == 0 && Double.compare(im, z.im) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(re) + Double.hashCode(im);
    }

    public boolean isZero() {
        return re == 0 && im == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    public boolean isInteger() {
        return im == 0 && re == Math.rint(re);
    }

    public double abs() {
        if (im == 0) {
            return Math.abs(re);
        }

        double square = re * re + im * im;
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    public double arg() {
        return im == 0 && re > 0 ? 0 : Math.atan2(im, re);
    }

    public Complex add(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex add(double real) {
        return new Complex(re + real, im);
    }

    public Complex subtract(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public Complex multiply(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex multiply(double real) {
        return new Complex(re * real, im * real);
    }

    public Complex timesI() {
        return new Complex(-im, re);
    }

    public Complex overI() {
        return new Complex(im, -re);
    }

    public Complex divide(Complex other) {
        return multiply(other.reciprocal());
    }

    public Complex reciprocal() {
        if (im == 0) {
            return of(1 / re);
        }
        double size = abs();
        return new Complex(re / size / size, -im / size / size);
    }

    public Complex sqrt() {
        if (im == 0) {
            return re >= 0 ? of(Math.sqrt(re)) : of(0, Math.sqrt(-re));
        }
        double larger = Math.sqrt(Math.abs(re) / 2 + abs() / 2);
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public Complex exp() {
        return polar(Math.exp(re), im);
    }

    public Complex log() {
        return new Complex(Math.log(abs()), arg());
    }

    public Complex pow(long exponent) {
        if (im == 0) {
            return of(exponent == -1 ? 1 / re : Math.pow(re, (double) exponent));
        }
        Complex square = exponent < 0 ? reciprocal() : this;
        Complex result = ONE;
        for (long count = Math.abs(exponent); count > 0; count >>= 1) {
            result = (count & 1) == 1 ? result.multiply(square) : result;
            square = count > 1 ? square.multiply(square) : square;
        }
        return result;
    }

    /** The principal power. Whole and half exponents keep a real or an imaginary result exactly so. */
    public Complex pow(Complex exponent) {
        if (exponent.im == 0 && im == 0 && re > 0) {
            return of(Math.pow(re, exponent.re));
        }
        if (exponent.multiply(2).isInteger() && Math.abs(exponent.re) < Integer.MAX_VALUE) {
            return exponent.isInteger() ? pow((long) exponent.re) : sqrt().pow((long) (2 * exponent.re));
        }
        if (isZero()) {
            return exponent.re > 0 ? ZERO : of(Double.NaN);
        }
        return log().multiply(exponent).exp();
    }

    @Override
    public String toString() {
        return im == 0 ? Double.toString(re) : re + (im < 0 ? " - " : " + ") + Math.abs(im) + "*I";
    }
}
