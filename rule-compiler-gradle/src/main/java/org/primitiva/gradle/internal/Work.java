package org.primitiva.gradle.internal;

import java.io.File;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.workers.WorkAction;
import org.gradle.workers.WorkParameters;

/** What a task sends to its process. Gradle loads this class too, so it names nothing of the compiler. */
public abstract class Work implements WorkAction<Work.Parameters> {
    public enum Goal {
        GENERATE,
        VERIFY,
        FORMULAS
    }

    /** A goal sets those that it needs. */
    public interface Parameters extends WorkParameters {
        Property<Goal> getGoal();

        Property<File> getFolder();

        ListProperty<String> getFiles();

        Property<String> getClassName();

        Property<Boolean> getFailOnError();

        Property<Boolean> getFailOnUnverified();

        Property<Long> getSeed();

        Property<Integer> getTimeout();

        /** The class path of the compiled rules that the goal applies. */
        ConfigurableFileCollection getRules();

        Property<File> getOutput();
    }

    @Override
    public void execute() {
        Passes.run(getParameters());
    }
}
