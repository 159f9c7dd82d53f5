package org.primitiva.internal.expr;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** What building a call needs of its function's declaration. */
public interface Signature {
    Kind kind();

    /** The name of the head symbol. */
    String headName();

    int minArity();

    int maxArity();

    /** The canonical form of a call with these arguments; null if that is the call itself. */
    @Nullable
    Term simplify(Term[] args);
}
