package org.primitiva.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Where a command reads and writes. Output is UTF-8 whatever the locale. */
public record Streams(InputStream in, PrintStream out, PrintStream err) {
    static Streams standard() {
        return new Streams(
                new FileInputStream(FileDescriptor.in),
                new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8));
    }

    /** Whether these are the process's own streams, and a person types into them and reads them. */
    public boolean atTerminal() {
        return in instanceof FileInputStream && System.console() != null;
    }

    /** Writes a line to standard output in one piece, and says whether anyone still reads it. */
    public boolean print(String line) {
        out.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
        return !out.checkError();
    }

    /** Writes a message to standard error, under the program's name. */
    public void complain(String message) {
        err.println("primitiva: " + message);
    }
}
