package org.primitiva.compiler.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SortedMap;
import org.primitiva.compiler.internal.check.BuiltInHeads;
import org.primitiva.compiler.internal.check.Checker;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.emit.Emitter;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;

/**
 * One run of the compiler over a listing: read, check, plan, emit. It needs no Maven.
 *
 * @param plan the definitions that have no fault
 * @param javaFiles the source of each class by its relative path, made from those definitions
 */
public record Compilation(Plan plan, SortedMap<String, String> javaFiles, List<Diagnostic> diagnostics) {
    /** Compiles the files, in their order, to a rule set of the given qualified name. */
    public static Compilation of(List<Source> sources, String className) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Plan plan = plan(sources, diagnostics);
        List<Diagnostic> late = new ArrayList<>();
        SortedMap<String, String> javaFiles = Emitter.emit(className, plan, late);
        if (!late.isEmpty()) {
            diagnostics.addAll(late);
            plan.drop(definition -> late.stream().anyMatch(definition::holds));
            javaFiles = Emitter.emit(className, plan, diagnostics);
        }
        // The twins of a faulty rule all have its fault.
        List<Diagnostic> distinct = new ArrayList<>(new LinkedHashSet<>(diagnostics));
        distinct.sort(Comparator.comparingInt((Diagnostic diagnostic) -> sources.indexOf(diagnostic.source()))
                .thenComparingInt(Diagnostic::offset));
        return new Compilation(plan, javaFiles, distinct);
    }

    /** All passes but the last. */
    public static Plan plan(List<Source> sources, List<Diagnostic> diagnostics) {
        List<Definition> definitions = BuiltInHeads.resolve(ListingReader.read(sources, diagnostics));
        Plan plan = new Plan(Checker.check(definitions, new Vocabulary(definitions), diagnostics), diagnostics);
        plan.dropUnreachable(diagnostics);
        return plan;
    }

    /** The rule files below a folder, sorted by path. Hidden files, such as editors leave, are passed over. */
    public static List<Source> sourcesIn(Path folder) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path file : GeneratedFolder.filesIn(folder)) {
            String name = GeneratedFolder.nameOf(file, folder);
            if (name.matches("(?is).*\\.(m|wl|md)") && !name.startsWith(".") && !name.contains("/.")) {
                sources.add(Source.read(file, name));
            }
        }
        sources.sort(Comparator.comparing(Source::name));
        return sources;
    }

    /** Makes the folder's generated files be exactly this compilation's. */
    public void writeTo(Path folder) throws IOException {
        GeneratedFolder.update(folder, javaFiles);
    }
}
