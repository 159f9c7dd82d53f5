package org.primitiva.internal.assume;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Interval.End;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The range of a product, a power or a call, from the ranges of its arguments. Null means that it may not be real. */
final class FunctionRanges {
    private static final Interval FROM_ONE = new Interval(End.closed(Rat.ONE), End.TOP);
    private static final Interval OPEN_UNIT = new Interval(End.open(Rat.MINUS_ONE), End.open(Rat.ONE));
    private static final Term HALF_PI = Terms.times(Rat.HALF, Sym.PI);
    private static final double MAX_ANGLE = 1e6;

    private final Prover prover;

    FunctionRanges(Prover prover) {
        this.prover = prover;
    }

    @Nullable
    Interval of(Term atom) {
        if (atom instanceof Sym sym) {
            return sym == Sym.PI ? Interval.around(Math.PI) : sym == Sym.E ? Interval.around(Math.E) : null;
        }
        if (atom.isTimes()) {
            Interval product = Interval.point(Rat.ONE);
            for (Term factor : atom.args()) {
                Interval range = prover.range(factor);
                if (range == null) {
                    return null;
                }
                product = product.times(range);
            }
            return product;
        }
        if (atom.isPower()) {
            return power(atom);
        }
        Declaration function = Declarations.find(atom);
        if (function == null || atom.size() != 1) {
            return function != null && function.has(Declaration.Trait.REAL_ON_REALS) ? ofReals(atom) : null;
        }
        Interval u = prover.range(atom.arg(0));
        if (atom.kind() == Kind.ABS) {
            return u == null ? Interval.NONNEGATIVE : u.abs();
        }
        return switch (function.name()) {
            case "Re" -> u == null ? Interval.ALL : u;
            case "Im" -> u == null ? Interval.ALL : Interval.point(Rat.ZERO);
            default -> u == null ? null : call(atom, u, function.has(Declaration.Trait.REAL_ON_REALS));
        };
    }

    private @Nullable Interval ofReals(Term call) {
        for (Term arg : call.args()) {
            if (prover.range(arg) == null) {
                return null;
            }
        }
        return Interval.ALL;
    }

    private @Nullable Interval power(Term power) {
        Interval base = prover.range(power.base());
        Interval exponent = prover.range(power.exponent());
        if (base == null || exponent == null) {
            return null;
        }
        if (power.exponent() instanceof Rat n) {
            return n.isInteger() || !base.mayBeNegative() ? base.power(n) : null;
        }
        if (base.isWithin(Interval.POSITIVE)) {
            return exp(exponent.times(log(base)));
        }
        if (!base.mayBeNegative()) {
            return Interval.NONNEGATIVE;
        }
        if (prover.isInteger(power.exponent()) != Truth.YES) {
            return null;
        }
        Interval size = base.hasSign() ? exp(exponent.times(log(base.abs()))) : Interval.NONNEGATIVE;
        Truth even = prover.isInteger(Terms.times(Rat.HALF, power.exponent()));
        return even == Truth.YES
                ? size
                : even == Truth.NO && !base.mayBePositive() ? size.negate() : size.hull(size.negate());
    }

    static Interval exp(Interval u) {
        return u.image(StrictMath::exp, Rat.ZERO, Rat.ONE).meet(Interval.POSITIVE);
    }

    static Interval log(Interval u) {
        return u.image(StrictMath::log, Rat.ONE, Rat.ZERO);
    }

