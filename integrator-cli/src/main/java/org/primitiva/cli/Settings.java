package org.primitiva.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.InputException;
import org.primitiva.Options;
import picocli.CommandLine.Option;

/** The options that one integral, the prompt and {@code batch} share. A bad value throws IllegalArgumentException. */
final class Settings {
    private static final int MAX_THREADS = 256;

    Options options = Options.defaults();
    Style style = Style.WOLFRAM;
    int threads = 1;
    boolean conditions;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "wolfram (the default), infix, latex, java or json.")
    void format(String name) {
        for (Style known : Style.values()) {
            if (known.name().equalsIgnoreCase(name)) {
                style = known;
                return;
            }
        }
        throw new IllegalArgumentException("--format takes wolfram, infix, latex, java or json, not '" + name + "'");
    }

    @Option(names = "--steps", description = "Show each rule that was used, and what it did.")
    void steps(boolean wanted) {
        options = options.withSteps(wanted);
    }

    @Option(names = "--teach", description = "Show a worked solution, as in a calculus course. It implies --real.")
    void teach(boolean wanted) {
        options = options.withTeaching(wanted);
    }

    @Option(names = "--verify", description = "Differentiate the answer and compare it numerically with the integrand.")
    void verify(boolean wanted) {
        options = options.withVerification(wanted);
    }

    @Option(names = "--real", description = "Give an answer that is real and continuous where the integrand is.")
    void real(boolean wanted) {
        options = options.withReal(wanted);
    }

    @Option(names = "--principal-value", description = "Take Cauchy's principal value of a definite integral.")
    void principalValue(boolean wanted) {
        options = options.withPrincipalValue(wanted);
    }

    @Option(names = "--numeric", description = "Print decimals. A definite integral may then be done by quadrature.")
    void numeric(boolean wanted) {
        options = options.withNumeric(wanted);
    }

    @Option(
            names = "--assume",
            paramLabel = "CONDITIONS",
            description = "What holds of the symbols, as in 'a > 0, n in Integers'.")
    void assume(String text) {
        List<String> all = new ArrayList<>(options.assumptions());
        try {
            all.addAll(options.withAssumptions(text).assumptions());
            options = options.withAssumptions(String.join(", ", all));
        } catch (InputException bad) {
            throw new IllegalArgumentException("--assume: " + bad.problem(), bad);
        }
    }

    @Option(names = "--conditions", description = "Show the parameter values that the answer excludes.")
    void conditions(boolean wanted) {
        conditions = wanted;
    }

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each integral (default: 30).")
    void timeout(String text) {
        double seconds = number(text);
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("--timeout takes a positive number of seconds, not '" + text + "'");
        }
        options = options.withTimeout(OptionValues.duration(seconds));
    }

    void threads(String text) {
        double count = number(text);
        if (!(count >= 1 && count <= MAX_THREADS && count == Math.rint(count))) {
            throw new IllegalArgumentException(
                    "--threads takes a whole number from 1 to " + MAX_THREADS + ", not '" + text + "'");
        }
        threads = (int) count;
    }

    /**
     * Takes the options from an index on, if all are plainly written and right, and gives the other arguments. Null
     * leaves the call, and any message, to picocli. Only a subcommand takes {@code --threads}.
     */
    @Nullable
    List<String> takePlain(String[] args, int from) {
        List<String> operands = new ArrayList<>();
        try {
            for (int i = from; i < args.length; i++) {
                String arg = args[i];
                boolean valued = i + 1 < args.length;
                if (arg.equals("--steps")) {
                    steps(true);
                } else if (arg.equals("--teach")) {
                    teach(true);
                } else if (arg.equals("--verify")) {
                    verify(true);
                } else if (arg.equals("--real")) {
                    real(true);
                } else if (arg.equals("--principal-value")) {
                    principalValue(true);
                } else if (arg.equals("--numeric")) {
                    numeric(true);
                } else if (arg.equals("--conditions")) {
                    conditions(true);
                } else if (arg.equals("--assume") && valued) {
                    assume(args[++i]);
                } else if (arg.equals("--format") && valued) {
                    format(args[++i]);
                } else if (arg.equals("--timeout") && valued) {
                    timeout(args[++i]);
                } else if (arg.equals("--threads") && valued && from > 0) {
                    threads(args[++i]);
                } else if (arg.startsWith("--") || (arg.startsWith("-") && (from > 0 || arg.length() == 2))) {
                    return null;
                } else {
                    operands.add(arg);
                }
            }
        } catch (IllegalArgumentException badValue) {
            return null;
        }
        return operands;
    }

    private static double number(String text) {
        try {
            // Java would read 1d, which looks like a day, as 1.
            return text.isEmpty() || Character.isLetter(text.charAt(text.length() - 1))
                    ? Double.NaN
                    : Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
