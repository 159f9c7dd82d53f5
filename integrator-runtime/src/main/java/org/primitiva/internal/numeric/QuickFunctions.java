package org.primitiva.internal.numeric;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/**
 * The common special functions in doubles, which takes microseconds where apfloat takes up to tenths of a second. Most
 * are hypergeometric series; where those cancel, the error bound says so and the caller turns to more digits.
 */
final class QuickFunctions {
    private static final Map<String, Term> PARSED = new ConcurrentHashMap<>();
    private static final String E1 = "(-EulerGamma - Log[#] + #*HypergeometricPFQ[{1, 1}, {2, 2}, -#])";
    private static final int MAX_RECURRENCE = 40;
    private static final double FAR = 2;

    private QuickFunctions() {}

    /** Null where there is no quick way. */
    static @Nullable Estimate value(Kind kind, List<Estimate> args, DoubleEvaluator numbers) {
        Complex first = args.get(0).denoised();
        Estimate last = args.get(args.size() - 1);
        if (kind == Kind.GAMMA && args.size() == 1) {
            return DoubleEvaluator.inherit(Gammas.gamma(first), args);
        }
        if (kind == Kind.PRODUCT_LOG) {
            return DoubleEvaluator.inherit(ProductLogs.value(first), args);
        }
        Complex tail = byFraction(kind, first, last.denoised());
        if (tail != null) {
            return DoubleEvaluator.inherit(tail, args);
        }
        if (kind == Kind.POLY_LOG && first.isInteger() && Math.abs(first.re()) <= PolyLogs.MAX_ORDER) {
            return DoubleEvaluator.inherit(PolyLogs.value((int) first.re(), last.denoised()), args);
        }
        if (kind == Kind.HYPERGEOMETRIC_1F1 || kind == Kind.HYPERGEOMETRIC_2F1) {
            int uppers = args.size() - 2;
            return numbers.hypergeometric(args.subList(0, uppers), args.subList(uppers, uppers + 1), last);
        }
        if (kind == Kind.EXP_INTEGRAL_E && first.isInteger() && first.re() > 0 && first.re() <= MAX_RECURRENCE) {
            Estimate value = byFormula(E1, List.of(last), numbers);
            for (int n = 1; n < first.re(); n++) {
                value = byFormula("(E^-#1 - #1*#2)/#3", List.of(last, value, numbers.exact(Complex.of(n))), numbers);
            }
            return value;
        }
        if (kind == Kind.GAMMA && first.isInteger() && first.re() <= 0) {
            Estimate order = numbers.exact(Complex.of(1 - first.re()));
            Estimate integral = numbers.special(Kind.EXP_INTEGRAL_E, List.of(order, last));
            return numbers.multiply(numbers.power(last, numbers.exact(first)), integral);
        }
        if (kind == Kind.EXP_INTEGRAL_E && first.isInteger() && first.re() > 0) {
            return null;
        }
        String formula = last.size > FAR ? farFormula(kind) : formula(kind);
        return formula == null ? null : byFormula(formula, args, numbers);
    }

    /** The functions that decay, where they do. Any sum of larger terms would lose them. */
    private static @Nullable Complex byFraction(Kind kind, Complex first, Complex z) {
        Complex gamma =
                switch (kind) {
                    case GAMMA -> Gammas.byFraction(first, z);
                    case EXP_INTEGRAL_E -> Gammas.byFraction(first.negate().add(1), z);
                    case EXP_INTEGRAL_EI -> Gammas.byFraction(Complex.ZERO, z.negate());
                    case ERFC -> z.re() > 0 ? Gammas.byFraction(Complex.of(0.5), z.multiply(z)) : null;
                    default -> null;
                };
        if (gamma == null) {
            return null;
        }
        return switch (kind) {
            case EXP_INTEGRAL_E -> gamma.multiply(z.pow(first.add(-1)));
            case EXP_INTEGRAL_EI -> Complex.of(0, Math.PI * Math.signum(z.im())).subtract(gamma);
            case ERFC -> gamma.multiply(1 / Math.sqrt(Math.PI));
            default -> gamma;
        };
    }

    /** Away from zero, by way of the incomplete Gamma function. */
    private static @Nullable String farFormula(Kind kind) {
        return switch (kind) {
            case ERF -> "#/Sqrt[#^2]*(1 - Gamma[1/2, #^2]/Sqrt[Pi])";
            case ERFC -> "1 - Erf[#]";
            case ERFI -> "#/Sqrt[-#^2]*(1 - Gamma[1/2, -#^2]/Sqrt[Pi])";
            case FRESNEL_C -> "(1 - I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] + I*Erf[(1 - I)/2*Sqrt[Pi]*#])";
            case FRESNEL_S -> "(1 + I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] - I*Erf[(1 - I)/2*Sqrt[Pi]*#])";
            case SIN_INTEGRAL -> "I/2*(Gamma[0, -I*#] - Gamma[0, I*#] + Log[-I*#] - Log[I*#])";
            case SINH_INTEGRAL -> "(Gamma[0, #] - Gamma[0, -#] + Log[#] - Log[-#])/2";
            case COS_INTEGRAL -> "Log[#] - (Gamma[0, I*#] + Gamma[0, -I*#] + Log[I*#] + Log[-I*#])/2";
            case COSH_INTEGRAL -> "(Log[#] - Log[-#] - Gamma[0, #] - Gamma[0, -#])/2";
            default -> formula(kind);
        };
    }

    private static @Nullable String formula(Kind kind) {
        return switch (kind) {
            case ERF -> "2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]";
            case ERFC -> "1 - 2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]";
            case ERFI -> "2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, #^2]";
            case FRESNEL_C -> "#*HypergeometricPFQ[{1/4}, {1/2, 5/4}, -Pi^2*#^4/16]";
            case FRESNEL_S -> "Pi*#^3/6*HypergeometricPFQ[{3/4}, {3/2, 7/4}, -Pi^2*#^4/16]";
            case SIN_INTEGRAL -> "#*HypergeometricPFQ[{1/2}, {3/2, 3/2}, -#^2/4]";
            case SINH_INTEGRAL -> "#*HypergeometricPFQ[{1/2}, {3/2, 3/2}, #^2/4]";
            case COS_INTEGRAL -> "EulerGamma + Log[#] - #^2/4*HypergeometricPFQ[{1, 1}, {2, 2, 3/2}, -#^2/4]";
            case COSH_INTEGRAL -> "EulerGamma + Log[#] + #^2/4*HypergeometricPFQ[{1, 1}, {2, 2, 3/2}, #^2/4]";
            case EXP_INTEGRAL_EI -> "EulerGamma + (Log[#] - Log[1/#])/2 + #*HypergeometricPFQ[{1, 1}, {2, 2}, #]";
            case LOG_INTEGRAL -> "ExpIntegralEi[Log[#]]";
            case GAMMA -> "Gamma[#1] - #2^#1/#1*HypergeometricPFQ[{#1}, {#1 + 1}, -#2]";
            case EXP_INTEGRAL_E -> "#2^(#1 - 1)*Gamma[1 - #1, #2]";
            default -> null;
        };
    }

    private static Estimate byFormula(String formula, List<Estimate> args, DoubleEvaluator numbers) {
        Term body = PARSED.get(formula);
        if (body == null) {
            body = Syntax.term(formula);
            PARSED.put(formula, body);
        }
        return numbers.valueAtSlots(body, args);
    }
}