    private @Nullable Interval call(Term call, Interval u, boolean realOnReals) {
        Term angle = call.arg(0);
        return switch (call.kind()) {
            case LOG -> u.mayBeNegative() ? null : log(u);
            case SIN -> sine(angle);
            case COS -> cosine(angle);
            case TAN -> sine(angle).times(cosine(angle).reciprocal());
            case COT -> cosine(angle).times(sine(angle).reciprocal());
            case SEC -> cosine(angle).reciprocal();
            case CSC -> sine(angle).reciprocal();
            case SINH -> sinh(u);
            case COSH -> cosh(u);
            case TANH -> tanh(u);
            case COTH -> tanh(u).reciprocal();
            case SECH -> cosh(u).reciprocal();
            case CSCH -> sinh(u).reciprocal();
            case ARC_TAN -> u.image(StrictMath::atan, Rat.ZERO, Rat.ZERO);
            case ARC_SIN -> u.isWithin(Interval.UNIT) ? signOf(u).meet(Interval.closed(Rat.of(-2), Rat.TWO)) : null;
            case ARC_COS -> u.isWithin(Interval.UNIT) ? signOf(u.negate().plus(Interval.point(Rat.ONE))) : null;
            case ARC_COSH -> u.isWithin(FROM_ONE) ? signOf(log(u)) : null;
            case ARC_TANH -> u.isWithin(Interval.UNIT) ? signOf(u) : null;
            case ARC_COTH -> u.abs().isWithin(FROM_ONE) ? signOf(u) : null;
            case ARC_COT -> u.hasSign() && !u.isPoint() ? signOf(u) : Interval.ALL;
            case ARC_SINH, ERFI, FRESNEL_S, FRESNEL_C, SIN_INTEGRAL, SINH_INTEGRAL -> signOf(u);
            case ERF -> signOf(u).meet(OPEN_UNIT);
            case ERFC -> signOf(u).meet(OPEN_UNIT).negate().plus(Interval.point(Rat.ONE));
            case SIGN -> Lattice.INTEGERS.within(signOf(u).meet(Interval.UNIT));
            case FLOOR -> u.plus(new Interval(End.open(Rat.MINUS_ONE), End.closed(Rat.ZERO)));
            case GAMMA -> u.mayBeNegative() ? Interval.ALL : Interval.POSITIVE;
            case LOG_GAMMA, COS_INTEGRAL, COSH_INTEGRAL -> u.mayBeNegative() ? null : Interval.ALL;
            case EXP_INTEGRAL_EI -> Interval.ALL;
            case ZETA -> u.isWithin(FROM_ONE) ? FROM_ONE : Interval.ALL;
            case PRODUCT_LOG -> u.mayBeNegative() ? null : signOf(u);
            default -> realOnReals ? Interval.ALL : null;
        };
    }

    /** All numbers with a sign that occurs in the interval. */
    private static Interval signOf(Interval u) {
        End zero = new End(Rat.ZERO, false, !u.contains(Rat.ZERO));
        return new Interval(u.mayBeNegative() ? End.BOTTOM : zero, u.mayBePositive() ? End.TOP : zero);
    }

    private static Interval sinh(Interval u) {
        return u.image(StrictMath::sinh, Rat.ZERO, Rat.ZERO);
    }

    private static Interval cosh(Interval u) {
        return u.abs().image(StrictMath::cosh, Rat.ZERO, Rat.ONE);
    }

    private static Interval tanh(Interval u) {
        return u.image(StrictMath::tanh, Rat.ZERO, Rat.ZERO).meet(OPEN_UNIT);
    }

    private Interval cosine(Term angle) {
        return wave(Terms.plus(angle, HALF_PI), angle);
    }

    private Interval sine(Term angle) {
        return wave(angle, Terms.subtract(angle, HALF_PI));
    }

    /** The sine of an angle. It reaches 1 or -1 only where the sine of the angle a quarter turn before it vanishes. */
    private Interval wave(Term angle, Term quarterBefore) {
        return halfWave(angle).meet(halfWave(quarterBefore).contains(Rat.ZERO) ? Interval.UNIT : OPEN_UNIT);
    }

    /** The sign of the sine of an angle that stays between neighbouring multiples of Pi. */
    private Interval halfWave(Term angle) {
        Interval u = prover.range(angle);
        if (u == null || u.low().infinite() || u.high().infinite()) {
            return Interval.ALL;
        }
        double middle = u.low().value().add(u.high().value()).doubleValue() / 2;
        if (!(Math.abs(middle) < MAX_ANGLE)) {
            return Interval.ALL;
        }
        long turns = (long) Math.floor(middle / Math.PI);
        Interval past = prover.range(Terms.subtract(angle, Terms.times(Rat.of(turns), Sym.PI)));
        Interval left = prover.range(Terms.subtract(Terms.times(Rat.of(turns + 1), Sym.PI), angle));
        if (past == null || left == null || past.mayBeNegative() || left.mayBeNegative()) {
            return Interval.ALL;
        }
        Interval sign = signOf(past.times(left));
        return turns % 2 == 0 ? sign : sign.negate();
    }
}
