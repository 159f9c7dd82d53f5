package com.example.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Application;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/**
 * Compares the decision tree with trying every rule in order. It takes each integral that the problems lead to, inner
 * ones too, and times the search until it reaches the rule that applies. That rule's own work is the same both ways,
 * and is left out. No public class shows a search, so this one reaches into {@code internal}.
 */
final class RuleFinding {
    private final RuleSet tree = Engine.builtInRules();
    private final List<Rule> rules = tree.rules();
    private final List<Case> cases = new ArrayList<>();

    /** The average over all searches. */
    record Cost(double micros, double rulesTried) {}

    private record Case(Term integrand, Term variable, Rule rule, Watch watch) {}

    RuleFinding(List<String> problems) {
        for (String problem : problems) {
            Integral integral = Reader.integral(problem);
            Watch watch = new Watch(tree);
            Outcome outcome = new Engine(List.of(tree)).integrate(integral.integrand(), integral.variable(), true);
            for (Application step : outcome.steps()) {
                // Doing it once keeps the integrals inside conditions out of the times.
                watch.integrate(step.integral());
                cases.add(new Case(step.integral().arg(0), step.integral().arg(1), step.rule(), watch));
            }
        }
    }

    Cost measure(boolean byTree) {
        long nanos = 0;
        long tried = 0;
        for (Case one : cases) {
            Watch watch = one.watch();
            watch.await(one.rule());
            long start = System.nanoTime();
            Search search = new Search(one.integrand(), one.variable(), watch);
            if (byTree) {
                tree.find(search);
            } else {
                tryInOrder(search);
            }
            nanos += (watch.reached ? watch.reachedAt : System.nanoTime()) - start;
            tried += watch.tried;
        }
        return new Cost(nanos / 1e3 / cases.size(), (double) tried / cases.size());
    }

    private void tryInOrder(Search search) {
        for (Rule rule : rules) {
            if (search.tries(rule)) {
                return;
            }
        }
    }

    private static final class Watch extends Integration {
        private @Nullable Rule awaited;
        private boolean reached;
        private long reachedAt;
        private int tried;

        Watch(RuleSet rules) {
            super(List.of(rules));
        }

        void await(Rule rule) {
            analyses().clear();
            awaited = rule;
            reached = false;
            tried = 0;
        }

        @Override
        public void reach(Rule rule) {
            if (!reached) {
                tried++;
                if (rule == awaited) {
                    reached = true;
                    reachedAt = System.nanoTime();
                }
            }
        }
    }
}
