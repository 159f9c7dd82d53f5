package org.primitiva.internal.assume;

/** What assumptions show of a condition: that it holds wherever they do, that it fails wherever they do, or neither. */
public enum Truth {
    YES,
    NO,
    UNKNOWN;

    public Truth not() {
        return this == YES ? NO : this == NO ? YES : UNKNOWN;
    }

    public Truth and(Truth other) {
        return this == NO || other == NO ? NO : this == YES ? other : UNKNOWN;
    }

    public Truth or(Truth other) {
        return not().and(other.not()).not();
    }
}
