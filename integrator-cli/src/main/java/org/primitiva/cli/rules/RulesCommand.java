package org.primitiva.cli.rules;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.primitiva.cli.Main;
import org.primitiva.cli.Streams;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code primitiva rules}. */
@Command(
        name = "rules",
        description = "List the built-in rules, in the order in which they are tried.",
        footer = {"", "Exit status: 0, or 1 if no rule holds the text."})
public final class RulesCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    private boolean help;

    @Parameters(
            arity = "0..1",
            paramLabel = "TEXT",
            description = "Only the rules whose name, description, file or source holds this, in any case.")
    private String text = "";

    public RulesCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        List<Rule> found = Stream.concat(
                        Engine.builtInRules().rules().stream(), Engine.builtInRules().definiteRules().stream())
                .filter(this::isWanted)
                .toList();
        if (found.isEmpty()) {
            streams.complain("no rule holds '" + text + "'");
            return Main.NO_ANSWER;
        }
        for (Rule rule : found) {
            String examples = String.join(
                    "",
                    rule.examples().stream()
                            .map(one -> "  Example: " + one + "\n")
                            .toList());
            if (!streams.print(rule.name() + " (" + rule.place() + ")\n  " + rule.description() + "\n" + examples
                    + rule.text().indent(4))) {
                break;
            }
        }
        return Main.OK;
    }

    private boolean isWanted(Rule rule) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return Stream.of(rule.name(), rule.description(), rule.place(), rule.text())
                .anyMatch(field -> field.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
