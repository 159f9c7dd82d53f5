package org.primitiva.internal.integrate.definite;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/**
 * What became of a definite integral.
 *
 * @param value meaningless unless there is a value
 * @param condition on the parameters, under which the finding holds
 * @param remark why there is no value, or why it is not exact
 */
public record Verdict(Finding finding, Term value, Term condition, String remark) {
    /** How the work ended. */
    public enum Finding {
        EXACT,
        APPROXIMATE,
        QUADRATURE,
        DIVERGENT,
        OPEN
    }

    public static Verdict exact(Term value) {
        return new Verdict(Finding.EXACT, value, Sym.TRUE, "");
    }

    public static Verdict without(Finding finding, @Nullable String remark) {
        return new Verdict(finding, Rat.ZERO, Sym.TRUE, String.valueOf(remark));
    }

    public boolean hasValue() {
        return finding != Finding.DIVERGENT && finding != Finding.OPEN;
    }

    public Verdict with(Term newValue, Term newCondition) {
        return new Verdict(finding, newValue, newCondition, remark);
    }
}
