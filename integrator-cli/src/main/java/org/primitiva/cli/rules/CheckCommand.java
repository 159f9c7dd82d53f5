package org.primitiva.cli.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.primitiva.cli.Main;
import org.primitiva.cli.Streams;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.internal.support.TextFiles;
import org.primitiva.link.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code primitiva check}. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Check rule files as the Maven plugin does.",
        footer = {"", "Exit status: 0, or 2 on any error. A rule that is unverified draws a warning."})
public final class CheckCommand implements Callable<Integer> {
    private static final String CLASS_NAME = "checked.Rules";

    private final Streams streams;

    @Option(names = "--verify", description = "Also apply each sound rule, and differentiate its results.")
    private boolean verify;

    @Option(
            names = "--keep-going",
            description = "Make each fault a warning, and leave its rule out with all that depends on it.")
    private boolean keepGoing;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    private boolean help;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files or folders, which make one listing in this order.")
    private List<Path> paths = new ArrayList<>();

    public CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        List<Source> sources = new ArrayList<>();
        for (Path path : paths) {
            try {
                sources.addAll(
                        Files.isDirectory(path)
                                ? Compilation.sourcesIn(path)
                                : List.of(Source.read(path, path.toString())));
            } catch (IOException failure) {
                streams.complain(TextFiles.whyUnreadable(path, failure));
                return Main.BAD_INPUT;
            }
        }
        Compilation compilation =
                verify ? Compilation.of(sources, CLASS_NAME, keepGoing) : Compilation.checked(sources, keepGoing);
        int errors = show(compilation.diagnostics());
        if (compilation.diagnostics().isEmpty()
                && compilation.plan().definitions().isEmpty()) {
            streams.complain("found no rule; in Markdown, rules stand in fenced code blocks");
            return Main.BAD_INPUT;
        }
        int sound = compilation.plan().ruleCount();
        streams.print(counted(sound, "sound rule")
                + (keepGoing ? "; " + compilation.omissions() : ", " + counted(errors, "error")));
        if (verify && sound > 0) {
            errors += verify(compilation);
        }
        return errors == 0 ? Main.OK : Main.BAD_INPUT;
    }

    private int verify(Compilation compilation) {
        if (!Javac.isAvailable()) {
            streams.complain("--verify compiles the rules, so it needs a JDK; this Java runtime has no compiler");
            return 1;
        }
        RuleSet rules = Javac.load(compilation.javaFiles(), CLASS_NAME);
        List<Finding> findings = new Verifier(compilation.plan(), Verifier.withBuiltIn(rules)).verify(rule -> true, 0);
        int errors = show(Verifier.diagnostics(findings, false));
        streams.print(Verifier.summary(findings));
        return errors;
    }

    private int show(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> streams.err().println(diagnostic.render()));
        return (int) diagnostics.stream().filter(Diagnostic::isError).count();
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
