package org.primitiva.compiler.internal.verify;

import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;

/**
 * What verification found for one rule.
 *
 * @param instances the number of instances on which the rule was seen to be right
 * @param reason for a rule that is not verified, the rest of a sentence that starts with its name
 */
public record Finding(Definition rule, Status status, int instances, String reason) {
    public enum Status {
        VERIFIED,
        WRONG,
        UNVERIFIED
    }

    /** The message for a rule that is not verified. An unverified one draws only a warning, unless strict. */
    public Diagnostic diagnostic(boolean strict) {
        String name = rule.heading().name();
        String subject = name.contains(":") ? "this rule" : "the rule " + name;
        return new Diagnostic(
                rule.source(), rule.whole().start(), subject + " " + reason, strict || status == Status.WRONG);
    }
}
