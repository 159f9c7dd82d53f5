package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.EVEN;
import static org.primitiva.internal.function.Declaration.Trait.ONE_AT_ZERO;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;

/** The cardinal sine, without the factor Pi that signal processing gives its argument. */
final class CardinalSine {
    private CardinalSine() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration("Sinc", 1)
                    .is(EVEN, ONE_AT_ZERO, REAL_ON_REALS)
                    .definition("Sin[#]/#")
                    .derivative("Cos[#]/# - Sin[#]/#^2")
                    .equation("#", "2", "#")
        };
    }
}
