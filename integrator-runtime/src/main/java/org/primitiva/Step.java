package org.primitiva;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Application;
import org.primitiva.link.Term;

/** One use of a rule: it rewrites one integral into an expression that may hold simpler ones. */
public final class Step {
    private final Application application;
    private final @Nullable Term soFar;

    Step(Application application, @Nullable Term soFar) {
        this.application = application;
        this.soFar = soFar;
    }

    /** {@return the name of the rule} The built-in rules, and so their names, may change between releases. */
    public String rule() {
        return application.rule().name();
    }

    /** {@return one line of prose that says what the rule does} It is empty if the rule's listing gives none. */
    public String description() {
        return application.rule().description();
    }

    /** {@return the integral that the rule was applied to, as {@code Int[f, x]}} */
    public Expr integral() {
        return new Expr(application.integral());
    }

    /**
     * {@return what the rule made of the integral} In it {@code Int[f, x]} is an integral for a later step, and {@code
     * Subst[u, x, v]} is u with v put for x.
     */
    public Expr result() {
        return new Expr(application.result());
    }

    /**
     * {@return the original integral as it stands after this step} It is empty from the first step at which that has
     * more than 2,000 leaves.
     */
    public Optional<Expr> soFar() {
        return soFar == null ? Optional.empty() : Optional.of(new Expr(soFar));
    }

    /** {@return the rule's name and the rewriting on one line, for people} */
    @Override
    public String toString() {
        return rule() + ": " + integral() + " = " + result();
    }
}
