package org.primitiva.internal.numeric;

import java.util.List;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** An antiderivative that is claimed only where each of some terms has a positive real part. With none, everywhere. */
public record OnBranch(Term value, List<Term> rightOfZero) {
    private static final Sym HEAD = Sym.of("OnBranch");

    /** States the branch of a rule's whole result. */
    @Builtin(value = "OnBranch", patient = true)
    public static Term stated(Term value, Term rightOfZero) {
        return rightOfZero.size() == 0 ? value : Terms.call(HEAD, value, rightOfZero);
    }

    public static OnBranch of(Term result) {
        return result.size() == 2 && result.head().equals(HEAD)
                ? new OnBranch(result.arg(0), List.of(result.arg(1).args()))
                : new OnBranch(result, List.of());
    }
}
