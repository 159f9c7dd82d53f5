package org.primitiva.compiler.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.GeneratedFolder;
import org.primitiva.compiler.internal.Stamp;
import org.primitiva.compiler.internal.read.Source;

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
    void run() throws IOException, MojoFailureException {
        Path output = outputDirectory.toPath();
        project.addCompileSourceRoot(outputDirectory.getPath());
        Stamp stamp = new Stamp(stampFile("generate"), ruleSetName(), List.of(sourceDirectory.toPath(), output));
        if (stamp.isCurrent()) {
            getLog().info("The generated sources are up to date");
            return;
        }
        List<Source> sources = Compilation.sourcesIn(sourceDirectory.toPath());
        if (sources.isEmpty()) {
            getLog().warn("There is no rule file in " + sourceDirectory);
        }
        Compilation compilation = Compilation.of(sources, ruleSetName());
        clearMarkers(sources);
        report(compilation.diagnostics());
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        for (String deleted : GeneratedFolder.update(output, compilation.javaFiles())) {
            Files.deleteIfExists(classes.resolve(deleted.replaceFirst("java$", "class")));
        }
        buildContext.refresh(outputDirectory);
        stamp.save();
        getLog().info("Rules compiled to " + ruleSetName() + ": "
                + compilation.plan().ruleCount());
    }
}
