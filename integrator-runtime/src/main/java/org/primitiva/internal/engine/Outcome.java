package org.primitiva.internal.engine;

import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;

/**
 * What became of an integral.
 *
 * @param result the antiderivative, with {@code Int} left in it where no rule applied
 * @param steps if they were asked for, the rules used, each before those for its inner integrals; an integral that
 *     occurs twice is done once
 */
public record Outcome(Term result, List<Application> steps) {
    public boolean solved() {
        return !result.contains(Kind.INT.bit());
    }
}
