package org.primitiva.internal.function;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.Declaration.Level;

/** The heads that give an expression its shape. The algorithms know their meaning. */
final class Structures {
    private Structures() {}

    static Declaration[] all() {
        return new Declaration[] {
            structure(Kind.PLUS, "Plus", 0).orMore(),
            structure(Kind.TIMES, "Times", 0).orMore(),
            structure(Kind.POWER, "Power", 2).spelled("pow"),
            structure(Kind.ROOT_SUM, "RootSum", 2).spelled("rootsum"),
            structure(Kind.INT, "Int", 2)
                    .spelled("int", "integrate", "integral")
                    .infix("Integral"),
            structure(Kind.SUBST, "Subst", 3)
                    .spelled("subs")
                    .latex("\\left.#1\\right|_{#2 = #3}")
                    .infix("Subs"),
            structure(Kind.LIST, "List", 0).orMore().latex("\\left\\{##\\right\\}"),
            structure(Kind.FUNCTION, "Function", 1).withOneMore().abbreviated("Lambda"),
            structure(Kind.SLOT, "Slot", 1)
        };
    }

    private static Declaration structure(Kind kind, String name, int arity) {
        return new Declaration(kind, name, arity).level(Level.STRUCTURE);
    }
}
