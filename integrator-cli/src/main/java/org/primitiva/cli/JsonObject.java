package org.primitiva.cli;

import java.util.List;

/** Writes one JSON object on one line, in ASCII. A JSON library would cost more start-up time than an integral takes. */
public final class JsonObject {
    private final StringBuilder out = new StringBuilder("{");

    /** A JSON string with the given content. */
    public static String quote(String text) {
        return quote(text, new StringBuilder(text.length() + 2)).toString();
    }

    private static StringBuilder quote(String text, StringBuilder quoted) {
        quoted.append('"');
        char[] chars = text.toCharArray();
        int done = 0;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '"' || c == '\\') {
                quoted.append(text, done, i).append('\\');
                done = i;
            } else if (c < ' ' || c > '~') {
                quoted.append(text, done, i).append("\\u");
                quoted.append(Integer.toHexString(0x10000 | c).substring(1));
                done = i + 1;
            }
        }
        return quoted.append(text.substring(done)).append('"');
    }

    public JsonObject text(String name, String value) {
        quote(value, key(name));
        return this;
    }

    /** Adds a value that is JSON already. */
    public JsonObject raw(String name, String json) {
        key(name).append(json);
        return this;
    }

    /** Adds an array of values that are JSON already. */
    public JsonObject array(String name, List<String> json) {
        key(name).append('[').append(String.join(", ", json)).append(']');
        return this;
    }

    private StringBuilder key(String name) {
        return out.append(out.length() > 1 ? ", \"" : "\"").append(name).append("\": ");
    }

    @Override
    public String toString() {
        return out + "}";
    }
}
