package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.kernels.Hypergeometric;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.internal.syntax.Formulas;

/** A number of an evaluator, as the kernels see it. */
record Operand<T>(Evaluator<T> numbers, T value) implements Scalar {
    /** What the function's kernel gives, or null. */
    static <T> @Nullable T computed(Evaluator<T> numbers, Declaration function, List<T> args) {
        Scalar value = function.computed(all(numbers, args).toArray(new Scalar[0]));
        return value == null ? null : unwrapped(value);
    }

    static <T> @Nullable T hypergeometric(Evaluator<T> numbers, List<T> upper, List<T> lower, T z) {
        Scalar value = Hypergeometric.value(all(numbers, upper), all(numbers, lower), new Operand<>(numbers, z));
        return value == null ? null : unwrapped(value);
    }

    private static <T> List<Scalar> all(Evaluator<T> numbers, List<T> values) {
        List<Scalar> all = new ArrayList<>(values.size());
        for (T value : values) {
            all.add(new Operand<>(numbers, value));
        }
        return all;
    }

    /** A kernel makes all its numbers from its arguments, so they belong to one evaluator. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T unwrapped(Scalar scalar) {
        return ((Operand<T>) scalar).value;
    }

    private Scalar with(T other) {
        return new Operand<>(numbers, other);
    }

    @Override
    public Scalar of(Complex exact) {
        return with(numbers.exact(exact));
    }

    @Override
    public Scalar of(Rat number) {
        return with(numbers.number(number));
    }

    @Override
    public Scalar ofRounded(double nearest) {
        return of(nearest).times(of(1));
    }

    @Override
    public Scalar pi() {
        return with(numbers.constant(Sym.PI));
    }

    @Override
    public Scalar plus(Scalar other) {
        return with(numbers.plus(value, unwrapped(other)));
    }

    @Override
    public Scalar times(Scalar other) {
        return with(numbers.multiply(value, unwrapped(other)));
    }

    @Override
    public Scalar negate() {
        return with(numbers.negate(value));
    }

    @Override
    public Scalar pow(int exponent) {
        return exponent == 0 ? of(1) : with(numbers.wholePower(value, exponent));
    }

    @Override
    public Scalar pow(Scalar exponent) {
        if (!inDoubles() && exponent.abs() < 1e6 && exponent.times(2).isInteger()) {
            return exponent.isInteger() ? pow((int) exponent.re()) : sqrt().pow((int) (2 * exponent.re()));
        }
        return with(numbers.power(value, unwrapped(exponent)));
    }

    @Override
    public Scalar sqrt() {
        return with(numbers.sqrt(value));
    }

    @Override
    public Scalar exp() {
        return with(numbers.exp(value));
    }

    @Override
    public Scalar apply(Kind elementary) {
        return with(numbers.elementary(elementary, value));
    }

    @Override
    public Scalar in(String formula, Scalar... others) {
        List<T> slots = new ArrayList<>(others.length + 1);
        slots.add(value);
        for (Scalar other : others) {
            slots.add(unwrapped(other));
        }
        return with(numbers.valueAtSlots(Formulas.body(formula), slots));
    }

    @Override
    public Complex near() {
        return numbers.denoised(value);
    }

    @Override
    public boolean isZero() {
        return numbers.isZero(value);
    }

    @Override
    public boolean isNegligibleBeside(Scalar other) {
        return numbers.isNegligible(value, unwrapped(other));
    }

    @Override
    public int digits() {
        return numbers.digits();
    }
}
