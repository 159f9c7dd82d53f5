package org.primitiva.internal.engine;

/** A jump out of rule text. If nothing in the rule catches it, the rule does not apply. */
public abstract class Escape extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected Escape(String message) {
        super(message, null, false, false);
    }
}
