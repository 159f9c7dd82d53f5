package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.primitiva.compiler.internal.FormulaBuild;
import org.primitiva.compiler.internal.ListingBuild;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Does the integrals in definitions such as {@code area[r_] := Int[2*Pi*t, {t, 0, r}]}, and adds a class with a static
 * method for each to the project. It fails the build if one is unsolved, or its method disagrees with quadrature.
 */
@Mojo(name = "formulas", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class FormulasMojo extends AbstractMojo {
    /** The folder of the definitions (.m, .wl and .md). */
    @Parameter(property = "primitiva.formulasDirectory", defaultValue = "${project.basedir}/src/main/formulas")
    File formulasDirectory;

    /** The qualified name of the generated class. A hyphen, as in a group id, becomes an underscore. */
    @Parameter(property = "primitiva.formulasClassName", defaultValue = "${project.groupId}.Formulas")
    String formulasClassName;

    /** The folder for the generated sources. Each class of formulas needs one of its own. */
    @Parameter(
            property = "primitiva.formulasOutputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/formulas")
    File formulasOutputDirectory;

    /** The seconds that one integral may take. */
    @Parameter(property = "primitiva.integralTimeout", defaultValue = "60")
    int integralTimeout;

    /** Whether to skip this goal. */
    @Parameter(property = "primitiva.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
    RepositorySystemSession session;

    @Inject
    RepositorySystem repositories;

    @Inject
    BuildContext buildContext;

    /** For Maven. */
    public FormulasMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        FormulaBuild build = new FormulaBuild(
                formulasDirectory.toPath(),
                formulasClassName,
                integralTimeout,
                new MavenReporter(getLog(), buildContext));
        Path stamp = Path.of(
                project.getBuild().getDirectory(), "maven-status", "primitiva", build.className() + ".formulas");
        project.addCompileSourceRoot(formulasOutputDirectory.getPath());
        try {
            if (build.generate(List.of(builtInRules()), formulasOutputDirectory.toPath(), stamp)) {
                buildContext.refresh(formulasOutputDirectory);
            }
        } catch (ListingBuild.Failure failure) {
            throw new MojoFailureException(failure.getMessage());
        } catch (IOException | IllegalStateException | ArtifactResolutionException failure) {
            throw new MojoExecutionException(failure.getMessage(), failure);
        }
    }

    /** They are built with this plugin, so it cannot depend on them. It fetches them from where it came from. */
    private Path builtInRules() throws ArtifactResolutionException {
        ArtifactRequest request = new ArtifactRequest(
                new DefaultArtifact("org.primitiva:primitiva-rules:" + version),
                project.getRemotePluginRepositories(),
                null);
        return repositories
                .resolveArtifact(session, request)
                .getArtifact()
                .getFile()
                .toPath();
    }
}
