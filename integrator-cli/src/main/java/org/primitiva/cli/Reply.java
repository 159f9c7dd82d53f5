package org.primitiva.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Result;
import org.primitiva.Result.Verification;
import org.primitiva.Step;
import org.primitiva.internal.support.Deadline;

/** All that is said about one input, as text or as JSON. Its expressions are printed within the time limit. */
final class Reply {
    private final Settings settings;
    private String status = "error";
    private String message = "";
    private String answer = "";
    private List<String> notes = List.of();
    private List<String> assumptions = List.of();
    private List<String> conditions = List.of();
    private String method = "";
    private String workedSolution = "";

    /** Whether a worked solution ends with something else than the answer: not in Java, no decimal, or one addend. */
    private boolean answerApart;

    private boolean definite;
    private boolean nonElementary;
    private List<StepText> steps = List.of();
    private @Nullable Verification verification;
    private @Nullable Result result;
    private @Nullable InputException badInput;
    private @Nullable Throwable fault;
    private long nanos;

    /** What is so far is empty where it is too long. Only a step of a worked solution has a method and lines. */
    private record StepText(
            String rule,
            String description,
            String integral,
            String result,
            String soFar,
            String method,
            List<Step.Line> lines) {}

    private Reply(Settings settings) {
        this.settings = settings;
    }

    /** Does an integral on this thread. It never throws. */
    static Reply to(String input, Integrator integrator, Settings settings) {
        Reply reply = new Reply(settings);
        long start = System.nanoTime();
        Deadline deadline = Deadline.after(settings.options.timeout().toNanos());
        try (deadline) {
            reply.take(integrator.integrate(input, settings.options));
        } catch (InputException refusal) {
            reply.badInput = refusal;
            reply.message = refusal.getMessage();
        } catch (Deadline.Expired expired) {
            return outOfTime(settings, System.nanoTime() - start);
        } catch (ArithmeticException limit) {
            reply = new Reply(settings);
            reply.message = "the answer could not be printed: " + limit.getMessage();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            reply = new Reply(settings);
            reply.fault = failure;
            reply.message = "the answer could not be printed";
        }
        reply.nanos = System.nanoTime() - start;
        return reply;
    }

    static Reply outOfTime(Settings settings, long nanos) {
        Reply reply = new Reply(settings);
        reply.status = "timeout";
        reply.message = nanos < settings.options.timeout().toNanos() ? "interrupted" : "out of time";
        reply.nanos = nanos;
        return reply;
    }

    private void take(Result result) {
        this.result = result;
        // Java has no notation for an integral, as steps and unsolved answers hold.
        Format format = settings.style == Style.JAVA ? Format.WOLFRAM : settings.style.format;
        status = result.status().name().toLowerCase(Locale.ROOT);
        message = result.message();
        notes = result.notes();
        assumptions = result.assumptions();
        conditions = result.conditions();
        nonElementary = result.isProvedNonElementary();
        if (result.isSolved() && (settings.options.numeric() || settings.options.verification())) {
            definite = !result.integral().orElseThrow().args().get(1).isSymbol();
            method = !definite || !settings.options.numeric()
                    ? ""
                    : result.isByQuadrature() ? "quadrature" : "closed form";
        }
        verification = result.verification().orElse(null);
        fault = result.cause().orElse(null);
        answer = result.answer().isPresent()
                ? result.answer().get().toString(result.isSolved() ? settings.style.format : format)
                : "";
        steps = new ArrayList<>();
        for (Step step : result.steps()) {
            Expr soFar = step.soFar().orElse(null);
            steps.add(new StepText(
                    step.rule(),
                    step.description(),
                    step.integral().toString(format),
                    step.result().toString(format),
                    soFar == null ? "" : soFar.toString(format),
                    step.method().orElse(""),
                    step.lines(format)));
        }
        workedSolution = steps.isEmpty() ? "" : result.workedSolution(format);
        answerApart = !workedSolution.isEmpty()
                && (settings.style == Style.JAVA
                        || settings.options.numeric()
                        || !result.integral().orElseThrow().head().equals("Int"));
    }

    int exitStatus() {
        boolean right = status.equals("solved") && verification != Verification.FAILED;
        return badInput != null ? Main.BAD_INPUT : right ? Main.OK : Main.NO_ANSWER;
    }

