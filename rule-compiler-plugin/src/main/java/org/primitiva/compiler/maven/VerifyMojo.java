package org.primitiva.compiler.maven;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.Stamp;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.link.RuleSet;

/**
 * Applies each compiled rule to its examples and to instances of its pattern, and fails the build if a result does not
 * differentiate back to the integrand.
 */
@Mojo(
        name = "verify",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class VerifyMojo extends ListingMojo {
    /** Whether a rule that could be checked on no instance fails the build. Otherwise it draws a warning. */
    @Parameter(property = "primitiva.failOnUnverified", defaultValue = "false")
    boolean failOnUnverified;

    /** The seed of the instances. The same seed gives the same instances. */
    @Parameter(property = "primitiva.seed", defaultValue = "0")
    long seed;

    /** Whether to skip verification, as tests are skipped. */
    @Parameter(property = "skipTests", defaultValue = "${maven.test.skip}")
    boolean skipTests;

    /** For Maven. */
    public VerifyMojo() {}

    @Override
    void run() throws IOException, MojoExecutionException, MojoFailureException {
        if (skipTests) {
            getLog().info("Verification is skipped, as the tests are");
            return;
        }
        List<Path> classPath = classPath();
        List<Path> inputs = new ArrayList<>(classPath);
        inputs.add(sourceDirectory.toPath());
        Stamp stamp = new Stamp(stampFile("verify"), ruleSetName() + " " + seed, inputs);
        if (stamp.isCurrent()) {
            getLog().info("The rules are verified, and nothing has changed");
            return;
        }
        List<Diagnostic> faults = new ArrayList<>();
        Plan plan = Compilation.plan(Compilation.sourcesIn(sourceDirectory.toPath()), faults);
        report(faults);
        List<URL> urls = new ArrayList<>();
        for (Path element : classPath) {
            urls.add(element.toUri().toURL());
        }
        // The parent comes first, so the rules link against the runtime that the verifier itself uses.
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), RuleSet.class.getClassLoader())) {
            RuleSet rules = Javac.instance(ruleSetName(), loader);
            List<Finding> findings = new Verifier(plan, Verifier.withBuiltIn(rules)).verify(rule -> true, seed);
            List<Diagnostic> diagnostics = Verifier.diagnostics(findings, failOnUnverified);
            getLog().info("Rules: " + Verifier.summary(findings));
            report(diagnostics);
            if (diagnostics.isEmpty()) {
                stamp.save();
            }
        }
    }

    private List<Path> classPath() throws MojoExecutionException {
        try {
            List<String> elements = new ArrayList<>(project.getCompileClasspathElements());
            elements.addAll(project.getRuntimeClasspathElements());
            return elements.stream().distinct().map(Path::of).toList();
        } catch (DependencyResolutionRequiredException unresolved) {
            throw new MojoExecutionException(unresolved.getMessage(), unresolved);
        }
    }
}
