package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The third pass. The tree branches on the number of factors that hold the variable; below that, neighbouring rules
 * share their tests, and a failed test skips them all. Rules keep their order, and the tree's size is linear in theirs.
 *
 * @param byFactorCount the branches for 0, 1, 2... factors; the last is for that many or more
 */
public record DecisionTree(List<List<Branch>> byFactorCount) {
    private static final int LAST_COUNT = 5;

    /** Something to try. Branches in a list are tried in order until a rule applies. */
    public sealed interface Branch {}

    /** Tries the rule of this index. */
    public record Attempt(int rule) implements Branch {}

    /** Tries the branches if the test holds. */
    public record Guard(Test test, List<Branch> branches) implements Branch {}

    public static DecisionTree plan(List<Clause> rules, Set<String> helpers) {
        List<Requirements> requirements =
                rules.stream().map(rule -> new Requirements(rule, helpers)).toList();
        List<List<Branch>> branches = new ArrayList<>();
        for (int count = 0; count <= LAST_COUNT; count++) {
            List<Integer> candidates = new ArrayList<>();
            for (int rule = 0; rule < rules.size(); rule++) {
                if (requirements.get(rule).allowsFactors(count, count == LAST_COUNT ? Integer.MAX_VALUE : count)) {
                    candidates.add(rule);
                }
            }
            branches.add(group(candidates, requirements, Set.of()));
        }
        return new DecisionTree(branches);
    }

    /** Each time takes that test of the first rule which the longest run of rules after it shares. */
    private static List<Branch> group(List<Integer> rules, List<Requirements> requirements, Set<Test> passed) {
        List<Branch> branches = new ArrayList<>();
        int first = 0;
        while (first < rules.size()) {
            Test best = null;
            int bestEnd = first;
            for (Test test : requirements.get(rules.get(first)).tests()) {
                int end = first;
                while (!passed.contains(test)
                        && end < rules.size()
                        && requirements.get(rules.get(end)).tests().contains(test)) {
                    end++;
                }
                if (end > bestEnd) {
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
