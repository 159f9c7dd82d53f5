package org.primitiva.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Apfloats;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.Form;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** Evaluation to a given number of digits, with apfloat. A part that cancels to rounding noise becomes exactly zero. */
final class PreciseEvaluator extends Evaluator<Apcomplex> {
    /** The last digits of a result that are taken for noise. */
    private static final int NOISY_DIGITS = 8;

    /** The scale of a larger exponential does not fit the library's {@code long}. */
    private static final int MAX_EXPONENT_DIGITS = 17;

    /** An exponent of this size stands in for one larger one, so long as no other has more than these digits. */
    private static final double STAND_IN = 1e15;

    private static final int MODERATE_DIGITS = 6;

    /** Tanh of a number with more digits than this differs from 1 by less than any precision that is used. */
    private static final int SATURATED_DIGITS = 4;

    private static final int GUARD_DIGITS = 12;
    private static final int MAX_KERNEL_DIGITS = 2500;

    /** A kernel's zero counts once it has lasted through so many more digits. */
    private static final int DIGITS_FOR_ZERO = 200;

    /** The library sums series whose length grows with the arguments, and looks at no deadline meanwhile. */
    private static final int MAX_ARGUMENT_DIGITS = 3;

    private static final int DIGITS_FOR_DOUBLES = 20;

    private final int digits;
    private final FixedPrecisionApcomplexHelper math;
    private final FixedPrecisionApfloatHelper real;
    private long span;
    private boolean cancelled;
    private boolean insideKernel;
    private boolean stoodIn;
    private int largeExponents;
    private @Nullable Apcomplex lastOfLibrary;

    PreciseEvaluator(Map<Term, Complex> point, long arbitraryKinds, int digits) {
        super(point, arbitraryKinds);
        StackRoom.requireForLibrary();
        this.digits = digits;
        this.math = new FixedPrecisionApcomplexHelper(digits);
        this.real = new FixedPrecisionApfloatHelper(digits);
    }

