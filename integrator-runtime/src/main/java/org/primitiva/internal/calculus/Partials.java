package org.primitiva.internal.calculus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The table of partial derivatives of the known functions. Each formula is parsed when it is first needed. */
final class Partials {
    private static final Map<String, Term> PARSED = new ConcurrentHashMap<>();

    private Partials() {}

    /** The derivative of a call in one of its arguments, or null if none is known. */
    static @Nullable Term of(Term call, int index) {
        String formula = call.size() == 1 ? ofOneArgument(call.kind()) : ofSeveral(call.kind(), call.size(), index + 1);
        if (formula == null) {
            return null;
        }
        Term function = PARSED.get(formula);
        if (function == null) {
            function = Syntax.term("Function[" + formula + "]");
            PARSED.put(formula, function);
        }
        return Terms.call(function, call.args());
    }

    private static @Nullable String ofOneArgument(Kind kind) {
        return switch (kind) {
            case LOG -> "1/#";
            case SIN -> "Cos[#]";
            case COS -> "-Sin[#]";
            case TAN -> "Sec[#]^2";
            case COT -> "-Csc[#]^2";
            case SEC -> "Sec[#]*Tan[#]";
            case CSC -> "-Csc[#]*Cot[#]";
            case SINH -> "Cosh[#]";
            case COSH -> "Sinh[#]";
            case TANH -> "Sech[#]^2";
            case COTH -> "-Csch[#]^2";
            case SECH -> "-Sech[#]*Tanh[#]";
            case CSCH -> "-Csch[#]*Coth[#]";
            case ARC_SIN -> "1/Sqrt[1 - #^2]";
            case ARC_COS -> "-1/Sqrt[1 - #^2]";
            case ARC_TAN -> "1/(1 + #^2)";
            case ARC_COT -> "-1/(1 + #^2)";
            case ARC_SEC -> "1/(#^2*Sqrt[1 - 1/#^2])";
            case ARC_CSC -> "-1/(#^2*Sqrt[1 - 1/#^2])";
            case ARC_SINH -> "1/Sqrt[1 + #^2]";
            case ARC_COSH -> "1/(Sqrt[# - 1]*Sqrt[# + 1])";
            case ARC_TANH, ARC_COTH -> "1/(1 - #^2)";
            case ARC_SECH -> "-1/(#^2*Sqrt[1/# - 1]*Sqrt[1/# + 1])";
            case ARC_CSCH -> "-1/(#^2*Sqrt[1 + 1/#^2])";
            // These three have a derivative along the real line only.
            case ABS -> "Sign[#]";
            case SIGN, FLOOR -> "0";
            case ERF -> "2*E^(-#^2)/Sqrt[Pi]";
            case ERFC -> "-2*E^(-#^2)/Sqrt[Pi]";
            case ERFI -> "2*E^(#^2)/Sqrt[Pi]";
            case FRESNEL_S -> "Sin[Pi*#^2/2]";
            case FRESNEL_C -> "Cos[Pi*#^2/2]";
            case EXP_INTEGRAL_EI -> "E^#/#";
            case LOG_INTEGRAL -> "1/Log[#]";
            case SIN_INTEGRAL -> "Sin[#]/#";
            case COS_INTEGRAL -> "Cos[#]/#";
            case SINH_INTEGRAL -> "Sinh[#]/#";
            case COSH_INTEGRAL -> "Cosh[#]/#";
            case GAMMA -> "Gamma[#]*PolyGamma[0, #]";
            case LOG_GAMMA -> "PolyGamma[0, #]";
            case PRODUCT_LOG -> "ProductLog[#]/(#*(1 + ProductLog[#]))";
            case ELLIPTIC_K -> "(EllipticE[#] - (1 - #)*EllipticK[#])/(2*#*(1 - #))";
            case ELLIPTIC_E -> "(EllipticE[#] - EllipticK[#])/(2*#)";
            default -> null;
        };
    }

    private static @Nullable String ofSeveral(Kind kind, int arity, int place) {
        return switch (kind.wolframName() + " " + place + " of " + arity) {
            case "ArcTan 1 of 2" -> "-#2/(#1^2 + #2^2)";
            case "ArcTan 2 of 2" -> "#1/(#1^2 + #2^2)";
            case "ExpIntegralE 2 of 2" -> "-ExpIntegralE[#1 - 1, #2]";
            case "Gamma 2 of 2" -> "-#2^(#1 - 1)*E^(-#2)";
            case "PolyGamma 2 of 2" -> "PolyGamma[#1 + 1, #2]";
            case "Zeta 2 of 2" -> "-#1*Zeta[#1 + 1, #2]";
            case "PolyLog 2 of 2" -> "PolyLog[#1 - 1, #2]/#2";
            case "EllipticF 1 of 2" -> "1/Sqrt[1 - #2*Sin[#1]^2]";
            case "EllipticE 1 of 2" -> "Sqrt[1 - #2*Sin[#1]^2]";
            case "EllipticPi 2 of 3" -> "1/((1 - #1*Sin[#2]^2)*Sqrt[1 - #3*Sin[#2]^2])";
            case "Hypergeometric1F1 3 of 3" -> "#1/#2*Hypergeometric1F1[#1 + 1, #2 + 1, #3]";
            case "Hypergeometric2F1 4 of 4" -> "#1*#2/#3*Hypergeometric2F1[#1 + 1, #2 + 1, #3 + 1, #4]";
            case "AppellF1 5 of 6" -> "#1*#2/#4*AppellF1[#1 + 1, #2 + 1, #3, #4 + 1, #5, #6]";
            case "AppellF1 6 of 6" -> "#1*#3/#4*AppellF1[#1 + 1, #2, #3 + 1, #4 + 1, #5, #6]";
            default -> null;
        };
    }
}
