package org.primitiva.internal.calculus;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** Knows the derivatives of the functions that listings declare. */
public interface DeclaredDerivatives {
    /** The derivative of a call in the argument of this index; null if none is declared. */
    @Nullable
    Term partial(Term call, int index);
}
