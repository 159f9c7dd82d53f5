package org.primitiva.gradle.internal;

import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.work.DisableCachingByDefault;
import org.gradle.workers.WorkQueue;
import org.gradle.workers.WorkerExecutor;

/** A task that runs the compiler over a folder. It has a process of its own, to load what a newer toolchain built. */
@DisableCachingByDefault(because = "Each kind of task decides")
public abstract class CompilerTask extends DefaultTask {
    private static final int COMPILER_RELEASE = 17;

    /** The folder of the files to read (.m, .wl and .md). */
    @Internal("Its files are the input")
    public abstract DirectoryProperty getSourceDirectory();

    /** The qualified name of the generated class. A hyphen, as in a group, becomes an underscore. */
    @Input
    public abstract Property<String> getClassName();

    /** The Java that runs the compiler. If it is too old for that, Gradle's own does. */
    @Nested
    public abstract Property<JavaLauncher> getJavaLauncher();

    @Classpath
    protected abstract ConfigurableFileCollection getCompiler();

    @InputFiles
    @SkipWhenEmpty
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected FileTree getSources() {
        return getSourceDirectory().getAsFileTree();
    }

    @Inject
    protected abstract WorkerExecutor getWorkers();

    protected void submit(Work.Goal goal, Action<Work.Parameters> settings) {
        JavaLauncher java = getJavaLauncher().get();
        WorkQueue queue = getWorkers().processIsolation(worker -> {
            worker.getClasspath().from(getCompiler());
            // Gradle's default of 512 MB is too little for a listing of thousands of rules.
            worker.getForkOptions().setMaxHeapSize("2g");
            if (java.getMetadata().getLanguageVersion().canCompileOrRun(COMPILER_RELEASE)) {
                worker.getForkOptions().setExecutable(java.getExecutablePath().getAsFile());
            }
        });
        queue.submit(Work.class, work -> {
            work.getGoal().set(goal);
            work.getFolder().set(getSourceDirectory().getAsFile());
            work.getClassName().set(getClassName());
            settings.execute(work);
        });
    }
}
