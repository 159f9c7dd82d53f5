package com.example.calculus;

import java.time.Duration;
import java.util.function.DoubleUnaryOperator;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;

/** Where a body is at the time t, given its velocity as a user typed it. It starts at 0. */
public final class Motion {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options OPTIONS = Options.defaults().withTimeout(Duration.ofSeconds(10));
    private static final Expr T = Expr.symbol("t");

    private final Expr position;

    /** Throws IllegalArgumentException, with a message for the user, if the text is bad or has no known integral. */
    public Motion(String velocity) {
        Result result = INTEGRATOR.integrate(Expr.parse(velocity), T, OPTIONS);
        if (!result.isSolved()) {
            throw new IllegalArgumentException(result.message());
        }
        Expr antiderivative = result.answer().orElseThrow();
        position = antiderivative.subtract(antiderivative.substitute(T, Expr.of(0)));
    }

    /** The position as a formula to typeset. */
    public String latex() {
        return position.toString(Format.LATEX);
    }

    /** The position as a function to plot. */
    public DoubleUnaryOperator position() {
        return position.toFunction(T);
    }
}
