package org.primitiva.internal.engine;

import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.numeric.OnBranch;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * What became of an integral.
 *
 * @param result the antiderivative, with {@code Int} left in it where no rule applied
 * @param steps if they were asked for, the rules used, each before those for its inner integrals; an integral that
 *     occurs twice is done once
 * @param rightOfZero the result holds only where each of these has a positive real part
 */
public record Outcome(Term result, List<Application> steps, List<Term> rightOfZero) {
    public Outcome(Term result, List<Application> steps) {
        this(result, steps, List.of());
    }

    /** The result with its branch, for a check. */
    public Term claim() {
        return OnBranch.stated(result, Terms.list(rightOfZero));
    }

    public boolean solved() {
        return !result.contains(Kind.INT.bit());
    }
}
