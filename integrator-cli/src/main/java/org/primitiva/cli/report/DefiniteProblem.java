package org.primitiva.cli.report;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.primitiva.Result;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.definite.ValueCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** Judges the value of a definite integral at the problem's values of its parameters. */
final class DefiniteProblem {
    private static final double TOLERANCE = 1e-8;

    private final Problem problem;
    private final Map<Term, Term> point = new HashMap<>();

    DefiniteProblem(Problem problem) {
        this.problem = problem;
        for (Node rule : Syntax.parse(problem.sample()).args()) {
            if (!rule.is("Rule", 2)) {
                throw new SyntaxError("expected a value, such as a -> 2", rule.start());
            }
            point.put(Syntax.term(rule.arg(0)), Syntax.term(rule.arg(1)));
        }
    }

    boolean isExcludedBy(Result result) {
        return Stream.concat(result.assumptions().stream(), result.conditions().stream())
                .anyMatch(this::fails);
    }

    private boolean fails(String condition) {
        try {
            return Assumptions.NONE.decide(Trees.replace(Syntax.term(condition), point)) == Truth.NO;
        } catch (SyntaxError | Undefined unreadable) {
            return false;
        }
    }

    /** By the optimal value if both can be evaluated, and otherwise by quadrature. */
    Verdict check(Term integral, Term answer) {
        if (problem.diverges()) {
            return Verdict.FAILED;
        }
        try {
            Complex expected = value(Syntax.term(problem.optimal()));
            boolean equal = value(answer).subtract(expected).abs() <= TOLERANCE * expected.abs() + 1e-13;
            return equal ? Verdict.VERIFIED : Verdict.FAILED;
        } catch (SyntaxError | Undefined noValue) {
            ValueCheck.Finding finding = ValueCheck.at(integral, answer, point);
            return finding.isFault()
                    ? Verdict.FAILED
                    : finding == ValueCheck.Finding.AGREES ? Verdict.VERIFIED : Verdict.UNCHECKED;
        }
    }

    private Complex value(Term formula) {
        return Numeric.precise(Trees.replace(formula, point));
    }
}
