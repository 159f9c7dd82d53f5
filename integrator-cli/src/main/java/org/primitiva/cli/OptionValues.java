package org.primitiva.cli;

import java.time.Duration;

/** What the options of several commands share. */
public final class OptionValues {
    private static final double MAX_SECONDS = 1e9;

    private OptionValues() {}

    /** A positive number of seconds, as at least a nanosecond and at most some thirty years. */
    public static Duration duration(double seconds) {
        return Duration.ofNanos(Math.max(1, Math.round(Math.min(seconds, MAX_SECONDS) * 1e9)));
    }

    /** The number, which is refused in the option's name unless it is in the range. */
    public static int inRange(String option, int number, int least, int most) {
        if (number < least || number > most) {
            throw new IllegalArgumentException(option + " takes a whole number from " + least + " to " + most);
        }
        return number;
    }
}
