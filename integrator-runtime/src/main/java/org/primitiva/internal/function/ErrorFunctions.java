package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.BARE;
import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.ONE_AT_ZERO;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;
import static org.primitiva.internal.function.Declaration.Trait.ZERO_AT_ZERO;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.kernels.Scalar;

/** The error functions and Fresnel's integrals. */
final class ErrorFunctions {
    private ErrorFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.ERF, "Erf", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return isSaturated(args[0]) ? args[0].of(Math.signum(args[0].re())) : null;
                }
            }.derivative("2*E^(-#^2)/Sqrt[Pi]")
                    .nearZero("2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]")
                    .farOut("#/Sqrt[#^2]*(1 - Gamma[1/2, #^2]/Sqrt[Pi])")
                    .is(ODD, ZERO_AT_ZERO, REAL_ON_REALS, BARE)
                    .turnsInto("Erfi", 1),
            new Declaration(Kind.ERFC, "Erfc", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    Scalar z = args[0];
                    if (isSaturated(z)) {
                        return z.of(z.re() > 0 ? 0 : 2);
                    }
                    return z.re() > 0 && z.abs() > 1 ? z.in("#*ExpIntegralE[1/2, #^2]/Sqrt[Pi]") : null;
                }
            }.derivative("-2*E^(-#^2)/Sqrt[Pi]")
                    .nearZero("1 - 2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]")
                    .farOut("1 - Erf[#]")
                    .is(ONE_AT_ZERO),
            new Declaration(Kind.ERFI, "Erfi", 1)
                    .derivative("2*E^(#^2)/Sqrt[Pi]")
                    .nearZero("2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, #^2]")
                    .farOut("#/Sqrt[-#^2]*(1 - Gamma[1/2, -#^2]/Sqrt[Pi])")
                    .is(ODD, ZERO_AT_ZERO)
                    .turnsInto("Erf", 1),
            new Declaration(Kind.FRESNEL_S, "FresnelS", 1)
                    .derivative("Sin[Pi*#^2/2]")
                    .nearZero("Pi*#^3/6*HypergeometricPFQ[{3/4}, {3/2, 7/4}, -Pi^2*#^4/16]")
                    .farOut("(1 + I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] - I*Erf[(1 - I)/2*Sqrt[Pi]*#])")
                    .is(ODD, ZERO_AT_ZERO)
                    .spelled("fresnel_s")
                    .latex("\\operatorname{S}"),
            new Declaration(Kind.FRESNEL_C, "FresnelC", 1)
                    .derivative("Cos[Pi*#^2/2]")
                    .nearZero("#*HypergeometricPFQ[{1/4}, {1/2, 5/4}, -Pi^2*#^4/16]")
                    .farOut("(1 - I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] + I*Erf[(1 - I)/2*Sqrt[Pi]*#])")
                    .is(ODD, ZERO_AT_ZERO)
                    .spelled("fresnel_c")
                    .latex("\\operatorname{C}")
        };
    }

    /** Whether Erfc[z] or Erfc[-z] is below the range of doubles, where the square of z may be above it. */
    private static boolean isSaturated(Scalar z) {
        return z.inDoubles() && Math.abs(z.re()) > 30 + 2 * Math.abs(z.near().im());
    }
}
