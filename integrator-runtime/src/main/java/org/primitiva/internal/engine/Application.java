package org.primitiva.internal.engine;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;

/**
 * One use of a rule.
 *
 * @param integral {@code Int[f, x]}
 * @param result what the rule made of it, with its inner integrals not yet done
 */
public record Application(Rule rule, Term integral, Term result) {
    /** A record's own takes milliseconds to link in a new process. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Application step
                && rule == step.rule
                && integral.equals(step.integral)
                && result.equals(step.result);
    }

    @Override
    public int hashCode() {
        return 31 * integral.hashCode() + result.hashCode();
    }
}
