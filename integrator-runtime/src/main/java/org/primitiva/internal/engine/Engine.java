package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/** Integrates with rule sets, earlier ones first. It holds no state between integrals. */
public final class Engine {
    public static final String BUILT_IN_RULES = "org.primitiva.rules.internal.BuiltInRules";

    private final List<RuleSet> ruleSets;

    public Engine(List<RuleSet> ruleSets) {
        this.ruleSets = List.copyOf(ruleSets);
    }

    /** The rules of primitiva-rules, which is built after this module and so is found by name. */
    public static RuleSet builtInRules() {
        try {
            return Class.forName(BUILT_IN_RULES)
                    .asSubclass(RuleSet.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("org.primitiva:primitiva-rules is not on the class path", missing);
        }
    }

    List<RuleSet> ruleSets() {
        return ruleSets;
    }

    /** The names of the functions that the rule sets declare. */
    public List<String> declaredFunctions() {
        List<String> names = new ArrayList<>();
        for (RuleSet rules : ruleSets) {
            names.addAll(rules.functions());
        }
        return names;
    }

    /** Checks an antiderivative numerically, with the derivatives that the rule sets declare. */
    public Verdict check(Term integrand, Term answer, Term x) {
        return declaredFunctions().isEmpty()
                ? AnswerCheck.check(integrand, answer, x)
                : AnswerCheck.checkStep(integrand, answer, x, new Integration(ruleSets), true);
    }

    /** Integrates in the symbol x, within the thread's {@link org.primitiva.internal.support.Deadline}. */
    public Outcome integrate(Term integrand, Term x, boolean recordSteps) {
        Integration integration = new Integration(ruleSets);
        Term integral = Functions.call(Kind.INT, integrand, x);
        Term answer = Shortener.shorten(integration.integrate(integral), x);
        if (HiddenZeros.spoil(answer, integrand)) {
            return new Outcome(integral, List.of());
        }
        return new Outcome(answer, recordSteps ? integration.steps(integral) : List.of());
    }
}
