package org.primitiva.cli.report;

import static org.primitiva.cli.JsonObject.quote;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.primitiva.cli.JsonObject;

/**
 * The HTML page. Its data is gzipped JSON in Base64, so no text of a problem file is ever markup. The index is unpacked
 * at once; answers and steps lie in chunks, each unpacked when one of its problems is shown.
 */
final class Page {
    private static final int CHUNK = 100;

    private final List<OtherRun> others;
    private final List<String> index = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final List<byte[]> chunks = new ArrayList<>();

    Page(List<OtherRun> others) {
        this.others = others;
    }

    /** The other runs' scores come in the order of those runs. */
    void add(Row row, List<@Nullable Score> theirs) throws IOException {
        List<String> scores = new ArrayList<>(List.of(json(row.score())));
        for (Score score : theirs) {
            scores.add(score == null ? "null" : json(score));
        }
        index.add(new JsonObject()
                .raw("number", Integer.toString(row.score().number()))
                .text("place", row.place())
                .text("input", row.score().input())
                .text("latex", row.integralLatex())
                .raw("closed", Boolean.toString(row.score().closedForm()))
                .raw("steps", Integer.toString(row.stepCount()))
                .array("scores", scores)
                .toString());
        details.add(new JsonObject()
                .text("remark", row.remark())
                .raw("answer", strings(row.answer().text(), row.answer().latex()))
                .raw("optimal", strings(row.optimal().text(), row.optimal().latex()))
                .array(
                        "steps",
                        row.steps().stream()
                                .map(step -> strings(step.rule(), step.description(), step.latex()))
                                .toList())
                .toString());
        if (details.size() == CHUNK) {
            closeChunk();
        }
    }

    /** Notices are lines for people about the run as a whole. */
    void write(Path file, String title, List<String> notices, List<String> faults) throws IOException {
        closeChunk();
        List<String> systems = new ArrayList<>(List.of(quote("Primitiva")));
        others.forEach(other -> systems.add(quote(other.name())));
        String head = new JsonObject()
                .text("title", title)
                .raw("chunk", Integer.toString(CHUNK))
                .array("notices", notices.stream().map(JsonObject::quote).toList())
                .array("faults", faults.stream().map(JsonObject::quote).toList())
                .array("systems", systems)
                .array("problems", index)
                .toString();
        try (Writer out = Files.newBufferedWriter(file)) {
            // Text and the names of its insertions alternate.
            String[] parts = Katex.text("page.html").split("\\{\\{|}}");
            for (int i = 0; i < parts.length; i++) {
                switch (i % 2 == 0 ? "" : parts[i]) {
                    case "" -> out.write(parts[i]);
                    case "katex.css" -> out.write(Katex.style());
                    case "katex.js" -> out.write(Katex.script());
                    case "data" -> {
                        writeData(out, "index", gzip(head));
                        for (int chunk = 0; chunk < chunks.size(); chunk++) {
                            writeData(out, "chunk" + chunk, chunks.get(chunk));
                        }
                    }
                    default -> out.write(Katex.text(parts[i]));
                }
            }
        }
    }

    private void closeChunk() throws IOException {
        chunks.add(gzip("[" + String.join(",", details) + "]"));
        details.clear();
    }

    private static String json(Score score) {
        return new JsonObject()
                .text("grade", score.label())
                .raw("standing", Integer.toString(score.standing()))
                .raw("verified", Boolean.toString(score.verified()))
                .raw("ms", Double.toString(Math.rint(score.seconds() * 1e6) / 1e3))
                .raw("size", Integer.toString(score.size()))
                .raw("optimal", Integer.toString(score.optimalSize()))
                .toString();
    }

    private static String strings(String... texts) {
        return "["
                + String.join(
                        ",", List.of(texts).stream().map(JsonObject::quote).toList()) + "]";
    }

    private static void writeData(Writer out, String id, byte[] data) throws IOException {
        out.write("<script type=\"text/plain\" id=\"" + id + "\">");
        out.write(Base64.getEncoder().encodeToString(data));
        out.write("</script>\n");
    }

    private static byte[] gzip(String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(json.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
