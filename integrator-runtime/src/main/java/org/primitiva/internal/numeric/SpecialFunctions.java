package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Term;

/** The special functions. The incomplete elliptic integrals and AppellF1 are known in doubles only. */
final class SpecialFunctions {
    private static final int DIGITS_FOR_DOUBLES = 20;

    /** The library sums series whose length grows with the arguments, and looks at no deadline meanwhile. */
    private static final int MAX_ARGUMENT_DIGITS = 3;

    private SpecialFunctions() {}

    /** Whether the term may hold a function that is known in doubles only. */
    static boolean needsDoubles(Term term) {
        return term.contains(Functions.bits(Kind.APPELL_F1, Kind.ELLIPTIC_F, Kind.ELLIPTIC_E, Kind.ELLIPTIC_PI));
    }

    static Complex value(Kind kind, Complex... args) {
        if (kind == Kind.APPELL_F1) {
            return Appell.f1(args[0], args[1], args[2], args[3], args[4], args[5]);
        }
        if (kind == Kind.ELLIPTIC_F || kind == Kind.ELLIPTIC_PI || (kind == Kind.ELLIPTIC_E && args.length == 2)) {
            return Elliptic.value(kind, args);
        }
        StackRoom.requireForLibrary();
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            List<Apcomplex> wide = new ArrayList<>();
            for (Complex arg : args) {
                wide.add(PreciseEvaluator.widened(arg, DIGITS_FOR_DOUBLES));
            }
            Apcomplex value = value(kind, wide, new FixedPrecisionApcomplexHelper(DIGITS_FOR_DOUBLES));
            return Complex.of(value.real().doubleValue(), value.imag().doubleValue());
        }
    }

    static Apcomplex value(Kind kind, List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
        for (Apcomplex parameter : kind == Kind.ZETA ? args : args.subList(0, args.size() - 1)) {
            if (parameter.scale() > MAX_ARGUMENT_DIGITS) {
                throw new Undefined("an argument of " + kind.wolframName() + " is too large to evaluate");
            }
        }
        try {
            return args.size() == 1 ? ofOneArgument(kind, args.get(0), math) : ofSeveral(kind, args, math);
        } catch (ArithmeticException | ApfloatRuntimeException failure) {
            ApfloatScope.checkStopped(failure);
            throw new Undefined(kind.wolframName() + " has no finite value there");
        }
    }

    private static Apcomplex ofOneArgument(Kind kind, Apcomplex z, FixedPrecisionApcomplexHelper math) {
        return switch (kind) {
            case ERF -> math.erf(z);
            case ERFC -> math.erfc(z);
            case ERFI -> math.erfi(z);
            case FRESNEL_S -> math.fresnelS(z);
            case FRESNEL_C -> math.fresnelC(z);
            case EXP_INTEGRAL_EI -> math.expIntegralEi(z);
            case LOG_INTEGRAL -> math.logIntegral(z);
            case SIN_INTEGRAL -> math.sinIntegral(z);
            case COS_INTEGRAL -> math.cosIntegral(z);
            case SINH_INTEGRAL -> math.sinhIntegral(z);
            case COSH_INTEGRAL -> math.coshIntegral(z);
            case GAMMA -> math.gamma(z);
            case LOG_GAMMA -> math.logGamma(z);
            case POLY_GAMMA -> math.digamma(z);
            case ZETA -> math.zeta(z);
            case PRODUCT_LOG -> productLog(z, math);
            case ELLIPTIC_K -> math.ellipticK(z);
            case ELLIPTIC_E -> math.ellipticE(z);
            default -> throw unavailable(kind);
        };
    }

    private static Apcomplex ofSeveral(Kind kind, List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
        Apcomplex first = args.get(0);
        Apcomplex z = args.get(args.size() - 1);
        return switch (kind) {
            case EXP_INTEGRAL_E -> math.expIntegralE(first, z);
            case GAMMA -> math.gamma(first, z);
            case POLY_GAMMA -> polyGamma(first, z, math);
            case ZETA -> math.zeta(first, z);
            case POLY_LOG -> math.polylog(first, z);
            case HYPERGEOMETRIC_1F1 -> math.hypergeometric1F1(first, args.get(1), z);
            case HYPERGEOMETRIC_2F1 -> math.hypergeometric2F1(first, args.get(1), args.get(2), z);
            default -> throw unavailable(kind);
        };
    }

    /** Newton's iteration from the value in doubles, which the library's own can miss. */
    private static Apcomplex productLog(Apcomplex z, FixedPrecisionApcomplexHelper math) {
        Complex start =
                ProductLogs.value(Complex.of(z.real().doubleValue(), z.imag().doubleValue()));
        Apcomplex w = PreciseEvaluator.widened(start, (int) math.precision());
        for (int digits = 6; digits < math.precision(); digits *= 2) {
            Deadline.check();
            Apcomplex residual = math.subtract(w, math.multiply(z, math.exp(w.negate())));
            w = math.subtract(w, math.divide(residual, math.add(w, Apcomplex.ONE)));
        }
        return w;
    }

    private static Apcomplex polyGamma(Apcomplex order, Apcomplex z, FixedPrecisionApcomplexHelper math) {
        if (!order.isInteger() || order.longValue() < -1) {
            throw new Undefined("PolyGamma is evaluated for whole orders from -1 only");
        }
        return order.longValue() < 0 ? math.logGamma(z) : math.polygamma(order.longValue(), z);
    }

    private static Undefined unavailable(Kind kind) {
        return new Undefined(kind.wolframName() + " is evaluated in doubles only");
    }
}
