package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Elementary;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/**
 * Evaluates terms at one point, each distinct part once. This class walks the term; a subclass supplies the numbers.
 * Whatever has no value throws {@link Undefined}.
 *
 * @param <T> the type of the numbers
 */
abstract class Evaluator<T> {
    /** The calls that have no numeric value of their own. */
    static final long OPAQUE = Kind.OTHER.bit() | Kind.INT.bit() | Kind.SUBST.bit() | Kind.LIST.bit();

    /** The special functions whose value usually cancels, so that an arbitrary one can stand in for it. */
    static final long STAND_INS = Kind.SPECIAL & ~Kind.HYPERGEOMETRIC_PFQ.bit();

    private static final int CLOCKED_SIZE = 100;

    private final Map<Term, Complex> point;
    private final long arbitraryKinds;
    private Map<Term, T> known = new HashMap<>();

    /** Calls of the arbitrary kinds, a union of bits, are evaluated as fixed generic functions of their arguments. */
    Evaluator(Map<Term, Complex> point, long arbitraryKinds) {
        this.point = point;
        this.arbitraryKinds = arbitraryKinds;
    }

    abstract T exact(Complex value);

    abstract T number(Num number);

    abstract T constant(Sym constant);

    abstract Complex rounded(T value);

    /** Whether the value is zero, as far as its rounding error lets one tell. */
    abstract boolean isZero(T value);

    /** The nearest doubles, without a part that is only noise. */
    abstract Complex denoised(T value);

    abstract boolean isNegligible(T value, T beside);

    abstract T negate(T value);

    /** A kernel's sum, which says nothing about the scales in the term. */
    abstract T plus(T left, T right);

    abstract T sum(List<T> terms);

    abstract T multiply(T left, T right);

    abstract T wholePower(T base, int exponent);

    abstract T sqrt(T value);

    abstract T exp(T exponent);

    abstract T power(T base, T exponent);

    /** One of the functions that {@link Elementary} has. */
    abstract T elementary(Kind kind, T argument);

    abstract T special(Declaration function, List<T> args);

    abstract T hypergeometric(List<T> upper, List<T> lower, T z);

    /** The decimal digits that a number holds. */
    abstract int digits();

    final T add(T left, T right) {
        return sum(List.of(left, right));
    }

    final T product(List<T> factors) {
        T product = factors.get(0);
        for (int i = 1; i < factors.size(); i++) {
            product = multiply(product, factors.get(i));
        }
        return product;
    }

    final T divide(T left, T right) {
        return multiply(left, wholePower(right, -1));
    }

    T value(Term term) {
        T value = known.get(term);
        if (value == null) {
            if (term.leafCount() > CLOCKED_SIZE) {
                Deadline.check();
            }
            value = compute(term);
            known.put(term, value);
        }
        return value;
    }

