package org.primitiva.link;

import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;

/** The last pass as a function of the rule language. */
public final class Shortening {
    private Shortening() {}

    /** A short form of u with the same value: like terms in x collected, factors cancelled and pulled out. */
    @Builtin("Shorten")
    public static Term shorten(Term u, Term x) {
        return Shortener.exactly(u, x);
    }
}
