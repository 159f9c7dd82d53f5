package org.primitiva.internal.function;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.function.Declaration.Level;
import org.primitiva.link.Term;

/** The confluent hypergeometric limit function, and Tricomi's solution of Kummer's equation. */
final class ConfluentFunctions {
    private ConfluentFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new WithKernel("Hypergeometric0F1", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args[1] == Rat.ZERO ? Rat.ONE : null;
                }
            }.derivative("Hypergeometric0F1[#1 + 1, #2]/#1")
                    .level(Level.HYPERGEOMETRIC)
                    .equation("-1", "#1", "#2")
                    .recurrence(List.of(1), "1", "-1", "-#2/(#1*(#1 - 1))")
                    .nearZero("HypergeometricPFQ[{}, {#1}, #2]")
                    .apfloat("hypergeometric0F1")
                    .spelled("hyp0f1")
                    .latex("{}_{0}F_{1}(; #1; #2)")
                    .infix("hyper((), (#1,), #2)"),
            new WithKernel("HypergeometricU", 3) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    if (args[0] == Rat.ZERO) {
                        return Rat.ONE;
                    }
                    return plus(args[0], Rat.ONE).equals(args[1]) ? power(args[2], negate(args[0])) : null;
                }
            }.derivative("-#1*HypergeometricU[#1 + 1, #2 + 1, #3]")
                    .level(Level.HYPERGEOMETRIC)
                    .equation("-#1", "#2 - #3", "#3")
                    .recurrence(List.of(1, 1), "1", "#2 - 1 - #3", "-#1*#3")
                    .cuts("#3")
                    .apfloat("hypergeometricU")
                    .spelled("hyperu", "kummer_u")
                    .latex("\\operatorname{U}")
                    // SymPy has no name for it, and sums this divergent series to it.
                    .infix("(hyper((#1, #1 + 1 - (#2)), (), -1/(#3))/(#3)**(#1))")
        };
    }
}
