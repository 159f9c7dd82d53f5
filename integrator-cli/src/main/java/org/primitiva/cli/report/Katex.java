package org.primitiva.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** KaTeX from its WebJar, in a form that stands inside a page and loads nothing. */
public final class Katex {
    /** Where its files are on the class path. */
    public static final String ROOT = "/META-INF/resources/webjars/katex/0.18.11/";

    private static final Pattern FONT_FACE =
            Pattern.compile("(@font-face\\{[^}]*src:)url\\((fonts/[^)]*woff2)\\)[^}]*}");

    /** The fonts that the LaTeX printer's output can reach. */
    private static final Pattern NEEDED = Pattern.compile("Main-(Regular|Italic)|Math-Italic|Size|AMS");

    private Katex() {}

    static String script() throws IOException {
        return "/* KaTeX\n" + text(ROOT + "LICENSE") + "*/\n" + text(ROOT + "dist/katex.min.js");
    }

    static String style() throws IOException {
        StringBuilder style = new StringBuilder();
        Matcher face = FONT_FACE.matcher(text(ROOT + "dist/katex.min.css"));
        while (face.find()) {
            String font = Base64.getEncoder().encodeToString(bytes(ROOT + "dist/" + face.group(2)));
            face.appendReplacement(
                    style, NEEDED.matcher(face.group(2)).find() ? "$1url(data:font/woff2;base64," + font + ")}" : "");
        }
        return face.appendTail(style).toString();
    }

    /** A resource of this package, or of the class path if the name starts with a slash. */
    static String text(String name) throws IOException {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream in = Katex.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is missing from the class path");
            }
            return in.readAllBytes();
        }
    }
}
