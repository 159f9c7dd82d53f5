package org.primitiva.link;

import org.primitiva.internal.engine.Replacement;

/** Drives {@code /.}: it offers each part of a term, outermost first, and does not look inside a part once replaced. */
public final class Rewriter {
    private final Replacement walk;

    public Rewriter(Term term) {
        walk = new Replacement(term);
    }

    /** Moves to the next part, and says whether there is one. */
    public boolean next() {
        return walk.next();
    }

    /** The part on offer; after the last one, the whole result. */
    public Term current() {
        return walk.current();
    }

    public void replace(Term replacement) {
        walk.replace(replacement);
    }
}
