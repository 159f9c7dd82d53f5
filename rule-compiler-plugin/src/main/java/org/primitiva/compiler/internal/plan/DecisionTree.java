package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.engine.Traits;

/**
 * The third pass. The tree branches on the integrand's family, and then on the number of factors that hold the variable.
 * Below that, neighbouring rules share their tests, and a failed test skips them all. Rules keep their order, and the
 * tree's size is linear in theirs.
 *
 * @param families an integrand belongs to the first whose trait it has, and always to some
 */
public record DecisionTree(List<Family> families) {
    private static final int LAST_COUNT = 4;

    /** The lists are for 0, 1, 2... factors; the last is for that many or more. */
    public record Family(String trait, List<List<Branch>> byFactorCount) {}

    /** Something to try. Branches in a list are tried in order until a rule applies. */
    public sealed interface Branch {}

    /** Tries the rule of this index. */
    public record Attempt(int rule) implements Branch {}

    /** Tries the branches if the test holds. */
    public record Guard(Test test, List<Branch> branches) implements Branch {}

    static DecisionTree plan(List<Requirements> rules) {
        return new DecisionTree(List.of(
                family(Traits.RATIONAL, Shape.range(Shape.LINEAR, Shape.RATIONAL), rules),
                family(Traits.ALGEBRAIC, Shape.ALGEBRAIC.bit(), rules),
                family(Traits.TRANSCENDENTAL, Shape.range(Shape.EXPONENTIAL, Shape.TRANSCENDENTAL), rules)));
    }

    private static Family family(String trait, int levels, List<Requirements> rules) {
        List<List<Branch>> branches = new ArrayList<>();
        for (int count = 0; count <= LAST_COUNT; count++) {
            int shapes = count > 0 ? levels : trait.equals(Traits.RATIONAL) ? Shape.CONSTANTS : 0;
            List<Integer> candidates = new ArrayList<>();
            for (int rule = 0; rule < rules.size(); rule++) {
                if (rules.get(rule).allows(shapes, count, count == LAST_COUNT ? Integer.MAX_VALUE : count)) {
                    candidates.add(rule);
                }
            }
            branches.add(group(candidates, rules, Set.of()));
        }
        return new Family(trait, branches);
    }

    /** Each time takes that test of the first rule which the longest run of rules after it shares. */
    private static List<Branch> group(List<Integer> rules, List<Requirements> requirements, Set<Test> passed) {
        List<Branch> branches = new ArrayList<>();
        int first = 0;
        while (first < rules.size()) {
            Requirements rule = requirements.get(rules.get(first));
            Test best = null;
            int bestEnd = first;
            for (Test test : rule.tests()) {
                int end = first;
                while (!passed.contains(test)
                        && end < rules.size()
                        && requirements.get(rules.get(end)).tests().contains(test)) {
                    end++;
                }
                if (end > bestEnd && (end > first + 1 || !rule.isImplied(test))) {
                    best = test;
                    bestEnd = end;
                }
            }
            if (best == null) {
                branches.add(new Attempt(rules.get(first++)));
            } else {
                Set<Test> known = new HashSet<>(passed);
                known.add(best);
                branches.add(new Guard(best, group(rules.subList(first, bestEnd), requirements, known)));
                first = bestEnd;
            }
        }
        return branches;
    }
}
