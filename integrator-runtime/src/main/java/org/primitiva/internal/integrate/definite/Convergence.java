package org.primitiva.internal.integrate.definite;

import java.util.Map;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Where an integral converges, from the integrand's behaviour at its ends and break points. */
public final class Convergence {
    private Convergence() {}

    /**
     * A condition under which the integral of u over {x, a, b} converges. It is exact where every case could be
     * decided, and False where none was shown to converge.
     */
    @Builtin("ConvergenceCondition")
    public static Term condition(Term u, Term range) {
        Term integral = Results.integral(u, range);
        if (DefiniteIntegral.isProper(integral)) {
            return Sym.TRUE;
        }
        Verdict verdict = Allowance.CONVERGENCE.spend(() -> Regions.assuming(
                Regions.real(Results.parameters(integral)), () -> CaseMerging.of(integral, Convergence::at)));
        return verdict.finding() == Finding.EXACT ? verdict.condition() : Sym.FALSE;
    }

    private static Verdict at(Term integral, Witness witness, Map<Term, Term> mirror) {
        return switch (Pieces.of(integral, witness).converges()) {
            case YES -> Verdict.exact(Rat.ZERO);
            case NO -> Verdict.without(Finding.DIVERGENT, "");
            case UNKNOWN -> Verdict.without(Finding.OPEN, "");
        };
    }
}
