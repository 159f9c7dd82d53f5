package org.primitiva.compiler.internal.verify;

import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;

/**
 * What verification found for one rule.
 *
 * @param instances the number of instances on which the rule was seen to be right
 * @param reason the rest of a sentence that starts with the rule's name; empty if there is nothing to report
 */
public record Finding(Definition rule, Status status, int instances, String reason) {
    public enum Status {
        VERIFIED,
        WRONG,
        UNVERIFIED
    }

    /** The message for the reason. It is an error for a wrong rule, and if strict for an unverified one. */
    public Diagnostic diagnostic(boolean strict) {
        String name = rule.heading().name();
        String subject = name.contains(":") ? "this rule" : "the rule " + name;
        return new Diagnostic(
                rule.source(),
                rule.whole().start(),
                subject + " " + reason,
                status == Status.WRONG || (strict && status == Status.UNVERIFIED));
    }
}
