package org.primitiva.internal.function;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.internal.function.Declaration.Trait.DOUBLES_ONLY;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.function.Declaration.Level;
import org.primitiva.internal.function.doubles.Appell;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.kernels.Hypergeometric;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.link.Term;

/** The hypergeometric functions. The evaluators sum HypergeometricPFQ, whose parameters are lists, themselves. */
final class HypergeometricFunctions {
    private HypergeometricFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.HYPERGEOMETRIC_1F1, "Hypergeometric1F1", 3)
                    .derivative("#1/#2*Hypergeometric1F1[#1 + 1, #2 + 1, #3]")
                    .level(Level.HYPERGEOMETRIC)
                    .equation("-#1", "#2 - #3", "#3")
                    .recurrence(List.of(1, 1), "1 - #2", "#2 - 1 - #3", "#1*#3/#2")
                    .nearZero("HypergeometricPFQ[{#1}, {#2}, #3]")
                    .spelled("hyp1f1")
                    .latex("{}_{1}F_{1}(#1; #2; #3)")
                    .infix("hyper((#1,), (#2,), #3)"),
            new Declaration(Kind.HYPERGEOMETRIC_2F1, "Hypergeometric2F1", 4) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return gauss(args[0], args[1], args[2], args[3]);
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return args[3].inDoubles()
                            ? null
                            : Hypergeometric.value(List.of(args[0], args[1]), List.of(args[2]), args[3]);
                }
            }.derivative("#1*#2/#3*Hypergeometric2F1[#1 + 1, #2 + 1, #3 + 1, #4]")
                    .level(Level.HYPERGEOMETRIC)
                    .equation("-#1*#2", "#3 - (#1 + #2 + 1)*#4", "#4*(1 - #4)")
                    .recurrence(List.of(1, 1, 1), "1 - #3", "#3 - 1 - (#1 + #2 - 1)*#4", "#1*#2*#4*(1 - #4)/#3")
                    .cuts("1 - #4")
                    .nearZero("HypergeometricPFQ[{#1, #2}, {#3}, #4]")
                    .apfloat("hypergeometric2F1")
                    .spelled("hyp2f1")
                    .latex("{}_{2}F_{1}(#1, #2; #3; #4)")
                    .infix("hyper((#1, #2), (#3,), #4)"),
            new Declaration(Kind.HYPERGEOMETRIC_PFQ, "HypergeometricPFQ", 3)
                    .level(Level.HYPERGEOMETRIC)
                    .cuts("1 - #3")
                    .infix("hyper"),
            new Declaration(Kind.APPELL_F1, "AppellF1", 6) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return appell(args);
                }

                @Override
                public @Nullable Complex inDoubles(Complex[] args) {
                    return Appell.f1(args[0], args[1], args[2], args[3], args[4], args[5]);
                }
            }.derivative(5, "#1*#2/#4*AppellF1[#1 + 1, #2 + 1, #3, #4 + 1, #5, #6]")
                    .derivative("#1*#3/#4*AppellF1[#1 + 1, #2, #3 + 1, #4 + 1, #5, #6]")
                    .level(Level.APPELL)
                    .is(DOUBLES_ONLY)
                    .cuts("1 - #5", "1 - #6")
                    .latex("F_{1}(#1; #2, #3; #4; #5, #6)")
        };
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
