package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The state of one integration. A rule rewrites an integral into an expression that may hold further ones, and those
 * are done in turn. Each distinct integral is done once, so a three-term recurrence costs linear time.
 */
public class Integration extends Context {
    /** Integrals nested deeper than this are left undone, which ends any runaway recursion. */
    private static final int MAX_DEPTH = 300;

    /** So few that they use up only a part of the room that a probe of the stack has found. */
    private static final int LEVELS_PER_PROBE = 12;

    /** How many guesses may stand on one another, and how many integrals all guesses together may start. */
    private static final int MAX_GUESS_DEPTH = 3;

    private static final int GUESS_BUDGET = 400;

    private final List<RuleSet> ruleSets;
    private final Map<Term, Term> done = new HashMap<>();
    private final Map<Term, Application> applications = new HashMap<>();
    private final Set<Term> running = new HashSet<>();
    private final Set<Term> failedOnTrial = new HashSet<>();
    private @Nullable DefiniteIntegration definite;
    private @Nullable Term branchMayBeStatedFor;
    private boolean onTrial;
    private int standIns;
    private int guessDepth;
    private int guessBudget = GUESS_BUDGET;

    public Integration(List<RuleSet> ruleSets) {
        this.ruleSets = ruleSets;
    }

    @Override
    public final Term integrate(Term expression) {
        if (Results.holdsIntegral(expression)) {
            Verdict verdict = definite().settle(expression, Terms.list(Sym.NULL, Sym.NULL, Sym.NULL));
            return verdict.finding() == Verdict.Finding.EXACT
                    ? Results.conditional(verdict.value(), verdict.condition())
                    : expression;
        }
        boolean outer = onTrial;
        onTrial = false;
        try {
            return expression.contains(Kind.INT.bit()) ? resolve(expression, variableOf(expression)) : expression;
        } finally {
            onTrial = outer;
        }
    }

    @Override
    public final boolean canIntegrate(Term integrand, Term variable) {
        boolean outer = onTrial;
        onTrial = true;
        try {
            solve(Functions.call(Kind.INT, integrand, variable));
            return true;
        } catch (Stuck stuck) {
            return false;
        } finally {
            onTrial = outer;
        }
    }

    /**
     * A trial of a step that is only a guess. Guesses branch, so they share a budget. It counts work, not time, which
     * keeps the answer the same on every machine.
     */
    public final boolean canIntegrateOnBudget(Term integrand, Term variable) {
        guessDepth++;
        try {
            return guessDepth <= MAX_GUESS_DEPTH && canIntegrate(integrand, variable);
        } finally {
            guessDepth--;
        }
    }

    /** Whether the integral at hand is part of a guess. */
    public final boolean isGuessing() {
        return guessDepth > 0;
    }

    final boolean isOutermost() {
        return running.size() <= 1 + standIns;
    }

    /** A trial of an integral that stands for the outermost one, and so gets the rules that are kept for that. */
    final boolean canIntegrateInItsPlace(Term integrand, Term variable) {
        standIns++;
        try {
            return canIntegrate(integrand, variable);
        } finally {
            standIns--;
        }
    }

    final void allowBranchFor(Term integrand) {
        branchMayBeStatedFor = integrand;
    }

    final boolean mayStateBranch(Term integrand) {
        return isOutermost() && branchMayBeStatedFor != null && branchMayBeStatedFor.equals(integrand);
    }

    /** Whether another guess could still succeed. */
    public final boolean mayGuess() {
        return guessDepth < MAX_GUESS_DEPTH && guessBudget > 0;
    }

    @Override
    public final Term giveUp(Term integrand, Term variable) {
        Term integral = Functions.call(Kind.INT, integrand, variable);
        done.putIfAbsent(key(integral), integral);
        return integral;
    }

    @Override
    public final @Nullable Term partial(Term call, int index) {
        Term partial = null;
        for (int i = 0; i < ruleSets.size() && partial == null; i++) {
            partial = ruleSets.get(i).partial(call, index, this);
        }
        return partial;
    }

    @Override
    public final boolean accepts(Rule rule, Term result) {
        return definite().accepts(rule, result);
    }

    @Override
    public final void reachDefinite() {
        definite().reach();
    }

