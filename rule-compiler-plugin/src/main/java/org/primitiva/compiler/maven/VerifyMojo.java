package org.primitiva.compiler.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.primitiva.compiler.internal.ListingBuild;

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
    void run(ListingBuild build) throws IOException, MojoExecutionException, ListingBuild.Failure {
        if (skipTests) {
            getLog().info("Verification is skipped, as the tests are");
            return;
        }
        build.verify(classPath(), seed, failOnUnverified, stampFile(build, "verify"));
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
