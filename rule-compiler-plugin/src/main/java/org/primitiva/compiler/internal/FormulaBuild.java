package org.primitiva.compiler.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.primitiva.Integrator;
import org.primitiva.compiler.internal.ListingBuild.Failure;
import org.primitiva.compiler.internal.ListingBuild.Reporter;
import org.primitiva.compiler.internal.formulas.FormulaCompilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.RuleSet;

/**
 * Compiles a folder of formulas to a class, for any build tool.
 *
 * @param timeoutSeconds for one integral
 */
public record FormulaBuild(Path folder, String className, int timeoutSeconds, Reporter reporter) {
    /** A hyphen in the class name, as from a group id, becomes an underscore. */
    public FormulaBuild {
        className = className.replace('-', '_');
    }

    /**
     * Writes the Java, and says whether there was work to do.
     *
     * @param rules the jar of primitiva-rules, which is built with this module and so cannot be among its dependencies.
     *     It may be left out if the compiler's own class path has it
     * @param stampFile by which nothing is done if nothing has changed; null for a tool that tracks changes by itself
     */
    public boolean generate(List<Path> rules, Path output, @Nullable Path stampFile) throws IOException, Failure {
        requireUsable();
        List<Path> inputs = new ArrayList<>(rules);
        inputs.addAll(List.of(folder, output));
        Stamp stamp = stampFile == null ? null : new Stamp(stampFile, className + " " + timeoutSeconds, inputs);
        if (stamp != null && stamp.isCurrent()) {
            reporter.info("The generated formulas are up to date");
            return false;
        }
        List<Source> sources = Compilation.sourcesIn(folder);
        if (sources.isEmpty()) {
            reporter.warn("There is no file of formulas in " + folder);
        }
        FormulaCompilation compilation = compile(sources, rules);
        sources.forEach(reporter::forget);
        compilation.diagnostics().forEach(reporter::report);
        long errors =
                compilation.diagnostics().stream().filter(Diagnostic::isError).count();
        if (errors > 0) {
            throw new Failure("The formulas have " + errors + (errors == 1 ? " error" : " errors"));
        }
        GeneratedFolder.update(output, compilation.javaFiles());
        if (stamp != null) {
            stamp.save();
        }
        reporter.info("Formulas compiled to " + className + ": " + compilation.count());
        if (!compilation.linking().isEmpty()) {
            reporter.info("The project needs org.primitiva:integrator-runtime, as java.lang.Math cannot compute "
                    + String.join(", ", compilation.linking()));
        }
        return true;
    }

    private void requireUsable() throws Failure {
        if (!SourceVersion.isName(className)) {
            throw new Failure("This is not the name of a Java class: " + className);
        }
        if (className.matches("(.*\\.)?(Math|Double|String)")) {
            throw new Failure("The class name would hide a class of java.lang that the formulas use: " + className);
        }
        if (timeoutSeconds < 1 || timeoutSeconds > Duration.ofDays(1).toSeconds()) {
            throw new Failure("integralTimeout must be from 1 second to a day, but is " + timeoutSeconds);
        }
        if (!Javac.isAvailable()) {
            throw new Failure("Checking the formulas needs a JDK, and the build runs on a Java without a compiler");
        }
    }

    private FormulaCompilation compile(List<Source> sources, List<Path> rules) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path element : rules) {
            urls.add(element.toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), RuleSet.class.getClassLoader())) {
            Integrator integrator = Integrator.of(Javac.instance(Engine.BUILT_IN_RULES, loader));
            return FormulaCompilation.of(sources, className, integrator, Duration.ofSeconds(timeoutSeconds));
        }
    }
}
