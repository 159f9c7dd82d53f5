package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.INFINITE_AT_ZERO;
import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.ZERO_AT_ZERO;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.power;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.kernels.IncompleteGammas;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.link.Term;

/** The exponential integrals and their relatives. Where they decay, a sum of larger terms would lose them. */
final class ExponentialIntegrals {
    private ExponentialIntegrals() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.EXP_INTEGRAL_E, "ExpIntegralE", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args[0] == Rat.ZERO ? divide(power(Sym.E, negate(args[1])), args[1]) : null;
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return IncompleteGammas.expIntegral(args[0], args[1]);
                }
            }.derivative("-ExpIntegralE[#1 - 1, #2]")
                    .nearZero("#2^(#1 - 1)*Gamma[1 - #1, #2]")
                    .cuts("#2")
                    .spelled("expint", "expintegral_e")
                    .latex("\\operatorname{E}_{#1}(#2)")
                    .infix("expint"),
            new Declaration(Kind.EXP_INTEGRAL_EI, "ExpIntegralEi", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return IncompleteGammas.ei(args[0]);
                }
            }.derivative("E^#/#")
                    .nearZero("EulerGamma + (Log[#] - Log[1/#])/2 + #*HypergeometricPFQ[{1, 1}, {2, 2}, #]")
                    .is(INFINITE_AT_ZERO)
                    .cuts("#")
                    .spelled("expintegral_ei")
                    .latex("\\operatorname{Ei}")
                    .infix("Ei"),
            withSymbol(Kind.LOG_INTEGRAL, "LogIntegral", "li")
                    .derivative("1/Log[#]")
                    .definition("ExpIntegralEi[Log[#]]")
                    .is(ZERO_AT_ZERO),
            withSymbol(Kind.SIN_INTEGRAL, "SinIntegral", "Si")
                    .derivative("Sin[#]/#")
                    .nearZero("#*HypergeometricPFQ[{1/2}, {3/2, 3/2}, -#^2/4]")
                    .farOut("I/2*(Gamma[0, -I*#] - Gamma[0, I*#] + Log[-I*#] - Log[I*#])")
                    .is(ODD, ZERO_AT_ZERO)
                    .turnsInto("SinhIntegral", 1),
            withSymbol(Kind.COS_INTEGRAL, "CosIntegral", "Ci")
                    .derivative("Cos[#]/#")
                    .nearZero("EulerGamma + Log[#] - #^2/4*HypergeometricPFQ[{1, 1}, {2, 2, 3/2}, -#^2/4]")
                    .farOut("Log[#] - (Gamma[0, I*#] + Gamma[0, -I*#] + Log[I*#] + Log[-I*#])/2")
                    .is(INFINITE_AT_ZERO)
                    .cuts("#"),
            withSymbol(Kind.SINH_INTEGRAL, "SinhIntegral", "Shi")
                    .derivative("Sinh[#]/#")
                    .nearZero("#*HypergeometricPFQ[{1/2}, {3/2, 3/2}, #^2/4]")
                    .farOut("(Gamma[0, #] - Gamma[0, -#] + Log[#] - Log[-#])/2")
                    .is(ODD, ZERO_AT_ZERO)
                    .turnsInto("SinIntegral", 1),
            withSymbol(Kind.COSH_INTEGRAL, "CoshIntegral", "Chi")
                    .derivative("Cosh[#]/#")
                    .nearZero("EulerGamma + Log[#] + #^2/4*HypergeometricPFQ[{1, 1}, {2, 2, 3/2}, #^2/4]")
                    .farOut("(Log[#] - Log[-#] - Gamma[0, #] - Gamma[0, -#])/2")
                    .is(INFINITE_AT_ZERO)
                    .cuts("#")
        };
    }

    /** A function that books and SymPy write by a short symbol, from which Maxima's name is made too. */
    private static Declaration withSymbol(Kind kind, String name, String symbol) {
        return new Declaration(kind, name, 1)
                .spelled("expintegral_".concat(symbol.toLowerCase(Locale.ROOT)))
                .abbreviated(symbol)
                .latex("\\operatorname{".concat(symbol).concat("}"))
                .infix(symbol);
    }
}