    /** The value of the body of a pure function. */
    final T valueAtSlots(Term body, List<T> slots) {
        Map<Term, T> outer = known;
        known = new HashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            known.put(Trees.slot(i + 1), slots.get(i));
        }
        try {
            return value(body);
        } finally {
            known = outer;
        }
    }

    /** An inverse function, by the logarithms that its declaration gives for it. */
    final T byIdentity(Kind kind, List<T> args) {
        Declaration function = Objects.requireNonNull(Declarations.named(kind.wolframName()));
        return valueAtSlots(
                Formulas.body(Objects.requireNonNull(function.form(args.size()).identity(true))), args);
    }

    /** Null where the term has no value. */
    final @Nullable T valueIfAny(Term term) {
        try {
            return value(term);
        } catch (Undefined undefined) {
            return null;
        }
    }

    final List<T> values(Term call) {
        List<T> values = new ArrayList<>(call.size());
        for (int i = 0; i < call.size(); i++) {
            values.add(value(call.arg(i)));
        }
        return values;
    }

    private T compute(Term term) {
        if (term instanceof Num number) {
            return number(number);
        }
        if (term instanceof Sym symbol) {
            return symbol.isConstant() ? constant(symbol) : exact(lookUp(symbol));
        }
        Kind kind = term.kind();
        if (kind == Kind.PLUS) {
            return sum(values(term));
        }
        if (kind == Kind.TIMES) {
            return product(values(term));
        }
        if (kind == Kind.POWER) {
            return ofPower(term.base(), term.exponent());
        }
        return kind.in(arbitraryKinds) ? arbitrary(term) : ofFunction(term);
    }

    private Complex lookUp(Sym symbol) {
        Complex value = point.get(symbol);
        if (value == null) {
            throw new Undefined(symbol.name() + " has no value");
        }
        return value;
    }

    private T ofPower(Term base, Term exponent) {
        if (base == Sym.E) {
            return exp(value(exponent));
        }
        if (exponent instanceof Rat rational && rational.numerator().isInt()) {
            if (rational.isInteger()) {
                return wholePower(value(base), rational.intValue());
            }
            if (rational.denominator().equals(Rat.TWO)) {
                return wholePower(sqrt(value(base)), rational.numerator().intValue());
            }
        }
        return power(value(base), value(exponent));
    }

    private T ofFunction(Term call) {
        Kind kind = call.kind();
        if (kind == Kind.ROOT_SUM) {
            return new RootSums<>(this).value(call);
        }
        if (kind == Kind.HYPERGEOMETRIC_PFQ) {
            if (call.arg(0).kind() != Kind.LIST || call.arg(1).kind() != Kind.LIST) {
                throw new Undefined("HypergeometricPFQ takes two lists of parameters");
            }
            return hypergeometric(values(call.arg(0)), values(call.arg(1)), value(call.arg(2)));
        }
        if (kind == Kind.PIECES) {
            return new PieceValues<>(this).value(call);
        }
        if (!takesNumbers(kind)) {
            throw new Undefined(call.head() + " has no numeric value");
        }
        return applied(call, values(call));
    }

    /** Whether a call of this kind has a value that the values of its arguments decide. */
    static boolean takesNumbers(Kind kind) {
        return kind != Kind.ROOT_SUM
                && kind != Kind.HYPERGEOMETRIC_PFQ
                && kind != Kind.PIECES
                && (kind.in(Kind.SPECIAL) || kind.ordinal() <= Kind.FLOOR.ordinal());
    }

    /** The function of a call that {@link #takesNumbers}, at these arguments. */
    final T applied(Term call, List<T> args) {
        Kind kind = call.kind();
        if (kind.in(Kind.SPECIAL)) {
            Deadline.check();
            Declaration function = Declarations.of(call);
            if (function.has(Declaration.Trait.ZERO_AT_ZERO) && args.size() == 1 && isZero(args.get(0))) {
                return args.get(0);
            }
            // A definition such as Sin[z]/z leaves this value out.
            boolean one = function.has(Declaration.Trait.ONE_AT_ZERO) && args.size() == 1 && isZero(args.get(0));
            return one ? exact(Complex.ONE) : special(function, args);
        }

        if (call.size() == 2 && kind == Kind.ARC_TAN) {
            return byIdentity(kind, args);
        }
        T argument = args.get(0);
        if (call.size() == 2) {
            return divide(elementary(kind, args.get(1)), elementary(kind, argument));
        }
        Kind direct = reciprocalOf(kind);
        if (direct != null) {
            double re = rounded(argument).re();
            if ((kind == Kind.SECH || kind == Kind.CSCH) && Math.abs(re) > 3 * digits() + 300) {
                // Cosh and Sinh are about to overflow, and their smaller exponential is below all rounding.
                T decayed = exp(re > 0 ? negate(argument) : argument);
                return multiply(exact(Complex.of(re < 0 && kind == Kind.CSCH ? -2 : 2)), decayed);
            }
            return wholePower(elementary(direct, argument), -1);
        }
        direct = kind.in(Kind.INVERSE_TRIGONOMETRIC) ? reciprocalOf(kind.inverse()) : null;
        if (direct == null) {
            return elementary(kind, argument);
        }
        if ((kind == Kind.ARC_COT || kind == Kind.ARC_COTH) && rounded(argument).isZero()) {
            return multiply(constant(Sym.PI), exact(kind == Kind.ARC_COT ? Complex.of(0.5) : Complex.of(0, 0.5)));
        }
        return elementary(direct.inverse(), wholePower(argument, -1));
    }

    private static @Nullable Kind reciprocalOf(Kind kind) {
        return switch (kind) {
            case COT -> Kind.TAN;
            case SEC -> Kind.COS;
            case CSC -> Kind.SIN;
            case COTH -> Kind.TANH;
            case SECH -> Kind.COSH;
            case CSCH -> Kind.SINH;
            default -> null;
        };
    }

    /** A rational function of a combination of the arguments, with constants that the head decides. */
    private T arbitrary(Term call) {
        long seed = call.head().hashCode() * 64L;
        List<T> terms = new ArrayList<>();
        terms.add(exact(Points.generic(seed)));
        for (int i = 0; i < call.size(); i++) {
            terms.add(multiply(exact(Points.generic(seed + 3 + i)), value(call.arg(i))));
        }
        T mixed = sum(terms);
        T denominator = add(multiply(mixed, mixed), exact(Points.generic(seed + 1)));
        return add(exact(Points.generic(seed + 2)), divide(mixed, denominator));
    }
}
