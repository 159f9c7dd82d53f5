package org.primitiva.internal.engine;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** The results of analyses in one integration, since neighbouring rules ask the same of one integrand. */
public final class Analyses {
    private final Map<BinaryOperator<Term>, Map<Term, Entry>> results = new IdentityHashMap<>();

    private record Entry(Term x, Term result) {}

    /** The value of an analysis, which must be a constant and depend on its arguments alone. */
    public static Term of(BinaryOperator<Term> analysis, Context context, Term term, Term x) {
        Term result = known(analysis, context, term, x);
        if (result == null) {
            result = analysis.apply(term, x);
            if (context instanceof Integration integration) {
                integration.analyses.resultsOf(analysis).put(term, new Entry(x, result));
            }
        }
        return result;
    }

    /** The value if the analysis has been made; otherwise null. */
    public static @Nullable Term known(BinaryOperator<Term> analysis, Context context, Term term, Term x) {
        Entry entry = context instanceof Integration integration
                ? integration.analyses.resultsOf(analysis).get(term)
                : null;
        return entry != null && entry.x.equals(x) ? entry.result : null;
    }

    /** Lets a benchmark repeat a search as if it were the first. */
    public void clear() {
        for (Map<Term, Entry> some : results.values()) {
            some.clear();
        }
    }

    private Map<Term, Entry> resultsOf(BinaryOperator<Term> analysis) {
        Map<Term, Entry> some = results.get(analysis);
        if (some == null) {
            some = new HashMap<>();
            results.put(analysis, some);
        }
        return some;
    }
}
