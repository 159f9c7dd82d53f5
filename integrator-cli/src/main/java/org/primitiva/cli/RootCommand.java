package org.primitiva.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.primitiva.Integrator;
import org.primitiva.cli.Workers.Job;
import org.primitiva.internal.support.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code primitiva} without a subcommand: one integral, or with none the prompt. */
@Command(
        name = "primitiva",
        mixinStandardHelpOptions = true,
        versionProvider = Usage.Version.class,
        sortOptions = false,
        customSynopsis = {"primitiva [OPTIONS] [INTEGRAL]", "       primitiva COMMAND [ARGUMENTS]"},
        description = "Finds an antiderivative or a definite integral. With no integral it is a prompt.",
        footer = {
            "",
            "Examples:",
            "  primitiva 'x*ArcCosh[a*x]'",
            "  primitiva --steps 'integrate(t sin(2t), t)'",
            "  primitiva --numeric 'Int[Sin[x]/x, {x, 0, Infinity}]'",
            "  primitiva batch integrals.txt --timeout 2",
            "",
            "Exit status: 0 solved, 1 unsolved, divergent or out of time,",
            "2 bad input or usage."
        })
final class RootCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private final Settings settings;

    @Parameters(
            paramLabel = "INTEGRAL",
            hideParamSyntax = true,
            description = "An integrand, Int[f, x] or integrate(f, x), in the notation of Wolfram, SymPy, Maxima, Maple"
                    + " or a textbook. If no variable is named it is x, or else the only symbol.")
    private List<String> operands;

    RootCommand(Streams streams, Settings settings, List<String> operands) {
        this.streams = streams;
        this.settings = settings;
        this.operands = new ArrayList<>(operands);
    }

    /** Whether an argument is a word that might be a subcommand's name, rightly or wrongly spelt. */
    static boolean couldNameCommand(String arg) {
        for (char c : arg.toCharArray()) {
            if (c < 'a' || c > 'z') {
                return false;
            }
        }
        return arg.length() >= 4;
    }

    @Override
    public Integer call() {
        if (operands.isEmpty()) {
            return streams.atTerminal() ? new Prompt(streams, settings).run() : answerPipedLines();
        }
        Reply reply = new Workers(Integrator.create(), settings).answer(operands.get(0));
        reply.show(streams);
        return reply.exitStatus();
    }

    /** Answers each line as the prompt would. The exit status is the worst one. */
    private int answerPipedLines() {
        Integrator integrator = Integrator.create();
        InputLines lines = new InputLines(streams.in());
        int worst = -1;
        try {
            for (Job job = lines.next(); job != null && !streams.out().checkError(); job = lines.next()) {
                Reply reply = new Workers(integrator, settings).answer(job.text());
                reply.show(streams);
                worst = Math.max(worst, reply.exitStatus());
            }
        } catch (IOException failure) {
            streams.complain(TextFiles.whyUnreadable(Path.of("standard input"), failure));
            return Main.BAD_INPUT;
        }
        if (worst < 0) {
            streams.complain("expected an integral\nSee 'primitiva --help'.");
        }
        return worst < 0 ? Main.BAD_INPUT : worst;
    }
}
