package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** The integrand as a function of the distance from an end, so that a singularity there is approached without rounding. */
final class Ray {
    private static final int MAX_EXPANDED_DEGREE = 12;
    private static final double FAR = 30;
    private static final double NEAR = 1e-4;
    private static final double LARGE = 40;

    /** Evaluations for one ray, whatever rules are tried on it. */
    private static final int BUDGET = 60_000;

    private static final long GROWING = Functions.bits(Kind.SINH, Kind.COSH, Kind.SECH, Kind.CSCH);
    private static final long WAVES = Functions.bits(
            Kind.FRESNEL_S,
            Kind.FRESNEL_C,
            Kind.SIN_INTEGRAL,
            Kind.COS_INTEGRAL,
            Kind.HYPERGEOMETRIC_PFQ,
            Kind.FURTHER);

    private final Term x;
    private final Witness witness;
    private final Term shifted;
    private @Nullable Term nearEnd;
    private int budget = BUDGET;

    Ray(Term integrand, Term x, Term end, int side, Witness witness) {
        this.x = x;
        this.witness = witness;
        this.shifted = cancelled(Trees.replace(integrand, x, plus(end, times(Rat.of(side), x))));
    }

    /** The value, for which an absolute error up to the floor is good enough. */
    Complex at(double distance, double floor) {
        if (budget-- < 0) {
            throw Quadrature.notConverging();
        }
        if (distance > FAR || distance < NEAR) {
            Term form = distance > FAR ? shifted : nearEnd();
            Complex rough = witness.rough(form, x, distance);
            Complex logarithm = rough.isFinite() && rough.abs() > 1e-200 ? null : logarithm(form, distance);
            return logarithm != null ? logarithm.exp() : witness.value(form, x, distance, floor);
        }
        return witness.value(shifted, x, distance, floor);
    }

    /** The logarithm of a term whose parts leave the range of doubles; null if they cancel, or have no logarithm. */
    private @Nullable Complex logarithm(Term term, double distance) {
        if (term.isPlus() || term.isTimes()) {
            List<Complex> parts = new ArrayList<>();
            for (Term arg : term.args()) {
                Complex part = logarithm(arg, distance);
                if (part == null) {
                    return null;
                }
                parts.add(part);
            }
            return term.isPlus() ? logarithmOfSum(parts) : parts.stream().reduce(Complex.ZERO, Complex::add);
        }
        if (term.isPower()) {
            Complex base = logarithm(term.base(), distance);
            Complex exponent = witness.rough(term.exponent(), x, distance);
            if (base == null || !exponent.isFinite()) {
                return null;
            }
            double angle = Math.IEEEremainder(base.im(), 2 * Math.PI);
            return Complex.of(base.re(), angle < 1e-9 - Math.PI ? Math.PI : angle)
                    .multiply(exponent);
        }
        Complex u = term.kind().in(GROWING) ? witness.rough(term.arg(0), x, distance) : Complex.ZERO;
        if (u.im() == 0 && Math.abs(u.re()) > LARGE) {
            boolean negative = u.re() < 0 && (term.kind() == Kind.SINH || term.kind() == Kind.CSCH);
            double size = Math.abs(u.re()) - Math.log(2);
            return Complex.of(
                    term.kind() == Kind.SINH || term.kind() == Kind.COSH ? size : -size, negative ? Math.PI : 0);
        }
        Complex value = witness.rough(term, x, distance);
        return value.isFinite() && !value.isZero() ? value.log() : null;
    }

    private static @Nullable Complex logarithmOfSum(List<Complex> logarithms) {
        double largest = logarithms.stream().mapToDouble(Complex::re).max().orElse(0);
        Complex sum = Complex.ZERO;
        for (Complex logarithm : logarithms) {
            sum = sum.add(logarithm.add(-largest).exp());
        }
        return sum.abs() > 1e-3 ? sum.log().add(largest) : null;
    }

    private Term nearEnd() {
        Term form = nearEnd;
        if (form == null) {
            form = withoutCancellation(shifted);
            nearEnd = form;
        }
        return form;
    }

    /** Rewrites Log[1 + u], E^u - 1 and 1 - Cos[u], where u vanishes at the end. */
    private Term withoutCancellation(Term whole) {
        if (whole.size() == 0 || whole.freeOf(x)) {
            return whole;
        }
        Term term = Trees.mapArgs(whole, this::withoutCancellation);
        if (term.kind() == Kind.LOG && Parts.constantTerms(term.arg(0), x) == Rat.ONE) {
            Term u = Parts.variableTerms(term.arg(0), x);
            return isSmall(u) ? times(Rat.TWO, call(Kind.ARC_TANH, divide(u, plus(Rat.TWO, u)))) : term;
        }
        Term constant = Parts.constantTerms(term, x);
        if (!term.isPlus() || constant == Rat.ZERO) {
            return term;
        }
        Term wave = negate(divide(Parts.variableTerms(term, x), constant));
        Term half = wave.size() == 0 ? Rat.ONE : times(Rat.HALF, wave.arg(wave.size() - 1));
        if (wave.kind() == Kind.COS && isSmall(half)) {
            return times(Rat.TWO, constant, power(call(Kind.SIN, half), Rat.TWO));
        }
        return wave.isPower() && wave.base() == Sym.E && isSmall(half)
                ? times(Rat.of(-2), constant, power(Sym.E, half), call(Kind.SINH, half))
                : term;
    }

    private boolean isSmall(Term u) {
        return witness.rough(u, x, NEAR).abs() < 0.5
                && witness.rough(u, x, 1e-100).abs() < 1e-6;
    }

    /** The size in plain doubles, or 0 where they overflow. */
    double roughSize(double distance) {
        double size = witness.rough(shifted, x, distance).abs();
        return Double.isFinite(size) ? size : 0;
    }

    /** Whether it holds a function that may oscillate. This only chooses which rule is tried first. */
    boolean mayOscillate() {
        return mayOscillate(shifted);
    }

    private boolean mayOscillate(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return false;
        }
        boolean wave = term.kind().in(Kind.CIRCULAR | WAVES)
                || (term.isPower() && witness.rough(term.exponent(), x, 1.3).im() != 0);
        for (int i = 0; i < term.size() && !wave; i++) {
            wave = mayOscillate(term.arg(i));
        }
        return wave;
    }

    /** Multiplies out the polynomials that vanish at the end, where they would cancel in doubles. */
    private Term cancelled(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return term;
        }
        if (term.isPlus() && Coefficients.isPolynomial(term, x)) {
            boolean vanishes = witness.rough(term, x, 0).abs() < 1e-9
                    && Coefficients.degree(term, x) instanceof Rat degree
                    && degree.doubleValue() <= MAX_EXPANDED_DEGREE;
            Term expanded = vanishes ? Expansion.all(term) : term;
            return vanishes && witness.isZero(Parts.constantTerms(expanded, x))
                    ? Parts.variableTerms(expanded, x)
                    : expanded;
        }
        return Trees.mapArgs(term, this::cancelled);
    }
}
