package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** The heuristic of Risch and Norman: antiderivatives by {@link UndeterminedCoefficients}, from two sets of candidates. */
public final class RischNorman {
    private RischNorman() {}

    /**
     * A term whose derivative is u, combined from monomials in the parts of u, the listed terms and the integrals of the
     * listed integrands; or else False.
     */
    @Builtin("CombinationWithDerivative")
    public static Term combinationWithDerivative(Term u, Term terms, Term integrands, Term x) {
        List<Term> extras = new ArrayList<>(List.of(terms.args()));
        for (Term integrand : integrands.args()) {
            extras.add(Functions.call(Kind.INT, integrand, x));
        }
        Term combination = ProductRuleCandidates.antiderivative(u, extras, x);
        return combination == null ? Sym.FALSE : combination;
    }

    /**
     * An antiderivative of u that has been checked by differentiation; False if none is found. If halfAngles is True, sines
     * and cosines are made rational in a tangent or an exponential.
     */
    @Builtin("ParallelRisch")
    public static Term parallelRisch(Term u, Term halfAngles, Term x) {
        try {
            Term answer = DegreeBoundCandidates.antiderivative(new Tower(u, x, halfAngles == Sym.TRUE));
            return answer != null && AnswerCheck.check(u, answer, x) == AnswerCheck.Verdict.VERIFIED
                    ? answer
                    : Sym.FALSE;
        } catch (Undefined outOfReach) {
            return Sym.FALSE;
        }
    }
}
