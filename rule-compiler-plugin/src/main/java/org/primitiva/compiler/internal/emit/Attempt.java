package org.primitiva.compiler.internal.emit;

/**
 * One try at a match. Each choice that the match makes is a loop, and all that follows stands inside it, so a failure
 * goes on to the next binding simply by continuing the innermost loop.
 */
final class Attempt {
    private final Body body;
    private final String exit;
    private int loops;

    /** The exit is the statement for a failure when no choice is left. */
    Attempt(Body body, String exit) {
        this.body = body;
        this.exit = exit;
    }

    void choose(String loop, Object... args) {
        body.open(loop, args);
        loops++;
    }

    void failIf(String format, Object... args) {
        body.statement("if ($L) $L", Code.of(format, args), failure());
    }

    /** Fails unless the test holds, and tells the context which condition it was. */
    void require(Code test, String text) {
        body.open("if (!$L)", test);
        body.statement("context.reject($L)", Java.string(Java.oneLine(text)));
        body.statement("$L", failure());
        body.close();
    }

    /** Ends the loops, and says whether there were any: only then can control pass beyond them. */
    boolean close() {
        for (int i = 0; i < loops; i++) {
            body.close();
        }
        return loops > 0;
    }

    private String failure() {
        return loops > 0 ? "continue" : exit;
    }
}
