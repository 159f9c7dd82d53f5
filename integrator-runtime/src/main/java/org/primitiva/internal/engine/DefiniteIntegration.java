package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.integrate.definite.ValueCheck;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/**
 * Applies the rules for definite integrals. A rule counts only if its result leads to a value or to divergence: all the
 * integrals in it are done, and all the conditions together agree with the assumptions. Otherwise the next is tried.
 */
final class DefiniteIntegration {
    /** Rules transform freely, so the search is bounded in depth, and in the integrals that it may start. */
    private static final int MAX_DEPTH = 10;

    private static final int BUDGET = 250;
    private static final int PLAIN_LEAVES = 25;
    private static final long HYPERGEOMETRIC =
            Kind.HYPERGEOMETRIC_1F1.bit() | Kind.HYPERGEOMETRIC_2F1.bit() | Kind.HYPERGEOMETRIC_PFQ.bit();
    private static final Verdict NO_RULE = Verdict.without(Finding.OPEN, "found no antiderivative");

    /** An integral that is being done, with the best that the rules have made of it. */
    private static final class Frame {
        final Term integral;
        Verdict verdict = NO_RULE;

        /** The steps of what the running rule has done at once. */
        List<Application> steps = new ArrayList<>();

        List<Application> chosenSteps = List.of();

        /** A result that quadrature has confirmed already. */
        @Nullable
        Term confirmed;

        boolean checked;

        Frame(Term integral) {
            this.integral = integral;
        }
    }

    private final Integration context;
    private final List<RuleSet> ruleSets;
    private final Map<List<Term>, Frame> done = new HashMap<>();
    private final List<Frame> running = new ArrayList<>();
    private int budget = BUDGET;

    DefiniteIntegration(Integration context, List<RuleSet> ruleSets) {
        this.context = context;
        this.ruleSets = ruleSets;
    }

    /** The integral that was asked for, with its value checked by quadrature where that can be done. */
    DefiniteOutcome whole(Term integral) {
        Frame frame = frame(integral);
        return new DefiniteOutcome(frame.verdict, frame.checked, List.copyOf(new LinkedHashSet<>(frame.chosenSteps)));
    }

    /** An integral inside a rule. Its steps become the rule's. */
    Verdict solve(Term integral) {
        Frame frame = frame(integral);
        addSteps(frame.chosenSteps);
        return frame.verdict;
    }

    /** An integral that is done for comparison, and shows in no step. */
    Verdict aside(Term integral) {
        return frame(integral).verdict;
    }

    void addSteps(List<Application> steps) {
        if (!running.isEmpty()) {
            top().steps.addAll(steps);
        }
    }

    /** Tells why the running rule fails, in case that no other does better. */
    void explain(String remark) {
        if (!running.isEmpty() && top().verdict.finding() == Finding.OPEN) {
            top().verdict = Verdict.without(Finding.OPEN, remark);
        }
    }

    void noteConfirmed(Term result) {
        if (!running.isEmpty()) {
            top().confirmed = result;
        }
    }

    /** Starts the trial of a rule. */
    void reach() {
        if (!running.isEmpty()) {
            top().steps = new ArrayList<>();
        }
    }

    private Frame top() {
        return running.get(running.size() - 1);
    }

    private Frame frame(Term integral) {
        List<Term> key = List.of(integral, Regions.assumed());
        Frame frame = done.get(key);
        if (frame != null) {
            return frame;
        }
        frame = new Frame(integral);
        if (running.size() >= MAX_DEPTH
                || budget-- <= 0
                || running.stream().anyMatch(outer -> outer.integral.equals(integral))) {
            return frame;
        }
        running.add(frame);
        try {
            StackRoom.require();
            search(frame);
        } catch (Undefined undefined) {
            explain(String.valueOf(undefined.getMessage()));
        } finally {
            running.remove(running.size() - 1);
        }
        done.put(key, frame);
        return frame;
    }

    private void search(Frame frame) {
        Term integrand = frame.integral.arg(0);
        Term range = frame.integral.arg(1);
        Term x = range.arg(0);
        if (x.kind() != Kind.SYMBOL || !range.arg(1).freeOf(x) || !range.arg(2).freeOf(x)) {
            return;
        }
        if (Results.holdsIntegral(integrand)) {
            adopt(frame, MultipleIntegral.solve(this, integrand, range));
        } else {
            Search search = new Search(integrand, range, context);
            // A value that is kept while a shorter one is sought must be reported in time.
            Deadline share = Deadline.after(Deadline.remainingNanos() / 10 * (running.size() == 1 ? 9 : 10));
            try (share) {
                for (int i = 0; i < ruleSets.size() && !ruleSets.get(i).findDefinite(search); i++) {
                    Deadline.check();
                }
            } catch (Deadline.Expired expired) {
                if (running.size() > 1 || !frame.verdict.hasValue()) {
                    throw expired;
                }
            }
        }
    }

