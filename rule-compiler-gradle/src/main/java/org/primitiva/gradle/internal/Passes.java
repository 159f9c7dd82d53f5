package org.primitiva.gradle.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.logging.Logger;
import org.gradle.api.logging.Logging;
import org.primitiva.compiler.internal.FormulaBuild;
import org.primitiva.compiler.internal.ListingBuild;

/** Calls the compiler, and hands its messages to Gradle's log. Gradle tracks changes, so there are no stamp files. */
final class Passes implements ListingBuild.Reporter {
    private final Logger log = Logging.getLogger(Passes.class);
    private final List<String> summary = new ArrayList<>();

    private Passes() {}

    static void run(Work.Parameters work) {
        try {
            new Passes().call(work);
        } catch (ListingBuild.Failure failure) {
            throw new GradleException(String.valueOf(failure.getMessage()));
        } catch (IOException failure) {
            throw new GradleException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void call(Work.Parameters work) throws IOException, ListingBuild.Failure {
        Path folder = work.getFolder().get().toPath();
        String className = work.getClassName().get();
        Path output = work.getOutput().get().toPath();
        List<Path> rules = work.getRules().getFiles().stream().map(File::toPath).toList();
        Work.Goal goal = work.getGoal().get();
        if (goal == Work.Goal.FORMULAS) {
            new FormulaBuild(folder, className, work.getTimeout().get(), this).generate(rules, output, null);
            return;
        }
        ListingBuild build = new ListingBuild(
                folder, work.getFiles().get(), className, work.getFailOnError().get(), this);
        if (goal == Work.Goal.GENERATE) {
            build.generate(output, null, null);
        } else {
            build.verify(rules, work.getSeed().get(), work.getFailOnUnverified().get(), null);
            Files.write(output, summary);
        }
    }

    @Override
    public void info(String message) {
        summary.add(message);
        log.lifecycle(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public void error(String message) {
        log.error(message);
    }
}
