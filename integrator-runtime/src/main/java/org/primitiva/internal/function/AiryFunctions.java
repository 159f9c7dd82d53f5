package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.power;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The solutions of w'' = z w, and their derivatives. */
final class AiryFunctions {
    private AiryFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Airy("AiryAi", false, false)
                    .derivative("AiryAiPrime[#]")
                    .equation("-#", "0", "1")
                    .apfloat("airyAi")
                    .spelled("airy_ai")
                    .abbreviated("Ai")
                    .latex("\\operatorname{Ai}"),
            new Airy("AiryBi", true, false)
                    .derivative("AiryBiPrime[#]")
                    .equation("-#", "0", "1")
                    .apfloat("airyBi")
                    .spelled("airy_bi")
                    .abbreviated("Bi")
                    .latex("\\operatorname{Bi}"),
            new Airy("AiryAiPrime", false, true)
                    .derivative("#*AiryAi[#]")
                    .equation("-#^2", "-1", "#")
                    .apfloat("airyAiPrime")
                    .spelled("airy_ai_prime", "airy_dai")
                    .latex("\\operatorname{Ai}'"),
            new Airy("AiryBiPrime", true, true)
                    .derivative("#*AiryBi[#]")
                    .equation("-#^2", "-1", "#")
                    .apfloat("airyBiPrime")
                    .spelled("airy_bi_prime", "airy_dbi")
                    .latex("\\operatorname{Bi}'")
        };
    }

    private static final class Airy extends WithKernel {
        private final boolean growing;
        private final boolean prime;

        Airy(String name, boolean growing, boolean prime) {
            super(name, 1);
            this.growing = growing;
            this.prime = prime;
            is(REAL_ON_REALS);
        }

        @Override
        @Nullable
        Term exact(Term[] args) {
            if (args[0] != Rat.ZERO) {
                return null;
            }
            Rat third = Rat.of(prime ? 1 : 2, 3);
            Term scale = power(Rat.of(3), (growing ? Rat.HALF : Rat.ZERO).subtract(third));
            return divide(prime && !growing ? Terms.negate(scale) : scale, Functions.call(Kind.GAMMA, third));
        }
    }
}
