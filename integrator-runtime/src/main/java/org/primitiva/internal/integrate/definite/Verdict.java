package org.primitiva.internal.integrate.definite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * What became of a definite integral.
 *
 * @param value meaningless unless there is a value
 * @param remark why there is none, or why it is not exact
 */
public record Verdict(Finding finding, Term value, String remark, List<String> assumptions) {
    /** How the work ended. */
    public enum Finding {
        EXACT,
        APPROXIMATE,
        QUADRATURE,
        DIVERGENT,
        OPEN
    }

    static Verdict without(Finding finding, @Nullable String remark) {
        return new Verdict(finding, Rat.ZERO, String.valueOf(remark), List.of());
    }
}