    /** As {@link #value}, with the library's failures turned into {@link Undefined}. */
    Apcomplex evaluate(Term term) {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            return value(term);
        } catch (ArithmeticException | ApfloatRuntimeException failure) {
            ApfloatScope.checkStopped(failure);
            throw new Undefined("the value is not finite");
        }
    }

    /** Whether the term divides by zero or takes its logarithm, at a precision that is ample to tell. */
    boolean isSingular(Term term) {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            value(term);
            return false;
        } catch (ArithmeticException pole) {
            return 3 * span < digits;
        } catch (Undefined | ApfloatRuntimeException unknown) {
            ApfloatScope.checkStopped(unknown);
            return false;
        }
    }

    /** The most powers of ten that lay between two summands, or between a function's argument and 1. */
    long span() {
        return span;
    }

    /** Whether a part has vanished as noise. If none has, what lay below the last digit did not matter. */
    boolean hasCancelled() {
        return cancelled;
    }

    /** Whether two terms agree in as many digits as a double has. */
    boolean agree(Term left, Term right) {
        return agree(evaluate(left), evaluate(right), 15);
    }

    /** Whether two values agree to about this many digits. */
    boolean agree(Apcomplex left, Apcomplex right, int wanted) {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            Apcomplex difference = math.subtract(left, right);
            return difference.isZero() || (!left.isZero() && difference.scale() <= left.scale() - wanted);
        }
    }

    @Override
    Apcomplex exact(Complex value) {
        return Apfloats.widened(value, digits);
    }

    @Override
    Apcomplex number(Num number) {
        return new Apcomplex(rational(number.re()), rational(number.im()));
    }

    private Apfloat rational(Rat value) {
        if (value.isZero()) {
            return Apcomplex.ZERO;
        }
        BigDecimal numerator = new BigDecimal(value.bigNumerator());
        return new Apfloat(numerator.divide(new BigDecimal(value.bigDenominator()), new MathContext(digits)), digits);
    }

    @Override
    Apcomplex constant(Sym constant) {
        if (constant == Sym.E || constant == Sym.PI) {
            return constant == Sym.E ? real.e() : real.pi();
        }
        return constant == Sym.CATALAN ? real.catalan() : real.euler();
    }

    @Override
    Complex rounded(Apcomplex value) {
        return Apfloats.rounded(value);
    }

    @Override
    boolean isZero(Apcomplex value) {
        return value.isZero();
    }

    @Override
    Complex denoised(Apcomplex value) {
        return rounded(denoised(value, value.scale()));
    }

    @Override
    boolean isNegligible(Apcomplex value, Apcomplex beside) {
        return value.isZero() || (!beside.isZero() && value.scale() < beside.scale() - digits);
    }

    @Override
    Apcomplex negate(Apcomplex value) {
        return value.negate();
    }

    @Override
    Apcomplex plus(Apcomplex left, Apcomplex right) {
        return denoised(math.add(left, right), Math.max(left.scale(), right.scale()));
    }

    @Override
    Apcomplex sum(List<Apcomplex> terms) {
        Apcomplex total = Apcomplex.ZERO;
        long largest = Long.MIN_VALUE;
        long smallest = Long.MAX_VALUE;
        for (Apcomplex term : terms) {
            if (!term.isZero()) {
                total = math.add(total, term);
                largest = Math.max(largest, term.scale());
                smallest = Math.min(smallest, term.scale());
            }
        }
        span = largest < smallest ? span : Math.max(span, largest - smallest);
        return denoised(total, largest);
    }

    private Apcomplex denoised(Apcomplex value, long scale) {
        if (value.isZero()) {
            cancelled |= scale > value.scale();
            return value;
        }
        long noise = scale - digits + NOISY_DIGITS;
        cancelled |= value.scale() < noise;
        return new Apcomplex(
                value.real().scale() < noise ? Apcomplex.ZERO : value.real(),
                value.imag().scale() < noise ? Apcomplex.ZERO : value.imag());
    }

    private Apcomplex argument(Apcomplex value) {
        Deadline.check();
        span = value.isZero() ? span : Math.max(span, Math.abs(value.scale()));
        return denoised(value, value.scale());
    }

    @Override
    Apcomplex multiply(Apcomplex left, Apcomplex right) {
        return math.multiply(left, right);
    }

    @Override
    Apcomplex wholePower(Apcomplex base, int exponent) {
        return exponent == 1 ? base : math.pow(base, exponent);
    }

    @Override
    Apcomplex sqrt(Apcomplex value) {
        Deadline.check();
        return math.sqrt(denoised(value, value.scale()));
    }

    @Override
    Apcomplex exp(Apcomplex exponent) {
        Apcomplex z = argument(exponent);
        if (z.real().scale() > MAX_EXPONENT_DIGITS) {
            stoodIn = true;
            z = new Apcomplex(exact(Complex.of(z.real().signum() * STAND_IN)).real(), z.imag());
        }
        largeExponents += z.real().scale() > MODERATE_DIGITS ? 1 : 0;
        if ((stoodIn && (largeExponents > 1 || insideKernel)) || z.scale() > MAX_KERNEL_DIGITS / 4) {
            throw new Undefined("an exponent is too large to evaluate");
        }
        if (z.imag().scale() > 1) {
            // The angle is taken as exact. If it is not, two precisions disagree.
            FixedPrecisionApfloatHelper wide =
                    new FixedPrecisionApfloatHelper(digits + z.imag().scale());
            Apfloat turn = wide.add(wide.pi(), wide.pi());
            Apfloat turns = wide.divide(z.imag(), turn).truncate();
            z = new Apcomplex(z.real(), wide.subtract(z.imag(), wide.multiply(turns, turn)));
        }
        Apcomplex value = ShortExponentials.exp(z, math);
        return denoised(value, value.scale());
    }

    /**
     * Where a stand-in's exponential is a limit at 0 or infinity, its size does not matter. A logarithm, which many
     * special functions hold, would bring that size back.
     */
    private Apcomplex withTrueSize(Apcomplex value) {
        if (stoodIn && !value.isZero() && Math.abs(value.scale()) > Math.pow(10, MODERATE_DIGITS)) {
            throw new Undefined("an exponent is too large to evaluate");
        }
        return value;
    }

    @Override
    Apcomplex power(Apcomplex base, Apcomplex exponent) {
        if (base.isZero() && exponent.real().signum() > 0) {
            return base;
        }
        return exp(multiply(exponent, log(base)));
    }

    @Override
    Apcomplex elementary(Kind kind, Apcomplex argument) {
        Apcomplex z = argument(argument);
        return switch (kind) {
            case LOG -> log(z);
            case SINH, COSH, TANH -> hyperbolic(kind, z);
            case COS -> hyperbolic(Kind.COSH, timesI(z));
            case SIN, TAN -> overI(hyperbolic(kind.twin(), timesI(z)));
            case ARC_SIN, ARC_TAN -> overI(elementary(kind.twin(), timesI(z)));
            case ARC_SINH ->
                z.real().signum() < 0
                        ? elementary(kind, z.negate()).negate()
                        : log(add(z, sqrt(add(multiply(z, z), Apcomplex.ONE))));
            case ABS -> math.abs(z);
            case SIGN -> z.isZero() ? z : math.divide(z, math.abs(z));
            case FLOOR -> new Apcomplex(floor(z.real()), floor(z.imag()));
            default -> byIdentity(kind, List.of(z));
        };
    }

    private Apcomplex log(Apcomplex z) {
        Deadline.check();
        Apcomplex value = ShortExponentials.log(withTrueSize(denoised(z, z.scale())), math);
        return denoised(value, 1);
    }

    private Apcomplex hyperbolic(Kind kind, Apcomplex z) {
        if (kind == Kind.TANH && z.real().scale() > SATURATED_DIGITS) {
            // No precision shows what this leaves out, so nothing that cancels against it can be believed.
            span = Math.max(span, Integer.MAX_VALUE);
            return exact(Complex.of(z.real().signum()));
        }
        Apcomplex rising = exp(z);
        Apcomplex falling = wholePower(rising, -1);
        Apcomplex odd = add(rising, falling.negate());
        Apcomplex even = add(rising, falling);
        return kind == Kind.TANH
                ? math.divide(odd, even)
                : multiply(kind == Kind.SINH ? odd : even, exact(Complex.of(0.5)));
    }

    private Apfloat floor(Apfloat value) {
        Apfloat next = real.add(value.floor(), Apcomplex.ONE);
        return add(next, value.negate()).isZero() ? next : value.floor();
    }

    private static Apcomplex timesI(Apcomplex z) {
        return new Apcomplex(z.imag().negate(), z.real());
    }

    private static Apcomplex overI(Apcomplex z) {
        return new Apcomplex(z.imag(), z.real().negate());
    }

    @Override
    Apcomplex special(Declaration function, List<Apcomplex> args) {
        List<Apcomplex> clean = new ArrayList<>();
        for (Apcomplex arg : args) {
            clean.add(withTrueSize(argument(arg)));
        }
        Apcomplex value = settled(inner -> inner.byAnyMeans(function, clean));
        cancelled |= value.isZero();
        return value;
    }

    private Apcomplex byAnyMeans(Declaration function, List<Apcomplex> args) {
        Apcomplex value = Operand.computed(this, function, args);
        if (value != null) {
            return value;
        }
        Complex[] at = args.stream().map(this::rounded).toArray(Complex[]::new);
        Form form = function.form(at.length);
        String formula = function.formula(at);
        if (formula != null && form.definition() != null) {
            try {
                return valueAtSlots(Formulas.body(formula), args);
            } catch (ArithmeticException | Undefined pole) {
                // The library is slower, but knows where the poles of a definition cancel.
                value = byLibrary(function, args);
                if (value == null) {
                    throw pole;
                }
                return value;
            }
        }
        value = byLibrary(function, args);
        if (value != null) {
            return value;
        }
        if (formula == null) {
            throw new Undefined(function.name() + " has no precise value there");
        }
        return valueAtSlots(Formulas.body(formula), args);
    }

    /** Kernels and identities may cancel, so they run with more digits until two runs agree. */
    private Apcomplex settled(Function<PreciseEvaluator, Apcomplex> kernel) {
        if (insideKernel) {
            return kernel.apply(this);
        }
        Apcomplex previous = Apcomplex.ZERO;
        for (int guard = GUARD_DIGITS; digits + guard <= MAX_KERNEL_DIGITS; guard *= 2) {
            PreciseEvaluator inner = new PreciseEvaluator(Map.of(), 0, digits + guard);
            inner.insideKernel = true;
            Apcomplex value = kernel.apply(inner);
            if (value.isZero()
                    ? guard >= DIGITS_FOR_ZERO
                    : inner.isLibrarys(value) || agree(value, previous, digits - 3)) {
                return math.valueOf(value);
            }
            previous = value;
        }
        throw new Undefined("a special function needs more than " + MAX_KERNEL_DIGITS + " digits there");
    }

    /** The library settles its own values. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isLibrarys(Apcomplex value) {
        return value == lastOfLibrary;
    }

    /** A special function that has no method of its own in doubles. */
    static Complex inDoubles(Declaration function, Complex... args) {
        PreciseEvaluator evaluator = new PreciseEvaluator(Map.of(), 0, DIGITS_FOR_DOUBLES);
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            List<Apcomplex> wide = new ArrayList<>();
            for (Complex arg : args) {
                wide.add(evaluator.exact(arg));
            }
            return Apfloats.rounded(evaluator.special(function, wide));
        } catch (ArithmeticException | ApfloatRuntimeException failure) {
            ApfloatScope.checkStopped(failure);
            throw new Undefined(function.name() + " has no finite value there");
        }
    }

    private @Nullable Apcomplex byLibrary(Declaration function, List<Apcomplex> args) {
        for (Apcomplex parameter : args.subList(0, args.size() - 1)) {
            if (parameter.scale() > MAX_ARGUMENT_DIGITS) {
                return null;
            }
        }
        try {
            lastOfLibrary = function.precisely(args, math);
            return lastOfLibrary;
        } catch (ArithmeticException | ApfloatRuntimeException failure) {
            ApfloatScope.checkStopped(failure);
            throw new Undefined(function.name() + " has no finite value there");
        }
    }

    @Override
    Apcomplex hypergeometric(List<Apcomplex> upper, List<Apcomplex> lower, Apcomplex z) {
        return settled(inner -> inner.summed(upper, lower, withTrueSize(z)));
    }

    private Apcomplex summed(List<Apcomplex> upper, List<Apcomplex> lower, Apcomplex z) {
        Apcomplex value = Operand.hypergeometric(this, upper, lower, z);
        if (value == null && upper.size() == 2) {
            Declaration gauss = Objects.requireNonNull(Declarations.named("Hypergeometric2F1"));
            value = byLibrary(gauss, List.of(upper.get(0), upper.get(1), lower.get(0), z));
        }
        if (value == null) {
            throw new Undefined("HypergeometricPFQ is evaluated in doubles only there");
        }
        return value;
    }

    @Override
    int digits() {
        return digits;
    }
}
