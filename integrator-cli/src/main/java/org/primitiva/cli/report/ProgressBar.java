package org.primitiva.cli.report;

import java.io.PrintStream;
import java.util.Locale;

/** One line that is redrawn in place. Where there is no terminal it writes nothing. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintStream terminal;
    private final boolean visible;
    private final int total;
    private final long start = System.nanoTime();
    private long drawnAt;
    private int drawnLength;
    private int done;

    ProgressBar(PrintStream terminal, boolean visible, int total) {
        this.terminal = terminal;
        this.visible = visible;
        this.total = total;
    }

    void advance() {
        done++;
        long now = System.nanoTime();
        if (visible && (drawnLength == 0 || now - drawnAt > REDRAW_NANOS)) {
            int filled = (int) ((long) WIDTH * done / total);
            long left = Math.round((now - start) / 1e9 / done * (total - done));
            String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
            draw(String.format(Locale.ROOT, "[%s] %d/%d  %d:%02d left", bar, done, total, left / 60, left % 60));
            drawnAt = now;
        }
    }

    /** Makes room for a message. */
    void clear() {
        if (drawnLength > 0) {
            draw("");
            terminal.print('\r');
        }
    }

    private void draw(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        terminal.flush();
        drawnLength = line.length();
    }
}
