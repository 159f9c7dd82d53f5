package org.primitiva.cli.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.primitiva.cli.Main;
import org.primitiva.cli.Streams;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code primitiva explain}. */
@Command(
        name = "explain",
        description = "Show which rules an integral reaches, and what turns each away.",
        footer = {
            "",
            "The integrals that the chosen rule leaves are explained in turn.",
            "Exit status: 0, 1 if an integral is left undone, 2 on bad input."
        })
public final class ExplainCommand implements Callable<Integer> {
    private static final int MAX_INTEGRALS = 20;
    private static final int SECONDS = 30;

    private final Streams streams;

    @Option(names = "--help", usageHelp = true, description = "Show this help message and exit.")
    private boolean help;

    @Parameters(paramLabel = "EXPR", description = "An integrand or an integral.")
    private String text = "";

    public ExplainCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Deadline deadline = Deadline.after(TimeUnit.SECONDS.toNanos(SECONDS));
        try (deadline) {
            Integral problem = Reader.integral(text);
            return explainAll(Functions.call(Kind.INT, problem.integrand(), problem.variable()));
        } catch (SyntaxError error) {
            streams.complain("column " + Excerpt.column(text, error.offset()) + ": "
                    + Excerpt.printable(error.getMessage()) + "\n" + Excerpt.caret(text, error.offset()));
            return Main.BAD_INPUT;
        } catch (Deadline.Expired expired) {
            streams.complain("out of time after " + SECONDS + " s");
            return Main.NO_ANSWER;
        }
    }

    private int explainAll(Term whole) {
        Deque<Term> open = new ArrayDeque<>(List.of(whole));
        Set<Term> seen = new HashSet<>(open);
        boolean stuck = false;
        for (int shown = 0; shown < MAX_INTEGRALS && !open.isEmpty(); shown++) {
            Term integral = open.remove();
            streams.print((shown == 0 ? "" : "\n") + integral);
            Explanation explanation = Explanation.of(Engine.builtInRules(), integral.arg(0), integral.arg(1));
            show(explanation);
            Term result = explanation.result();
            if (result == null || explanation.declined()) {
                stuck = true;
            } else {
                Trees.calls(result, Kind.INT.bit()).stream().filter(seen::add).forEach(open::add);
            }
        }
        if (!open.isEmpty()) {
            streams.print("\nNot shown: " + open.size() + " more, from " + open.peek());
        }
        return stuck ? Main.NO_ANSWER : Main.OK;
    }

    private void show(Explanation explanation) {
        Rule applied = explanation.applied();
        List<String> unmatched = new ArrayList<>();
        for (Rule rule : explanation.reached()) {
            if (rule != applied && explanation.refusals(rule).isEmpty()) {
                unmatched.add(rule.name());
            } else if (rule != applied) {
                streams.print("  " + title(rule) + " fails: " + String.join("; ", explanation.refusals(rule)));
            }
        }
        if (!unmatched.isEmpty()) {
            streams.print("  reached, but the pattern does not match: " + String.join(", ", unmatched));
        }
        streams.print(
                applied == null
                        ? "  no rule applies"
                        : "  " + title(applied) + " applies: " + applied.description() + "\n  = "
                                + explanation.result());
    }

    private static String title(Rule rule) {
        return rule.name() + " (" + rule.place() + ")";
    }
}
