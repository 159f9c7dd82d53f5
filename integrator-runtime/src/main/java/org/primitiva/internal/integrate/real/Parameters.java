package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Seeded values of the parameters, of both signs and many sizes, at which a region has points. */
final class Parameters {
    private static final int DRAWS = 600;

    /** So many scans of the whole line without a point, and the region is taken as empty. */
    private static final int MISSES = 48;

    /** Prime to the length of the grid, so that its first points are far apart and all are met. */
    private static final int STRIDE = 37;

    private Parameters() {}

    /** Up to so many sets of values for the parameters of the term and the facts. Without parameters, one empty set. */
    static List<Map<Term, Double>> samples(Region region, Term term, int wanted) {
        Term all = Terms.list(term, Terms.list(region.facts));
        Set<Term> symbols = Trees.symbols(all);
        symbols.remove(region.x);
        if (symbols.isEmpty()) {
            return List.of(Map.of());
        }
        List<Map<Term, Double>> samples = new ArrayList<>();
        Random random = new Random(1);
        double spread = Math.log(3 * Math.min(1e6, largestNumber(all)));
        int misses = 0;
        for (int i = 0; i < DRAWS && samples.size() < wanted && (misses < MISSES || !samples.isEmpty()); i++) {
            Deadline.check();
            Map<Term, Double> values = new HashMap<>();
            for (Term symbol : symbols) {
                double size = Math.exp((2 * random.nextDouble() - 1) * (i % 2 == 0 ? 1 : spread));
                values.put(symbol, i % 3 > 0 && random.nextBoolean() ? -size : size);
            }
            if (meetConstantFacts(region, values)) {
                if (hasPlace(region, values)) {
                    samples.add(values);
                } else {
                    misses++;
                }
            }
        }
        return samples;
    }

    /** Whether some value of the variable meets all facts. */
    static boolean hasPoints(Region region, Map<Term, Double> values) {
        return meetConstantFacts(region, values) && hasPlace(region, values);
    }

    private static boolean meetConstantFacts(Region region, Map<Term, Double> values) {
        for (Term fact : region.facts) {
            if (fact.freeOf(region.x) && region.curves.of(fact, values).signAt(0) <= 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasPlace(Region region, Map<Term, Double> values) {
        Scan line = new Scan(region.curves, values, Double.POSITIVE_INFINITY, 0);
        Curve[] facts = line.curves(region.facts);
        double[] grid = line.grid();
        for (int i = 0; i < grid.length; i++) {
            if (Curve.arePositive(facts, grid[(grid.length / 2 + STRIDE * i) % grid.length])) {
                return true;
            }
        }
        for (double place : line.around(line.breaks(region.usableFacts(line, true)))) {
            if (Curve.arePositive(facts, place)) {
                return true;
            }
        }
        return false;
    }

    private static double largestNumber(Term term) {
        double largest = term instanceof Rat number && number.signum() != 0 ? Math.abs(number.doubleValue()) : 1;
        largest = Math.max(largest, 1 / largest);
        for (int i = 0; i < term.size(); i++) {
            largest = Math.max(largest, largestNumber(term.arg(i)));
        }
        return largest;
    }
}
