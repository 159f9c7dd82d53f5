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
    private static final double STIRLING_FROM = 12;
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360_360, 1.0 / 156
    };

    private QuickFunctions() {}

    /** Null where there is no quick way. */
    static @Nullable Estimate value(Kind kind, List<Estimate> args, DoubleEvaluator numbers) {
        Complex first = args.get(0).denoised();
        Estimate last = args.get(args.size() - 1);
        if (kind == Kind.GAMMA && args.size() == 1) {
            return DoubleEvaluator.inherit(gamma(first), args);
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
        String formula = kind == Kind.EXP_INTEGRAL_E && first.isInteger() && first.re() > 0 ? null : formula(kind);
        return formula == null ? null : byFormula(formula, args, numbers);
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

    /** By Stirling's series, after reflection and shifting. It is not finite at a pole. */
    static Complex gamma(Complex z) {
        if (z.re() < 0.5) {
            double whole = Math.rint(z.re());
            Complex sine = Elementary.value(Kind.SIN, z.add(-whole).multiply(whole % 2 == 0 ? Math.PI : -Math.PI));
            return sine.multiply(gamma(z.negate().add(1))).reciprocal().multiply(Math.PI);
        }
        Complex shifted = z;
        Complex product = Complex.ONE;
        for (; shifted.re() < STIRLING_FROM; shifted = shifted.add(1)) {
            product = product.multiply(shifted);
        }
        Complex tail = Complex.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            tail = tail.multiply(shifted.pow(-2)).add(STIRLING[k]);
        }
        Complex log =
                shifted.add(-0.5).multiply(shifted.log()).subtract(shifted).add(tail.divide(shifted));
        return log.exp().multiply(Math.sqrt(2 * Math.PI)).divide(product);
    }
}
