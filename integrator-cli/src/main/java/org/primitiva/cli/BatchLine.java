package org.primitiva.cli;

import java.time.Duration;
import java.util.function.BiConsumer;
import org.primitiva.Integrator;
import org.primitiva.Result;

/** One line of a batch with options of its own, for a caller that has its own threads. */
public final class BatchLine {
    private final String text;
    private final Duration longest;
    private final Settings settings = new Settings();

    /** No option can make the time limit longer than the one given here. */
    public BatchLine(String text, Duration longest) {
        this.text = text;
        this.longest = longest;
        settings.options = settings.options.withTimeout(longest);
    }

    /**
     * Takes an option of {@code batch} by its name without the dashes. A switch is on if its value is empty or true.
     *
     * @throws IllegalArgumentException for an unknown name or a bad value
     */
    public void set(String name, String value) {
        switch (name) {
            case "format" -> settings.format(value);
            case "assume" -> settings.assume(value);
            case "timeout" -> settings.timeout(value);
            default -> setSwitch(name, value);
        }
        if (timeout().compareTo(longest) > 0) {
            settings.options = settings.options.withTimeout(longest);
        }
    }

    private void setSwitch(String name, String value) {
        Settings changed = value.equals("false") ? new Settings() : settings;
        if (changed.takePlain(new String[] {"--" + name}, 0) == null) {
            throw new IllegalArgumentException("unknown option " + name);
        }
        if (!value.matches("|true|false")) {
            throw new IllegalArgumentException(name + " takes true or false, not '" + value + "'");
        }
    }

    public Duration timeout() {
        return settings.options.timeout();
    }

    /** Does the integral on this thread. If the text could be read, the last argument may add fields to the reply. */
    public JsonObject answer(Integrator integrator, BiConsumer<Result, JsonObject> moreFields) {
        Reply reply = Reply.to(text, integrator, settings);
        JsonObject json = reply.json();
        Result result = reply.result();
        if (result != null) {
            moreFields.accept(result, json);
        }
        return json;
    }

    /** The reply for work that did not stop when its time was up. */
    public JsonObject outOfTime() {
        return Reply.outOfTime(settings, timeout().toNanos()).json();
    }
}
