package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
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
import org.primitiva.internal.numeric.Curve;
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

    /** The share of the {@link #envelope} that is a harmless error, and the share that lasts to the next sample. */
    private static final double HARMLESS = 1e-10;

    private static final double FADING = 0.75;

    /** Steps often cancel on a whole piece. Once so many samples are zero to many digits, a zero in doubles is believed. */
    private static final int ZEROS_OF_CANCELLED_STEPS = 2;

    /** From here on Erfc is about to underflow, and eight terms of its asymptotic series give all digits. */
    private static final double ERFC_TAIL = 20;

    private final Term x;
    private final Witness witness;
    private final Term shifted;
    private final Curve curve;
    private @Nullable Term nearEnd;
    private int budget = BUDGET;

    /** The size times the distance, at the highest of the latest samples. */
    private double envelope;

    /** How many samples have been zero, if all have. */
    private int zeros;

    Ray(Term integrand, Term x, Term end, int side, Witness witness) {
        this.x = x;
        this.witness = witness;
        this.shifted = cancelled(Trees.replace(integrand, x, plus(end, times(Rat.of(side), x))));
        this.curve = witness.curve(shifted, x);
    }

    /** The value, for which an absolute error up to the floor is good enough. */
    Complex at(double distance, double floor) {
        if (budget-- < 0) {
            throw Quadrature.notConverging();
        }
        // Near a zero of a wave no digit is right, and none matters.
        Complex value = value(distance, Math.max(floor, HARMLESS * envelope / distance));
        zeros = value.isZero() && envelope == 0 ? zeros + 1 : 0;
        envelope = Math.max(FADING * envelope, value.abs() * distance);
        return value;
    }

    private Complex value(double distance, double floor) {
        Term form = distance < NEAR ? nearEnd() : shifted;
        Curve own = distance < NEAR ? witness.curve(form, x) : curve;
        Complex rough = own.rough(distance);
        if (zeros >= ZEROS_OF_CANCELLED_STEPS && rough.isZero() && shifted.contains(Kind.STEPS)) {
            return rough;
        }
        boolean inRange = rough.isFinite() && (rough.abs() > 1e-200 || (distance >= NEAR && distance <= FAR));
        Complex logarithm = inRange ? null : logarithm(form, distance);
        return logarithm != null ? logarithm.exp() : own.value(distance, floor);
    }

    /** The logarithm of a term whose parts leave the range of doubles; null if they cancel, or have no logarithm. */
    private @Nullable Complex logarithm(Term term, double distance) {
        if (term.isPlus() || term.isTimes()) {
            List<Complex> parts = new ArrayList<>();
            Complex sum = Complex.ZERO;
            for (Term arg : term.args()) {
                Complex part = logarithm(arg, distance);
                if (part == null) {
                    return null;
                }
                parts.add(part);
                sum = sum.add(part);
            }
            return term.isPlus() ? logarithmOfSum(parts) : sum;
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
        boolean erfc = term.kind() == Kind.ERFC;
        Complex u = erfc || term.kind().in(GROWING) ? witness.rough(term.arg(0), x, distance) : Complex.ZERO;
        if (erfc && u.im() == 0 && u.re() > ERFC_TAIL) {
            return Complex.of(logarithmOfErfc(u.re()));
        }
        if (!erfc && u.im() == 0 && Math.abs(u.re()) > LARGE) {
            boolean negative = u.re() < 0 && (term.kind() == Kind.SINH || term.kind() == Kind.CSCH);
            double size = Math.abs(u.re()) - Math.log(2);
            return Complex.of(
                    term.kind() == Kind.SINH || term.kind() == Kind.COSH ? size : -size, negative ? Math.PI : 0);
        }
        Complex value = witness.rough(term, x, distance);
        return value.isFinite() && !value.isZero() ? value.log() : null;
    }

    private static double logarithmOfErfc(double u) {
        double series = 1;
        for (int k = 8; k > 0; k--) {
            series = 1 - series * (2 * k - 1) / (2 * u * u);
        }
        return Math.log(series / (u * Math.sqrt(Math.PI))) - u * u;
    }

    private static @Nullable Complex logarithmOfSum(List<Complex> logarithms) {
        double largest = Double.NEGATIVE_INFINITY;
        for (Complex logarithm : logarithms) {
            largest = Math.max(largest, logarithm.re());
        }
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

    /** Rewrites Log[(1 + u)^n], E^u - 1 and 1 - Cos[u], where u vanishes at the end. */
    private Term withoutCancellation(Term whole) {
        if (whole.size() == 0 || whole.freeOf(x)) {
            return whole;
        }
        if (whole.kind() == Kind.LOG
                && whole.size() == 1
                && Trees.isIntegerPower(whole.arg(0))
                && isSmall(subtract(whole.arg(0).base(), Rat.ONE))) {
            return times(
                    whole.arg(0).exponent(),
                    withoutCancellation(call(Kind.LOG, whole.arg(0).base())));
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
        double size = curve.rough(distance).abs();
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
