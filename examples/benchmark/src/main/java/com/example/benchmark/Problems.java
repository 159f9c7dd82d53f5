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
    static List<String> shuffled(List<Path> paths, long seed) throws IOException {
        Set<String> integrals = new TreeSet<>();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(".m")).toList()) {
                    for (String line : Files.readAllLines(file)) {
                        if (line.startsWith("{")) {
                            integrals.add("Int[" + firstTwoItems(line) + "]");
                        }
                    }
                }
            }
        }
        List<String> all = new ArrayList<>(integrals);
        Collections.shuffle(all, new Random(seed));
        return all;
    }

    private static String firstTwoItems(String line) {
        int depth = 0;
        int commas = 0;
        for (int i = 1; i < line.length(); i++) {
            char mark = line.charAt(i);
            depth += "([{".indexOf(mark) >= 0 ? 1 : ")]}".indexOf(mark) >= 0 ? -1 : 0;
            commas += depth == 0 && mark == ',' ? 1 : 0;
            if (commas == 2 || depth < 0) {
                return line.substring(1, i);
            }
        }
        throw new IllegalArgumentException("not a problem: " + line);
    }
}
