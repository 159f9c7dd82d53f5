package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.integrate.real.Glance;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.numeric.OnBranch;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/** Integrates with rule sets, earlier ones first. It holds no state between integrals. */
public final class Engine {
    public static final String BUILT_IN_RULES = "org.primitiva.rules.internal.BuiltInRules";

    private final List<RuleSet> ruleSets;
    private final boolean onRealLine;
    private final boolean statesBranches;

    public Engine(List<RuleSet> ruleSets) {
        this(ruleSets, false, false);
    }

    private Engine(List<RuleSet> ruleSets, boolean onRealLine, boolean statesBranches) {
        this.ruleSets = List.copyOf(ruleSets);
        this.onRealLine = onRealLine;
        this.statesBranches = statesBranches;
    }

    /** An engine in which the rules that hold only on the real line apply too. {@link #realForm} is the next step. */
    public Engine onRealLine() {
        return new Engine(ruleSets, true, statesBranches);
    }

    /** An engine whose answers may hold on one branch only. The caller must report {@link Outcome#rightOfZero}. */
    public Engine statingBranches() {
        return new Engine(ruleSets, onRealLine, true);
    }

    /** The rules of primitiva-rules, which is built after this module and so is found by name. */
    public static RuleSet builtInRules() {
        return rulesNamed(BUILT_IN_RULES);
    }

    /** A rule set of that jar, which is loaded now. */
    public static RuleSet rulesNamed(String className) {
        try {
            return Class.forName(className)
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
        if (!onRealLine) {
            return integrate(integration, integrand, x, recordSteps);
        }
        RealLine line = RealLine.in(integration.analyses());
        line.allowRealRules();
        Outcome outcome = integrate(integration, integrand, x, recordSteps);
        // A substitution may have handed a rule for the real line a variable that is not real.
        boolean sound = !line.isReliedOn()
                || (outcome.solved() && checkOnRealLine(integrand, outcome.result(), x) == Verdict.VERIFIED);
        return sound ? outcome : integrate(new Integration(ruleSets), integrand, x, recordSteps);
    }

    /** Checks an antiderivative at real points where the integrand is real. */
    public Verdict checkOnRealLine(Term integrand, Term answer, Term x) {
        return Slopes.checkStep(integrand, answer, x, new Integration(ruleSets));
    }

    /** Any antiderivative of the integrand, in a form that is real and continuous where the integrand is. */
    public RealAnswer realForm(Term antiderivative, Term integrand, Term x) {
        return RealAnswer.of(new Integration(ruleSets), antiderivative, integrand, x);
    }

    private Outcome integrate(Integration integration, Term integrand, Term x, boolean recordSteps) {
        Term integral = Functions.call(Kind.INT, integrand, x);
        if (statesBranches) {
            integration.allowBranchFor(integrand);
        }
        OnBranch found = OnBranch.of(integration.integrate(integral));
        Term answer = Shortener.shorten(found.value(), x);
        if (HiddenZeros.spoil(answer, integrand)) {
            return new Outcome(integral, List.of());
        }
        List<Application> steps = recordSteps ? integration.steps(integral) : List.of();
        Term region = Glance.regionOfComplexCall(answer, integrand, x);
        return new Outcome(
                region == null ? answer : RealAnswer.converted(integration, Slopes.MIRROR, answer, region, x),
                steps,
                found.rightOfZero());
    }
}
