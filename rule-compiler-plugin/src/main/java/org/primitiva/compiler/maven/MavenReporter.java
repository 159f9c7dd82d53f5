package org.primitiva.compiler.maven;

import org.apache.maven.plugin.logging.Log;
import org.primitiva.compiler.internal.ListingBuild;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Hands messages to Maven's log, and marks their lines in an IDE. */
record MavenReporter(Log log, BuildContext context) implements ListingBuild.Reporter {
    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public void error(String message) {
        log.error(message);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        ListingBuild.Reporter.super.report(diagnostic);
        // Outside an IDE the context would only log the message a second time.
        if (context.getClass() != DefaultBuildContext.class) {
            context.addMessage(
                    diagnostic.source().file().toFile(),
                    diagnostic.line(),
                    diagnostic.column(),
                    diagnostic.message(),
                    diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                    null);
        }
    }

    @Override
    public void forget(Source source) {
        context.removeMessages(source.file().toFile());
    }
}
