package org.primitiva.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextFilesTest {
    private static final List<String> UNICODE = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

    @Test
    void everyEncodingAndLineEndGivesTheSameText() {
        for (String text : List.of("x\n", "√x + π\n\nx² − 1", "\nsin(𝑥)\n")) {
            for (String charset : UNICODE) {
                for (String mark : List.of("", "\ufeff")) {
                    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                        byte[] saved = (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
                        assertEquals(text, TextFiles.decode(saved), charset + " with a mark of " + mark.length());
                    }
                }
            }
        }
    }

    @Test
    void whatIsNotUtf8IsWindows1252() {
        assertEquals("x² – 2·x\n", TextFiles.decode("x² – 2·x\r\n".getBytes(Charset.forName("windows-1252"))));
        assertEquals("", TextFiles.decode(new byte[0]));
    }

    @Test
    void aLineComesWithoutWaitingForTheNext() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("read past the end of the line");
            }
        };
        for (String charset : UNICODE) {
            InputStream first = new ByteArrayInputStream("x\r".getBytes(Charset.forName(charset)));
            assertEquals(
                    "x",
                    TextFiles.lines(new SequenceInputStream(first, silent), 100).next());
        }
    }

    @Test
    void anOverlongLineIsCutButStillSeenToBeTooLong() throws IOException {
        byte[] bytes = ("x".repeat(100_000) + "\ny").getBytes(StandardCharsets.UTF_8);
        TextFiles.Lines lines = TextFiles.lines(new ByteArrayInputStream(bytes), 10);
        int length = lines.next().length();
        assertTrue(length > 10 && length < 100, "kept " + length);
        assertEquals("y", lines.next());
        assertNull(lines.next());
    }
}
