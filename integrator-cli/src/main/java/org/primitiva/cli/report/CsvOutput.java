package org.primitiva.cli.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;

/** Writes the 18 fields of Abbasi's format. Each row is flushed, so even a run that is killed keeps its rows. */
final class CsvOutput implements Closeable {
    private final CsvWriter writer;

    CsvOutput(Path file) throws IOException {
        writer = CsvWriter.builder().build(file);
    }

    void write(Row row) throws IOException {
        Score score = row.score();
        String verified = score.verified() ? "1" : "0";
        try {
            writer.writeRecord(
                    Integer.toString(score.number()),
                    Integer.toString(score.grade().status()),
                    Integer.toString(score.size()),
                    Integer.toString(score.optimalSize()),
                    score.grade().passed() ? String.format(Locale.ROOT, "%.6f", score.seconds()) : "0",
                    asText(row.integralLatex(), "{", "}"),
                    score.input(),
                    asText(row.answer().latex(), "{", "}"),
                    asText(row.optimal().latex(), "{", "}"),
                    score.closedForm() ? "1" : "0",
                    asText(row.answer().text(), "(", ")"),
                    score.grade().label(),
                    verified,
                    Integer.toString(row.rules().size()),
                    Integer.toString(row.integrandSize()),
                    String.format(Locale.ROOT, "%.3f", (double) row.rules().size() / Math.max(1, row.integrandSize())),
                    verified,
                    "{" + String.join(",", row.rules()) + "}");
            writer.flush();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** A spreadsheet takes a leading sign for a formula. Brackets stop that and, unlike a quote, keep the meaning. */
    private static String asText(String formula, String open, String close) {
        return !formula.isEmpty() && "=+-@".indexOf(formula.charAt(0)) >= 0 ? open + formula + close : formula;
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
