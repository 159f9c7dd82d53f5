package org.primitiva.internal.function;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.internal.function.Declaration.Trait.DOUBLES_ONLY;
import static org.primitiva.link.Terms.negate;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.function.kernels.Elliptic;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.link.Term;

/** Legendre's elliptic integrals, in the parameter m. */
final class EllipticIntegrals {
    private EllipticIntegrals() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.ELLIPTIC_K, "EllipticK", 1) {
                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return Elliptic.value(Kind.ELLIPTIC_K, args);
                }
            }.derivative("(EllipticE[#] - (1 - #)*EllipticK[#])/(2*#*(1 - #))")
                    .equation("-1/4", "1 - 2*#", "#*(1 - #)")
                    .cuts("1 - #")
                    .spelled("elliptic_k", "elliptic_kc")
                    .latex("\\operatorname{K}")
                    .infix("elliptic_k"),
            incomplete(Kind.ELLIPTIC_F, "EllipticF", 2, 2)
                    .derivative(1, "1/Sqrt[1 - #2*Sin[#1]^2]")
                    .cuts("1 - #2*Sin[#1]^2")
                    .spelled("elliptic_f")
                    .latex("\\operatorname{F}(#1 \\,\\middle|\\, #2)")
                    .infix("elliptic_f"),
            incomplete(Kind.ELLIPTIC_E, "EllipticE", 1, 2)
                    .derivative("(EllipticE[#] - EllipticK[#])/(2*#)")
                    .equation("1/4", "1 - #", "#*(1 - #)")
                    .cuts("1 - #")
                    .spelled("elliptic_e", "elliptic_ec")
                    .latex("\\operatorname{E}")
                    .infix("elliptic_e")
                    .withOneMore()
                    .derivative(1, "Sqrt[1 - #2*Sin[#1]^2]")
                    .cuts("1 - #2*Sin[#1]^2")
                    .latex("\\operatorname{E}(#1 \\,\\middle|\\, #2)"),
            incomplete(Kind.ELLIPTIC_PI, "EllipticPi", 2, 3)
                    .cuts("1 - #2", "1 - #1")
                    .spelled("elliptic_pi")
                    .latex("\\Pi(#1 \\,\\middle|\\, #2)")
                    .infix("elliptic_pi")
                    .withOneMore()
                    .derivative(2, "1/((1 - #1*Sin[#2]^2)*Sqrt[1 - #3*Sin[#2]^2])")
                    .cuts("1 - #3*Sin[#2]^2", "1 - #1*Sin[#2]^2")
                    .latex("\\Pi(#1; #2 \\,\\middle|\\, #3)")
        };
    }

    /** An integral whose form with so many arguments has an amplitude, just before the parameter. */
    private static Declaration incomplete(Kind kind, String name, int arity, int withAmplitude) {
        return new Declaration(kind, name, arity) {
            @Override
            @Nullable
            Term exact(Term[] args) {
                return args.length == withAmplitude ? elliptic(kind, args, withAmplitude - 2) : null;
            }

            @Override
            public @Nullable Scalar computed(Scalar[] args) {
                return Elliptic.value(kind, args);
            }
        }.is(DOUBLES_ONLY);
    }

    private static @Nullable Term elliptic(Kind kind, Term[] args, int amplitude) {
        if (args[amplitude] == Rat.ZERO || (amplitude == 0 && args[1] == Rat.ZERO)) {
            return args[amplitude];
        }
        if (amplitude == 1 && args[0] == Rat.ZERO) {
            return call(Kind.ELLIPTIC_F, args[1], args[2]);
        }
        if (!Parts.looksNegative(args[amplitude])) {
            return null;
        }
        Term[] mirrored = args.clone();
        mirrored[amplitude] = negate(args[amplitude]);
        return negate(call(kind, mirrored));
    }
}
