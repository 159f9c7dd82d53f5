package org.primitiva.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primitiva.cli.JsonObject;
import org.primitiva.cli.report.Katex;

/** The body of a reply, with its media type. */
record Content(String type, byte[] bytes) {
    /** A name has no slash and no two dots in a row, so it cannot leave its folder. */
    private static final Pattern FILE = Pattern.compile("(.*/)[\\w-]+(?:\\.[a-z]+){0,2}\\.(\\w+)");

    /** The folders that are served, and their places on the class path. */
    private static final Map<String, String> FOLDERS = Map.of(
            "/",
            "/org/primitiva/cli/serve/",
            "/katex/",
            Katex.ROOT + "dist/",
            "/katex/fonts/",
            Katex.ROOT + "dist/fonts/",
            "/uplot/",
            "/META-INF/resources/webjars/uplot/1.6.30/dist/");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    static Content of(JsonObject json) {
        return new Content("application/json", (json + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** One of the page's files. */
    static Content file(String path) throws IOException {
        Matcher parts = FILE.matcher(path.equals("/") ? "/index.html" : path);
        if (parts.matches()) {
            String folder = FOLDERS.get(parts.group(1));
            String type = TYPES.get(parts.group(2));
            if (folder != null && type != null) {
                String name = parts.group().substring(parts.end(1));
                try (InputStream in = Content.class.getResourceAsStream(folder + name)) {
                    if (in != null) {
                        return new Content(type, in.readAllBytes());
                    }
                }
            }
        }
        throw new Refusal(Refusal.NOT_FOUND, "there is nothing at this path");
    }
}
