package org.primitiva.internal.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text as people save it: UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and Windows-1252 for a
 * line that is not valid UTF-8. A line ends with LF, CRLF or CR.
 */
public final class TextFiles {
    private TextFiles() {}

    /** The whole text of a file, with LF for each line end. */
    public static String read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    /** The text of the bytes, with LF for each line end. */
    public static String decode(byte[] bytes) {
        Lines lines = lines(new ByteArrayInputStream(bytes), Integer.MAX_VALUE);
        StringBuilder text = new StringBuilder(bytes.length);
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                text.append(line).append(lines.terminated ? "\n" : "");
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Reads a stream line by line. The end of a line is dropped once more than maxLength characters are held. */
    public static Lines lines(InputStream in, int maxLength) {
        return new Lines(in, maxLength);
    }

    /** Says for a user why a file could not be read. */
    public static String whyUnreadable(Path file, IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException
                        ? "permission is denied"
                        : Files.isDirectory(file) ? "it is a folder" : failure.getMessage();
        return "cannot read " + file + ": " + reason;
    }

    /** The lines of a stream. It never waits for a byte after the end of the line that it is asked for. */
    public static final class Lines {
        private final InputStream in;
        private final long maxBytes;
        private final byte[] buffer = new byte[8192];
        private int position;
        private int filled;

        /** The bytes in a code unit; 0 until the first bytes have been seen. */
        private int width;

        private boolean bigEndian;
        private boolean afterReturn;
        private boolean terminated;
        private boolean exhausted;

        private Lines(InputStream in, int maxLength) {
            this.in = in;
            this.maxBytes = 4 * (maxLength + 2L);
        }

        /** The next line without its end, or null after the last. */
        public @Nullable String next() throws IOException {
            if (width == 0) {
                detectEncoding();
            }
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            terminated = false;
            while (!terminated && has(width)) {
                int unit = unitAt(position);
                boolean restOfLineEnd = unit == '\n' && afterReturn;
                afterReturn = unit == '\r';
                terminated = (unit == '\n' || unit == '\r') && !restOfLineEnd;
                if (!terminated && !restOfLineEnd && line.size() < maxBytes) {
                    line.write(buffer, position, width);
                }
                position += width;
            }
            return terminated || line.size() > 0 ? decoded(line.toByteArray()) : null;
        }

        /** Without a mark, wide text shows by its zero bytes: most of what we read is ASCII. */
        private void detectEncoding() throws IOException {
            has(2);
            int[] zeros = new int[4];
            for (int i = 0; i < filled; i++) {
                zeros[i % 4] += buffer[i] == 0 ? 1 : 0;
            }
            int even = zeros[0] + zeros[2];
            int odd = zeros[1] + zeros[3];
            int mark = filled < 2 ? 0 : (buffer[0] & 0xff) << 8 | buffer[1] & 0xff;
            boolean markOf32 = filled >= 4 && mark == 0xfffe && buffer[2] == 0 && buffer[3] == 0;
            if (markOf32 || (Math.min(zeros[1], zeros[2]) * 8 >= filled && zeros[0] != zeros[3])) {
                width = 4;
                bigEndian = zeros[0] > zeros[3];
            } else if (mark == 0xfffe || mark == 0xfeff) {
                width = 2;
                bigEndian = mark == 0xfeff;
            } else {
                width = Math.abs(even - odd) * 5 > filled ? 2 : 1;
                bigEndian = even > odd;
            }
        }

        private boolean has(int count) throws IOException {
            while (filled - position < count && !exhausted) {
                System.arraycopy(buffer, position, buffer, 0, filled - position);
                filled -= position;
                position = 0;
                int read = in.read(buffer, filled, buffer.length - filled);
                exhausted = read < 0;
                filled += Math.max(read, 0);
            }
            return filled - position >= count;
        }

        private int unitAt(int at) {
            int unit = 0;
            for (int i = 0; i < width; i++) {
                unit = unit << 8 | buffer[at + (bigEndian ? i : width - 1 - i)] & 0xff;
            }
            return unit;
        }

        /** Files that were joined have a mark at the start of any line. */
        private String decoded(byte[] bytes) {
            Charset charset = width == 1
                    ? StandardCharsets.UTF_8
                    : Charset.forName("UTF-" + width * 8 + (bigEndian ? "BE" : "LE"));
            String text = new String(bytes, charset);
            if (width == 1 && text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
                int mark = text.startsWith("\ufeff") ? 3 : 0;
                return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
            }
            return text.startsWith("\ufeff") ? text.substring(1) : text;
        }
    }
}
