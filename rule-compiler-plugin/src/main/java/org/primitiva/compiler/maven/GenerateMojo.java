package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.primitiva.compiler.internal.Compilation;

/** Compiles rule listings to Java sources, and adds those to the project. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
    /** The folder of the rule files. They are read in the order of their paths. */
    @Parameter(defaultValue = "${project.basedir}/src/main/rules")
    private File sourceDirectory;

    /** The folder for the generated sources. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/rules")
    private File outputDirectory;

    /** The qualified name of the generated rule set. */
    @Parameter(required = true)
    private String className;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            Compilation compilation = Compilation.of(Compilation.sourcesIn(sourceDirectory.toPath()), className);
            compilation.diagnostics().forEach(diagnostic -> getLog().error(diagnostic.render()));
            if (!compilation.diagnostics().isEmpty()) {
                throw new MojoFailureException("The rules have errors");
            }
            compilation.writeTo(outputDirectory.toPath());
            project.addCompileSourceRoot(outputDirectory.getPath());
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot compile the rules: " + failure.getMessage(), failure);
        }
    }
}
