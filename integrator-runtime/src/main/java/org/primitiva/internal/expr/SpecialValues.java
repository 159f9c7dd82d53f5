package org.primitiva.internal.expr;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** The calls that have a simpler exact value. Each method gives null where it knows none. */
final class SpecialValues {
    private static final int MAX_FACTORIAL = 5000;

    private SpecialValues() {}

    static @Nullable Term of(Kind kind, Term[] args) {
        if (args.length == 0) {
            return null;
        }
        Term z = args[args.length - 1];
        if (kind.in(Kind.TRIGONOMETRIC)) {
            return TrigValues.direct(kind, z);
        }
        if (kind.in(Kind.INVERSE_TRIGONOMETRIC)) {
            return args.length == 1 ? TrigValues.inverse(kind, z) : null;
        }
        return switch (kind) {
            case LOG -> args.length == 2 ? divide(call(kind, z), call(kind, args[0])) : log(z);
            case ABS -> z instanceof Rat number ? number.abs() : Powers.isPlainlyPositive(z) ? z : null;
            case SIGN -> z instanceof Rat number ? Rat.of(number.signum()) : null;
            case FLOOR -> z instanceof Rat number ? number.floor() : null;
            case ERF, ERFI, FRESNEL_S, FRESNEL_C, SIN_INTEGRAL, SINH_INTEGRAL, PRODUCT_LOG -> z == Rat.ZERO ? z : null;
            case ERFC -> z == Rat.ZERO ? Rat.ONE : null;
            case EXP_INTEGRAL_EI, COS_INTEGRAL, COSH_INTEGRAL -> z == Rat.ZERO ? pole(kind) : null;
            case EXP_INTEGRAL_E -> args[0] == Rat.ZERO ? divide(power(Sym.E, negate(z)), z) : null;
            case GAMMA -> args.length == 1 ? gamma(z) : args[0] == Rat.ONE ? power(Sym.E, negate(z)) : null;
            case POLY_GAMMA -> args.length == 1 ? call(kind, Rat.ZERO, z) : null;
            case POLY_LOG -> polyLog(args[0], z);
            case ELLIPTIC_F, ELLIPTIC_E -> args.length == 2 ? elliptic(kind, args, 0) : null;
            case ELLIPTIC_PI -> args.length == 3 ? elliptic(kind, args, 1) : null;
            case HYPERGEOMETRIC_2F1 -> gauss(args[0], args[1], args[2], z);
            case APPELL_F1 -> appell(args);
            default -> null;
        };
    }

    static Term pole(Kind kind) {
        throw new Undefined(kind.wolframName() + " is infinite at this argument");
    }

    private static @Nullable Term log(Term z) {
        if (z instanceof Rat number) {
            if (number.signum() <= 0) {
                return number.isZero() ? pole(Kind.LOG) : plus(times(Cx.I, Sym.PI), call(Kind.LOG, number.negate()));
            }
            if (number.numerator() == Rat.ONE) {
                return number.isOne() ? Rat.ZERO : negate(call(Kind.LOG, number.denominator()));
            }
        }
        if (z instanceof Cx number && number.re().isZero() && number.im().abs().isOne()) {
            return times(number, Rat.HALF, Sym.PI);
        }
        return z.base() == Sym.E && z.exponent() instanceof Rat ? z.exponent() : null;
    }

    private static @Nullable Term gamma(Term z) {
        if (!(z instanceof Rat number) || number.abs().compareTo(Rat.of(MAX_FACTORIAL)) > 0) {
            return null;
        }
        if (number.isInteger() && number.signum() <= 0) {
            return pole(Kind.GAMMA);
        }
        if (!number.multiply(Rat.TWO).isInteger()) {
            return null;
        }
        Rat start = number.isInteger() ? Rat.ONE : Rat.HALF;
        Rat factor = Rat.ONE;
        for (Rat k = start; k.compareTo(number) < 0; k = k.add(Rat.ONE)) {
            factor = factor.multiply(k);
        }
        for (Rat k = number; k.compareTo(start) < 0; k = k.add(Rat.ONE)) {
            factor = factor.divide(k);
        }
        return number.isInteger() ? factor : times(factor, power(Sym.PI, Rat.HALF));
    }

    private static @Nullable Term polyLog(Term order, Term z) {
        if (z == Rat.ZERO) {
            return z;
        }
        if (order == Rat.ONE) {
            return negate(call(Kind.LOG, subtract(Rat.ONE, z)));
        }
        if (order == Rat.TWO && (z == Rat.ONE || z == Rat.MINUS_ONE)) {
            return times(z == Rat.ONE ? Rat.of(1, 6) : Rat.of(-1, 12), Sym.PI, Sym.PI);
        }
        return order == Rat.ZERO ? divide(z, subtract(Rat.ONE, z)) : null;
    }

    private static @Nullable Term elliptic(Kind kind, Term[] args, int amplitude) {
        if (args[amplitude] == Rat.ZERO || (amplitude == 0 && args[1] == Rat.ZERO)) {
            return args[amplitude];
        }
        if (amplitude == 1 && args[0] == Rat.ZERO) {
            return call(Kind.ELLIPTIC_F, args[1], args[2]);
        }
        if (!Parts.looksNegative(args[amplitude])) {
            return null;
        }
        Term[] mirrored = args.clone();
        mirrored[amplitude] = negate(args[amplitude]);
        return negate(call(kind, mirrored));
    }

    private static @Nullable Term gauss(Term a, Term b, Term c, Term z) {
        if (a == Rat.ZERO || b == Rat.ZERO || z == Rat.ZERO) {
            return Rat.ONE;
        }
        if (c instanceof Rat number && number.isInteger() && number.signum() <= 0) {
            return null;
        }
        return a.equals(c) || b.equals(c) ? power(subtract(Rat.ONE, z), negate(a.equals(c) ? b : a)) : null;
    }

    private static @Nullable Term appell(Term[] args) {
        for (int dropped = 0; dropped < 2; dropped++) {
            if (args[1 + dropped] == Rat.ZERO || args[4 + dropped] == Rat.ZERO) {
                return call(Kind.HYPERGEOMETRIC_2F1, args[0], args[2 - dropped], args[3], args[5 - dropped]);
            }
        }
        return args[4].equals(args[5])
                ? call(Kind.HYPERGEOMETRIC_2F1, args[0], plus(args[1], args[2]), args[3], args[4])
                : null;
    }
}
