package com.example.benchmark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A native system that reads integrals on its standard input, and how to put them to it. */
enum Peer {
    MAXIMA("Maxima", "maxima --very-quiet", "display2d: false$\nlinel: 1000000$\n"),
    GIAC("Giac", "giac", ""),
    FRICAS("FriCAS", "fricas -nosman", "");

    /** Stands before each answer. The questions spell it in two parts, since some systems echo them. */
    static final String MARK = "ANSWER:";

    private static final Pattern TOKEN = Pattern.compile("[A-Za-z]\\w*\\[?|[\\d.]+|\\S");
    private static final Pattern GIVING_UP =
            Pattern.compile("(integrate|integral|limit)\\(|failed|potentialPole|undef|[Ee]rror");

    final String title;
    final List<String> command;
    final String settings;

    Peer(String title, String command, String settings) {
        this.title = title;
        this.command = List.of(command.split(" "));
        this.settings = settings;
    }

    boolean isInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command.get(0))));
    }

    /** The line that does an {@code Int[f, x]} or {@code Int[f, {x, a, b}]}, and prints the answer as one text. */
    String question(String problem) {
        List<String> items = Problems.items(problem);
        String over = items.get(1);
        List<String> range = (over.startsWith("{") ? Problems.items(over) : List.of(over))
                .stream().map(this::spelt).toList();
        String where = this == FRICAS && range.size() == 3
                ? "%s = (%s)..(%s)".formatted(range.toArray())
                : String.join(", ", range);
        String integral = "integrate(" + spelt(items.get(0)) + ", " + where + ")";
        return switch (this) {
            case MAXIMA -> "print(concat(\"ANS\", \"WER:\"), " + integral + ")$\n";
            case GIAC -> "\"ANS\" + \"WER:\" + string(" + integral + ")\n";
            case FRICAS -> "output(concat([\"ANS\", \"WER:\", unparse(" + integral + "::InputForm)]))\n";
        };
    }

    /** Whether the reply to one question holds an answer. It is not checked. */
    static boolean answers(String reply) {
        String unwrapped = reply.replaceAll("\\s", "");
        int mark = unwrapped.indexOf(MARK);
        return mark >= 0 && !GIVING_UP.matcher(unwrapped).find(mark);
    }

    /** Token by token, so that the peer gets the formula as it was written, with nothing simplified. */
    private String spelt(String wolfram) {
        StringBuilder text = new StringBuilder();
        boolean afterOperand = false;
        for (String token :
                TOKEN.matcher(wolfram).results().map(MatchResult::group).toList()) {
            boolean word = Character.isLetterOrDigit(token.charAt(0));
            text.append(afterOperand && (word || token.equals("(")) ? "*" : "").append(translated(token));
            afterOperand = word ? !token.endsWith("[") : token.equals(")") || token.equals("]");
        }
        return text.toString();
    }

    /** A symbol gets a digit, as some letters mean something to a peer. */
    private String translated(String token) {
        if (token.endsWith("[")) {
            return token.replaceFirst("^Arc", "a").toLowerCase(Locale.ROOT).replace('[', '(');
        }
        return switch (token) {
            case "]" -> ")";
            case "E" -> "exp(1)";
            case "I" -> this == GIAC ? "i" : "%i";
            case "Pi" -> this == GIAC ? "pi" : "%pi";
            case "Infinity" -> this == FRICAS ? "%plusInfinity" : "inf";
            default -> Character.isLetter(token.charAt(0)) ? token + "0" : token;
        };
    }
}
