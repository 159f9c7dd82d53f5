package org.primitiva.cli.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** The CSV of an earlier run or of another system, which has at least the first 12 of the 18 fields. */
final class OtherRun {
    private static final int REQUIRED_FIELDS = 12;
    private static final int MAX_LINE = 8_000_000;
    private static final Pattern WOLFRAM_INTEGRAL = Pattern.compile("(?:Int|Integrate)(\\[.*])", Pattern.DOTALL);

    /** A row starts with two whole numbers, and what stands between them is the separator. */
    private static final Pattern ROW_START = Pattern.compile(" *\"?\\d+(?:\\.0+)?\"? *([,;\t|]) *\"?[-\u2212]?\\d.*");

    private final String name;
    private final Map<String, Score> byIntegral = new HashMap<>();
    private final Map<Integer, Score> byNumber = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    OtherRun(Path file) throws IOException {
        name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            TextFiles.Lines lines = TextFiles.lines(in, MAX_LINE);
            // A title or a header may stand above the rows.
            int skipped = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                Matcher start = ROW_START.matcher(line);
                if (start.matches()) {
                    read(new LineReader(line, lines), start.group(1).charAt(0), skipped);
                    break;
                }
                skipped++;
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException malformed) {
            throw new IOException("it is not CSV", malformed);
        }
        if (byIntegral.isEmpty() && byNumber.isEmpty()) {
            throw new IOException(faults.isEmpty() ? "it has no rows of a report's CSV" : faults.get(0));
        }
    }

    String name() {
        return name;
    }

    /** One message for each row that could not be read, with its place. */
    List<String> faults() {
        return faults;
    }

    /** Whether some rows have their input in a syntax that is not Wolfram's, and so are matched by number. */
    boolean matchesByNumber() {
        return !byNumber.isEmpty();
    }

    /** This run's score on the same problem, or null if it has none. */
    @Nullable
    Score on(Score ours) {
        Score same = byIntegral.isEmpty() ? null : byIntegral.get(key(ours.input()));
        return same != null ? same : byNumber.get(ours.number());
    }

    private void read(Reader text, char separator, int linesAbove) {
        for (CsvRecord row : CsvReader.builder()
                .fieldSeparator(separator)
                .acceptCharsAfterQuotes(true)
                .ofCsvRecord(text)) {
            List<String> fields =
                    row.getFields().stream().map(OtherRun::trimmed).toList();
            try {
                if (!String.join("", fields).isEmpty()) {
                    add(score(fields));
                }
            } catch (IllegalArgumentException bad) {
                faults.add(name + ":" + (linesAbove + row.getStartingLineNumber()) + ": " + bad.getMessage());
            }
        }
    }

    private static String trimmed(String field) {
        return field.replace('\u00a0', ' ').strip();
    }

    private void add(Score score) {
        String key = key(score.input());
        if (key.isEmpty()) {
            byNumber.put(score.number(), score);
        } else {
            byIntegral.put(key, score);
        }
    }

    /** The canonical text of an integral in Wolfram syntax; empty for any other input. */
    private static String key(String input) {
        Matcher integral = WOLFRAM_INTEGRAL.matcher(input);
        try {
            return integral.matches() ? Syntax.term("List" + integral.group(1)).toString() : "";
        } catch (SyntaxError unreadable) {
            return input;
        }
    }

    private static Score score(List<String> fields) {
        if (fields.size() < REQUIRED_FIELDS) {
            throw new IllegalArgumentException(
                    "expected at least " + REQUIRED_FIELDS + " fields, found " + fields.size());
        }
        Grade grade = grade(fields.get(11), (int) number(fields, 2));
        int size = Math.max(0, (int) number(fields, 3));
        return new Score(
                (int) number(fields, 1),
                fields.get(6),
                grade,
                grade == Grade.F && size > 0 && fields.size() == 18,
                fields.size() > REQUIRED_FIELDS && fields.get(12).equals("1"),
                number(fields, 5),
                size,
                Math.max(0, (int) number(fields, 4)),
                number(fields, 10) != 0);
    }

    private static Grade grade(String label, int status) {
        for (Grade grade : Grade.values()) {
            if (grade.label().equals(label.toUpperCase(Locale.ROOT))) {
                return grade == Grade.F && status < 0 ? status == -1 ? Grade.TIMEOUT : Grade.ERROR : grade;
            }
        }
        throw new IllegalArgumentException("field 12 must be a grade from A to F, but is '" + label + "'");
    }

    /** Fields count from 1. Only the time has a fraction, so only there is a comma a decimal one. */
    private static double number(List<String> fields, int place) {
        String text = fields.get(place - 1).replace('\u2212', '-');
        String plain = place == 5 ? text.replace(',', '.') : text;
        if (!plain.matches(place == 5 ? "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?" : "-?\\d+(\\.0?0?)?")) {
            throw new IllegalArgumentException("field " + place + " must be a plain number, but is '" + text + "'");
        }
        return Double.parseDouble(plain);
    }

    /** Decoded lines as a stream of characters, so that a large file is never held whole. */
    private static final class LineReader extends Reader {
        private final TextFiles.Lines lines;
        private String line;
        private int position;

        LineReader(String first, TextFiles.Lines rest) {
            line = first + "\n";
            lines = rest;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (position == line.length()) {
                String next = lines.next();
                if (next == null) {
                    return -1;
                }
                line = next + "\n";
                position = 0;
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, buffer, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            // The caller owns the stream.
        }
    }
}
