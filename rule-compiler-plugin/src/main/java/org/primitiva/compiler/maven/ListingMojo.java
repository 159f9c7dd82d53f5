package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.primitiva.compiler.internal.ListingBuild;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals share: where the listing lies, and what its class is called. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ListingMojo extends AbstractMojo {
    /** The folder of the rule files (.m, .wl and .md). They are read in the order of their paths. */
    @Parameter(property = "primitiva.sourceDirectory", defaultValue = "${project.basedir}/src/main/rules")
    File sourceDirectory;

    /**
     * The qualified name of the generated rule set. The other generated classes share its package, so give it one of
     * its own. A hyphen, as in a group id, becomes an underscore.
     */
    @Parameter(property = "primitiva.className", defaultValue = "${project.groupId}.rules.CompiledRules")
    String className;

    /**
     * The files and folders to read, in order and relative to the source directory. A file stands where it is first
     * met, so "." at the end adds all others. Without the list, all files are read in the order of their paths.
     */
    @Parameter(property = "primitiva.files")
    List<String> files = List.of();

    /**
     * Whether a faulty or unreachable rule fails the build. Otherwise it draws a warning, and is left out with all that
     * depends on it.
     */
    @Parameter(property = "primitiva.failOnError", defaultValue = "true")
    boolean failOnError = true;

    /** Whether to skip this goal. */
    @Parameter(property = "primitiva.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Inject
    BuildContext buildContext;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        try {
            run(new ListingBuild(
                    sourceDirectory.toPath(),
                    files,
                    className,
                    failOnError,
                    new MavenReporter(getLog(), buildContext)));
        } catch (ListingBuild.Failure failure) {
            throw new MojoFailureException(failure.getMessage());
        } catch (IOException | IllegalStateException failure) {
            throw new MojoExecutionException(failure.getMessage(), failure);
        }
    }

    abstract void run(ListingBuild build) throws IOException, MojoExecutionException, ListingBuild.Failure;

    final Path stampFile(ListingBuild build, String goal) {
        return Path.of(project.getBuild().getDirectory(), "maven-status", "primitiva", build.className() + "." + goal);
    }
}
