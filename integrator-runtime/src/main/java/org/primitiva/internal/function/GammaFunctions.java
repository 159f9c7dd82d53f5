package org.primitiva.internal.function;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Gammas;
import org.primitiva.internal.function.doubles.PolyLogs;
import org.primitiva.internal.function.kernels.IncompleteGammas;
import org.primitiva.internal.function.kernels.PolyGammas;
import org.primitiva.internal.function.kernels.Polylogarithms;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.internal.function.kernels.Zetas;
import org.primitiva.link.Term;

/** Gamma and its logarithmic derivatives, Zeta, and the polylogarithm. */
final class GammaFunctions {
    private static final int MAX_FACTORIAL = 5000;

    private GammaFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.GAMMA, "Gamma", 1) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args.length == 1
                            ? gamma(args[0])
                            : args[0] == Rat.ONE ? power(Sym.E, negate(args[1])) : null;
                }

                @Override
                public @Nullable Complex inDoubles(Complex[] args) {
                    // Near a pole, and far out, the kernel's bound on the error is needed.
                    return args.length == 1 && args[0].re() > 0 && args[0].abs() < 20 ? Gammas.gamma(args[0]) : null;
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return args.length == 1 ? PolyGammas.gamma(args[0]) : IncompleteGammas.gamma(args[0], args[1]);
                }
            }.derivative("Gamma[#]*PolyGamma[0, #]")
                    .cuts("#")
                    .spelled("uppergamma", "gamma_incomplete")
                    .abbreviated("\u0393")
                    .latex("\\Gamma")
                    .withOneMore()
                    .derivative("-#2^(#1 - 1)*E^(-#2)")
                    .nearZero("Gamma[#1] - #2^#1/#1*HypergeometricPFQ[{#1}, {#1 + 1}, -#2]")
                    .cuts("#2")
                    .infix("uppergamma"),
            new Declaration(Kind.LOG_GAMMA, "LogGamma", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return PolyGammas.logGamma(args[0]);
                }
            }.derivative("PolyGamma[0, #]")
                    .cuts("#")
                    .spelled("log_gamma", "lngamma")
                    .latex("\\operatorname{log\\Gamma}"),
            new Declaration(Kind.POLY_GAMMA, "PolyGamma", 1) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args.length == 1 ? of(Rat.ZERO, args[0]) : null;
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return PolyGammas.polyGamma(args[0], args[1]);
                }
            }.spelled("digamma")
                    .abbreviated("Psi")
                    .latex("\\psi")
                    .infix("digamma")
                    .withOneMore()
                    .derivative("PolyGamma[#1 + 1, #2]")
                    .cuts("#2")
                    .latex("\\psi^{(#1)}(#2)")
                    .infix("polygamma"),
            new Declaration(Kind.ZETA, "Zeta", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return args.length == 1 ? Zetas.riemann(args[0]) : Zetas.generalized(args[0], args[1]);
                }
            }.latex("\\zeta")
                    .withOneMore()
                    // It holds only where Re[#2] > 0. See GeneralizedZeta.
                    .derivative("-#1*Zeta[#1 + 1, #2]")
                    .cuts("#2")
                    .latex("\\operatorname{Zeta}")
                    .infix("Piecewise((zeta(#1, #2), re(#2) > 0), (zeta(#1, #2 - floor(re(#2)))"
                            + " + zeta(#1, 1 - (#2) + floor(re(#2))) - zeta(#1, 1 - (#2)), True))"),
            new Declaration("HurwitzZeta", 2) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return Zetas.hurwitz(args[0], args[1]);
                }
            }.derivative("-#1*HurwitzZeta[#1 + 1, #2]")
                    .cuts("#2")
                    .spelled("hurwitz_zeta")
                    .latex("\\zeta")
                    .infix("zeta"),
            new Declaration(Kind.POLY_LOG, "PolyLog", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return polyLog(args[0], args[1]);
                }

                @Override
                public @Nullable Complex inDoubles(Complex[] args) {
                    boolean quick = args[0].isInteger() && args[0].re() >= 2 && args[0].re() <= PolyLogs.MAX_ORDER;
                    return quick ? PolyLogs.value((int) args[0].re(), args[1]) : null;
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return Polylogarithms.value(args[0], args[1]);
                }
            }.derivative("PolyLog[#1 - 1, #2]/#2").cuts("1 - #2").latex("\\operatorname{Li}_{#1}(#2)")
        };
    }

    private static @Nullable Term gamma(Term z) {
        if (!(z instanceof Rat number) || number.abs().compareTo(Rat.of(MAX_FACTORIAL)) > 0) {
            return null;
        }
        if (number.isInteger() && number.signum() <= 0) {
            return Declaration.pole("Gamma");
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
}
