package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.BARE;
import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.ONE_AT_ZERO;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;
import static org.primitiva.internal.function.Declaration.Trait.ZERO_AT_ZERO;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Gammas;

/** The error functions and Fresnel's integrals. */
final class ErrorFunctions {
    private ErrorFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.ERF, "Erf", 1)
                    .derivative("2*E^(-#^2)/Sqrt[Pi]")
                    .nearZero("2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]")
                    .farOut("#/Sqrt[#^2]*(1 - Gamma[1/2, #^2]/Sqrt[Pi])")
                    .is(ODD, ZERO_AT_ZERO, REAL_ON_REALS, BARE)
                    .turnsInto("Erfi", 1)
                    .apfloat("erf"),
            new Declaration(Kind.ERFC, "Erfc", 1) {
                @Override
                public @Nullable Complex inDoubles(Complex[] args) {
                    Complex z = args[0];
                    Complex tail = z.re() > 0 ? Gammas.byFraction(Complex.of(0.5), z.multiply(z)) : null;
                    return tail == null ? null : tail.multiply(1 / Math.sqrt(Math.PI));
                }
            }.derivative("-2*E^(-#^2)/Sqrt[Pi]")
                    .nearZero("1 - 2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, -#^2]")
                    .farOut("1 - Erf[#]")
                    .is(ONE_AT_ZERO)
                    .apfloat("erfc"),
            new Declaration(Kind.ERFI, "Erfi", 1)
                    .derivative("2*E^(#^2)/Sqrt[Pi]")
                    .nearZero("2*#/Sqrt[Pi]*HypergeometricPFQ[{1/2}, {3/2}, #^2]")
                    .farOut("#/Sqrt[-#^2]*(1 - Gamma[1/2, -#^2]/Sqrt[Pi])")
                    .is(ODD, ZERO_AT_ZERO)
                    .turnsInto("Erf", 1)
                    .apfloat("erfi"),
            new Declaration(Kind.FRESNEL_S, "FresnelS", 1)
                    .derivative("Sin[Pi*#^2/2]")
                    .nearZero("Pi*#^3/6*HypergeometricPFQ[{3/4}, {3/2, 7/4}, -Pi^2*#^4/16]")
                    .farOut("(1 + I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] - I*Erf[(1 - I)/2*Sqrt[Pi]*#])")
                    .is(ODD, ZERO_AT_ZERO)
                    .apfloat("fresnelS")
                    .spelled("fresnel_s")
                    .latex("\\operatorname{S}"),
            new Declaration(Kind.FRESNEL_C, "FresnelC", 1)
                    .derivative("Cos[Pi*#^2/2]")
                    .nearZero("#*HypergeometricPFQ[{1/4}, {1/2, 5/4}, -Pi^2*#^4/16]")
                    .farOut("(1 - I)/4*(Erf[(1 + I)/2*Sqrt[Pi]*#] + I*Erf[(1 - I)/2*Sqrt[Pi]*#])")
                    .is(ODD, ZERO_AT_ZERO)
                    .apfloat("fresnelC")
                    .spelled("fresnel_c")
                    .latex("\\operatorname{C}")
        };
    }
}
