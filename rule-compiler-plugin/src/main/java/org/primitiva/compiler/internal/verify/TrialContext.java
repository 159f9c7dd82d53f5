package org.primitiva.compiler.internal.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;
import org.primitiva.link.wolfram.Answers;

/** What a rule on trial sees: an integration of bounded effort, whose answers are kept to place the blame. */
final class TrialContext extends Context {
    private final Map<Term, Term> answers = new LinkedHashMap<>();
    private final Integration inner;
    private int rulesLeft;

    /** Thrown once the inner integrals have tried as many rules as they may. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    TrialContext(List<RuleSet> ruleSets, int rules) {
        rulesLeft = rules;
        inner = new Integration(ruleSets) {
            @Override
            public void reach(Rule reached) {
                if (rulesLeft-- < 0) {
                    throw new Exhausted();
                }
            }
        };
    }

    /** Whether another rule handed the rule on trial a wrong integral. */
    boolean misled() {
        return answers.entrySet().stream().anyMatch(done -> {
            Term integral = Answers.activated(done.getKey());
            return AnswerCheck.checkStep(
                            integral.arg(0), Answers.activated(done.getValue()), integral.arg(1), inner, false)
                    == Verdict.FAILED;
        });
    }

    @Override
    public Term integrate(Term expression) {
        Term answer = inner.integrate(expression);
        if (expression.kind() == Kind.INT) {
            answers.put(expression, answer);
        }
        return answer;
    }

    @Override
    public boolean canIntegrate(Term integrand, Term variable) {
        return inner.canIntegrate(integrand, variable);
    }

    @Override
    public Term giveUp(Term integrand, Term variable) {
        return inner.giveUp(integrand, variable);
    }

    @Override
    public @Nullable Term partial(Term call, int index) {
        return inner.partial(call, index);
    }
}