    final DefiniteIntegration definite() {
        DefiniteIntegration known = definite;
        if (known == null) {
            known = new DefiniteIntegration(this, ruleSets);
            definite = known;
        }
        return known;
    }

    final List<RuleSet> ruleSets() {
        return ruleSets;
    }

    /** The rules that were used for an integral that has been done. */
    final List<Application> steps(Term integral) {
        List<Application> steps = new ArrayList<>();
        addSteps(integral, new HashSet<>(), steps);
        return steps;
    }

    private void addSteps(Term integral, Set<Term> seen, List<Application> steps) {
        Application application = applications.get(integral);
        if (application != null && seen.add(integral)) {
            steps.add(application);
            for (Term inner : Trees.calls(application.result(), Kind.INT.bit())) {
                addSteps(inner, seen, steps);
            }
        }
    }

    private static Term variableOf(Term expression) {
        return Trees.calls(expression, Kind.INT.bit()).iterator().next().arg(1);
    }

    private Term solve(Term integral) {
        Term answer = done.get(key(integral));
        if (answer == null) {
            if (running.size() >= MAX_DEPTH) {
                Deadline.noteLimit("integrals are nested past the limit of " + MAX_DEPTH + " levels");
            }
            boolean hopeless = running.size() >= MAX_DEPTH
                    || (guessDepth > 0 && --guessBudget < 0)
                    || (onTrial && failedOnTrial.contains(key(integral)));
            // An integral that recurs inside itself is left undone there.
            answer = hopeless || !running.add(integral) ? integral : run(integral);
        }
        if (onTrial && answer.contains(Kind.INT.bit())) {
            throw new Stuck();
        }
        return answer;
    }

    /** An answer is remembered with the assumptions under which it was found. */
    private static Term key(Term integral) {
        Assumptions known = Assumptions.current();
        return known.isEmpty() ? integral : Terms.list(integral, Terms.list(known.conditions()));
    }

    private Term run(Term integral) {
        Deadline.check();
        try {
            if (running.size() % LEVELS_PER_PROBE == 0) {
                StackRoom.require();
            }
            Term answer = rewrite(integral);
            done.put(key(integral), answer);
            return answer;
        } catch (Stuck stuck) {
            failedOnTrial.add(key(integral));
            throw stuck;
        } catch (Undefined undefined) {
            applications.remove(integral);
            done.put(key(integral), integral);
            return integral;
        } finally {
            running.remove(integral);
        }
    }

    private Term rewrite(Term integral) {
        Term x = integral.arg(1);
        if (x.kind() != Kind.SYMBOL) {
            return integral;
        }
        Assumptions known = Assumptions.current();
        if (!known.isEmpty() && known.mentions(x)) {
            // A substitution reuses the name, so what is assumed of the variable must not reach the rules.
            Assumptions.Scope scope = known.without(x).enter();
            try (scope) {
                return rewrite(integral);
            }
        }
        Search search = new Search(integral.arg(0), x, this);
        for (int i = 0; i < ruleSets.size() && !ruleSets.get(i).find(search); i++) {
            Deadline.check();
        }
        Rule rule = search.rule();
        Term result = search.result();
        if (rule == null || result == null) {
            return integral;
        }
        applications.put(integral, new Application(rule, integral, result));
        return resolve(result, x);
    }

    private Term resolve(Term expression, Term x) {
        if (!expression.contains(Kind.INT.bit())) {
            return expression;
        }
        if (expression.kind() == Kind.INT) {
            return solve(expression);
        }
        if (expression.kind() == Kind.SUBST) {
            Term inner = resolve(expression.arg(0), expression.arg(1));
            return Derivative.substitute(inner, expression.arg(1), expression.arg(2));
        }
        if (expression.isTimes()) {
            Term variable = Parts.variableFactors(expression, x);
            if (variable != expression && variable.contains(Kind.INT.bit())) {
                // Answers stay flat sums, so that like terms from different branches meet.
                return Sums.distribute(Parts.constantFactors(expression, x), resolve(variable, x));
            }
        }
        Term[] args = expression.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = resolve(args[i], x);
        }
        return Functions.withArgs(expression, args);
    }

    /** Ends a trial at the first integral that fails. */
    private static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stuck() {
            super(null, null, false, false);
        }
    }
}
