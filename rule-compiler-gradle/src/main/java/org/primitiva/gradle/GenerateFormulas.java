package org.primitiva.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.primitiva.gradle.internal.CompilerTask;
import org.primitiva.gradle.internal.Work;

/** Does the integrals in a folder of definitions, and writes a class with a static method for each. */
@CacheableTask
public abstract class GenerateFormulas extends CompilerTask {
    /** For Gradle. */
    public GenerateFormulas() {}

    /** The folder for the generated sources. Each class of formulas needs one of its own. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    /** The seconds that one integral may take. Gradle's own {@code timeout} is that of the whole task. */
    @Input
    public abstract Property<Integer> getIntegralTimeout();

    /** The jar of the built-in rules, which do the integrals. */
    @Classpath
    public abstract ConfigurableFileCollection getBuiltInRules();

    @TaskAction
    void generate() {
        submit(Work.Goal.FORMULAS, work -> {
            work.getRules().from(getBuiltInRules());
            work.getTimeout().set(getIntegralTimeout());
            work.getOutput().set(getOutputDirectory().getAsFile());
        });
    }
}
