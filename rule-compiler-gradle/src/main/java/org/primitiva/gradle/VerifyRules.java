package org.primitiva.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.primitiva.gradle.internal.ListingTask;
import org.primitiva.gradle.internal.Work;

/** Applies each compiled rule to instances, and fails if a result does not differentiate back to the integrand. */
@CacheableTask
public abstract class VerifyRules extends ListingTask {
    /** For Gradle. */
    public VerifyRules() {}

    /** The compiled rules, and what they link. */
    @Classpath
    public abstract ConfigurableFileCollection getClasspath();

    /** Whether a rule that could be checked on no instance fails the build. Otherwise it draws a warning. */
    @Input
    public abstract Property<Boolean> getFailOnUnverified();

    /** The seed of the instances. The same seed gives the same instances. */
    @Input
    public abstract Property<Long> getSeed();

    /** Gets the counts of the findings. */
    @OutputFile
    public abstract RegularFileProperty getSummaryFile();

    @TaskAction
    void verify() {
        submit(Work.Goal.VERIFY, work -> {
            work.getRules().from(getClasspath());
            work.getFailOnUnverified().set(getFailOnUnverified());
            work.getSeed().set(getSeed());
            work.getOutput().set(getSummaryFile().getAsFile());
        });
    }
}
