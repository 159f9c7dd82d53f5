package org.primitiva.internal.expr;

import org.primitiva.internal.support.Deadline;

/**
 * An operation has no value that a term can hold: a division by zero, a pole, or a result past a size limit. A rule
 * that runs into this does not apply.
 */
public class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reason is a phrase for the user, such as "division by zero". */
    public Undefined(String reason) {
        super(reason, null, false, false);
    }

    /** For work that is too large, so that an unsolved integral can name the cause. */
    public static Undefined pastLimit(String reason) {
        Deadline.noteLimit(reason);
        return new Undefined(reason);
    }
}
