package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.primitiva.compiler.internal.ListingBuild;

/** Compiles rule listings to Java sources, and adds those to the project. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends ListingMojo {
    /** The folder for the generated sources. Each rule set of a project needs one of its own. */
    @Parameter(
            property = "primitiva.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/rules")
    File outputDirectory;

    /** For Maven. */
    public GenerateMojo() {}

    @Override
    void run(ListingBuild build) throws IOException, ListingBuild.Failure {
        project.addCompileSourceRoot(outputDirectory.getPath());
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        if (build.generate(outputDirectory.toPath(), classes, stampFile(build, "generate"))) {
            buildContext.refresh(outputDirectory);
        }
    }
}
