package org.primitiva.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.primitiva.Integrator;
import org.primitiva.cli.Workers.Job;
import org.primitiva.internal.support.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code primitiva batch}. */
@Command(
        name = "batch",
        mixinStandardHelpOptions = true,
        versionProvider = Usage.Version.class,
        sortOptions = false,
        description = "Answer each line of a file with one line of JSON.",
        footer = {
            "",
            "Each reply has a status (solved, unsolved, divergent, timeout or error), a",
            "result or a message, and the time in millis. Replies come in input order.",
            "Blank lines and comments get none, and a bad line never stops the run."
        })
final class BatchCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private final Settings settings;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "One integral a line (default: standard input).")
    private String file;

    BatchCommand(Streams streams, Settings settings, String file) {
        this.streams = streams;
        this.settings = settings;
        this.file = file;
    }

    @Option(names = "--threads", paramLabel = "N", description = "How many integrals to do at once (default: 1).")
    void threads(String count) {
        settings.threads(count);
    }

    @Override
    public Integer call() {
        boolean piped = file.equals("-");
        try (InputStream in = piped ? streams.in() : Files.newInputStream(Path.of(file))) {
            Run run = new Run(new InputLines(in), streams);
            new Workers(Integrator.create(), settings).run(run);
            if (run.failure != null) {
                throw run.failure;
            }
            return streams.out().checkError() ? Main.NO_ANSWER : Main.OK;
        } catch (IOException failure) {
            streams.complain(TextFiles.whyUnreadable(Path.of(piped ? "standard input" : file), failure));
        } catch (InvalidPathException badName) {
            streams.complain("cannot read " + file + ": that is not a file name");
        }
        return Main.BAD_INPUT;
    }

    private static final class Run implements Workers.Work {
        private final InputLines lines;
        private final Streams streams;
        private @Nullable IOException failure;

        Run(InputLines lines, Streams streams) {
            this.lines = lines;
            this.streams = streams;
        }

        @Override
        public @Nullable Job next() {
            try {
                return failure == null ? lines.next() : null;
            } catch (IOException unreadable) {
                failure = unreadable;
                return null;
            }
        }

        @Override
        public boolean accept(Job job, Reply reply) {
            for (String note : reply.notes()) {
                streams.complain("line " + job.line() + ": note: " + note);
            }
            reply.traceFault(streams);
            return streams.print(
                    reply.json().raw("line", Integer.toString(job.line())).toString());
        }
    }
}
