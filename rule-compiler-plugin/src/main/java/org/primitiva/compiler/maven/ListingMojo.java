package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** What the goals share: where the listing lies, what its class is called, and how faults are reported. */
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
        if (!SourceVersion.isName(ruleSetName())) {
            throw new MojoFailureException("className is not the name of a Java class: " + className);
        }
        try {
            run();
        } catch (IOException | IllegalStateException failure) {
            throw new MojoExecutionException(failure.getMessage(), failure);
        }
    }

    abstract void run() throws IOException, MojoExecutionException, MojoFailureException;

    final String ruleSetName() {
        return className.replace('-', '_');
    }

    final Path stampFile(String goal) {
        return Path.of(project.getBuild().getDirectory(), "maven-status", "primitiva", ruleSetName() + "." + goal);
    }

    final void clearMarkers(List<Source> sources) {
        sources.forEach(source -> buildContext.removeMessages(source.file().toFile()));
    }

    /** Fails the build if any is an error. */
    final void report(List<Diagnostic> diagnostics) throws MojoFailureException {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                getLog().error(diagnostic.render());
            } else {
                getLog().warn(diagnostic.render());
            }
            // Outside an IDE the context would only log the message a second time.
            if (buildContext.getClass() != DefaultBuildContext.class) {
                buildContext.addMessage(
                        diagnostic.source().file().toFile(),
                        diagnostic.line(),
                        diagnostic.column(),
                        diagnostic.message(),
                        diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                        null);
            }
        }
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        if (errors > 0) {
            throw new MojoFailureException("The rules have " + errors + (errors == 1 ? " error" : " errors"));
        }
    }
}
