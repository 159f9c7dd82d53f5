package org.primitiva.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compiled integration rule. Its texts serve for display only. */
public abstract class Rule {
    private final String name;
    private final String description;
    private final String place;
    private final String text;
    private final String[] examples;

    protected Rule(String name, String description, String place, String text, String... examples) {
        this.name = name;
        this.description = description;
        this.place = place;
        this.text = text;
        this.examples = examples.clone();
    }

    /**
     * Rewrites the integral once, leaving inner integrals as {@code Int[f, x]}; null if the rule does not apply. A rule
     * for definite integrals takes the range {@code {x, a, b}} in the place of the variable.
     */
    public abstract @Nullable Term apply(Term integrand, Term variable, Context context);

    /** The name, which is unique in its rule set. */
    public final String name() {
        return name;
    }

    /** One line that says what the step does; empty if the listing gives none. */
    public final String description() {
        return description;
    }

    /** The file and line, as {@code file:line}. */
    public final String place() {
        return place;
    }

    /** The rule as it was written. */
    public final String text() {
        return text;
    }

    /** Integrands in x that this rule is the first to apply to, in Wolfram syntax. */
    public final List<String> examples() {
        return List.of(examples);
    }
}
