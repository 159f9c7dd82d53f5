package org.primitiva.internal.function;

import static org.primitiva.link.Terms.plus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** The classical orthogonal polynomials, for any degree. It comes first, and a rule expands a whole one. */
final class OrthogonalPolynomials {
    private OrthogonalPolynomials() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Classical("LegendreP") {
                @Override
                @Nullable
                Term atSpecialPoint(Term[] args) {
                    return args[1] == Rat.ONE ? Rat.ONE : null;
                }
            }.derivative("#1*(LegendreP[#1 - 1, #2] - #2*LegendreP[#1, #2])/(1 - #2^2)")
                    .equation("#1*(#1 + 1)", "-2*#2", "1 - #2^2")
                    .recurrence(List.of(1), "#1", "-(2*#1 + 1)*#2", "#1 + 1")
                    .definition("Hypergeometric2F1[-#1, #1 + 1, 1, (1 - #2)/2]")
                    .spelled("legendre", "legendre_p")
                    .latex("P_{#1}(#2)")
                    .infix("legendre"),
            new Classical("ChebyshevT") {
                @Override
                @Nullable
                Term atSpecialPoint(Term[] args) {
                    return args[1] == Rat.ONE ? Rat.ONE : null;
                }
            }.derivative("#1*ChebyshevU[#1 - 1, #2]")
                    .equation("#1^2", "-#2", "1 - #2^2")
                    .recurrence(List.of(1), "1", "-2*#2", "1")
                    .definition("Cos[#1*ArcCos[#2]]")
                    .spelled("chebyshev_t", "chebyt")
                    .latex("T_{#1}(#2)"),
            new Classical("ChebyshevU") {
                @Override
                @Nullable
                Term atSpecialPoint(Term[] args) {
                    return args[1] == Rat.ONE ? plus(args[0], Rat.ONE) : null;
                }
            }.derivative("(#2*ChebyshevU[#1, #2] - (#1 + 1)*ChebyshevT[#1 + 1, #2])/(1 - #2^2)")
                    .equation("#1*(#1 + 2)", "-3*#2", "1 - #2^2")
                    .through("(ChebyshevT[#1, #2] - #2*ChebyshevT[#1 + 1, #2])/(1 - #2^2)")
                    .definition("Sin[(#1 + 1)*ArcCos[#2]]/(Sqrt[1 - #2]*Sqrt[1 + #2])")
                    .spelled("chebyshev_u", "chebyu")
                    .latex("U_{#1}(#2)"),
            new Classical("HermiteH")
                    .derivative("2*#1*HermiteH[#1 - 1, #2]")
                    .equation("2*#1", "-2*#2", "1")
                    .recurrence(List.of(1), "2*#1", "-2*#2", "1")
                    .apfloat("hermiteH")
                    .spelled("hermite", "hermite_h")
                    .latex("H_{#1}(#2)")
                    .infix("hermite"),
            new Classical("LaguerreL") {
                @Override
                @Nullable
                Term atSpecialPoint(Term[] args) {
                    return args[1] != Rat.ZERO ? null : args.length == 2 ? Rat.ONE : of(args[0], args[2]);
                }
            }.derivative("#1*(LaguerreL[#1, #2] - LaguerreL[#1 - 1, #2])/#2")
                    .equation("#1", "1 - #2", "#2")
                    .recurrence(List.of(1), "#1", "#2 - 2*#1 - 1", "#1 + 1")
                    .definition("Hypergeometric1F1[-#1, 1, #2]")
                    .spelled("laguerre", "laguerre_l", "assoc_laguerre", "gen_laguerre")
                    .latex("L_{#1}(#2)")
                    .infix("laguerre")
                    .withOneMore()
                    .derivative("-LaguerreL[#1 - 1, #2 + 1, #3]")
                    .equation("#1", "#2 + 1 - #3", "#3")
                    .recurrence(List.of(1, -1), "#3", "#3 - #2", "#1 + 1")
                    .nearZero("Binomial[#1 + #2, #1]*Hypergeometric1F1[-#1, #2 + 1, #3]")
                    .through("((#1 + #2)*LaguerreL[#1, #2 - 1, #3] - (#1 + 1)*LaguerreL[#1 + 1, #2 - 1, #3])/#3")
                    .apfloat("laguerreL")
                    .latex("L_{#1}^{(#2)}(#3)")
                    .infix("assoc_laguerre")
        };
    }

    private static class Classical extends WithKernel {
        Classical(String name) {
            super(name, 2);
        }

        @Nullable
        Term atSpecialPoint(Term[] args) {
            return null;
        }

        @Override
        final @Nullable Term exact(Term[] args) {
            return args[0] == Rat.ZERO ? Rat.ONE : atSpecialPoint(args);
        }
    }
}
