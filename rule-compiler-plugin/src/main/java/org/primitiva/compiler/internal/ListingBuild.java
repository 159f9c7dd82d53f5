package org.primitiva.compiler.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.link.RuleSet;

/**
 * The steps of a build, for any build tool. Each takes a stamp file, by which it does nothing if nothing has changed;
 * a tool that tracks changes by itself gives null.
 *
 * @param files the files and folders to read, in order and relative to the folder; if none, all of it
 * @param failOnError whether a faulty rule fails the build, or is left out
 */
public record ListingBuild(Path folder, List<String> files, String className, boolean failOnError, Reporter reporter) {
    /** Where a build tool shows what happens. */
    public interface Reporter {
        void info(String message);

        void warn(String message);

        void error(String message);

        default void report(Diagnostic diagnostic) {
            if (diagnostic.isError()) {
                error(diagnostic.render());
            } else {
                warn(diagnostic.render());
            }
        }

        /** Messages from an earlier build of this file no longer hold. */
        default void forget(Source source) {}
    }

    /** The fault is the user's, and its details have been reported. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        public Failure(String message) {
            super(message);
        }
    }

    /** A hyphen in the class name, as from a group id, becomes an underscore. */
    public ListingBuild {
        className = className.replace('-', '_');
    }

    /**
     * Writes the Java, and says whether there was work to do. The class files of sources that are gone are deleted from
     * the folder of classes, if one is given.
     */
    public boolean generate(Path output, @Nullable Path classes, @Nullable Path stampFile) throws IOException, Failure {
        Stamp stamp = stamp(stampFile, "", List.of(output));
        if (stamp != null && stamp.isCurrent()) {
            reporter.info("The generated sources are up to date");
            return false;
        }
        List<Source> sources = Compilation.sourcesIn(folder, files);
        if (sources.isEmpty()) {
            reporter.warn("There is no rule file in " + folder);
        }
        Compilation compilation = Compilation.of(sources, className, !failOnError);
        sources.forEach(reporter::forget);
        report(compilation.diagnostics(), reporter);
        for (String deleted : GeneratedFolder.update(output, compilation.javaFiles())) {
            if (classes != null) {
                Files.deleteIfExists(classes.resolve(deleted.replaceFirst("java$", "class")));
            }
        }
        if (stamp != null) {
            stamp.save();
        }
        reporter.info("Rules compiled to " + className + ": "
                + compilation.plan().ruleCount() + (failOnError ? "" : "; " + compilation.omissions()));
        return true;
    }

    /** Verifies the rules that were compiled to the class path. A wrong one always fails: it is among the classes. */
    public void verify(List<Path> classPath, long seed, boolean failOnUnverified, @Nullable Path stampFile)
            throws IOException, Failure {
        Stamp stamp = stamp(stampFile, " " + seed, classPath);
        if (stamp != null && stamp.isCurrent()) {
            reporter.info("The rules are verified, and nothing has changed");
            return;
        }
        Plan plan = compiledPlan();
        List<URL> urls = new ArrayList<>();
        for (Path element : classPath) {
            urls.add(element.toUri().toURL());
        }
        // The parent comes first, so the rules link against the runtime that the verifier itself uses.
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), RuleSet.class.getClassLoader())) {
            RuleSet rules = Javac.instance(className, loader);
            List<Finding> findings = new Verifier(plan, Verifier.withBuiltIn(rules)).verify(rule -> true, seed);
            List<Diagnostic> diagnostics = Verifier.diagnostics(findings, failOnUnverified);
            reporter.info("Rules: " + Verifier.summary(findings));
            report(diagnostics, reporter);
            if (stamp != null && diagnostics.isEmpty()) {
                stamp.save();
            }
        }
    }

    /** Shows the messages, and fails if any is an error. */
    public static void report(List<Diagnostic> diagnostics, Reporter reporter) throws Failure {
        diagnostics.forEach(reporter::report);
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        if (errors > 0) {
            throw new Failure("The rules have " + errors + (errors == 1 ? " error" : " errors"));
        }
    }

    /** The plan that generating followed. Its warnings were shown then. */
    private Plan compiledPlan() throws IOException, Failure {
        List<Source> sources = Compilation.sourcesIn(folder, files);
        if (!failOnError) {
            return Compilation.checked(sources, true).plan();
        }
        List<Diagnostic> faults = new ArrayList<>();
        Plan plan = Compilation.plan(sources, faults);
        report(faults.stream().filter(Diagnostic::isError).toList(), reporter);
        return plan;
    }

    private @Nullable Stamp stamp(@Nullable Path file, String settings, List<Path> more) throws Failure {
        if (!SourceVersion.isName(className)) {
            throw new Failure("className is not the name of a Java class: " + className);
        }
        List<Path> inputs = new ArrayList<>(more);
        inputs.addAll(Compilation.roots(folder, files));
        return file == null ? null : new Stamp(file, className + " " + failOnError + settings, inputs);
    }
}
