package org.primitiva.internal.lesson;

import java.util.List;
import java.util.Map;
import org.primitiva.link.Term;

/**
 * A move, and the solutions of the integrals that it leaves.
 *
 * @param parts by their integrands
 * @param asides those of the integrals that the rule did at once, such as the v of an integration by parts
 */
record Solution(Term integrand, Move move, Map<Term, Solution> parts, List<Solution> asides, int cost) {
    static Solution of(Term integrand, Move move, Map<Term, Solution> parts, List<Solution> asides) {
        long cost = move.cost();
        for (Solution part : parts.values()) {
            cost += part.cost;
        }
        for (Solution aside : asides) {
            cost += aside.cost > 1 ? aside.cost : 0;
        }
        return new Solution(integrand, move, parts, asides, (int) Math.min(cost, Integer.MAX_VALUE));
    }

    /** Whether this or a later step has the method. */
    boolean uses(String method) {
        return move.is(method) || parts.values().stream().anyMatch(part -> part.uses(method));
    }
}
