package org.primitiva.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The outcome of one call of the command line, made in this process. */
public record Call(int status, String out, String err) {
    public static Call of(String... args) {
        return withInput("", args);
    }

    public static Call withInput(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        int status = Main.run(streams, args);
        return new Call(status, text(out), text(err));
    }

    /** The lines of JSON, with 0 for each time. */
    public List<String> replies() {
        return out.replaceAll("\"millis\": \\d+\\.\\d{3}", "\"millis\": 0")
                .lines()
                .toList();
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
