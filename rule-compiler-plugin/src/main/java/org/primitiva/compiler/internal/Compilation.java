package org.primitiva.compiler.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.primitiva.compiler.internal.check.Checker;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.emit.Emitter;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.io.TextFiles;

/**
 * One run of the compiler over a listing: read, check, plan, emit. It needs no Maven.
 *
 * @param javaFiles the source of each class by its relative path; of no use if there are diagnostics
 */
public record Compilation(Plan plan, SortedMap<String, String> javaFiles, List<Diagnostic> diagnostics) {
    /** Compiles the files, in their order, to a rule set of the given qualified name. */
    public static Compilation of(List<Source> sources, String className) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Definition> definitions = ListingReader.read(sources, diagnostics);
        List<Definition> sound = Checker.check(definitions, new Vocabulary(definitions), diagnostics);
        Plan plan = new Plan(sound, diagnostics);
        SortedMap<String, String> javaFiles = Emitter.emit(className, plan, diagnostics);
        // The twins of a faulty rule all have its fault.
        List<Diagnostic> distinct = new ArrayList<>(new LinkedHashSet<>(diagnostics));
        distinct.sort(Comparator.comparingInt((Diagnostic diagnostic) -> sources.indexOf(diagnostic.source()))
                .thenComparingInt(Diagnostic::offset));
        return new Compilation(plan, javaFiles, distinct);
    }

    /** The rule files below a folder, sorted by path. */
    public static List<Source> sourcesIn(Path folder) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            String name = folder.relativize(file).toString().replace('\\', '/');
            if (name.endsWith(".m") || name.endsWith(".wl")) {
                sources.add(new Source(file, name, TextFiles.read(file)));
            }
        }
        sources.sort(Comparator.comparing(Source::name));
        return sources;
    }

    /** Makes the folder hold exactly the generated files. One that is already right is not touched. */
    public void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path file : filesIn(folder)) {
            if (!javaFiles.containsKey(folder.relativize(file).toString().replace('\\', '/'))) {
                Files.delete(file);
            }
        }
        for (Map.Entry<String, String> entry : javaFiles.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            if (!Files.exists(file) || !Files.readString(file).equals(entry.getValue())) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, entry.getValue());
            }
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
