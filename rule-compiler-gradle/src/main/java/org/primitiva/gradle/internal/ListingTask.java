package org.primitiva.gradle.internal;

import org.gradle.api.Action;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.work.DisableCachingByDefault;

/** What generating and verifying share: which files make the listing, and what a fault in it does. */
@DisableCachingByDefault(because = "Each kind of task decides")
public abstract class ListingTask extends CompilerTask {
    /** If any are given, the only files and folders to read, in order and relative to the source directory. */
    @Input
    public abstract ListProperty<String> getFiles();

    /** Whether a faulty or unreachable rule fails the build. Otherwise it is left out, with a warning. */
    @Input
    public abstract Property<Boolean> getFailOnError();

    /** The list may lead out of the folder. */
    @Override
    protected FileTree getSources() {
        return super.getSources().plus(getSourceDirectory().files(getFiles()).getAsFileTree());
    }

    @Override
    protected void submit(Work.Goal goal, Action<Work.Parameters> settings) {
        super.submit(goal, work -> {
            work.getFiles().set(getFiles());
            work.getFailOnError().set(getFailOnError());
            settings.execute(work);
        });
    }
}
