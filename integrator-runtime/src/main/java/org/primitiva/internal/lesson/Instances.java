package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Values for the parameters of a lesson, at which it is checked. */
final class Instances {
    private static final int WANTED = 3;
    private static final int TRIES = 120;

    private Instances() {}

    /** A few that satisfy the conditions, a positive one first if there is one. Without parameters, one empty map. */
    static List<Map<Term, Term>> of(Term problem, Term x, List<Term> conditions) {
        Set<Term> symbols = Trees.symbols(Terms.list(problem, Terms.list(conditions)));
        List<Map<Term, Term>> found = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < TRIES && found.size() < WANTED; i++) {
            Map<Term, Term> values = new HashMap<>();
            for (Term symbol : symbols) {
                // Fractions come first, since whole numbers are often special.
                Rat size = i < TRIES / 2 ? Rat.of(1 + 2L * random.nextInt(20), 16) : Rat.of(1 + random.nextInt(9));
                values.put(symbol, i % 2 == 1 && random.nextBoolean() ? size.negate() : size);
            }
            values.remove(x);
            if (!found.contains(values) && satisfy(values, conditions, x)) {
                found.add(values);
            }
        }
        return found;
    }

    static boolean satisfy(Map<Term, Term> values, List<Term> conditions, Term x) {
        try {
            for (Term condition : conditions) {
                if (condition.freeOf(x) && !Assumptions.NONE.proves(Trees.replace(condition, values))) {
                    return false;
                }
            }
            return true;
        } catch (Undefined special) {
            return false;
        }
    }
}
