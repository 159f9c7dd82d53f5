package org.primitiva.internal.lesson;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.school.Tidying;
import org.primitiva.link.Term;

/** The antiderivatives that solutions come to. */
final class Answers {
    private final Analyses analyses;
    private final Term x;
    private final Map<Solution, Term> known = new IdentityHashMap<>();

    Answers(Analyses analyses, Term x) {
        this.analyses = analyses;
        this.x = x;
    }

    Term of(Solution solution) {
        Term answer = known.get(solution);
        if (answer == null) {
            Term result = solution.move().result();
            Term triangle = solution.move().page().triangle;
            if (result.kind() == Kind.SUBST) {
                Term inner = beforeGoingBack(solution);
                answer = triangle == null
                        ? Trees.replace(inner, x, result.arg(2))
                        : Tidying.byTriangle(inner, triangle, x);
            } else {
                answer = filled(result, solution);
            }
            answer = solution.move().is(Move.GENERAL)
                    ? answer
                    : new Tidying(analyses, solution.integrand(), x).of(answer);
            known.put(solution, answer);
        }
        return answer;
    }

    /** The answer of a substitution in its new variable. */
    Term beforeGoingBack(Solution solution) {
        Term integral = solution.move().result().arg(0);
        Term inner = filled(Parts.variableFactors(integral, x), solution);
        return Sums.distribute(Parts.constantFactors(integral, x), inner);
    }

    private Term filled(Term term, Solution solution) {
        if (term.kind() == Kind.INT) {
            return of(Objects.requireNonNull(solution.parts().get(term.arg(0))));
        }
        return term.contains(Kind.INT.bit()) ? Trees.mapArgs(term, part -> filled(part, solution)) : term;
    }
}