    /** Shows the reply to a single integral: steps and answer on standard output, remarks on standard error. */
    void show(Streams streams) {
        for (String note : notes) {
            streams.complain("note: " + note);
        }
        if (settings.style == Style.JSON) {
            streams.print(json().toString());
        } else if (!workedSolution.isEmpty()) {
            streams.print(workedSolution + (answerApart && !answer.isEmpty() ? "\n" + answer : ""));
        } else if (!answer.isEmpty()) {
            streams.print(stepsAsText() + answer);
        }
        if (settings.style != Style.JSON) {
            showQualifications(streams);
        }
        if (!message.isEmpty()) {
            streams.complain(message + (badInput == null ? "" : "\n" + badInput.excerpt()));
        }
        if (verification != null && settings.style != Style.JSON) {
            streams.complain(
                    switch (verification) {
                        case VERIFIED ->
                            definite
                                    ? "verified: quadrature gives the same value"
                                    : "verified: the answer's derivative equals the integrand";
                        case FAILED -> "verification failed: the answer's derivative differs from the integrand";
                        case UNCHECKED -> "the answer could not be checked";
                    });
        }
        traceFault(streams);
    }

    private void showQualifications(Streams streams) {
        if (settings.conditions && !conditions.isEmpty()) {
            streams.print((settings.style == Style.LATEX ? "% if " : "if ") + String.join(" && ", conditions));
        }
        if (!assumptions.isEmpty()) {
            streams.complain("assumed: " + String.join("; ", assumptions));
        }
        if (!method.isEmpty()) {
            streams.complain("value by " + method);
        }
        if (nonElementary) {
            streams.complain("proved: this integrand has no elementary antiderivative");
        }
    }

    private static void addLines(JsonObject json, String field, List<String> lines) {
        if (!lines.isEmpty()) {
            List<String> quoted = new ArrayList<>();
            for (String line : lines) {
                quoted.add(JsonObject.quote(line));
            }
            json.array(field, quoted);
        }
    }

    private String stepsAsText() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            StepText step = steps.get(i);
            String heading = (i + 1) + ". " + step.rule() + (step.description().isEmpty() ? "" : ": ");
            // In LaTeX the prose is a comment, so that the formulas can be pasted as they stand.
            boolean latex = settings.style == Style.LATEX;
            text.append(latex ? "% " : "").append(heading).append(step.description());
            text.append("\n   ").append(step.integral()).append(" = ").append(step.result());
            if (i > 0 && !step.soFar().isEmpty()) {
                text.append(latex ? " \\\\\n   \\text{so far: } " : "\n   so far: ")
                        .append(step.soFar());
            }
            text.append(latex ? " \\\\\n" : "\n");
        }
        return text.toString();
    }

    JsonObject json() {
        JsonObject json = new JsonObject().text("status", status);
        if (!answer.isEmpty()) {
            json.text("result", answer);
        }
        if (!message.isEmpty()) {
            json.text("message", message);
        }
        if (badInput != null) {
            json.raw("column", Integer.toString(badInput.column()));
        }
        long micros = nanos / 1000;
        json.raw(
                "millis",
                micros / 1000 + "." + Long.toString(1000 + micros % 1000).substring(1));
        if (verification != null) {
            json.text("verification", verification.name().toLowerCase(Locale.ROOT));
        }
        if (!method.isEmpty()) {
            json.text("method", method);
        }
        if (nonElementary) {
            json.raw("elementary", "false");
        }
        addLines(json, "notes", notes);
        addLines(json, "assumptions", assumptions);
        addLines(json, "conditions", conditions);
        if (!workedSolution.isEmpty()) {
            json.text("workedSolution", workedSolution);
        }
        boolean stepped = settings.options.steps() && !(answer.isEmpty() && workedSolution.isEmpty());
        return stepped ? json.array("steps", stepsAsJson()) : json;
    }

    private List<String> stepsAsJson() {
        List<String> objects = new ArrayList<>();
        for (StepText step : steps) {
            JsonObject json = new JsonObject()
                    .text("rule", step.rule())
                    .text("description", step.description())
                    .text("integral", step.integral())
                    .text("result", step.result());
            if (!step.method().isEmpty()) {
                json.text("method", step.method())
                        .array("lines", step.lines().stream().map(Reply::asJson).toList());
            }
            objects.add((step.soFar().isEmpty() ? json : json.text("soFar", step.soFar())).toString());
        }
        return objects;
    }

    private static String asJson(Step.Line line) {
        JsonObject json = new JsonObject();
        addLines(json, "prose", line.prose());
        addLines(json, "sides", line.sides());
        return json.toString();
    }

    List<String> notes() {
        return notes;
    }

    @Nullable
    Result result() {
        return result;
    }

    void traceFault(Streams streams) {
        if (fault != null) {
            trace(fault, streams);
        }
    }

    /** A stack trace is shown only to someone who asks for it. */
    static void trace(Throwable fault, Streams streams) {
        if (System.getenv("PRIMITIVA_DEBUG") != null) {
            fault.printStackTrace(streams.err());
        } else {
            streams.complain("for a bug report, set PRIMITIVA_DEBUG=1 and run this again");
        }
    }
}
