package org.primitiva.cli.serve;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names and values of a query or a form, in their order. */
record Fields(List<Field> all) {
    record Field(String name, String value) {}

    static Fields of(String encoded) {
        List<Field> all = new ArrayList<>();
        for (String pair : encoded.split("&")) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                all.add(new Field(decoded(parts[0]), parts.length > 1 ? decoded(parts[1]) : ""));
            }
        }
        return new Fields(all);
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(Refusal.BAD_REQUEST, "a % must be followed by two hexadecimal digits");
        }
    }

    /** The first value of this name, or the empty string. */
    String get(String name) {
        for (Field field : all) {
            if (field.name().equals(name)) {
                return field.value();
            }
        }
        return "";
    }

    /** NaN if the field is missing or empty. */
    double number(String name) {
        String text = get(name);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        if (!text.matches("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?")) {
            throw new Refusal(Refusal.BAD_REQUEST, name + " takes a number");
        }
        return Double.parseDouble(text);
    }
}
