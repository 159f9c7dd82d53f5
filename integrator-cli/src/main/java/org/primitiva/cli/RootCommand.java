package org.primitiva.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.primitiva.Integrator;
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
        description = "Finds an antiderivative. With no integral it is a prompt.",
        footer = {
            "",
            "Examples:",
            "  primitiva 'x*ArcCosh[a*x]'",
            "  primitiva --steps 'integrate(t sin(2t), t)'",
            "  primitiva batch integrals.txt --timeout 2",
            "",
            "Exit status: 0 solved, 1 unsolved or out of time, 2 bad input or usage."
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
            streams.complain("expected an integral\nSee 'primitiva --help'.");
            return Main.BAD_INPUT;
        }
        Reply reply = new Workers(Integrator.create(), settings).answer(operands.get(0));
        reply.show(streams);
        return reply.exitStatus();
    }
}
