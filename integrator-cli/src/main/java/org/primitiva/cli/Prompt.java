package org.primitiva.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.primitiva.Integrator;
import org.primitiva.internal.notation.Vocabulary;

/** Reads integrals at a terminal, with history, editing and the completion of function names. */
final class Prompt {
    private static final String HELP = """
            Type an integrand, such as x sin(x), or name the variable: integrate(a t^2, t).
              :steps             show or hide the steps
              :teach             show worked solutions, as in a calculus course, or stop doing so
              :verify            check each answer numerically, or stop doing so
              :real              give answers for the real line, or stop doing so
              :numeric           print decimals and allow quadrature, or stop doing so
              :conditions        show the parameter values that an answer excludes, or stop
              :assume CONDITIONS add assumptions, such as a > 0; alone, show them; with off, drop them
              :format FORMAT     wolfram, infix, latex, java or json
              :timeout SECONDS   the time for each integral
              :quit              leave, as Ctrl-D does
            Tab completes the name of a function. Ctrl-C stops a running integral.""";

    private final Streams streams;
    private final Settings settings;
    private final Integrator integrator = Integrator.create();

    Prompt(Streams streams, Settings settings) {
        this.streams = streams;
        this.settings = settings;
    }

    int run() {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            LineReader reader = reader(terminal);
            streams.print("Type an integral, or :help. Ctrl-D leaves.");
            boolean going = true;
            while (going) {
                try {
                    going = obey(reader.readLine("primitiva> "), terminal);
                } catch (UserInterruptException lineDropped) {
                    continue;
                } catch (EndOfFileException end) {
                    going = false;
                }
            }
            return Main.OK;
        } catch (IOException failure) {
            streams.complain("cannot use this terminal: " + failure.getMessage());
            return Main.BAD_INPUT;
        }
    }

    private static LineReader reader(Terminal terminal) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Words())
                .completer(Prompt::complete)
                // The ! of a factorial and a leading ^ are not a shell's references to history.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false);
        String home = System.getenv("HOME");
        if (home != null && Files.isWritable(Path.of(home))) {
            builder.variable(LineReader.HISTORY_FILE, Path.of(home, ".primitiva_history"));
        }
        return builder.build();
    }

    private static void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        boolean command = line.line().startsWith(":");
        List<String> commands = line.line().contains(" ")
                ? List.of("wolfram", "infix", "latex", "java", "json")
                : List.of(
                        "steps",
                        "teach",
                        "verify",
                        "real",
                        "numeric",
                        "conditions",
                        "assume",
                        "format",
                        "timeout",
                        "help",
                        "quit");
        for (String name : command ? commands : Vocabulary.names()) {
            candidates.add(new Candidate(name, name, null, null, null, null, command));
        }
    }

    /** False ends the prompt. */
    private boolean obey(String line, Terminal terminal) {
        String bare = line.strip();
        if (bare.startsWith(":") || List.of("quit", "exit", "help", "?").contains(bare)) {
            return command(bare.substring(bare.startsWith(":") ? 1 : 0).split("\\s+", 2));
        }
        if (!InputLines.isRemark(line)) {
            Workers workers = new Workers(integrator, settings);
            terminal.handle(Terminal.Signal.INT, signal -> workers.cancel());
            workers.answer(line).show(streams);
        }
        return true;
    }

    private boolean command(String[] words) {
        String value = words.length > 1 ? words[1] : "";
        try {
            switch (words[0]) {
                case "quit", "exit", "q" -> {
                    return false;
                }
                case "steps" -> settings.steps(toggled("steps", value, settings.options.steps()));
                case "teach" -> settings.teach(toggled("teach", value, settings.options.teaching()));
                case "verify" -> settings.verify(toggled("verify", value, settings.options.verification()));
                case "real" -> settings.real(toggled("real", value, settings.options.real()));
                case "numeric" -> settings.numeric(toggled("numeric", value, settings.options.numeric()));
                case "conditions" -> settings.conditions(toggled("conditions", value, settings.conditions));
                case "assume" -> assume(value);
                case "format" -> settings.format(value);
                case "timeout" -> settings.timeout(value);
                default -> streams.print(HELP);
            }
        } catch (IllegalArgumentException badValue) {
            streams.complain(String.valueOf(badValue.getMessage()).replaceFirst("--", ":"));
        }
        return true;
    }

    private void assume(String value) {
        if (value.equals("off")) {
            settings.options = settings.options.withAssumptions("");
        } else {
            settings.assume(value);
        }
        List<String> all = settings.options.assumptions();
        streams.print("assuming " + (all.isEmpty() ? "nothing" : String.join(", ", all)));
    }

    private boolean toggled(String name, String value, boolean current) {
        boolean wanted = value.equals("on") || (!value.equals("off") && !current);
        streams.print(name + (wanted ? " on" : " off"));
        return wanted;
    }

    /** A word is a run of letters, and nothing quotes or escapes. */
    private static final class Words extends DefaultParser {
        Words() {
            setQuoteChars(new char[0]);
            setEscapeChars(new char[0]);
        }

        @Override
        public boolean isDelimiterChar(CharSequence buffer, int index) {
            return !Character.isLetter(buffer.charAt(index));
        }
    }
}
