package org.primitiva.compiler.internal.verify;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;
import org.primitiva.link.wolfram.Answers;

/** Verifies a rule for antiderivatives by differentiation, also on instances of its pattern and neighbours of its examples. */
final class IndefiniteTrial extends Trial {
    private static final int WANTED = 8;
    private static final int TRIES = 40;

    /** The examples, and instances until so many have passed, are also checked far from the real axis. */
    private static final int FAR_FROM_AXIS = 4;

    /** A rule that is not yet seen to apply is worth a longer search. */
    private static final int TRIES_FOR_FIRST = 400;

    /** The rules that the inner integrals of one made-up instance may try. */
    private static final int INNER_RULES = 3_000;

    private static final int MAX_RESULT_LEAVES = 3_000;

    IndefiniteTrial(Definition definition, Rule rule, List<RuleSet> ruleSets, long seed) {
        super(definition, rule, ruleSets, seed);
    }

    @Override
    void explore(List<Term> examples, Clause clause, Random random) {
        Variations variations = new Variations(examples, random);
        search(new PatternInstances(definition.result(), clause, variations.parts(), random)::next, WANTED);
        if (!examples.isEmpty()) {
            search(variations::next, WANTED);
        }
    }

    @Override
    int tries() {
        return passed == 0 && unchecked == null ? TRIES_FOR_FIRST : TRIES;
    }

    @Override
    @Nullable
    String doubt() {
        if (passed > 0) {
            return null;
        }
        return unchecked == null
                ? "no integrand was found that it applies to; give it an example"
                : "its result for " + unchecked + " could not be checked";
    }

    @Override
    boolean applies(Term integrand, boolean example) {
        TrialContext context = new TrialContext(ruleSets, example ? Integer.MAX_VALUE : INNER_RULES);
        boolean applied = applies(integrand, context, example);
        RealLine line = RealLine.in(context.analyses());
        line.allowRealRules();
        return (line.isReliedOn() && applies(integrand, context, example)) || applied;
    }

    private boolean applies(Term integrand, TrialContext context, boolean example) {
        Term result = rule.apply(integrand, Samples.X, context);
        if (result != null && (example || result.leafCount() <= MAX_RESULT_LEAVES)) {
            judge(integrand, result, context, example);
        }
        return result != null;
    }

    private void judge(Term instance, Term value, TrialContext context, boolean example) {
        Term integrand = Answers.activated(instance);
        Term result = Answers.activated(value);
        boolean real =
                Slopes.isSlope(integrand) || RealLine.in(context.analyses()).isReliedOn();
        Verdict verdict = real
                ? Slopes.checkStep(integrand, result, Samples.X, context)
                : AnswerCheck.checkStep(integrand, result, Samples.X, context, example);
        if (verdict == Verdict.FAILED && !context.misled()) {
            noteWrong(integrand, result, "whose derivative is not that integrand");
        } else if (verdict == Verdict.VERIFIED) {
            passed++;
            boolean wanted = !real && caution.isEmpty() && (example || passed <= FAR_FROM_AXIS) && !context.misled();
            if (wanted && AnswerCheck.failsFarFromAxis(integrand, result, Samples.X, context)) {
                caution = "holds only near the real axis: for " + integrand + " its result is wrong at other complex x";
            }
        } else {
            noteUnchecked(integrand);
        }
    }
}
