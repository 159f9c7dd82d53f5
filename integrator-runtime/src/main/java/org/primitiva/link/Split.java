package org.primitiva.link;

import org.primitiva.internal.engine.Subsets;

/** Goes through the ways to give some operands of a sum or product to one pattern variable, and the rest to others. */
public final class Split {
    private final Subsets subsets;

    private Split(Subsets subsets) {
        this.subsets = subsets;
    }

    /** Any operands: one at a time first, then more. If the variable has a default, none comes last. */
    public static Split any(Term[] operands, boolean optional) {
        return new Split(new Subsets(operands, optional, null));
    }

    /** Operands that are free of x: all of them first, then fewer. */
    public static Split constants(Term[] operands, boolean optional, Term x) {
        return new Split(new Subsets(operands, optional, x));
    }

    /** Moves to the next way, and says whether there is one. */
    public boolean next() {
        return subsets.next();
    }

    /** The operands that the variable gets. */
    public Term[] part() {
        return subsets.part();
    }

    /** The other operands. */
    public Term[] rest() {
        return subsets.rest();
    }
}
