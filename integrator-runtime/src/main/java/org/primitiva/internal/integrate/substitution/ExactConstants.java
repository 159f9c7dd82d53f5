package org.primitiva.internal.integrate.substitution;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Samples;
import org.primitiva.link.Term;

/** Guesses the exact form of a computed multiplier, from the constants that an integrand holds. */
final class ExactConstants {
    private static final int MAX_CONSTANTS = 10;
    private static final int MAX_SUMMAND = 24;
    private static final double TOLERANCE = 2e-9;
    /** Any number is near some fraction whose numerator times denominator is far above this. */
    private static final double MAX_HEIGHT = 2e7;

    private static final int CONVINCING_BITS = 12;

    private final Samples samples;
    private final Set<Term> constants = new LinkedHashSet<>();
    private final Set<Term> numbers = new LinkedHashSet<>();

    ExactConstants(Term u, Term x, Samples samples) {
        this.samples = samples;
        collect(u, x);
    }

    private void collect(Term u, Term x) {
        if (u instanceof Num number) {
            if (number.re().bitLength() > CONVINCING_BITS && numbers.size() < MAX_CONSTANTS) {
                numbers.add(u);
            }
            return;
        }
        Term constant = Parts.withoutCoefficient(Parts.constantFactors(u, x));
        if (constant != Rat.ONE && constants.size() < MAX_CONSTANTS) {
            constants.add(constant);
        }
        if (u.isPower() && u.base().freeOf(x) && !u.freeOf(x)) {
            if (u.base() != Sym.E) {
                constants.add(Functions.call(Kind.LOG, u.base()));
            }
            collect(u.exponent(), x);
            return;
        }
        if (u.isPower() && !u.freeOf(x) && u.exponent().freeOf(x) && !(u.exponent() instanceof Num)) {
            constants.add(plus(u.exponent(), Rat.ONE));
        }
        if (!u.freeOf(x) || u.isPlus() || u.isTimes()) {
            for (Term part : u.args()) {
                collect(part, x);
            }
        }
    }

    /** A fraction, times at most two of the constants or their reciprocals, or plus a multiple of one; or null. */
    @Nullable
    Term of(Complex value) {
        Term best = null;
        int least = Integer.MAX_VALUE;
        List<Term> units = new ArrayList<>(List.of(Rat.ONE, Cx.I));
        units.addAll(numbers);
        for (Term constant : constants) {
            units.add(constant);
            units.add(power(constant, Rat.MINUS_ONE));
        }
        for (int i = 0; i < units.size() && least > CONVINCING_BITS; i++) {
            for (int j = i; j < units.size() && least > CONVINCING_BITS; j++) {
                Term unit = times(units.get(i), units.get(j));
                Complex size = samples.constant(unit);
                Rat ratio = size == null || size.isZero() ? null : fraction(value.divide(size));
                if (ratio != null && bits(ratio) < least) {
                    least = bits(ratio);
                    best = times(ratio, unit);
                }
            }
        }
        Term sum = least > CONVINCING_BITS ? asSum(value, units) : null;
        return sum == null ? best : sum;
    }

    private @Nullable Term asSum(Complex value, List<Term> units) {
        for (Term unit : units.subList(1, units.size())) {
            Complex size = unit instanceof Rat ? null : samples.constant(unit);
            for (int halves = -MAX_SUMMAND; size != null && halves <= MAX_SUMMAND; halves++) {
                Rat rest = fraction(value.subtract(size.multiply(Complex.of(halves / 2.0))));
                if (rest != null && bits(rest) <= CONVINCING_BITS) {
                    return plus(rest, times(Rat.of(halves, 2), unit));
                }
            }
        }
        return null;
    }

    private static int bits(Rat number) {
        return number.bigNumerator().bitLength() + number.bigDenominator().bitLength();
    }

    /** The first convergent of the continued fraction that agrees with the value. */
    private static @Nullable Rat fraction(Complex value) {
        double size = Math.abs(value.re());
        if (!(Math.abs(value.im()) < TOLERANCE * size)) {
            return null;
        }
        double[] previous = {1, 0};
        double[] current = {Math.floor(size), 1};
        double rest = size;
        while (Math.max(1, current[0]) * current[1] < MAX_HEIGHT) {
            if (Math.abs(current[0] / current[1] - size) < TOLERANCE * size) {
                return Rat.of((long) Math.copySign(current[0], value.re()), (long) current[1]);
            }
            rest = 1 / (rest - Math.floor(rest));
            double whole = Math.floor(rest);
            double[] next = {whole * current[0] + previous[0], whole * current[1] + previous[1]};
            previous = current;
            current = next;
        }
        return null;
    }
}
