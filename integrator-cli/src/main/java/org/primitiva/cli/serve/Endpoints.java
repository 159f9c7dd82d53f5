package org.primitiva.cli.serve;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.primitiva.Integrator;
import org.primitiva.cli.BatchLine;
import org.primitiva.cli.JsonObject;
import org.primitiva.cli.serve.Fields.Field;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.SyntaxError;

/** What the server computes. Previews and plots have slots of their own, so that integrals never hold them up. */
final class Endpoints {
    /** The field by which the page asks for {@link Display}. Its value tells one open page from another. */
    private static final String PAGE = "page";

    private static final String ASSUME = "assume";

    private final Integrator integrator;
    private final Duration timeout;
    private final Slots integrals;
    private final Slots sketches;

    Endpoints(Integrator integrator, Duration timeout, int threads) {
        this.integrator = integrator;
        this.timeout = timeout;
        this.integrals = new Slots(threads);
        this.sketches = new Slots(2 * threads);
    }

    Duration timeout() {
        return timeout;
    }

    JsonObject integrate(String text, Fields options) throws InterruptedException {
        String page = options.get(PAGE);
        BatchLine line = new BatchLine(text, timeout);
        setOptions(line, options, name -> !name.equals(PAGE) && !name.equals(ASSUME));
        Supplier<JsonObject> work = () -> {
            // Reading these can take long, so it needs the slot too.
            Deadline deadline = Deadline.after(line.timeout().toNanos());
            try (deadline) {
                setOptions(line, options, ASSUME::equals);
            }
            return line.answer(integrator, (result, json) -> {
                if (!page.isEmpty()) {
                    json.raw(PAGE, Display.of(result).toString());
                }
            });
        };
        return integrals.run(page, line.timeout(), work).orElseGet(line::outOfTime);
    }

    private static void setOptions(BatchLine line, Fields options, Predicate<String> named) {
        try {
            for (Field option : options.all()) {
                if (named.test(option.name())) {
                    line.set(option.name(), option.value());
                }
            }
        } catch (IllegalArgumentException bad) {
            throw new Refusal(Refusal.BAD_REQUEST, String.valueOf(bad.getMessage()));
        }
    }

    JsonObject read(Fields form) throws InterruptedException {
        return sketch(Preview::of, form);
    }

    JsonObject plot(Fields form) throws InterruptedException {
        return sketch(Plot::of, form);
    }

    private JsonObject sketch(Function<Fields, JsonObject> work, Fields form) throws InterruptedException {
        return sketches.run("", timeout, () -> {
                    Deadline deadline = Deadline.after(timeout.toNanos());
                    try (deadline) {
                        return work.apply(form);
                    } catch (SyntaxError | Undefined bad) {
                        throw new Refusal(Refusal.BAD_REQUEST, String.valueOf(bad.getMessage()));
                    }
                })
                .orElseGet(() -> new JsonObject().text("status", "timeout").text("message", "out of time"));
    }
}
