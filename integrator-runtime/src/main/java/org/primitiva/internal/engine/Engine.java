package org.primitiva.internal.engine;

import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.shorten.Shortener;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/** Integrates with rule sets, earlier ones first. It holds no state between integrals. */
public final class Engine {
    private static final String BUILT_IN_RULES = "org.primitiva.rules.internal.BuiltInRules";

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

    /** Integrates in the symbol x, within the thread's {@link org.primitiva.internal.Deadline}. */
    public Outcome integrate(Term integrand, Term x, boolean recordSteps) {
        Integration integration = new Integration(ruleSets);
        Term integral = Functions.call(Kind.INT, integrand, x);
        Term answer = Shortener.shorten(integration.integrate(integral), x);
        return new Outcome(answer, recordSteps ? integration.steps(integral) : List.of());
    }
}
