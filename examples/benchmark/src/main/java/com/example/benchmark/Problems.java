package com.example.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads problem files, whose lines are {@code {integrand, variable, steps, antiderivative}}. */
final class Problems {
    private Problems() {}

    /** The distinct integrals as {@code Int[f, x]}, in an order that depends on the seed alone. */
    static List<String> shuffled(List<Path> paths, long seed, boolean closedFormsOnly) throws IOException {
        Set<String> integrals = new TreeSet<>();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(".m")).toList()) {
                    for (String line : Files.readAllLines(file)) {
                        List<String> items = line.startsWith("{") ? items(line) : List.of();
                        if (items.size() > 1 && !(closedFormsOnly && items.contains("Unintegrable[]"))) {
                            integrals.add("Int[" + items.get(0) + ", " + items.get(1) + "]");
                        }
                    }
                }
            }
        }
        List<String> all = new ArrayList<>(integrals);
        Collections.shuffle(all, new Random(seed));
        return all;
    }

    /** The items of a list, or the arguments of a call. */
    static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char mark = text.charAt(i);
            if ("([{".indexOf(mark) >= 0 && ++depth == 1) {
                start = i + 1;
            } else if (mark == ',' ? depth == 1 : ")]}".indexOf(mark) >= 0 && --depth == 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
                if (depth == 0) {
                    return items;
                }
            }
        }
        throw new IllegalArgumentException("not a problem: " + text);
    }
}
