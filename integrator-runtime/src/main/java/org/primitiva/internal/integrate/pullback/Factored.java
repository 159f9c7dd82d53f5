package org.primitiva.internal.integrate.pullback;

import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;

/** A rational function of x other than zero, as a constant times integer powers of numbered {@link Places}. */
final class Factored {
    private final Fraction constant;
    private final int[] exponents;

    private Factored(Fraction constant, int[] exponents) {
        this.constant = constant;
        this.exponents = exponents;
    }

    static Factored constant(Fraction value) {
        return new Factored(value, new int[0]);
    }

    static Factored place(Field field, int place) {
        int[] exponents = new int[place + 1];
        exponents[place] = 1;
        return monomial(field, exponents);
    }

    static Factored monomial(Field field, int[] exponents) {
        return new Factored(field.one(), exponents);
    }

    Fraction constant() {
        return constant;
    }

    int exponent(int place) {
        return place < exponents.length ? exponents[place] : 0;
    }

    boolean isConstant() {
        for (int exponent : exponents) {
            if (exponent != 0) {
                return false;
            }
        }
        return true;
    }

    Factored withoutConstant() {
        return monomial(constant.field(), exponents);
    }

    Factored multiply(Factored other) {
        int[] sums = new int[Math.max(exponents.length, other.exponents.length)];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = exponent(i) + other.exponent(i);
        }
        return new Factored(constant.multiply(other.constant), sums);
    }

    Factored divide(Factored other) {
        return multiply(other.pow(-1));
    }

    Factored pow(int power) {
        int[] multiples = new int[exponents.length];
        for (int i = 0; i < multiples.length; i++) {
            multiples[i] = exponents[i] * power;
        }
        return new Factored(constant.pow(power), multiples);
    }

    /** The monomial whose n-th power has these exponents, each rounded down to a multiple of n. */
    Factored floorRoot(int n) {
        int[] quotients = new int[exponents.length];
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] = Math.floorDiv(exponents[i], n);
        }
        return monomial(constant.field(), quotients);
    }
}