    private static void adopt(Frame frame, Verdict verdict) {
        frame.verdict = verdict;
        frame.chosenSteps = frame.steps;
    }

    /** Whether the search for the integral at hand may end with this result. */
    boolean accepts(Rule rule, Term result) {
        if (running.isEmpty()) {
            return true;
        }
        Frame frame = top();
        Verdict verdict = settle(result, frame.integral.arg(1));
        if (verdict.finding() == Finding.OPEN) {
            if (frame.verdict == NO_RULE) {
                frame.verdict = verdict;
            }
            return false;
        }
        if (verdict.finding() == Finding.DIVERGENT && !hasProperFactors(frame.integral)) {
            explain("a constant factor of the integrand is zero, or has no value");
            return false;
        }
        if (verdict.finding() == Finding.EXACT) {
            verdict = IntegerCases.of(this, frame.integral, verdict);
            verdict = running.size() == 1 ? WiderConditions.of(this, frame.integral, verdict) : verdict;
        }
        boolean checked = frame.confirmed != null && result.equals(frame.confirmed);
        // Cases are confirmed one by one, and their merger is not.
        if ((!checked || !Results.parameters(frame.integral).isEmpty()) && running.size() == 1 && verdict.hasValue()) {
            ValueCheck.Finding finding = ValueCheck.within(
                    frame.integral, verdict.value(), Conditions.and(Regions.assumed(), verdict.condition()));
            if (finding.isFault()) {
                explain("quadrature does not confirm the value that the rule " + rule.name() + " gives");
                return false;
            }
            checked |= finding == ValueCheck.Finding.AGREES;
        }
        frame.steps.add(0, new Application(rule, frame.integral, result));
        if (!frame.verdict.hasValue() || (verdict.hasValue() && flaws(verdict, frame) < flaws(frame.verdict, frame))) {
            frame.checked = checked;
            adopt(frame, verdict);
        }
        return flaws(frame.verdict, frame) <= PLAIN_LEAVES + frame.integral.leafCount();
    }

    /** A factor such as 1/Beta[-1, 1/3] vanishes without showing it. */
    private static boolean hasProperFactors(Term integral) {
        for (Term factor : Parts.factors(integral.arg(0))) {
            try {
                if (factor.contains(Kind.SPECIAL)
                        && Trees.symbols(factor).isEmpty()
                        && Numeric.value(factor, Map.of()).isZero()) {
                    return false;
                }
            } catch (Undefined noValue) {
                return false;
            }
        }
        return true;
    }

    /** A value that is long, approximate, hypergeometric or needlessly complex is kept only until a later rule finds a better one. */
    private static long flaws(Verdict verdict, Frame frame) {
        boolean needlessI = ShortValues.hasI(verdict.value()) && !ShortValues.hasI(frame.integral);
        return verdict.value().leafCount()
                + (needlessI ? 1_000 : 0)
                + (verdict.value().contains(HYPERGEOMETRIC) ? 100 : 0)
                + (verdict.finding() == Finding.APPROXIMATE ? 1_000_000 : 0);
    }

    /** Does the integrals in a result, each under the conditions that the result states. */
    Verdict settle(Term result, Term range) {
        List<Term> conditions = new ArrayList<>();
        Term bare = Results.bare(result, conditions);
        Term stated = Regions.simplified(Conditions.and(conditions));
        if (stated == Sym.FALSE) {
            return Verdict.without(Finding.OPEN, "found no value that holds under the assumptions");
        }
        Verdict verdict = Regions.assuming(stated, () -> new InnerIntegrals(this, context, range).of(bare));
        if (verdict.finding() == Finding.OPEN) {
            return verdict;
        }
        Term condition = Regions.simplified(Conditions.and(stated, verdict.condition()));
        // Divergence under a rule's own condition says nothing of the other values of the parameters.
        boolean partial = verdict.finding() == Finding.DIVERGENT && stated != Sym.TRUE && !Results.isDivergent(bare);
        return condition == Sym.FALSE || partial
                ? Verdict.without(Finding.OPEN, "found no value that holds under the assumptions")
                : verdict.with(verdict.value(), condition);
    }
}
