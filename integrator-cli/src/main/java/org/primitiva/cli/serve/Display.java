package org.primitiva.cli.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.Result;
import org.primitiva.cli.JsonObject;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** What the page needs beside the batch object: the answer in every format, its decimal, and typeset conditions. */
final class Display {
    private static final long NANOS_FOR_DECIMAL = 1_000_000_000;

    private Display() {}

    static JsonObject of(Result result) {
        List<String> shown = new ArrayList<>();
        List<Term> conditions = new ArrayList<>();
        for (String line : Stream.concat(result.assumptions().stream(), result.conditions().stream())
                .toList()) {
            Term condition = condition(line);
            if (condition == null) {
                shown.add(new JsonObject().text("text", line).toString());
            } else if (!Assumptions.of(conditions).proves(condition)) {
                conditions.add(condition);
                shown.add(new JsonObject()
                        .text("latex", LatexPrinter.print(condition))
                        .toString());
            }
        }
        JsonObject json = new JsonObject()
                .array("conditions", shown)
                .text("holdsIf", Conditions.and(conditions).toString());
        Expr answer = result.answer().orElse(null);
        return answer == null || !result.isSolved()
                ? json
                : json.text("wolfram", answer.toString())
                        .text("infix", answer.toString(Format.INFIX))
                        .text("java", answer.toString(Format.JAVA))
                        .raw("decimal", number(decimal(answer)));
    }

    /** Null for a line in words, such as "x is real". */
    private static @Nullable Term condition(String line) {
        try {
            return line.contains(" is ") ? null : Reader.condition(line);
        } catch (SyntaxError inWords) {
            return null;
        }
    }

    private static double decimal(Expr answer) {
        Deadline deadline = Deadline.after(NANOS_FOR_DECIMAL);
        try (deadline) {
            return answer.evaluate(Map.of());
        } catch (IllegalArgumentException | ArithmeticException | Deadline.Expired noNumber) {
            return Double.NaN;
        }
    }

    /** A JSON number, or null for what is not finite. */
    static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "null";
    }

    static List<String> quoted(List<String> lines) {
        return lines.stream().map(JsonObject::quote).toList();
    }
}
