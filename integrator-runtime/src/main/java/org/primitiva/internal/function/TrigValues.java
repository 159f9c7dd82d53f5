package org.primitiva.internal.function;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** Exact values of the circular and hyperbolic functions and their inverses. Null means that none is known. */
final class TrigValues {
    private static final int[] TWELFTHS_OF_PI_WITH_SURDS = {0, 2, 3, 4, 6};

    private TrigValues() {}

    static @Nullable Term direct(Kind kind, Term z) {
        if (z == Rat.ZERO) {
            return ratio(kind, Rat.ZERO, Rat.ONE);
        }
        if (z.kind().in(Kind.INVERSE_TRIGONOMETRIC) && z.size() == 1) {
            return ofInverse(kind, z);
        }
        if (z.kind() == Kind.LOG && kind.in(Kind.HYPERBOLIC) && z.arg(0) instanceof Rat number) {
            Rat inverse = number.reciprocal();
            return ratio(kind, times(Rat.HALF, number.subtract(inverse)), times(Rat.HALF, number.add(inverse)));
        }
        return z.freeOf(Sym.PI) ? null : shifted(kind, z);
    }

    static @Nullable Term inverse(Kind kind, Term z) {
        if (!(z instanceof Rat || Surds.isSurd(Parts.withoutCoefficient(z)))) {
            return null;
        }
        if (kind.inverse().in(Kind.HYPERBOLIC)) {
            return inverseHyperbolic(kind, z);
        }
        if (z == Rat.ZERO && (kind == Kind.ARC_SEC || kind == Kind.ARC_CSC)) {
            return Declaration.pole(kind.wolframName());
        }
        boolean even = kind == Kind.ARC_COS || kind == Kind.ARC_SEC;
        for (int twelfths : TWELFTHS_OF_PI_WITH_SURDS) {
            boolean pole = twelfths == 0
                    ? kind == Kind.ARC_COT || kind == Kind.ARC_CSC
                    : twelfths == 6 && (kind == Kind.ARC_TAN || kind == Kind.ARC_SEC);
            Term value = pole ? Sym.NULL : ratio(kind.inverse(), sine(twelfths), sine(6 - twelfths));
            if (value.equals(z) || (even && value.equals(negate(z)))) {
                return times(Rat.of(value.equals(z) ? twelfths : 12 - twelfths, 12), Sym.PI);
            }
        }
        return null;
    }

    private static @Nullable Term inverseHyperbolic(Kind kind, Term z) {
        if (z == Rat.ZERO) {
            return switch (kind) {
                case ARC_SINH, ARC_TANH -> z;
                case ARC_COSH, ARC_COTH -> times(Rat.HALF, Cx.I, Sym.PI);
                default -> Declaration.pole(kind.wolframName());
            };
        }
        if (z == Rat.MINUS_ONE && (kind == Kind.ARC_COSH || kind == Kind.ARC_SECH)) {
            return times(Cx.I, Sym.PI);
        }
        if (z != Rat.ONE || kind == Kind.ARC_SINH || kind == Kind.ARC_CSCH) {
            return null;
        }
        return kind == Kind.ARC_COSH || kind == Kind.ARC_SECH ? Rat.ZERO : Declaration.pole(kind.wolframName());
    }

    /** Any of the twelve functions, from the sine and cosine of its family. */
    static Term ratio(Kind kind, Term sine, Term cosine) {
        return switch (kind) {
            case SIN, SINH -> sine;
            case COS, COSH -> cosine;
            case TAN, TANH -> divide(sine, cosine);
            case COT, COTH -> divide(cosine, sine);
            case SEC, SECH -> divide(Rat.ONE, cosine);
            default -> divide(Rat.ONE, sine);
        };
    }

    /** The sine of one of {@link #TWELFTHS_OF_PI_WITH_SURDS}. */
    private static Term sine(int twelfths) {
        return twelfths == 0 ? Rat.ZERO : twelfths == 6 ? Rat.ONE : sqrt(Rat.of(twelfths - 1, 4));
    }

    /** Removes quarter turns from the argument, and evaluates at the angles whose sines are single surds. */
    private static @Nullable Term shifted(Kind kind, Term z) {
        boolean hyperbolic = kind.in(Kind.HYPERBOLIC);
        for (Term term : Parts.terms(z)) {
            Num coefficient = Parts.coefficient(term);
            if (Parts.withoutCoefficient(term) != Sym.PI
                    || !(hyperbolic ? coefficient.re() : coefficient.im()).isZero()) {
                continue;
            }
            Rat quarters = (hyperbolic ? coefficient.im() : coefficient.re()).multiply(Rat.TWO);
            Rat whole = quarters.truncate();
            if (!whole.isZero()) {
                Term rest = subtract(z, times(whole.divide(quarters), term));
                return turned(kind, rest, whole.bigNumerator().intValue() & 3);
            }
            Rat twelfths = quarters.multiply(Rat.of(6));
            if (!hyperbolic && term == z && twelfths.isInt() && twelfths.intValue() >= 2 && twelfths.intValue() <= 4) {
                return ratio(kind, sine(twelfths.intValue()), sine(6 - twelfths.intValue()));
            }
        }
        return null;
    }

    private static Term turned(Kind kind, Term z, int quarters) {
        if (quarters == 0) {
            return call(kind, z);
        }
        Num minusI = Cx.I.negate();
        return switch (kind) {
            case SIN -> turned(Kind.COS, z, quarters - 1);
            case COS -> negate(turned(Kind.SIN, z, quarters - 1));
            case TAN -> quarters == 2 ? call(kind, z) : negate(call(Kind.COT, z));
            case COT -> quarters == 2 ? call(kind, z) : negate(call(Kind.TAN, z));
            case SEC -> negate(turned(Kind.CSC, z, quarters - 1));
            case CSC -> turned(Kind.SEC, z, quarters - 1);
            case SINH -> times(Cx.I, turned(Kind.COSH, z, quarters - 1));
            case COSH -> times(Cx.I, turned(Kind.SINH, z, quarters - 1));
            case TANH -> call(quarters == 2 ? kind : Kind.COTH, z);
            case COTH -> call(quarters == 2 ? kind : Kind.TANH, z);
            case SECH -> times(minusI, turned(Kind.CSCH, z, quarters - 1));
            default -> times(minusI, turned(Kind.SECH, z, quarters - 1));
        };
    }

    /** A function of an inverse function of its own family is algebraic. */
    private static @Nullable Term ofInverse(Kind kind, Term angle) {
        Kind undone = angle.kind().inverse();
        if (undone.in(Kind.CIRCULAR) != kind.in(Kind.CIRCULAR)) {
            return null;
        }
        Term z =
                switch (undone) {
                    case COT, SEC, CSC, COTH, SECH, CSCH -> divide(Rat.ONE, angle.arg(0));
                    default -> angle.arg(0);
                };
        Term square = power(z, Rat.TWO);
        return switch (undone) {
            case SIN, CSC -> ratio(kind, z, sqrt(subtract(Rat.ONE, square)));
            case COS, SEC -> ratio(kind, sqrt(subtract(Rat.ONE, square)), z);
            case SINH, CSCH -> ratio(kind, z, sqrt(plus(Rat.ONE, square)));
            case COSH, SECH -> ratio(kind, times(sqrt(plus(z, Rat.MINUS_ONE)), sqrt(plus(z, Rat.ONE))), z);
            default -> {
                Term cosine = power(plus(Rat.ONE, kind.in(Kind.CIRCULAR) ? square : negate(square)), Rat.MINUS_HALF);
                yield ratio(kind, times(z, cosine), cosine);
            }
        };
    }
}
