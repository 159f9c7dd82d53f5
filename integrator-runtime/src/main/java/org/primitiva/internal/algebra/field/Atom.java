package org.primitiva.internal.algebra.field;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/**
 * A variable of a {@link Field}: {@code base^(unit/index)}. It is algebraic if it has a radicand, which is then its
 * index-th power and holds only earlier atoms.
 */
final class Atom {
    final Term base;
    final Term term;
    final int index;
    final @Nullable Fraction radicand;
    final Factor factor;

    /** Whether the atom may obey a relation that the field does not know, as Sin[a] does beside Cos[a]. */
    final boolean entangled;

    /** The atom that an earlier term made of the same base and unit, with another index. */
    @Nullable
    Atom coarser;

    Atom(Term base, Term term, int index, @Nullable Fraction radicand, Factor factor) {
        this.base = base;
        this.term = term;
        this.index = index;
        this.radicand = radicand;
        this.factor = factor;
        this.entangled = !(term.base() instanceof Sym && term.exponent() instanceof Rat && radicand == null)
                && !Surds.isSurd(term)
                && term != Cx.I;
    }

    /** Whether the atom obeys some relation, known or not. */
    boolean isRelated() {
        return entangled || radicand != null;
    }
}
