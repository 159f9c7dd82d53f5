package org.primitiva.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.primitiva.gradle.internal.ListingTask;
import org.primitiva.gradle.internal.Work;

/** Compiles rule listings to Java sources. */
@CacheableTask
public abstract class GenerateRules extends ListingTask {
    /** For Gradle. */
    public GenerateRules() {}

    /** The folder for the generated sources. Each rule set of a project needs one of its own. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    @TaskAction
    void generate() {
        submit(
                Work.Goal.GENERATE,
                work -> work.getOutput().set(getOutputDirectory().getAsFile()));
    }
}
