package org.primitiva.compiler.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.primitiva.compiler.internal.emit.Emitter;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;

/**
 * One run of the compiler over a listing: read, check, plan, emit. It needs no Maven.
 *
 * @param plan the definitions that have no fault
 * @param javaFiles the source of each class by its relative path, made from those definitions
 */
public record Compilation(
        Plan plan, SortedMap<String, String> javaFiles, List<Diagnostic> diagnostics, Omissions omissions) {
    /** How many statements were left out, by cause. */
    public record Omissions(int faulty, int dependent, int unreachable) {
        @Override
        public String toString() {
            return "left out: " + faulty + " faulty, " + dependent + " dependent on those, " + unreachable
                    + " unreachable";
        }
    }

    /** Compiles the files, in their order, to a rule set of the given qualified name. */
    public static Compilation of(List<Source> sources, String className) {
        return of(sources, className, false);
    }

    /** To keep going is to make each fault a warning, and to leave out what depends on it too. */
    public static Compilation of(List<Source> sources, String className, boolean keepGoing) {
        return run(sources, keepGoing, (plan, faults) -> Emitter.emit(className, plan, faults));
    }

    /** Finds the same faults and the same plan, but has no Java files. */
    public static Compilation checked(List<Source> sources, boolean keepGoing) {
        return run(sources, keepGoing, (plan, faults) -> {
            Emitter.check(plan, faults);
            return Collections.emptySortedMap();
        });
    }

    private static Compilation run(
            List<Source> sources,
            boolean keepGoing,
            BiFunction<Plan, List<Diagnostic>, SortedMap<String, String>> emitter) {
        Selection selection = new Selection(sources, keepGoing);
        while (true) {
            Plan plan = selection.plan();
            List<Diagnostic> late = new ArrayList<>();
            SortedMap<String, String> javaFiles = emitter.apply(plan, late);
            if (!selection.reject(late)) {
                return new Compilation(plan, javaFiles, sorted(selection, sources), selection.omissions());
            }
        }
    }

    private static List<Diagnostic> sorted(Selection selection, List<Source> sources) {
        Map<Source, Integer> order = new IdentityHashMap<>();
        sources.forEach(source -> order.putIfAbsent(source, order.size()));
        // The twins of a faulty rule all have its fault.
        return selection.diagnostics().stream()
                .distinct()
                .sorted(Comparator.comparingInt((Diagnostic one) -> order.getOrDefault(one.source(), 0))
                        .thenComparingInt(Diagnostic::offset))
                .toList();
    }

    /** All passes but the last. */
    public static Plan plan(List<Source> sources, List<Diagnostic> diagnostics) {
        Selection selection = new Selection(sources, false);
        Plan plan = selection.plan();
        diagnostics.addAll(selection.diagnostics());
        return plan;
    }

    /** The rule files below a folder, sorted by path. Hidden files, such as editors leave, are passed over. */
    public static List<Source> sourcesIn(Path folder) throws IOException {
        return sourcesIn(folder, List.of());
    }

    /** Only the listed files and folders, if any are, in their order. A file stands where it is first met. */
    public static List<Source> sourcesIn(Path folder, List<String> listed) throws IOException {
        Path base = folder.toAbsolutePath();
        Map<String, Path> files = new LinkedHashMap<>();
        for (Path root : roots(folder, listed)) {
            if (!listed.isEmpty() && !Files.exists(root)) {
                throw new NoSuchFileException(root.toString(), null, "it is in the list of files, but does not exist");
            }
            for (Path file : Files.isRegularFile(root) ? List.of(root) : ruleFilesIn(root)) {
                files.putIfAbsent(GeneratedFolder.nameOf(file.toAbsolutePath().normalize(), base), file);
            }
        }
        List<Source> sources = new ArrayList<>();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            sources.add(Source.read(file.getValue(), file.getKey()));
        }
        return sources;
    }

    static List<Path> roots(Path folder, List<String> listed) {
        return listed.isEmpty()
                ? List.of(folder)
                : listed.stream().map(folder::resolve).toList();
    }

    private static List<Path> ruleFilesIn(Path folder) throws IOException {
        return GeneratedFolder.filesIn(folder).stream()
                .filter(file -> {
                    String name = GeneratedFolder.nameOf(file, folder);
                    return name.matches("(?is).*\\.(m|wl|md)") && !name.startsWith(".") && !name.contains("/.");
                })
                .sorted(Comparator.comparing(file -> GeneratedFolder.nameOf(file, folder)))
                .toList();
    }

    /** Makes the folder's generated files be exactly this compilation's. */
    public void writeTo(Path folder) throws IOException {
        GeneratedFolder.update(folder, javaFiles);
    }
}
