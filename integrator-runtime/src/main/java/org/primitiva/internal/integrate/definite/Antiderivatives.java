package org.primitiva.internal.integrate.definite;

import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** Finds the antiderivatives that a definite integral needs. */
public interface Antiderivatives {
    /** Throws {@link Undefined} if none is found. */
    Term of(Term integrand);
}
