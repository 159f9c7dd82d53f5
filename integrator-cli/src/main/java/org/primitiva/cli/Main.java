package org.primitiva.cli;

import java.util.List;

/** The {@code primitiva} command. */
public final class Main {
    /** The exit status for a solved integral, and for any other command that did its work. */
    public static final int OK = 0;
    /** The exit status for an integral that is unsolved, out of time or wrong. */
    public static final int NO_ANSWER = 1;
    /** The exit status for bad input or usage. */
    public static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        // apfloat would collect garbage twice at the exit, for temporary files that it is never let write.
        System.setProperty("apfloat.cleanupAtExit", "false");
        System.exit(run(Streams.standard(), args));
    }

    /** Runs one call and gives its exit status. */
    public static int run(Streams streams, String... args) {
        // Picocli's reflection takes longer than a hundred integrals, so the everyday calls go without it.
        boolean batch = args.length > 0 && args[0].equals("batch");
        Settings settings = new Settings();
        List<String> operands = settings.takePlain(args, batch ? 1 : 0);
        if (operands != null && batch && operands.size() <= 1) {
            return new BatchCommand(streams, settings, operands.isEmpty() ? "-" : operands.get(0)).call();
        }
        if (operands != null && operands.size() == 1 && !batch && !RootCommand.couldNameCommand(operands.get(0))) {
            return new RootCommand(streams, settings, operands).call();
        }
        return Usage.run(streams, args);
    }
}
