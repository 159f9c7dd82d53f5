package org.primitiva.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.primitiva.cli.report.ReportCommand;
import org.primitiva.cli.rules.CheckCommand;
import org.primitiva.cli.rules.ExplainCommand;
import org.primitiva.cli.rules.RulesCommand;
import org.primitiva.cli.serve.ServeCommand;
import org.primitiva.internal.support.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;

/** The whole command line as picocli knows it: every subcommand, the help, and the messages for bad usage. */
final class Usage {
    private Usage() {}

    /** A new subcommand is one more entry here. Its name is in lower-case letters. */
    private static List<Object> subcommands(Streams streams) {
        return List.of(
                new BatchCommand(streams, new Settings(), "-"),
                new ServeCommand(streams),
                new ReportCommand(streams),
                new CheckCommand(streams),
                new RulesCommand(streams),
                new ExplainCommand(streams));
    }

    static int run(Streams streams, String[] args) {
        CommandLine root = new CommandLine(new RootCommand(streams, new Settings(), List.of()));
        // Set before the subcommands come, so that it holds for an integrand only.
        root.setUnmatchedOptionsArePositionalParams(true);
        for (Object subcommand : subcommands(streams)) {
            root.addSubcommand(subcommand);
        }
        // Its integrand too may start with a minus sign.
        Objects.requireNonNull(root.getSubcommands().get("explain")).setUnmatchedOptionsArePositionalParams(true);
        return root.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(streams.err(), true, StandardCharsets.UTF_8))
                .setExecutionStrategy(parsed -> {
                    checkOperands(root, parsed.matchedPositionalValue(0, List.<String>of()), parsed.hasSubcommand());
                    if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty()) {
                        String option = parsed.matchedOptions().get(0).longestName();
                        throw new ParameterException(root, "put " + option + " after the command's name");
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((failure, ignored) -> refuse(streams, failure))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    streams.complain("the command failed: " + Objects.toString(fault.getMessage(), "internal fault"));
                    Reply.trace(fault, streams);
                    return Main.NO_ANSWER;
                })
                .execute(withIntegrandsLast(args, root));
    }

    /** Picocli would take the start of {@code -h*x} for an option, unless it comes after a double dash. */
    private static String[] withIntegrandsLast(String[] args, CommandLine root) {
        List<String> options = new ArrayList<>();
        List<String> integrands = new ArrayList<>(List.of("--"));
        for (String arg : args) {
            if (arg.equals("--") || root.getSubcommands().containsKey(arg)) {
                return args;
            }
            (arg.matches("(?s)-[hV].+") ? integrands : options).add(arg);
        }
        options.addAll(integrands.size() > 1 ? integrands : List.of());
        return options.toArray(new String[0]);
    }

    /** Any word is an integrand too, so a mistyped option or command would otherwise be integrated. */
    private static void checkOperands(CommandLine root, List<String> operands, boolean beforeCommand) {
        for (String operand : operands) {
            if (operand.matches("--[a-z][a-z-]+(=.*)?")) {
                String name = operand.split("=")[0];
                String hint = name.equals("--threads")
                        ? "; it belongs after batch"
                        : Suggestions.suggestion(
                                name, root.getCommandSpec().optionsMap().keySet());
                throw new ParameterException(root, "unknown option " + name + hint);
            }
        }
        String first = operands.isEmpty() ? "" : operands.get(0);
        String meant = first.equals("help") || first.equals("version")
                ? "--" + first
                : Suggestions.nearest(first, root.getSubcommands().keySet());
        if (meant != null && RootCommand.couldNameCommand(first)) {
            throw new ParameterException(root, "unknown command " + first + "; did you mean " + meant + "?");
        }
        if (operands.size() > (beforeCommand ? 0 : 1)) {
            throw new ParameterException(
                    root, "expected one integral; put it in quotes, and name a variable as in 'integrate(a*t, t)'");
        }
    }

    private static int refuse(Streams streams, ParameterException failure) {
        Throwable cause = failure.getCause();
        String message = cause instanceof IllegalArgumentException ? cause.getMessage() : failure.getMessage();
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String name = unmatched.getUnmatched().get(0);
            var known = failure.getCommandLine().getCommandSpec().optionsMap().keySet();
            message = "unknown option " + name + Suggestions.suggestion(name, known);
        }
        streams.complain(message + "\nSee '" + command + " --help'.");
        return Main.BAD_INPUT;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Usage.class.getPackage().getImplementationVersion();
            return new String[] {"primitiva " + Objects.toString(version, "(not packaged)")};
        }
    }
}
